package org.volute.planner.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.volute.core.CentralBody;
import org.volute.core.Forces;
import org.volute.core.Orbit;

/**
 * Rough effects of the forces on one orbit, averaged over a revolution in closed form. Every run under J2 alone asks for
 * them, so they load no model and no ephemeris. Each method adds to a sum what its force does in a stretch of time.
 *
 * <p>The rates are those of the eccentricity vector e and of j, the angular momentum over that of a circular orbit of the
 * same size.
 */
final class AveragedForces {
    /** Altitudes (km), and NRLMSISE-00's density there (kg/m³) as a mean over the globe and the year, at F10.7 150 and Ap 15. */
    private static final double[] ALTITUDES = {100, 120, 150, 200, 300, 400, 500, 600, 800, 1000, 1500, 2500};

    private static final double[] DENSITIES = {
        2.5e-7, 1.2e-8, 1.5e-9, 2.5e-10, 2.4e-11, 3.9e-12, 8.1e-13, 2.0e-13, 1.8e-14, 4.1e-15, 7.0e-16, 7.7e-17
    };

    /** EGM96's unnormalised J3, J4 and J22, and the east longitude (rad) of the equator's long axis. */
    private static final double J3 = -2.5327e-6;

    private static final double J4 = -1.6196e-6;
    private static final double J22 = 1.8154e-6;
    private static final double LONG_AXIS = Math.toRadians(-14.93);

    /** An orbit whose mean motion is within this share of the Earth's rotation stays long over one longitude. */
    private static final double SYNCHRONOUS = 0.02;

    private static final double MOON_DISTANCE = 384_400e3;

    private final CentralBody body;
    private final Orbit orbit;
    private final double span;
    private final double a;
    private final double motion;
    private final double roundness;
    private final Vector3D e;
    private final Vector3D pole;

    /** Takes the orbit, and the time (s) spent on it. */
    AveragedForces(Orbit orbit, CentralBody body, double span) {
        this.body = body;
        this.orbit = orbit;
        this.span = span;
        a = orbit.semiMajorAxis();
        motion = 2 * Math.PI / orbit.period(body);
        roundness = Math.sqrt(orbit.p() / a);
        Vector3D f = OrbitChange.fAxis(orbit);
        Vector3D g = OrbitChange.gAxis(orbit);
        e = new Vector3D(orbit.f(), f, orbit.g(), g);
        pole = f.crossProduct(g);
    }

    /** {@return the Moon (m) on its mean circle, good to 8°, so many days after J2000} */
    static Vector3D moon(double days) {
        double longitude = Math.toRadians(218.316 + 13.176396 * days);
        double north = Math.toRadians(5.13) * Math.sin(Math.toRadians(93.272 + 13.229350 * days));
        double tilt = Math.toRadians(23.44);
        double y = Math.sin(longitude);
        return new Vector3D(
                MOON_DISTANCE * Math.cos(longitude),
                MOON_DISTANCE * (y * Math.cos(tilt) - north * Math.sin(tilt)),
                MOON_DISTANCE * (y * Math.sin(tilt) + north * Math.cos(tilt)));
    }

    /** Adds the tide of a body at a position (m) with a gravitational parameter (m³/s²), to second degree. */
    void tide(OrbitChange sum, Vector3D position, double mu) {
        double distance = position.getNorm();
        Vector3D towards = position.scalarMultiply(1 / distance);
        Vector3D j = pole.scalarMultiply(roundness);
        double strength = span * 1.5 * mu / (motion * distance * distance * distance);
        double alongE = 5 * strength * e.dotProduct(towards);
        double alongJ = -strength * j.dotProduct(towards);
        Vector3D acrossE = e.crossProduct(towards);
        Vector3D acrossJ = j.crossProduct(towards);
        sum.add(
                orbit,
                0,
                new Vector3D(alongE, acrossJ, alongJ, acrossE, -2 * strength, j.crossProduct(e)),
                new Vector3D(alongE / roundness, acrossE, alongJ / roundness, acrossJ));
    }

    /** Adds sunlight, with no shadow, on so much area times coefficient for each kg (m²/kg). */
    void sunlight(OrbitChange sum, Vector3D sun, double areaPerMass) {
        double strength = span * 1.5 * Forces.RadiationPressure.PRESSURE * areaPerMass / (motion * a * sun.getNorm());
        sum.add(
                orbit,
                0,
                pole.crossProduct(sun).scalarMultiply(strength * roundness),
                e.crossProduct(sun).scalarMultiply(strength / roundness));
    }

    /** Adds drag on so much area times coefficient for each kg (m²/kg), in air that thins exponentially from the perigee. */
    void drag(OrbitChange sum, double areaPerMass) {
        double perigee = orbit.periapsisRadius();
        double altitude = Math.max(ALTITUDES[0], (perigee - body.radius()) / 1000);
        for (int i = 1; i < ALTITUDES.length; i++) {
            if (altitude < ALTITUDES[i]) {
                double scale = (ALTITUDES[i] - ALTITUDES[i - 1]) / Math.log(DENSITIES[i - 1] / DENSITIES[i]);
                double density = DENSITIES[i - 1] * Math.exp((ALTITUDES[i - 1] - altitude) / scale);
                double rise = (a - perigee) / (1000 * scale);
                double inAir = perigee / a / Math.sqrt(1 + 2 * Math.PI * rise);
                double speed = Math.sqrt(body.mu() * orbit.p()) / perigee;
                double size = -span * inAir * areaPerMass * density * a * speed * speed * speed / body.mu();
                // The more the drag keeps to the perigee, the more it is the apogee alone that sinks.
                double rounding = size * perigee / (1000 * scale * Math.sqrt(4 + rise * rise));
                sum.add(orbit, size, e.scalarMultiply(rounding), Vector3D.ZERO);
                return;
            }
        }
    }

    /**
     * Adds what the Earth's field has beyond the body's zonals: J2 about the true pole, J3's push on the eccentricity, J4's
     * on the node, and the pull of J22 along a synchronous orbit.
     *
     * @param tilt the angle (rad) from the z axis to the true pole, which precesses towards the x axis
     * @param days since J2000
     */
    void field(OrbitChange sum, double tilt, double days) {
        double ratio = body.radius() / orbit.p();
        double cos = pole.getZ();
        double sin2 = 1 - cos * cos;
        Vector3D node = new Vector3D(-pole.getY(), pole.getX(), 0);
        Vector3D truePole = new Vector3D(tilt, 0, 1);
        double turn = span * OrbitChange.precession(orbit, body);
        double byJ3 = -1.5 * span * motion * (J3 - body.j3()) * Math.pow(ratio, 3) * (1 - 1.25 * sin2);
        double byJ4 = 15.0 / 16 * span * motion * (J4 - body.j4()) * Math.pow(ratio, 4) * (4 - 7 * sin2);
        double size = 0;
        if (Math.abs(motion / Constants.WGS84_EARTH_ANGULAR_VELOCITY - 1) < SYNCHRONOUS) {
            double east = orbit.meanLongitude() - Math.toRadians(280.46 + 360.985612 * days);
            size = -12 * span * motion * J22 * ratio * ratio * Math.sin(2 * (east - LONG_AXIS));
        }
        sum.add(
                orbit,
                size,
                node.scalarMultiply(byJ3),
                new Vector3D(turn * pole.dotProduct(truePole), truePole.crossProduct(pole), (byJ4 - turn) * cos, node));
    }
}
