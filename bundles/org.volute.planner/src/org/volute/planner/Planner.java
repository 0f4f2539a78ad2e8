package org.volute.planner;

import java.util.List;
import org.volute.core.ForceProvider;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;

/**
 * The service that front ends call. It is thread-safe, and the same problem and start give the same trajectory
 * whatever the number of threads. Failing to find a transfer and being cancelled are results, not exceptions.
 */
public interface Planner {
    /**
     * Finds the optimal transfer with the solver that the problem names, and flies it again. A problem with limits is
     * first solved without them, within the same time.
     *
     * @throws RefusedException before the work starts, if the problem is beyond a stated limit, its solver or one of
     *     its forces is not installed or cannot run, or its solver does not support one of its limits
     */
    Plan solve(TransferProblem problem, RunOptions options, Progress progress) throws RefusedException;

    /**
     * Plans the rest of a transfer, as {@link #solve} does. The old plan is only a start for the search, and a planner is
     * free to ignore it.
     *
     * @param rest from a tracked state to the old plan's target, in the same axes
     * @throws RefusedException as {@link #solve} does
     * @since 1.1
     */
    default Plan replan(TransferProblem rest, PlanInFlight old, RunOptions options, Progress progress)
            throws RefusedException {
        return solve(rest, options, progress);
    }

    /**
     * Flies the guidance law alone, which ignores the limits. The status is {@code GUESS} if it came close to the target.
     *
     * @throws RefusedException before the work starts, if the problem is beyond a stated limit, or one of its forces
     *     is not installed or cannot run
     */
    TransferResult guess(TransferProblem problem, RunOptions options, Progress progress) throws RefusedException;

    /** {@return the installed solvers, the default one first} */
    List<SolverInfo> solvers();

    /**
     * {@return the forces that installed bundles contribute, in the order of their ids} A problem may name them whatever its
     * environment; a force that the environment has itself comes first.
     *
     * @since 1.1
     */
    default List<ForceProvider> forces() {
        return List.of();
    }
}
