package org.volute.benchmark.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.volute.benchmark.Bench;
import org.volute.collocation.Collocation;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Workers;
import org.volute.dynamics.Dynamics;
import org.volute.guidance.Guidance;
import org.volute.verification.Verifier;

/** Times a solver on one thread, within the benchmark's limit: on recorded meshes, or from the scenario on. */
record Race(Bench bench, Dynamics dynamics, Guidance guidance, Collocation collocation, Verifier verifier) {
    /**
     * How one solver did.
     *
     * @param objective that of a single mesh or of the transfer; NaN for several meshes
     * @param trouble why it did not finish
     */
    record Lap(Timing timing, int iterations, double objective, Optional<String> trouble) {}

    /** {@return the repeat of median length, or the first that did not finish} */
    Lap median(Supplier<Lap> run) {
        List<Lap> laps = new ArrayList<>();
        for (double total = 0; laps.size() < bench.repeats() && total < bench.limit(); ) {
            System.gc();
            Lap lap = run.get();
            if (lap.trouble().isPresent()) {
                return lap;
            }
            laps.add(lap);
            total += lap.timing().wall();
        }
        laps.sort(Comparator.comparingDouble(lap -> lap.timing().wall()));
        return laps.get(laps.size() / 2);
    }

    /** Solves each problem from its recorded start. */
    Lap replay(NlpSolver solver, List<Recorder.Call> calls) {
        AtomicInteger iterations = new AtomicInteger();
        Supplier<Timing> watch = Timing.start();
        double objective = Double.NaN;
        int failed = 0;
        try (Workers workers = workers()) {
            for (Recorder.Call call : calls) {
                Request asked = call.request();
                Request request = new Request(
                        asked.costTolerance(),
                        asked.residualTolerance(),
                        asked.maxIterations(),
                        workers,
                        (days, mass, infeasibility, optimality) -> iterations.incrementAndGet());
                Outcome outcome = solver.solve(call.problem(), call.start(), request);
                failed += outcome.ending() == Outcome.Ending.CONVERGED ? 0 : 1;
                objective = calls.size() == 1 ? call.problem().objective(outcome.iterate()) : Double.NaN;
            }
        } catch (CancellationException stopped) {
            bench.stopIfCancelled();
            return new Lap(watch.get(), iterations.get(), Double.NaN, Optional.of(bench.overLimit()));
        }
        Optional<String> trouble = failed == 0 ? Optional.empty() : Optional.of(failed + " not converged");
        return new Lap(watch.get(), iterations.get(), objective, trouble);
    }

    /** Solves from the guess to the last mesh. The verification must pass, but its time does not count. */
    Lap solve(NlpSolver solver, TransferProblem problem) {
        List<Timing> verifying = new ArrayList<>();
        Predicate<Trajectory> judge = trajectory -> {
            Supplier<Timing> flight = Timing.start();
            boolean passed = verifier.verify(problem, trajectory, bench.progress()::isCancelled)
                    .passed();
            verifying.add(flight.get());
            return passed;
        };
        Supplier<Timing> watch = Timing.start();
        Optimum optimum;
        try (Workers workers = workers()) {
            optimum = collocation.optimise(
                    new Job(problem, dynamics, guidance, solver, workers, Progress.SILENT, Optional.empty(), judge));
        }
        Timing timing = verifying.stream().reduce(watch.get(), Timing::minus);
        bench.stopIfCancelled();
        if (optimum.status() != Status.OPTIMAL) {
            String why = optimum.status() == Status.CANCELLED
                    ? bench.overLimit()
                    : optimum.status().label();
            return new Lap(timing, optimum.iterations(), Double.NaN, Optional.of(why));
        }
        Trajectory path = optimum.trajectory();
        double fuel = problem.spacecraft().mass() - path.last(Column.MASS);
        return new Lap(
                timing, optimum.iterations(), problem.objective().cost(path.last(Column.TIME), fuel), Optional.empty());
    }

    private Workers workers() {
        long start = System.nanoTime();
        return new Workers(
                1, () -> bench.progress().isCancelled() || (System.nanoTime() - start) / 1e9 > bench.limit());
    }
}
