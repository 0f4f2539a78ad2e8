package org.volute.core;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.frames.StaticTransform;
import org.orekit.utils.PVCoordinates;

/**
 * Longitudes and local times, in a problem's axes. Times are seconds since the departure.
 *
 * <p>The Earth turns about its true pole of date, with UT1 taken as UTC and no polar motion, so that a scenario means the
 * same with any data folder. That is within 0.004° of the ITRF.
 *
 * @param departure gives the epoch and the axes; its orbit is not read
 * @since 1.1
 */
public record RotatingEarth(Departure departure) {
    /** The Earth's spin among the stars (rad/s). */
    public static final double SPIN = 7.2921151467e-5;

    /** The rate of the mean Sun's right ascension in inertial axes (rad/s): what the spin has over a turn a day. */
    public static final double MEAN_SUN_RATE = SPIN - 2 * Math.PI / Objective.DAY;

    /** {@return the mean semi-major axis (m) of a body at rest over the equator} J2 puts it 2 km above Kepler's. */
    public static double geostationarySize(CentralBody body) {
        double kepler = Math.cbrt(body.mu() / (SPIN * SPIN));
        double radius = kepler;
        for (int pass = 0; pass < 3; pass++) {
            radius = kepler * Math.cbrt(1 + 1.5 * body.j2() * Math.pow(body.radius() / radius, 2));
        }
        double p = Math.pow(SPIN * radius * radius, 2) / body.mu();
        return p / (1 - Math.pow(p / radius - 1, 2));
    }

    /** {@return the mean orbit of a body at rest over an east longitude (rad)} Its longitude counts on with the time. */
    public Orbit geostationary(double time, double longitude, CentralBody body) {
        StaticTransform toAxes = toAxes(time);
        Vector3D up = toAxes.transformVector(new Vector3D(longitude, 0));
        Vector3D east = toAxes.transformVector(new Vector3D(longitude + Math.PI / 2, 0));
        double size = geostationarySize(body);
        Orbit circle = Orbit.of(
                new PVCoordinates(up.scalarMultiply(size), east.scalarMultiply(Math.sqrt(body.mu() / size))), body);
        double near = rightAscension(0, longitude) + SPIN * time;
        return new Orbit(size, 0, 0, circle.h(), circle.k(), MathUtils.normalizeAngle(circle.trueLongitude(), near));
    }

    /** {@return the right ascension (rad) of the meridian at an east longitude (rad)} */
    public double rightAscension(double time, double longitude) {
        return toAxes(time).transformVector(new Vector3D(longitude, 0)).getAlpha();
    }

    /** {@return a vector of the problem's axes in the Earth's own: x at Greenwich, z at the true pole} */
    public Vector3D fixed(double time, Vector3D vector) {
        return toAxes(time).getRotation().applyInverseTo(vector);
    }

    /** {@return the Earth's true pole, in the problem's axes} */
    public Vector3D pole(double time) {
        return toAxes(time).transformVector(Vector3D.PLUS_K);
    }

    /** {@return the right ascension (rad) of a node with the given mean local time (s)} */
    public double nodeAtLocalTime(double time, double localTime) {
        double greenwich = departure
                .epoch()
                .shiftedBy(time)
                .getComponents(departure.environment().utc())
                .getTime()
                .getSecondsInLocalDay();
        return rightAscension(time, -2 * Math.PI * greenwich / Objective.DAY) + 2 * Math.PI * localTime / Objective.DAY;
    }

    /** {@return the mean local time (s since midnight) at a right ascension (rad)} */
    public double localTime(double time, double rightAscension) {
        return MathUtils.normalizeAngle(rightAscension - nodeAtLocalTime(time, 0), Math.PI)
                / (2 * Math.PI)
                * Objective.DAY;
    }

    private StaticTransform toAxes(double time) {
        return departure
                .environment()
                .context()
                .getFrames()
                .getGTOD(false)
                .getStaticTransformTo(departure.frame(), departure.epoch().shiftedBy(time));
    }
}
