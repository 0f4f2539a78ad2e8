package org.volute.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;

/**
 * What the user asked to have timed, and the means to time it.
 *
 * @param planner the planner service
 * @param cases the scenarios, at least one
 * @param solvers the ids of the solvers to time, each able to run
 * @param options the number of threads, where a section does not vary it
 * @param repeats how often to repeat a timing, at least 1
 * @param limit the longest that one solve may take (s)
 * @param command the {@code volute} script, for timing whole commands; empty in a host that has none
 * @param seeds the generated missions, for the sections that solve those
 * @param progress takes a line for the user as a stage, and says when to stop
 */
public record Bench(
        Planner planner,
        List<Case> cases,
        List<String> solvers,
        RunOptions options,
        int repeats,
        double limit,
        Optional<Path> command,
        Seeds seeds,
        Progress progress) {

    /** Copies the lists. */
    public Bench {
        cases = List.copyOf(cases);
        solvers = List.copyOf(solvers);
    }

    /** {@return whether a solve ended with a verified optimum} */
    public static boolean finished(Plan plan) {
        return plan.result().status() == Status.OPTIMAL;
    }

    /** {@return the time from the guess to the last mesh (s)} */
    public static double seconds(Plan plan) {
        return plan.result().effort().seconds();
    }

    /** {@return the status of a solve in a table's words} */
    public String outcome(Plan plan) {
        Status status = plan.result().status();
        return status == Status.CANCELLED ? overLimit() : status.label();
    }

    /** {@return a table's words for a solve that the limit stopped} */
    public String overLimit() {
        return "not finished in " + Table.number(limit, limit < 10 ? 2 : 0) + " s";
    }

    /**
     * Solves once. The status is {@code CANCELLED} if the time limit passed.
     *
     * @throws CancellationException if the user stopped the benchmark
     */
    public Plan solve(TransferProblem problem, RunOptions how) throws RefusedException {
        long start = System.nanoTime();
        Plan plan = planner.solve(problem, how, new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled() || (System.nanoTime() - start) / 1e9 > limit;
            }
        });
        stopIfCancelled();
        return plan;
    }

    /**
     * Solves once to let the JVM compile, then {@link #repeats} times, or fewer once these have taken as long as the
     * limit.
     *
     * @return the repeat with the median time, or the first solve that did not finish
     */
    public Plan warm(TransferProblem problem, RunOptions how) throws RefusedException {
        Plan last = solve(problem, how);
        List<Plan> timed = new ArrayList<>();
        for (double total = 0; finished(last) && timed.size() < repeats && total < limit; total += seconds(last)) {
            System.gc();
            last = solve(problem, how);
            timed.add(last);
        }
        timed.sort(Comparator.comparingDouble(Bench::seconds));
        return finished(last) ? timed.get(timed.size() / 2) : last;
    }

    /** Throws {@link CancellationException} if the user stopped the benchmark. */
    public void stopIfCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
    }
}
