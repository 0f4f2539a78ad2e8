package org.volute.core;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.orbits.EquinoctialLongitudeArgumentUtility;
import org.orekit.utils.PVCoordinates;

/**
 * An elliptic orbit and a place on it, osculating unless its use says otherwise, in modified equinoctial elements (Walker et al., 1985). These are
 * regular for circular and equatorial orbits, and singular at an inclination of 180°.
 *
 * @param p semi-latus rectum (m)
 * @param f e cos(Ω + ω)
 * @param g e sin(Ω + ω)
 * @param h tan(i/2) cos Ω
 * @param k tan(i/2) sin Ω
 * @param trueLongitude Ω + ω + ν (rad), not reduced to one turn
 */
public record Orbit(double p, double f, double g, double h, double k, double trueLongitude) {
    /** The highest inclination (rad) of an initial or target orbit: 179.9°. */
    public static final double MAX_INCLINATION = Math.toRadians(179.9);

    /** Checks the values. */
    public Orbit {
        Require.positive("Semi-latus rectum", p, "m");
        Require.that(f * f + g * g < 1, "Eccentricity", Math.hypot(f, g), "", "below 1");
        Require.finite("h", h, "");
        Require.finite("k", k, "");
        Require.finite("True longitude", trueLongitude, "rad");
    }

    /** {@return the orbit with these classical elements, in m and rad} */
    public static Orbit keplerian(
            double semiMajorAxis,
            double eccentricity,
            double inclination,
            double node,
            double argumentOfPeriapsis,
            double trueAnomaly) {
        double periapsis = node + argumentOfPeriapsis;
        double tilt = Math.tan(inclination / 2);
        return new Orbit(
                semiMajorAxis * (1 - eccentricity * eccentricity),
                eccentricity * Math.cos(periapsis),
                eccentricity * Math.sin(periapsis),
                tilt * Math.cos(node),
                tilt * Math.sin(node),
                periapsis + trueAnomaly);
    }

    /** {@return the semi-major axis (m)} */
    public double semiMajorAxis() {
        return p / (1 - f * f - g * g);
    }

    /** {@return the eccentricity} */
    public double eccentricity() {
        return Math.sqrt(f * f + g * g);
    }

    /** {@return the inclination (rad), from 0 to π} */
    public double inclination() {
        return 2 * Math.atan(Math.sqrt(h * h + k * k));
    }

    /** {@return the right ascension of the ascending node (rad), from -π to π; 0 if the orbit is equatorial} */
    public double node() {
        return h == 0 && k == 0 ? 0 : Math.atan2(k, h);
    }

    /** {@return the argument of periapsis (rad), from -π to π; 0 if the orbit is circular} */
    public double argumentOfPeriapsis() {
        return f == 0 && g == 0 ? 0 : Math.IEEEremainder(Math.atan2(g, f) - node(), 2 * Math.PI);
    }

    /** {@return the true anomaly (rad), from -π to π} */
    public double trueAnomaly() {
        return Math.IEEEremainder(trueLongitude - node() - argumentOfPeriapsis(), 2 * Math.PI);
    }

    /** {@return the distance of the periapsis from the centre (m)} */
    public double periapsisRadius() {
        return p / (1 + eccentricity());
    }

    /** {@return the distance of the apoapsis from the centre (m)} */
    public double apoapsisRadius() {
        return p / (1 - eccentricity());
    }

    /** {@return the Keplerian period (s) about the given body} */
    public double period(CentralBody body) {
        double a = semiMajorAxis();
        return 2 * Math.PI * Math.sqrt(a * a * a / body.mu());
    }

    /**
     * {@return the mean longitude Ω + ω + M (rad), within half a turn of the true one}
     *
     * @since 1.1
     */
    public double meanLongitude() {
        return trueLongitude - equationOfCentre(f, g, Math.cos(trueLongitude), Math.sin(trueLongitude));
    }

    /** {@return ν - M (rad), given the eccentricity vector and the cosine and sine of the true longitude} */
    static double equationOfCentre(double f, double g, double cos, double sin) {
        double along = f * cos + g * sin;
        double across = f * sin - g * cos;
        double eta = Math.sqrt(1 - f * f - g * g);
        return 2 * FastMath.atan(across / (1 + eta + along)) + eta * across / (1 + along);
    }

    /**
     * {@return this orbit at the place with the given mean longitude (rad)}
     *
     * @since 1.1
     */
    public Orbit atMeanLongitude(double longitude) {
        return new Orbit(p, f, g, h, k, EquinoctialLongitudeArgumentUtility.meanToTrue(f, g, longitude));
    }

    /**
     * {@return the same orbit in axes whose y is reversed}
     *
     * @since 1.1
     */
    public Orbit mirrored() {
        return keplerian(
                semiMajorAxis(),
                eccentricity(),
                Math.PI - inclination(),
                -node(),
                argumentOfPeriapsis(),
                trueAnomaly());
    }

    /**
     * {@return the orbit through a position (m) and velocity (m/s), with a true longitude from -π to π}
     *
     * @throws IllegalArgumentException unless it is an ellipse
     * @since 1.1
     */
    public static Orbit of(PVCoordinates state, CentralBody body) {
        Vector3D position = state.getPosition();
        Vector3D momentum = state.getMomentum();
        double lean = momentum.getNorm() + momentum.getZ();
        double h = -momentum.getY() / lean;
        double k = momentum.getX() / lean;
        Vector3D shape = new Vector3D(
                1 / body.mu(), state.getVelocity().crossProduct(momentum), -1 / position.getNorm(), position);
        Vector3D x = firstAxis(h, k);
        Vector3D y = secondAxis(h, k);
        return new Orbit(
                momentum.getNormSq() / body.mu(),
                shape.dotProduct(x),
                shape.dotProduct(y),
                h,
                k,
                Math.atan2(position.dotProduct(y), position.dotProduct(x)));
    }

    /**
     * {@return the position (m) and velocity (m/s)}
     *
     * @since 1.1
     */
    public PVCoordinates state(CentralBody body) {
        double cos = Math.cos(trueLongitude);
        double sin = Math.sin(trueLongitude);
        double r = p / (1 + f * cos + g * sin);
        double speed = Math.sqrt(body.mu() / p);
        return new PVCoordinates(
                new Vector3D(r * cos, firstAxis(h, k), r * sin, secondAxis(h, k)),
                new Vector3D(-speed * (sin + g), firstAxis(h, k), speed * (cos + f), secondAxis(h, k)));
    }

    /** The equinoctial axes, in the orbit's plane. */
    private static Vector3D firstAxis(double h, double k) {
        return new Vector3D(1 + h * h - k * k, 2 * h * k, -2 * k).scalarMultiply(1 / (1 + h * h + k * k));
    }

    private static Vector3D secondAxis(double h, double k) {
        return new Vector3D(2 * h * k, 1 - h * h + k * k, 2 * h).scalarMultiply(1 / (1 + h * h + k * k));
    }
}
