package org.volute.sweep.internal.solve;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.volute.core.Figures;
import org.volute.core.Progress;
import org.volute.core.ProtonFlux;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Words;
import org.volute.model.ScenarioException;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.WarmStart;
import org.volute.sweep.Point;
import org.volute.sweep.Point.State;
import org.volute.sweep.Study;

/**
 * Solves the last point of a route, starting from the one before it. A start that is not in memory is rebuilt by solving
 * along its own route, so forgetting one costs time and changes nothing. For one thread.
 */
public final class RouteSolver {
    /**
     * One solve.
     *
     * @param point its row
     * @param result its outcome, unless it was refused or threw
     * @param start what it offers to the next solve
     */
    public record Attempt(Point point, Optional<TransferResult> result, Optional<WarmStart> start) {}

    private final Study study;
    private final Planner planner;
    private final IntSupplier threads;
    private final Progress progress;
    private final Map<List<Integer>, SoftReference<Optional<WarmStart>>> starts = new HashMap<>();

    /** Makes one that asks for the number of threads before each solve. */
    public RouteSolver(Study study, Planner planner, IntSupplier threads, BooleanSupplier cancelled) {
        this.study = study;
        this.planner = planner;
        this.threads = threads;
        this.progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** {@return the route that goes on to one more point} */
    static List<Integer> extended(List<Integer> route, int index) {
        List<Integer> longer = new ArrayList<>(route);
        longer.add(index);
        return List.copyOf(longer);
    }

    /**
     * {@return the solve at the end of the route, however it went}
     *
     * @throws CancellationException if it was stopped
     */
    public Attempt solve(List<Integer> route) {
        stopIfCancelled();
        try {
            var problem = study.problem(route.get(route.size() - 1));
            Optional<WarmStart> start = start(route.subList(0, route.size() - 1));
            Plan plan = planner.solve(problem, new RunOptions(threads.getAsInt(), start), progress);
            stopIfCancelled();
            starts.put(route, new SoftReference<>(plan.warmStart()));
            return new Attempt(point(route, problem, plan.result()), Optional.of(plan.result()), plan.warmStart());
        } catch (ScenarioException | RefusedException e) {
            return unsolved(route, State.INVALID, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            stopIfCancelled();
            return unsolved(route, State.FAILED, "A fault in Volute, or in a solver: " + e);
        }
    }

    private Optional<WarmStart> start(List<Integer> route) {
        if (route.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(starts.get(route)).map(SoftReference::get).orElseGet(() -> solve(route)
                .start());
    }

    private void stopIfCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
    }

    private static Point point(List<Integer> route, TransferProblem problem, TransferResult result) {
        Optional<Figures> figures = result.figures();
        if (result.status() == Status.OPTIMAL) {
            return new Point(
                    route,
                    State.OPTIMAL,
                    figures,
                    Words.oneLine(String.join(" ", result.warnings())),
                    OptionalDouble.of(ProtonFlux.fluence(problem, result.trajectory())));
        }
        State state = result.status() == Status.INFEASIBLE ? State.INFEASIBLE : State.FAILED;
        return new Point(route, state, Optional.empty(), Words.oneLine(result.message()));
    }

    private static Attempt unsolved(List<Integer> route, State state, String reason) {
        return new Attempt(
                new Point(route, state, Optional.empty(), Words.oneLine(reason)), Optional.empty(), Optional.empty());
    }
}
