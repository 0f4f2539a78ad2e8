package org.volute.verification.internal;

/** The layout of the integrated state: Orekit's seven components in SI units, then the time since the epoch (s). */
final class FlightState {
    static final int X = 0;
    static final int Y = 1;
    static final int Z = 2;
    static final int VX = 3;
    static final int VY = 4;
    static final int VZ = 5;
    static final int MASS = 6;
    static final int TIME = 7;
    static final int SIZE = 8;

    private FlightState() {}

    /** {@return the distance from the centre (m)} */
    static double radius(double[] y) {
        return Math.sqrt(y[X] * y[X] + y[Y] * y[Y] + y[Z] * y[Z]);
    }

    /** {@return |r × v| (m²/s)} */
    static double momentum(double[] y) {
        double hx = y[Y] * y[VZ] - y[Z] * y[VY];
        double hy = y[Z] * y[VX] - y[X] * y[VZ];
        double hz = y[X] * y[VY] - y[Y] * y[VX];
        return Math.sqrt(hx * hx + hy * hy + hz * hz);
    }

    /** {@return the tangent of the flight-path angle, which is d(ln r) per radian swept} */
    static double climb(double[] y) {
        return (y[X] * y[VX] + y[Y] * y[VY] + y[Z] * y[VZ]) / momentum(y);
    }
}
