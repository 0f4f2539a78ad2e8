package org.volute.ui.internal.views;

/**
 * The part of a transfer that the histories show, as shares of its whole duration, so that it outlasts a new result.
 *
 * @param from the left edge, from 0
 * @param to the right edge, up to 1
 */
record TimeWindow(double from, double to) {
    static final TimeWindow WHOLE = new TimeWindow(0, 1);

    private static final double NARROWEST = 1e-6;

    /** {@return this window magnified about a share of the duration} */
    TimeWindow zoomed(double factor, double about) {
        double width = Math.max(NARROWEST, Math.min(1, (to - from) / factor));
        return at(about - (about - from) * width / (to - from), width);
    }

    /** {@return this window moved later by a share of the duration} */
    TimeWindow shifted(double by) {
        return at(from + by, to - from);
    }

    private static TimeWindow at(double start, double width) {
        double inside = Math.max(0, Math.min(1 - width, start));
        return new TimeWindow(inside, inside + width);
    }
}
