package org.volute.verification.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.PVCoordinates;
import org.volute.core.TransferProblem;

/** Follows a flight step by step, and keeps what the final state does not tell. Not thread-safe. */
final class PathLog {
    private static final int PERIAPSIS_SAMPLES = 32;

    private final boolean countsLongitude;
    private double[] state;
    private double angle;
    private double lowestRadius;
    private double longitude;

    PathLog(TransferProblem problem, double[] initial) {
        countsLongitude = !problem.objective().finalLongitude().isFree();
        state = initial;
        lowestRadius = FlightState.radius(initial);
        longitude = countsLongitude ? problem.departure().orbit().trueLongitude() : Double.NaN;
    }

    /** Records a step that ends at a swept angle (rad) in a {@link FlightState}. */
    void add(double newAngle, double[] newState) {
        double step = newAngle - angle;
        lowestRadius = Math.min(lowestRadius, FlightState.radius(newState));
        if (FlightState.climb(state) < 0 && FlightState.climb(newState) > 0) {
            lowestRadius = Math.min(lowestRadius, periapsis(state, newState, step));
        }
        if (countsLongitude) {
            longitude = MathUtils.normalizeAngle(trueLongitude(newState), longitude + step);
        }
        state = newState;
        angle = newAngle;
    }

    /** {@return the least distance from the centre so far (m)} */
    double lowestRadius() {
        return lowestRadius;
    }

    /** {@return the end of the last step} */
    FlightEnd arrival() {
        return new FlightEnd(
                angle, state[FlightState.TIME], coordinates(state), state[FlightState.MASS], lowestRadius, longitude);
    }

    /** 1/r is nearly a sinusoid of the angle, so its cubic Hermite interpolant peaks within 100 m of the periapsis. */
    private static double periapsis(double[] from, double[] to, double step) {
        double first = 1 / FlightState.radius(from);
        double last = 1 / FlightState.radius(to);
        double firstSlope = -first * FlightState.climb(from) * step;
        double lastSlope = -last * FlightState.climb(to) * step;
        double rise = last - first;
        double highest = 0;
        for (int k = 1; k < PERIAPSIS_SAMPLES; k++) {
            double u = (double) k / PERIAPSIS_SAMPLES;
            double bulge = (1 - u) * (firstSlope - rise) - u * (lastSlope - rise);
            highest = Math.max(highest, first + u * (rise + (1 - u) * bulge));
        }
        return 1 / highest;
    }

    /** The angle from x to the position, once the orbit's plane is laid onto the equator about its line of nodes. */
    private static double trueLongitude(double[] y) {
        Vector3D pole = coordinates(y).getMomentum().normalize();
        double lift = y[FlightState.Z] / (1 + pole.getZ());
        return Math.atan2(y[FlightState.Y] - lift * pole.getY(), y[FlightState.X] - lift * pole.getX());
    }

    private static PVCoordinates coordinates(double[] y) {
        return new PVCoordinates(
                new Vector3D(y[FlightState.X], y[FlightState.Y], y[FlightState.Z]),
                new Vector3D(y[FlightState.VX], y[FlightState.VY], y[FlightState.VZ]));
    }
}
