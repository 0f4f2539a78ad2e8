package org.volute.verification.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.flight.FlightState;

/**
 * One step of a flight, by the share of its swept angle.
 *
 * @param from its first state
 * @param to its last state
 */
record FlownStep(FlightState from, FlightState to) {
    private static final int APSIS_SAMPLES = 32;

    /** {@return the angle swept in it (rad)} */
    double sweep() {
        return to.angle() - from.angle();
    }

    /** {@return the time since the epoch (s)} */
    double time(double share) {
        return hermite(from.time(), to.time(), from.secondsPerRadian(), to.secondsPerRadian(), share);
    }

    /** {@return the distance from the centre (m)} 1/r is nearly a sinusoid of the angle, so this is within about 100 m. */
    double radius(double share) {
        double first = 1 / from.radius();
        double last = 1 / to.radius();
        return 1 / hermite(first, last, -first * from.climb(), -last * to.climb(), share);
    }

    /** {@return the distances from the centre (m) at places close enough to find an apsis} */
    DoubleStream radii() {
        return IntStream.rangeClosed(0, APSIS_SAMPLES).mapToDouble(k -> radius((double) k / APSIS_SAMPLES));
    }

    /** {@return the position (m)} */
    Vector3D position(double share) {
        return direction(share, 1, 0, 0).scalarMultiply(radius(share));
    }

    /** {@return the direction with the given radial, transverse and normal parts, of about their length} */
    Vector3D direction(double share, double radial, double transverse, double normal) {
        return new Vector3D(
                1 - share,
                turned(from, share * sweep(), radial, transverse, normal),
                share,
                turned(to, (share - 1) * sweep(), radial, transverse, normal));
    }

    /** The local axes of a state, carried on by an angle (rad) within its plane. */
    private static Vector3D turned(FlightState state, double angle, double radial, double transverse, double normal) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return state.fromLocal(radial * cos - transverse * sin, radial * sin + transverse * cos, normal);
    }

    /** The cubic through two values, with their slopes per radian. */
    private double hermite(double first, double last, double firstSlope, double lastSlope, double u) {
        double rise = last - first;
        double bulge = (1 - u) * (firstSlope * sweep() - rise) - u * (lastSlope * sweep() - rise);
        return first + u * (rise + (1 - u) * bulge);
    }
}
