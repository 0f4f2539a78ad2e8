package org.volute.report;

import org.volute.core.CentralBody;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Rows;

/** A trajectory made ready to be drawn. Making one takes a pass over the table, so keep it. Immutable. */
public final class Track {
    /** Below this eccentricity J2 alone swings the perigee right round in every revolution. */
    private static final double CIRCULAR = 3e-3;

    /** The sine of the inclination below which the node is not shown. */
    static final double EQUATORIAL = 1e-3;

    private final String label;
    private final CentralBody body;
    private final Trajectory trajectory;

    /** By quantity, then by row. */
    private final float[][] values;

    /** What charts draw, likewise. A quantity that is drawn as it is shares its array with {@link #values}. */
    private final float[][] drawn;

    /** Makes a track with a name for legends. */
    public Track(String label, CentralBody body, Trajectory trajectory) {
        this.label = label;
        this.body = body;
        this.trajectory = trajectory;
        this.values = new float[Quantity.values().length][trajectory.size()];
        this.drawn = values;
        for (int row = 0; row < trajectory.size(); row++) {
            fillElements(row);
            fillControl(row);
        }
        for (Quantity quantity : Quantity.values()) {
            if (quantity.wraps()) {
                chooseBranch(values[quantity.ordinal()]);
            }
        }
    }

    private Track(Track osculating, float[][] means) {
        this.label = osculating.label;
        this.body = osculating.body;
        this.trajectory = osculating.trajectory;
        this.values = osculating.values;
        this.drawn = values.clone();
        for (int i = 0; i < means.length; i++) {
            Quantity quantity = MeanHistory.ELEMENTS.get(i);
            drawn[quantity.ordinal()] = means[i];
            if (quantity.wraps()) {
                chooseBranch(means[i]);
            }
        }
    }

    /**
     * {@return a track whose charts draw mean elements, if J2's ripple would show in this one's; otherwise this one}
     *
     * @param samples the most rows at which to compute them, each in some tens of microseconds
     * @since 1.1
     */
    public Track withoutRipple(int samples) {
        return trajectory.size() > 1 && MeanHistory.rippleShows(this)
                ? new Track(this, MeanHistory.of(trajectory, body, samples))
                : this;
    }

    /**
     * {@return whether charts draw a quantity as a mean element}
     *
     * @since 1.1
     */
    public boolean drawsMean(Quantity quantity) {
        return drawn[quantity.ordinal()] != values[quantity.ordinal()];
    }

    /**
     * {@return what charts draw at a row: the mean element if {@link #drawsMean}, or else the {@link #value}}
     *
     * @since 1.1
     */
    public double drawn(Quantity quantity, int row) {
        return drawn[quantity.ordinal()][row];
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

    /** {@return the row nearest to a time in days since the epoch; 0 if there are no rows} */
    public int rowAt(double days) {
        double time = days * Objective.DAY;
        int row = trajectory.rowAtOrBefore(Column.TIME, time);
        boolean nextIsNearer = row + 1 < trajectory.size()
                && trajectory.get(row + 1, Column.TIME) - time < time - trajectory.get(row, Column.TIME);
        return nextIsNearer ? row + 1 : row;
    }

    /** {@return a quantity at a row, in its unit and to seven digits; NaN where it is undefined} */
    public double value(Quantity quantity, int row) {
        return values[quantity.ordinal()][row];
    }

    private void fillElements(int row) {
        double x = trajectory.get(row, Column.X);
        double y = trajectory.get(row, Column.Y);
        double z = trajectory.get(row, Column.Z);
        double vx = trajectory.get(row, Column.VX);
        double vy = trajectory.get(row, Column.VY);
        double vz = trajectory.get(row, Column.VZ);
        double r = Math.sqrt(x * x + y * y + z * z);
        double hx = y * vz - z * vy;
        double hy = z * vx - x * vz;
        double hz = x * vy - y * vx;
        double tilt = Math.sqrt(hx * hx + hy * hy);
        double h = Math.sqrt(tilt * tilt + hz * hz);
        double ex = (vy * hz - vz * hy) / body.mu() - x / r;
        double ey = (vz * hx - vx * hz) / body.mu() - y / r;
        double ez = (vx * hy - vy * hx) / body.mu() - z / r;
        double e = Math.sqrt(ex * ex + ey * ey + ez * ez);
        double p = h * h / body.mu();
        boolean inclined = tilt > EQUATORIAL * h;

        set(Quantity.SEMI_MAJOR_AXIS, row, e < 1 ? p / (1 - e * e) / 1000 : Double.NaN);
        set(Quantity.ECCENTRICITY, row, e);
        set(Quantity.PERIGEE_ALTITUDE, row, (p / (1 + e) - body.radius()) / 1000);
        set(Quantity.APOGEE_ALTITUDE, row, e < 1 ? (p / (1 - e) - body.radius()) / 1000 : Double.NaN);
        set(Quantity.INCLINATION, row, degrees(tilt, hz));
        set(Quantity.NODE, row, inclined ? degrees(hx, -hy) : Double.NaN);
        set(
                Quantity.ARGUMENT_OF_PERIGEE,
                row,
                inclined && e > CIRCULAR ? degrees(ez * h, ey * hx - ex * hy) : Double.NaN);
    }

    private void fillControl(int row) {
        boolean on = Phase.at(trajectory, row) == Phase.THRUST;
        set(Quantity.MASS, row, trajectory.get(row, Column.MASS));
        set(Quantity.THRUST, row, 100 * trajectory.get(row, Column.THROTTLE) * trajectory.get(row, Column.SHADOW));
        set(Quantity.IN_PLANE_ANGLE, row, on ? Math.toDegrees(Rows.inPlaneAngle(trajectory, row)) : Double.NaN);
        set(Quantity.OUT_OF_PLANE_ANGLE, row, on ? Math.toDegrees(Rows.outOfPlaneAngle(trajectory, row)) : Double.NaN);
    }

    private void set(Quantity quantity, int row, double value) {
        float rounded = (float) value;
        values[quantity.ordinal()][row] = Float.isFinite(rounded) ? rounded : Float.NaN;
    }

    private static double degrees(double y, double x) {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** Moves the cut from 180° to 0° if that makes the curve cross it less often. */
    private static void chooseBranch(float[] angles) {
        int gain = 0;
        float previous = Float.NaN;
        for (float angle : angles) {
            if (previous * angle < 0) {
                gain += Math.abs(angle - previous) > 180 ? 1 : -1;
            }
            previous = Float.isNaN(angle) ? previous : angle;
        }
        if (gain > 0 || (gain == 0 && previous < -90)) {
            for (int row = 0; row < angles.length; row++) {
                angles[row] += angles[row] < 0 ? 360 : 0;
            }
        }
    }
}
