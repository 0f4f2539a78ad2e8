package org.volute.core;

/**
 * An osculating elliptic orbit and a place on it, in modified equinoctial elements (Walker et al., 1985). These are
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
}
