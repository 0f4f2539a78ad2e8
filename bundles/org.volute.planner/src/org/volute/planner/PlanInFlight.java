package org.volute.planner;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/**
 * A plan that has been flown for a while, as the start for its own rest.
 *
 * @param problem what it solved
 * @param plan its table, and its warm start if that is still in memory
 * @param flown the time since its epoch (s), which may be past its end
 * @since 1.1
 */
public record PlanInFlight(TransferProblem problem, Plan plan, double flown) {
    /** {@return the plan's table} */
    public Trajectory table() {
        return plan.result().trajectory();
    }

    /** {@return the time (s) to the plan's end; negative after it} */
    public double timeLeft() {
        return table().last(Column.TIME) - flown;
    }
}
