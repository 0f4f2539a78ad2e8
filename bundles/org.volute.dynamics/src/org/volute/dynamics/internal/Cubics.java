package org.volute.dynamics.internal;

/** Some cubics at one place. */
class Cubics {
    /** Four for each cubic, the constant term first. */
    double[] coefficients = {};

    double x;

    final double value(int cubic) {
        double[] c = coefficients;
        return c[4 * cubic] + x * (c[4 * cubic + 1] + x * (c[4 * cubic + 2] + x * c[4 * cubic + 3]));
    }

    final double slope(int cubic) {
        double[] c = coefficients;
        return c[4 * cubic + 1] + x * (2 * c[4 * cubic + 2] + 3 * x * c[4 * cubic + 3]);
    }

    final double bend(int cubic) {
        return 2 * coefficients[4 * cubic + 2] + 6 * x * coefficients[4 * cubic + 3];
    }
}
