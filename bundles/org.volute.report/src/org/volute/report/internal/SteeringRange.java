package org.volute.report.internal;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.Timeline.Steering;

/** Gathers the extremes of the thrust angles and of the slew rate. Not thread-safe. */
public final class SteeringRange {
    /**
     * The shortest time over which a turn is measured (s). The direction takes tiny steps between rows that are
     * microseconds apart, at the ends of mesh segments, and those say nothing about what the spacecraft must do.
     */
    private static final double SLEW_WINDOW = 10;

    private final Extremes inPlane = new Extremes();

    /** The same angles, counted from 0 to 2π. */
    private final Extremes inPlaneFromZero = new Extremes();

    private final Extremes outOfPlane = new Extremes();
    private double peakSlewRate;

    /** {@return the range over the rows between two times (s), or over the two around them if there are none} */
    public static SteeringRange of(Trajectory table, double start, double end) {
        int before = table.rowAtOrBefore(Column.TIME, start);
        int first = table.get(before, Column.TIME) < start ? before + 1 : before;
        int last = table.rowAtOrBefore(Column.TIME, end);
        SteeringRange range = new SteeringRange();
        range.addRows(table, Math.min(first, last), Math.min(table.size() - 1, Math.max(first, last)));
        return range;
    }

    /** Widens this range to hold another. */
    public void include(SteeringRange other) {
        inPlane.include(other.inPlane);
        inPlaneFromZero.include(other.inPlaneFromZero);
        outOfPlane.include(other.outOfPlane);
        peakSlewRate = Math.max(peakSlewRate, other.peakSlewRate);
    }

    /** {@return the range so far} */
    public Steering result() {
        // Rounding alone must not turn -30° into 330°.
        Extremes narrower = inPlaneFromZero.width() < inPlane.width() - 1e-9 ? inPlaneFromZero : inPlane;
        return new Steering(narrower.min(), narrower.max(), outOfPlane.min(), outOfPlane.max(), peakSlewRate);
    }

    private void addRows(Trajectory table, int first, int last) {
        int ahead = first;
        for (int row = first; row <= last; row++) {
            double time = table.get(row, Column.TIME);
            while (ahead < last && table.get(ahead, Column.TIME) < time + SLEW_WINDOW) {
                ahead++;
            }
            addAngles(table, row);
            addTurn(direction(table, row), direction(table, ahead), table.get(ahead, Column.TIME) - time);
        }
    }

    private void addAngles(Trajectory table, int row) {
        double angle = Rows.inPlaneAngle(table, row);
        inPlane.include(angle);
        inPlaneFromZero.include(angle < 0 ? angle + 2 * Math.PI : angle);
        outOfPlane.include(Rows.outOfPlaneAngle(table, row));
    }

    private void addTurn(Vector from, Vector to, double seconds) {
        double window = Math.max(SLEW_WINDOW, seconds);
        double chord = to.plus(-1, from).norm();
        // A bound on the angle that spares the arc function on most rows.
        if (chord * (1 + 0.15 * chord * chord) > peakSlewRate * window) {
            peakSlewRate = Math.max(peakSlewRate, from.angle(to) / window);
        }
    }

    private static Vector direction(Trajectory table, int row) {
        Vector radial = Rows.position(table, row).unit();
        Vector normal = radial.cross(Rows.velocity(table, row)).unit();
        return radial.times(table.get(row, Column.Q_RADIAL))
                .plus(table.get(row, Column.Q_TRANSVERSE), normal.cross(radial))
                .plus(table.get(row, Column.Q_NORMAL), normal);
    }
}
