package org.volute.collocation.internal.search;

import org.volute.core.Bounds;
import org.volute.core.Objective;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * What one search minimises, and within which bounds.
 *
 * @param timePrice the cost of a day, from 0 to 1; a day at full thrust costs the rest of 1 on top
 * @param throttled whether the engine may be switched off
 * @param days bounds on the time of flight
 * @param longitude bounds on the final true longitude (rad)
 * @param lowestMass the lowest final mass, as a share of the initial one
 */
record Aim(double timePrice, boolean throttled, Bounds days, Bounds longitude, double lowestMass) {
    /** Neither price is ever quite zero where the throttle is free: that would leave idle arcs undetermined. */
    private static final double LEAST_PRICE = 1e-5;

    private static final double HAIR = 1e-7;

    /** {@return minimum time at full throttle, with the problem's bounds on the longitude alone} */
    static Aim fastest(Model model) {
        return new Aim(1, false, Bounds.FREE, inside(model.problem().objective().finalLongitude()), 0);
    }

    /** {@return the problem's own cost and bounds, with a free throttle} */
    static Aim stated(Model model) {
        Objective objective = model.problem().objective();
        double kgPerDay = model.massRate() * model.problem().spacecraft().mass();
        double time = 1 - objective.alpha();
        Bounds duration = objective.duration();
        return new Aim(
                Math.max(LEAST_PRICE, Math.min(1 - 100 * LEAST_PRICE, time / (time + objective.alpha() * kgPerDay))),
                true,
                inside(new Bounds(duration.min() / Objective.DAY, duration.max() / Objective.DAY)),
                inside(objective.finalLongitude()),
                0);
    }

    /** {@return the bounds drawn in by a hair, so that a bound held to the solver's tolerance is not broken} */
    private static Bounds inside(Bounds bounds) {
        double min = bounds.min() * (1 + Math.copySign(HAIR, bounds.min()));
        double max = bounds.max() * (1 - Math.copySign(HAIR, bounds.max()));
        return min < max ? new Bounds(min, max) : bounds;
    }

    /** {@return minimum fuel within the given days} */
    Aim cheapestIn(Bounds otherDays) {
        return new Aim(LEAST_PRICE, true, otherDays, longitude, lowestMass);
    }

    Aim withDays(Bounds otherDays) {
        return new Aim(timePrice, throttled, otherDays, longitude, lowestMass);
    }

    Aim withLowestMass(double mass) {
        return new Aim(timePrice, true, days, longitude, mass + HAIR * (1 - mass));
    }

    /** {@return whether time costs next to nothing, so that all of it will be used} */
    boolean isFuelOnly() {
        return timePrice <= LEAST_PRICE;
    }

    Bounds bounds(Limit limit) {
        return switch (limit) {
            case DURATION -> days;
            case LONGITUDE -> longitude;
            case MASS -> new Bounds(lowestMass, Double.POSITIVE_INFINITY);
        };
    }

    double cost(Model model, double[] y) {
        return timePrice * y[State.TIME] + (1 - timePrice) * (1 - y[State.MASS]) / model.massRate();
    }
}
