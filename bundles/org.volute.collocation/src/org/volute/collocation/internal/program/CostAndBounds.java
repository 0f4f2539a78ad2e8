package org.volute.collocation.internal.program;

import java.util.Arrays;
import java.util.List;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.ThrottlePlan;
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
 * @param lead bounds on the lead over a slot (rad). They are free unless the number of turns has been chosen
 * @param lowestMass the lowest final mass, as a share of the initial one
 */
public record CostAndBounds(
        double timePrice, boolean throttled, Bounds days, Bounds longitude, Bounds lead, double lowestMass) {
    /** Neither price is ever quite zero where the throttle is free: that would leave idle arcs undetermined. */
    private static final double LEAST_PRICE = 1e-5;

    private static final double HAIR = 1e-7;

    /** {@return minimum time at full throttle, with the problem's bounds on the longitude alone} */
    public static CostAndBounds fastest(Model model) {
        return new CostAndBounds(
                1, false, Bounds.FREE, inside(model.problem().objective().finalLongitude()), Bounds.FREE, 0);
    }

    /** {@return the problem's own cost and bounds, with a free throttle} */
    public static CostAndBounds stated(Model model) {
        Objective objective = model.problem().objective();
        double kgPerDay = model.massRate() * model.problem().spacecraft().mass();
        double time = 1 - objective.alpha();
        Bounds duration = objective.duration();
        if (objective.alpha() == 1 && model.problem().target().isSlot()) {
            // A spacecraft stays in its slot for nothing, so arriving early is never cheaper.
            double last = duration.clamp(duration.max() * (1 - HAIR));
            duration = new Bounds(last, last);
        }
        return new CostAndBounds(
                Math.max(LEAST_PRICE, Math.min(1 - 100 * LEAST_PRICE, time / (time + objective.alpha() * kgPerDay))),
                true,
                inside(new Bounds(duration.min() / Objective.DAY, duration.max() / Objective.DAY)),
                inside(objective.finalLongitude()),
                Bounds.FREE,
                0);
    }

    /** {@return the bounds drawn in by a hair, so that a bound held to the solver's tolerance is not broken} */
    private static Bounds inside(Bounds bounds) {
        double min = bounds.min() * (1 + Math.copySign(HAIR, bounds.min()));
        double max = bounds.max() * (1 - Math.copySign(HAIR, bounds.max()));
        return min < max ? new Bounds(min, max) : bounds;
    }

    /** {@return minimum fuel within the given days} */
    public CostAndBounds cheapestIn(Bounds otherDays) {
        return new CostAndBounds(LEAST_PRICE, true, otherDays, longitude, lead, lowestMass);
    }

    public CostAndBounds withLowestMass(double mass) {
        return new CostAndBounds(timePrice, true, days, longitude, lead, mass + HAIR * (1 - mass));
    }

    /** {@return this cost, for a transfer that gains so many whole turns on its slot} */
    public CostAndBounds withTurns(double turns) {
        return new CostAndBounds(
                timePrice,
                throttled,
                days,
                longitude,
                new Bounds(turns * Schedule.TURN, turns * Schedule.TURN),
                lowestMass);
    }

    /** {@return this cost, with no more than so many days if its bounds allow more} */
    public CostAndBounds within(double mostDays) {
        return new CostAndBounds(
                timePrice, throttled, new Bounds(days.min(), days.clamp(mostDays)), longitude, lead, lowestMass);
    }

    /** {@return whether the place at arrival is free} */
    public boolean isPlaceFree() {
        return longitude.isFree() && lead.isFree();
    }

    /** {@return whether time costs next to nothing, so that all of it will be used} */
    public boolean isFuelOnly() {
        return timePrice <= LEAST_PRICE;
    }

    /** {@return the throttle of a mesh that has no switches yet} */
    public ThrottlePlan plan() {
        return throttled ? ThrottlePlan.FREE : ThrottlePlan.FULL;
    }

    /** {@return the quantities that have a bound} */
    public List<FinalQuantity> bounded() {
        return Arrays.stream(FinalQuantity.values())
                .filter(quantity -> !bounds(quantity).isFree())
                .toList();
    }

    public Bounds bounds(FinalQuantity quantity) {
        return switch (quantity) {
            case DURATION -> days;
            case LONGITUDE -> longitude;
            case LEAD -> lead;
            case MASS -> lowestMass > 0 ? new Bounds(lowestMass, Double.POSITIVE_INFINITY) : Bounds.FREE;
        };
    }

    public double cost(Model model, double[] y) {
        return timePrice * y[State.TIME] + (1 - timePrice) * (1 - y[State.MASS]) / model.massRate();
    }
}
