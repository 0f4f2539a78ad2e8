package org.volute.core;

import java.util.Optional;
import java.util.OptionalDouble;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory.Column;

/**
 * Where a plan ends, in an operator's terms.
 *
 * @param osculating the last orbit
 * @param mean its {@linkplain MeanElements mean} orbit
 * @param longitude the east longitude (rad), from -π to π, if the orbit is near the geostationary one
 * @param nodeLocalTime the mean local time of the ascending node (s), if the target asks for that or to be sun-synchronous
 * @since 1.1
 */
public record Arrival(Orbit osculating, Orbit mean, OptionalDouble longitude, OptionalDouble nodeLocalTime) {
    /** An orbit is near the geostationary one if its apsides are within this share of it, below this inclination (rad). */
    private static final double NEAR = 0.05;

    private static final double INCLINED = Math.toRadians(20);

    /** The last iterate of a failed run may hold any time at all. This is about three centuries (s). */
    private static final double LATEST = 1e10;

    /** {@return the end of a plan; empty if it has no rows, or does not end on an ellipse} */
    public static Optional<Arrival> of(TransferProblem problem, Trajectory plan) {
        if (plan.size() == 0 || !(Math.abs(plan.last(Column.TIME)) < LATEST)) {
            return Optional.empty();
        }
        PVCoordinates state = plan.state(plan.size() - 1);
        double time = plan.last(Column.TIME);
        RotatingEarth earth = new RotatingEarth(problem.departure());
        try {
            Orbit osculating = Orbit.of(state, problem.body());
            Orbit mean = MeanElements.of(osculating, problem.body());
            boolean sunny = problem.target().conditions().stream()
                    .anyMatch(one -> one instanceof Condition.NodeLocalTime || one instanceof Condition.SunSynchronous);
            return Optional.of(new Arrival(
                    osculating,
                    mean,
                    isNearGeostationary(mean, problem.body())
                            ? OptionalDouble.of(
                                    earth.fixed(time, state.getPosition()).getAlpha())
                            : OptionalDouble.empty(),
                    sunny ? OptionalDouble.of(earth.localTime(time, mean.node())) : OptionalDouble.empty()));
        } catch (IllegalArgumentException notAnEllipse) {
            return Optional.empty();
        }
    }

    /** {@return whether an orbit stays over about one longitude} */
    public static boolean isNearGeostationary(Orbit orbit, CentralBody body) {
        double size = RotatingEarth.geostationarySize(body);
        return orbit.periapsisRadius() > (1 - NEAR) * size
                && orbit.apoapsisRadius() < (1 + NEAR) * size
                && orbit.inclination() < INCLINED;
    }
}
