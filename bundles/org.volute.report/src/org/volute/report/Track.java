package org.volute.report;

import org.volute.core.CentralBody;
import org.volute.core.Trajectory;

/** A trajectory made ready to be drawn. Thread-safe. */
public final class Track {
    private final String label;
    private final CentralBody body;
    private final Trajectory trajectory;

    /** Makes a track with a name for legends. */
    public Track(String label, CentralBody body, Trajectory trajectory) {
        this.label = label;
        this.body = body;
        this.trajectory = trajectory;
    }

    /** {@return the name for legends} */
    public String label() {
        return label;
    }

    /** {@return the body it circles} */
    public CentralBody body() {
        return body;
    }

    /** {@return the table} */
    public Trajectory trajectory() {
        return trajectory;
    }

    /** {@return the row nearest to a time in days since the epoch} */
    public int rowAt(double days) {
        throw new UnsupportedOperationException();
    }

    /** {@return a quantity at a row, in its unit; NaN where it is undefined} */
    public double value(Quantity quantity, int row) {
        throw new UnsupportedOperationException();
    }
}
