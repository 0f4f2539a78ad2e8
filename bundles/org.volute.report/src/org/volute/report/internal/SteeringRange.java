package org.volute.report.internal;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Rows;
import org.volute.core.table.ThrustAxis;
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
            double window = Math.max(SLEW_WINDOW, table.get(ahead, Column.TIME) - time);
            peakSlewRate = ThrustAxis.faster(
                    peakSlewRate, ThrustAxis.inRow(table, row), ThrustAxis.inRow(table, ahead), window);
        }
    }

    private void addAngles(Trajectory table, int row) {
        double angle = Rows.inPlaneAngle(table, row);
        inPlane.include(angle);
        inPlaneFromZero.include(angle < 0 ? angle + 2 * Math.PI : angle);
        outOfPlane.include(Rows.outOfPlaneAngle(table, row));
    }
}
