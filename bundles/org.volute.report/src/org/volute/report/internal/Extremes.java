package org.volute.report.internal;

/** The least and the greatest of some numbers, ignoring those that are not finite. Not thread-safe. */
public final class Extremes {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Adds a number. */
    public void include(double value) {
        if (Double.isFinite(value)) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    /** Adds the numbers of another. */
    public void include(Extremes other) {
        include(other.min);
        include(other.max);
    }

    /** {@return whether nothing was added} */
    public boolean isEmpty() {
        return min > max;
    }

    /** {@return the least} */
    public double min() {
        return min;
    }

    /** {@return the greatest} */
    public double max() {
        return max;
    }

    /** {@return the greatest less the least} */
    public double width() {
        return max - min;
    }
}
