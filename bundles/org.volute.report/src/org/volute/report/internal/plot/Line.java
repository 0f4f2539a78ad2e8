package org.volute.report.internal.plot;

import java.util.Arrays;

/** Points in order, all finite. Filled by one thread, then only read. */
public final class Line {
    private double[] points = new double[32];
    private int size;

    /** Appends a point. */
    public void add(double x, double y) {
        if (2 * size == points.length) {
            points = Arrays.copyOf(points, 4 * size);
        }
        points[2 * size] = x;
        points[2 * size + 1] = y;
        size++;
    }

    /** {@return the number of points} */
    public int size() {
        return size;
    }

    /** {@return a point's abscissa} */
    public double x(int index) {
        return points[2 * index];
    }

    /** {@return a point's ordinate} */
    public double y(int index) {
        return points[2 * index + 1];
    }

    /** {@return x and y of each point in turn} */
    public double[] interleaved() {
        return Arrays.copyOf(points, 2 * size);
    }
}
