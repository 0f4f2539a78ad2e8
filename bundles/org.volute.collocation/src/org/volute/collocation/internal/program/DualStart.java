package org.volute.collocation.internal.program;

import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.internal.limits.LimitMultipliers;
import org.volute.collocation.internal.mesh.Rescaling;

/**
 * What a solve inherits from the one before, beside the values on its mesh.
 *
 * @param state a final state; empty for none
 * @param costate the costate there; empty for none
 * @param damping the solver's damping
 * @param pathMultipliers the floor's multipliers
 * @param limitMultipliers those of the spacecraft's limits
 */
public record DualStart(
        double[] state,
        double[] costate,
        double damping,
        PathMultipliers pathMultipliers,
        LimitMultipliers limitMultipliers) {
    public static DualStart of(Guess guess) {
        if (!guess.hasCostates()) {
            return new DualStart(new double[0], new double[0], 1, PathMultipliers.NONE, LimitMultipliers.NONE);
        }
        // Such a guess is close to its optimum, so its steps need little damping.
        double[] costate = new double[SIZE];
        guess.path().reader().costate(guess.angle(), costate);
        return new DualStart(guess.finalState(), costate, 0.1, PathMultipliers.NONE, LimitMultipliers.NONE);
    }

    public static DualStart of(Solution solution, Rescaling change) {
        double[] costate = solution.costate().clone();
        change.applyTo(costate);
        PathMultipliers path = solution.pathMultipliers().times(change.elementCostates());
        return new DualStart(
                solution.state(),
                costate,
                solution.outcome().iterate().damping(),
                path,
                solution.limits().multipliers().times(change.timeCostate()));
    }
}
