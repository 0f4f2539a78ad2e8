package org.volute.report.internal.plot;

import java.util.List;

/**
 * A chart, ready to be painted.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param curves what it shows
 * @param dots whether each point is marked
 * @param note how the curves were condensed, in a few words; empty if they were not
 */
public record Plot(Axis x, Axis y, List<Curve> curves, boolean dots, String note) {
    /** {@return whether there is nothing to draw} */
    public boolean isEmpty() {
        for (Curve curve : curves) {
            if (!curve.lines().isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
