package org.volute.report;

import java.util.Optional;
import org.volute.core.Arrival;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Departure;
import org.volute.core.Element;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;
import org.volute.core.RotatingEarth;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.CoastFlight;

/**
 * The orbits at the two ends of a plan, and the one that it aims at.
 *
 * @param initial the osculating orbit at the epoch
 * @param initialMean its mean orbit; empty if J2 is too strong for there to be one
 * @param arrival where the plan ends; empty if it has no rows, or does not end on an ellipse
 * @param target the orbit of the target that is nearest to the plan's end, as it is then and in the target's kind of
 *     elements; without an arrival, the one nearest to the initial orbit, at the epoch
 * @since 1.1
 */
public record Ends(Orbit initial, Optional<Orbit> initialMean, Optional<Arrival> arrival, Orbit target) {
    /** A moving target is followed for at most so many revolutions, as a failed run may end at any time at all. */
    private static final int FARTHEST_COAST = 2 * TransferProblem.MAX_REVOLUTIONS;

    /** {@return the ends of a plan, which may be empty} */
    public static Ends of(TransferProblem problem, Trajectory plan) {
        Orbit initial = problem.departure().orbit();
        Optional<Arrival> arrival = Arrival.of(problem, plan);
        Orbit end = arrival.isPresent() ? arrival.get().osculating() : initial;
        Orbit target;
        try {
            target = target(problem, end, arrival.isPresent() ? plan.last(Column.TIME) : 0);
        } catch (IllegalArgumentException noMeanOrbit) {
            target = problem.target().completedBy(end);
        }
        return new Ends(initial, mean(initial, problem.body()), arrival, target);
    }

    private static Optional<Orbit> mean(Orbit osculating, CentralBody body) {
        try {
            return Optional.of(MeanElements.of(osculating, body));
        } catch (IllegalArgumentException tooOblate) {
            return Optional.empty();
        }
    }

    /** {@return the target's orbit nearest to an osculating one, at a time since the epoch (s)} */
    private static Orbit target(TransferProblem problem, Orbit near, double time) {
        Target target = problem.target();
        CentralBody body = problem.body();
        Departure start = problem.departure();
        RotatingEarth earth = new RotatingEarth(start);
        Target plain = target.nearest(start.later(0, near), body).orElse(target);
        for (Condition condition : target.conditions()) {
            if (condition instanceof Condition.Geostationary slot) {
                return earth.geostationary(time, slot.longitude().orElse(0), body);
            } else if (condition instanceof Condition.Moving moving
                    && Math.abs(time) < FARTHEST_COAST * moving.orbit().period(body)) {
                return MeanElements.of(
                        CoastFlight.orbits(problem, moving.orbit()).apply(time), body);
            } else if (condition instanceof Condition.NodeLocalTime local) {
                plain = plain.with(Element.NODE, earth.nodeAtLocalTime(time, local.time()));
            }
        }
        return plain.completedBy(target.measure(near, body));
    }
}
