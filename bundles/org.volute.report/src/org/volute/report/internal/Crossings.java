package org.volute.report.internal;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Finds the time, between a row and the next, at which something switches. */
public final class Crossings {
    private Crossings() {}

    /** {@return the time (s) at which a column that is linear in the swept angle reaches a level} */
    public static double linearInAngle(Trajectory table, int row, Column column, double level) {
        double u = (level - table.get(row, column)) / (table.get(row + 1, column) - table.get(row, column));
        double start = table.get(row, Column.TIME);
        double span = table.get(row + 1, Column.TIME) - start;
        double sweep = table.get(row + 1, Column.ANGLE) - table.get(row, Column.ANGLE);
        // Time is the cubic Hermite interpolant in the angle.
        double firstExcess = sweep * secondsPerRadian(table, row) - span;
        double lastExcess = sweep * secondsPerRadian(table, row + 1) - span;
        double time = u * (span + (1 - u) * ((1 - u) * firstExcess - u * lastExcess));
        return start + Math.max(0, Math.min(span, time));
    }

    private static double secondsPerRadian(Trajectory table, int row) {
        Vector position = Rows.position(table, row);
        return position.dot(position)
                / position.cross(Rows.velocity(table, row)).norm();
    }
}
