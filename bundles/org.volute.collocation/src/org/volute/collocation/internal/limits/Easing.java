package org.volute.collocation.internal.limits;

import org.volute.dynamics.Model;

/**
 * How far a subproblem's limits are from the problem's own.
 *
 * @param derating what stands for the limits on the burns while the throttle is relaxed
 * @param stiffness the factor on the first penalty parameter of every row
 */
public record Easing(Derating derating, double stiffness) {
    /** That of a problem with no limits. */
    public static final Easing FIRST = new Easing(Derating.NONE, 1);

    /** {@return that of a guess} */
    public static Easing first(Model model) {
        return FIRST.with(new Derating(new double[] {Availability.burns(model)}));
    }

    public Easing with(Derating other) {
        return new Easing(other, stiffness);
    }

    public Easing stiffened(double factor) {
        return new Easing(derating, factor * stiffness);
    }
}
