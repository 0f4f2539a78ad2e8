package org.volute.collocation.internal.linear;

import org.volute.collocation.internal.program.Subproblem;

/**
 * The best transfer of the linear model to one final angle.
 *
 * @param angle that angle (rad)
 * @param score its cost, with the penalties for overdrive and slide; or a lower bound, if that is too high to matter
 * @param point the solution of the convex problem
 * @param subproblem its pins, its active bounds and its barrier
 * @param initialCostate its costate at the start
 */
public record LinearTransfer(
        double angle, double score, PrimerProblem.Point point, Subproblem subproblem, double[] initialCostate) {
    /** {@return the cost of its time and fuel} */
    public double cost() {
        return point.rows()[point.rows().length - 1];
    }

    /** {@return the cost with a trace of the barrier's, which among equals favours the one with more room to adjust} */
    public double rank() {
        return cost() + 0.05 * (point.dual() - score);
    }

    /** {@return the share of thrust that it needs beyond the engine's} */
    public double overdrive() {
        return point.overdrive();
    }

    /** {@return whether more thrust would gain it so little that the model's errors cannot rule it out} */
    public boolean isSure() {
        return overdrive() * LinearProblem.overdriveWeight(angle) < 0.05;
    }
}
