package org.volute.dynamics;

/**
 * The layout of a state: the paper's six ideal elements, mass and time. The independent variable is the ideal anomaly s,
 * the angle swept since the epoch; the true longitude is s + σ. Lengths are in radii of the central body.
 */
public final class State {
    /** The semi-latus rectum ρ. */
    public static final int RHO = 0;
    /** The eccentricity vector (f, g), turned by -σ. */
    public static final int EX = 1;
    /** See {@link #EX}. */
    public static final int EY = 2;
    /** The node vector (h, k), turned by -σ. */
    public static final int HX = 3;
    /** See {@link #HX}. */
    public static final int HY = 4;
    /** The angle σ (rad) from the equinoctial frame to the ideal frame. */
    public static final int SIGMA = 5;
    /** The mass, as a share of the initial mass. */
    public static final int MASS = 6;
    /** The time since the epoch (days). */
    public static final int TIME = 7;
    /** The number of components. */
    public static final int SIZE = 8;

    private State() {}

    /** {@return the eccentricity of the state that starts at {@code y[at]}} */
    public static double eccentricity(double[] y, int at) {
        return Math.sqrt(y[at + EX] * y[at + EX] + y[at + EY] * y[at + EY]);
    }

    /** {@return the semi-major axis of the state that starts at {@code y[at]}} */
    public static double semiMajorAxis(double[] y, int at) {
        return y[at + RHO] / (1 - y[at + EX] * y[at + EX] - y[at + EY] * y[at + EY]);
    }

    /** {@return the distance from the centre, given the cosine and sine of s} */
    public static double radius(double[] y, int at, double cos, double sin) {
        return y[at + RHO] / (1 + y[at + EX] * cos + y[at + EY] * sin);
    }

    /** {@return the inclination (rad)} */
    public static double inclination(double[] y) {
        return 2 * Math.atan(Math.sqrt(y[HX] * y[HX] + y[HY] * y[HY]));
    }

    /** {@return the right ascension of the ascending node (rad), not reduced to one turn} */
    public static double node(double[] y) {
        return Math.atan2(y[HY], y[HX]) + y[SIGMA];
    }

    /** {@return the longitude of the periapsis, Ω + ω (rad), not reduced to one turn} */
    public static double periapsisLongitude(double[] y) {
        return Math.atan2(y[EY], y[EX]) + y[SIGMA];
    }
}
