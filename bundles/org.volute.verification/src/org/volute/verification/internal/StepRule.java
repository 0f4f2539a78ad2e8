package org.volute.verification.internal;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Shadow;

/**
 * Chooses each step from the state alone. Everything that needs a short step can be seen coming, whereas an error
 * estimate finds a shadow edge only by rejecting steps, or steps over a brief eclipse without noticing.
 */
final class StepRule {
    /** The step (rad) on a circular orbit with weak thrust. */
    private static final double LONGEST = 0.3;

    /**
     * The limit on the miss, per revolution flown, of which that step uses up a thousandth. The error of a revolution
     * goes with the ninth power of the step.
     */
    private static final double LIMIT_PER_REVOLUTION = 2e-6;

    /** A short flight is cheap, so it takes at least this many steps. */
    private static final int FEWEST_STEPS = 200;

    /** Keeps a flight that is diverging moving until it is found out (rad). */
    private static final double SHORTEST = 1e-7;

    private final TransferProblem problem;
    private final Shadow shadow;
    private final ForceModels forces;
    private final double longest;
    private final double circular;

    StepRule(TransferProblem problem, Trajectory plan, Shadow shadow, ForceModels forces) {
        this.forces = forces;
        this.problem = problem;
        this.shadow = shadow;
        double sweep = plan.last(Column.ANGLE);
        double speed =
                Math.sqrt(problem.body().mu() / problem.departure().orbit().semiMajorAxis());
        double limit = Tolerances.orbit(problem.spacecraft(), plan, speed) / (sweep / (2 * Math.PI));
        this.longest = sweep / FEWEST_STEPS;
        this.circular = LONGEST * Math.pow(Math.min(1, limit / LIMIT_PER_REVOLUTION), 1 / 9.0);
    }

    /** {@return the angle (rad) to sweep next from a state} */
    double step(FlightState state) {
        double r = state.radius();
        double momentum = state.momentum();
        double perAcceleration = r * r * r / (momentum * momentum);
        // A strong thrust bends the orbit itself.
        double push = problem.spacecraft().thrust() / state.mass() * perAcceleration;
        double step = Math.min(
                longest, circular / Math.sqrt(state.stiffness(problem.body().mu()) + 100 * push));
        if (problem.eclipse().enabled()) {
            step = Math.min(step, shadow.longestStep(forces.sun(state.time()), state));
        }
        return Math.max(SHORTEST, step);
    }
}
