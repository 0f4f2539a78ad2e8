package org.volute.core;

/**
 * A closed interval. A side with no limit is infinite; equal sides fix the value.
 *
 * @param min the lowest value allowed
 * @param max the highest value allowed
 */
public record Bounds(double min, double max) {
    /** No limit on either side. */
    public static final Bounds FREE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks the order. */
    public Bounds {
        Require.that(min <= max, "The lower bound", min, "", "at most the upper bound, " + max);
    }

    /** {@return whether neither side has a limit} */
    public boolean isFree() {
        return Double.isInfinite(min) && Double.isInfinite(max);
    }

    /** {@return whether only one value is allowed} */
    public boolean isFixed() {
        return min == max;
    }

    /** {@return the allowed value nearest to the given one} */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
