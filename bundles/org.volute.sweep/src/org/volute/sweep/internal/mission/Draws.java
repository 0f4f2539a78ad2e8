package org.volute.sweep.internal.mission;

import java.util.Random;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.FlightErrors;

/**
 * The errors of one mission. They depend on the seed and the mission's number alone, and each kind has a stream of its own, so
 * that changing one error leaves the draws of the others. Not thread-safe.
 */
final class Draws {
    private static final int STREAMS = 4;

    /** The widest errors must still leave an engine. */
    private static final double WEAKEST = 0.05;

    /** 1 plus the bias. */
    final double thrustFactor;

    /** The pointing errors (rad). */
    final double pitch;

    final double yaw;

    /** What is added to the initial position (m) and velocity (m/s). */
    final PVCoordinates injection;

    private final FlightErrors errors;
    private final Random noise;
    private final Random tracking;
    private final Random outages;

    Draws(FlightErrors errors, long seed, int number) {
        this.errors = errors;
        long first = new SplittableRandom(seed).nextLong() + (long) STREAMS * number;
        Random once = stream(first);
        noise = stream(first + 1);
        tracking = stream(first + 2);
        outages = stream(first + 3);
        thrustFactor = Math.max(WEAKEST, 1 + errors.thrustBias() * once.nextGaussian());
        pitch = errors.pointing() * once.nextGaussian();
        yaw = errors.pointing() * once.nextGaussian();
        injection =
                new PVCoordinates(vector(once, errors.injectionPosition()), vector(once, errors.injectionVelocity()));
    }

    /** Java specifies the algorithms of Random, but near seeds give it near numbers, so they are scrambled first. */
    private static Random stream(long key) {
        return new Random(new SplittableRandom(key).nextLong());
    }

    private static Vector3D vector(Random random, double sigma) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).scalarMultiply(sigma);
    }

    /** {@return what the next stretch adds to the thrust factor} */
    double nextNoise() {
        return Math.max(WEAKEST - thrustFactor, errors.thrustNoise() * noise.nextGaussian());
    }

    /** {@return the error of the next tracked position (m) and velocity (m/s)} */
    PVCoordinates nextTrackingError() {
        return new PVCoordinates(
                vector(tracking, errors.trackingPosition()), vector(tracking, errors.trackingVelocity()));
    }

    /** {@return the time (s) from the start of one outage to that of the next, in a Poisson process; infinite for none} */
    double nextTimeToOutage() {
        return errors.hasOutages()
                ? -Math.log1p(-outages.nextDouble()) / errors.outageRate()
                : Double.POSITIVE_INFINITY;
    }
}
