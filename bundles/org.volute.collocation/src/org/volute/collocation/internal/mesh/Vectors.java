package org.volute.collocation.internal.mesh;

import static org.volute.dynamics.State.SIZE;

/** Arithmetic on plain arrays, for loops in which a vector object for each step would cost too much. */
public final class Vectors {
    private Vectors() {}

    /** {@return y plus a multiple of a change} */
    public static double[] plus(double[] y, double factor, double[] change) {
        double[] sum = new double[y.length];
        for (int r = 0; r < sum.length; r++) {
            sum[r] = y[r] + factor * change[r];
        }
        return sum;
    }

    /** {@return the dot product of two vectors of a state's size, which start at the given places} */
    public static double dot(double[] a, int atA, double[] b, int atB) {
        double sum = 0;
        for (int r = 0; r < SIZE; r++) {
            sum += a[atA + r] * b[atB + r];
        }
        return sum;
    }
}
