package org.volute.benchmark;

import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.planner.replan.RemainingTransfer;

/**
 * The rest of a plan, as a problem of its own. The plan solves it, so by Bellman's principle no optimum of it may cost
 * more. That tests the search with no known optimum.
 *
 * @param problem from a row of the plan to the same target, with the same dates
 * @param cost what the plan spends from that row on, in the unit of {@link Objective#cost}
 */
public record Remainder(TransferProblem problem, double cost) {
    /** {@return the rest of a problem's plan, from the first row after the given share of its time} */
    public static Remainder of(TransferProblem whole, Trajectory plan, double share) {
        int row = plan.rowAtOrBefore(Column.TIME, Math.nextDown(share * plan.last(Column.TIME)));
        row = Math.min(plan.size() - 2, share > 0 ? row + 1 : 0);
        Orbit orbit = row == 0 ? whole.departure().orbit() : Orbit.of(plan.state(row), whole.body());
        double time = plan.get(row, Column.TIME);
        double mass = plan.get(row, Column.MASS);
        return new Remainder(
                RemainingTransfer.of(
                                whole,
                                plan,
                                time,
                                orbit,
                                mass,
                                whole.spacecraft().thrust())
                        .problem(),
                whole.objective().cost(plan.last(Column.TIME) - time, mass - plan.last(Column.MASS)));
    }

    /** {@return by what share a solution of the problem costs more than the plan's own rest} */
    public double excess(Figures solved) {
        return problem.objective().cost(solved.duration(), solved.fuel()) / cost - 1;
    }
}
