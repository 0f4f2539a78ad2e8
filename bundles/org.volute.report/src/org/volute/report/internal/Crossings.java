package org.volute.report.internal;

import org.volute.core.Eclipse;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Finds the time, between a row and the next, at which something switches. */
public final class Crossings {
    /** Narrows an interval of an hour to a millisecond. */
    private static final int HALVINGS = 22;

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

    /** {@return the time (s) at which the Earth's disc touches the Sun's} */
    public static double shadowEdge(Trajectory table, int row, double earthRadius) {
        boolean startsDark = table.get(row, Column.SHADOW) < 0.5;
        double span = table.get(row + 1, Column.TIME) - table.get(row, Column.TIME);
        Vector first = Rows.position(table, row);
        Vector chord = Rows.position(table, row + 1).plus(-1, first);
        Vector firstExcess = Rows.velocity(table, row).times(span).plus(-1, chord);
        Vector lastExcess = Rows.velocity(table, row + 1).times(span).plus(-1, chord);
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double u = (low + high) / 2;
            Vector position = first.plus(u, chord)
                    .plus(u * (1 - u) * (1 - u), firstExcess)
                    .plus(-u * u * (1 - u), lastExcess);
            Vector sun = new Vector(
                    Rows.between(table, row, Column.SUN_X, u),
                    Rows.between(table, row, Column.SUN_Y, u),
                    Rows.between(table, row, Column.SUN_Z, u));
            if (discsOverlap(position, sun, earthRadius) == startsDark) {
                low = u;
            } else {
                high = u;
            }
        }
        return Rows.between(table, row, Column.TIME, (low + high) / 2);
    }

    private static boolean discsOverlap(Vector position, Vector sun, double earthRadius) {
        Vector toSun = sun.plus(-1, position);
        double sinEarth = Math.min(1, earthRadius / position.norm());
        double sinSun = Eclipse.SUN_RADIUS / toSun.norm();
        double cosRadii = Math.sqrt((1 - sinEarth * sinEarth) * (1 - sinSun * sinSun)) - sinEarth * sinSun;
        return -position.unit().dot(toSun.unit()) > cosRadii;
    }

    private static double secondsPerRadian(Trajectory table, int row) {
        Vector position = Rows.position(table, row);
        return position.dot(position)
                / position.cross(Rows.velocity(table, row)).norm();
    }
}
