package org.volute.verification.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.volute.core.TransferProblem;
import org.volute.flight.FlightState;

/** Follows a flight step by step, and keeps what the final state does not tell. Not thread-safe. */
final class PathLog {
    private final boolean countsLongitude;
    private FlightState state;
    private double lowestRadius;
    private double longitude;

    PathLog(TransferProblem problem, FlightState initial) {
        countsLongitude = !problem.objective().finalLongitude().isFree();
        state = initial;
        lowestRadius = initial.radius();
        longitude = countsLongitude ? problem.departure().orbit().trueLongitude() : Double.NaN;
    }

    /** Records a step that ends in a state. */
    void add(FlightState newState) {
        double step = newState.angle() - state.angle();
        lowestRadius = Math.min(lowestRadius, newState.radius());
        if (state.climb() < 0 && newState.climb() > 0) {
            lowestRadius = Math.min(
                    lowestRadius, new FlownStep(state, newState).radii().min().orElseThrow());
        }
        if (countsLongitude) {
            longitude = MathUtils.normalizeAngle(trueLongitude(newState), longitude + step);
        }
        state = newState;
    }

    /** {@return the least distance from the centre so far (m)} */
    double lowestRadius() {
        return lowestRadius;
    }

    /** {@return the end of the last step} */
    FlightEnd arrival() {
        return new FlightEnd(state.angle(), state.time(), state.coordinates(), state.mass(), lowestRadius, longitude);
    }

    /** The angle from x to the position, once the orbit's plane is laid onto the equator about its line of nodes. */
    private static double trueLongitude(FlightState state) {
        Vector3D position = state.position();
        Vector3D pole = state.coordinates().getMomentum().normalize();
        double lift = position.getZ() / (1 + pole.getZ());
        return Math.atan2(position.getY() - lift * pole.getY(), position.getX() - lift * pole.getX());
    }
}
