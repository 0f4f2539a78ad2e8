package org.volute.core.table;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Looks things up in a trajectory. */
public final class Rows {
    /** About three centuries (s). */
    private static final double LATEST = 1e10;

    private Rows() {}

    /** {@return a column at a time (s), linear between the rows} */
    public static double atTime(Trajectory table, Column column, double time) {
        int row = table.rowAtOrBefore(Column.TIME, time);
        if (row + 1 == table.size()) {
            return table.get(row, column);
        }
        double start = table.get(row, Column.TIME);
        return between(table, row, column, (time - start) / (table.get(row + 1, Column.TIME) - start));
    }

    /** {@return a column at a share of the way from a row to the next} */
    public static double between(Trajectory table, int row, Column column, double share) {
        return table.get(row, column) + share * (table.get(row + 1, column) - table.get(row, column));
    }

    /** {@return the thrust's angle (rad) from the transverse direction towards the outward radial} */
    public static double inPlaneAngle(Trajectory table, int row) {
        return Math.atan2(table.get(row, Column.Q_RADIAL), table.get(row, Column.Q_TRANSVERSE));
    }

    /** {@return the thrust's angle (rad) from the orbit's plane towards the angular momentum} */
    public static double outOfPlaneAngle(Trajectory table, int row) {
        double radial = table.get(row, Column.Q_RADIAL);
        double transverse = table.get(row, Column.Q_TRANSVERSE);
        return Math.atan2(table.get(row, Column.Q_NORMAL), Math.sqrt(radial * radial + transverse * transverse));
    }

    /** {@return the position (m)} */
    public static Vector position(Trajectory table, int row) {
        return new Vector(table.get(row, Column.X), table.get(row, Column.Y), table.get(row, Column.Z));
    }

    /** {@return the velocity (m/s)} */
    public static Vector velocity(Trajectory table, int row) {
        return new Vector(table.get(row, Column.VX), table.get(row, Column.VY), table.get(row, Column.VZ));
    }

    /** {@return the Sun's position (m)} */
    static Vector sun(Trajectory table, int row) {
        return new Vector(table.get(row, Column.SUN_X), table.get(row, Column.SUN_Y), table.get(row, Column.SUN_Z));
    }

    /** {@return whether a table has two rows, and ends at a time that can be given a date} That of a failed run may not. */
    public static boolean isDated(Trajectory table) {
        return table.size() > 1 && table.last(Column.TIME) > 0 && table.last(Column.TIME) < LATEST;
    }
}
