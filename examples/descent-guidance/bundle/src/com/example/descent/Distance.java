package com.example.descent;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.volute.core.Target;
import org.volute.dynamics.State;

/**
 * Roughly the delta-v to a target, in units of the orbital speed. Each element counts as it would for a circular orbit.
 *
 * @param target its free elements do not count
 * @param radius that of the central body (m), which is the unit of length in a state
 */
record Distance(Target target, double radius) {
    private static final double PER_ECCENTRICITY = 2.0 / 3;
    private static final double PER_RADIAN_OF_TILT = Math.PI / 2;
    private static final double NUDGE = 1e-7;

    double of(double[] y) {
        double a = radius * State.semiMajorAxis(y, 0);
        double e = State.eccentricity(y, 0);
        double i = State.inclination(y);
        double node = State.node(y);
        double periapsis = State.periapsisLongitude(y) - node;
        return Math.sqrt(squared(target.semiMajorAxis(), goal -> Math.log(a / goal) / 2)
                + squared(target.eccentricity(), goal -> PER_ECCENTRICITY * (e - goal))
                + squared(target.inclination(), goal -> PER_RADIAN_OF_TILT * (i - goal))
                + squared(target.node(), goal -> PER_RADIAN_OF_TILT * Math.sin(i) * chord(node - goal))
                + squared(target.argumentOfPeriapsis(), goal -> PER_ECCENTRICITY * e * chord(periapsis - goal)));
    }

    /** By central differences. */
    double[] gradient(double[] y) {
        double[] gradient = new double[State.SIZE];
        for (int r = 0; r <= State.SIGMA; r++) {
            double[] above = y.clone();
            double[] below = y.clone();
            above[r] += NUDGE;
            below[r] -= NUDGE;
            gradient[r] = (of(above) - of(below)) / (2 * NUDGE);
        }
        return gradient;
    }

    private static double squared(OptionalDouble goal, DoubleUnaryOperator miss) {
        return goal.isPresent() ? Math.pow(miss.applyAsDouble(goal.getAsDouble()), 2) : 0;
    }

    private static double chord(double angle) {
        return 2 * Math.sin(angle / 2);
    }
}
