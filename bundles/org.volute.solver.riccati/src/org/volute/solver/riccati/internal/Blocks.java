package org.volute.solver.riccati.internal;

/** The dense kernels, all on columns of 8. They are unrolled by hand: HotSpot's loop set-up costs more than 8 terms. */
final class Blocks {
    static final int ROWS = 8;
    static final int SQUARE = ROWS * ROWS;

    private Blocks() {}

    static double dot(double[] a, int i, double[] b, int j) {
        return (a[i] * b[j] + a[i + 1] * b[j + 1])
                + (a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3])
                + ((a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5]) + (a[i + 6] * b[j + 6] + a[i + 7] * b[j + 7]));
    }

    /** Adds a multiple of the column at {@code x[i]} to the column at {@code y[j]}. */
    static void add(double factor, double[] x, int i, double[] y, int j) {
        y[j] += factor * x[i];
        y[j + 1] += factor * x[i + 1];
        y[j + 2] += factor * x[i + 2];
        y[j + 3] += factor * x[i + 3];
        y[j + 4] += factor * x[i + 4];
        y[j + 5] += factor * x[i + 5];
        y[j + 6] += factor * x[i + 6];
        y[j + 7] += factor * x[i + 7];
    }

    /** Sets the column at {@code y[j]} to a multiple of the column at {@code x[i]}. */
    static void set(double factor, double[] x, int i, double[] y, int j) {
        y[j] = factor * x[i];
        y[j + 1] = factor * x[i + 1];
        y[j + 2] = factor * x[i + 2];
        y[j + 3] = factor * x[i + 3];
        y[j + 4] = factor * x[i + 4];
        y[j + 5] = factor * x[i + 5];
        y[j + 6] = factor * x[i + 6];
        y[j + 7] = factor * x[i + 7];
    }

    /** For each column c of b from {@code first} to below {@code end}: out[at + c] += sign × (a[i..] · column c). */
    static void addDots(double sign, double[] a, int i, double[] b, int first, int end, double[] out, int at) {
        double a0 = sign * a[i];
        double a1 = sign * a[i + 1];
        double a2 = sign * a[i + 2];
        double a3 = sign * a[i + 3];
        double a4 = sign * a[i + 4];
        double a5 = sign * a[i + 5];
        double a6 = sign * a[i + 6];
        double a7 = sign * a[i + 7];
        for (int c = first; c < end; c++) {
            int j = ROWS * c;
            out[at + c] += (a0 * b[j] + a1 * b[j + 1])
                    + (a2 * b[j + 2] + a3 * b[j + 3])
                    + ((a4 * b[j + 4] + a5 * b[j + 5]) + (a6 * b[j + 6] + a7 * b[j + 7]));
        }
    }

    /** C = keep × C + A B, for the square A and the first columns of B and C. B and C may be the same array. */
    static void multiply(double[] a, double[] b, int columns, double keep, double[] c) {
        for (int j = 0; j < ROWS * columns; j += ROWS) {
            multiplyColumn(a, b, j, keep, c);
        }
    }

    private static void multiplyColumn(double[] a, double[] b, int j, double keep, double[] c) {
        double b0 = b[j];
        double b1 = b[j + 1];
        double b2 = b[j + 2];
        double b3 = b[j + 3];
        double b4 = b[j + 4];
        double b5 = b[j + 5];
        double b6 = b[j + 6];
        double b7 = b[j + 7];
        for (int r = 0; r < ROWS; r++) {
            c[j + r] = (keep * c[j + r] + (a[r] * b0 + a[8 + r] * b1))
                    + (a[16 + r] * b2 + a[24 + r] * b3)
                    + ((a[32 + r] * b4 + a[40 + r] * b5) + (a[48 + r] * b6 + a[56 + r] * b7));
        }
    }

    /** Inverts a square in place, by Gauss-Jordan steps on columns. It must be near the identity: there is no pivoting. */
    static void invert(double[] a) {
        for (int p = 0; p < ROWS; p++) {
            int pivot = ROWS * p;
            double scale = 1 / a[pivot + p];
            a[pivot + p] = 1;
            set(scale, a, pivot, a, pivot);
            for (int column = 0; column < SQUARE; column += ROWS) {
                double factor = a[column + p];
                if (column != pivot && factor != 0) {
                    a[column + p] = 0;
                    add(-factor, a, pivot, a, column);
                }
            }
        }
    }
}
