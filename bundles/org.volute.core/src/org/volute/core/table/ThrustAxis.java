package org.volute.core.table;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** Where the thrust of a table points, in the problem's inertial axes, and how fast it turns. */
public final class ThrustAxis {
    /** Rows closer than this (s) are joined. The two rows of a jump are microseconds apart. */
    static final double SHORTEST_STEP = 1;

    private ThrustAxis() {}

    /** {@return the unit direction in a row} */
    public static Vector inRow(Trajectory table, int row) {
        Vector radial = Rows.position(table, row).unit();
        return inertial(
                local(table, row),
                radial,
                radial.cross(Rows.velocity(table, row)).unit());
    }

    /** {@return the unit direction at a time (s) of a burn, its ends included} A row with the engine off has no say. */
    static Vector at(Trajectory table, double time) {
        int row = table.rowAtOrBefore(Column.TIME, time);
        if (row + 1 == table.size()) {
            return inRow(table, row);
        }
        Arc arc = new Arc(table, row);
        double share = arc.shareAt(time);
        double weight = table.get(row, Column.THROTTLE) < Schedule.ENGINE_ON
                ? 1
                : table.get(row + 1, Column.THROTTLE) < Schedule.ENGINE_ON ? 0 : share;
        Vector local = local(table, row).towards(local(table, row + 1), weight);
        return inertial(local.norm() > 0 ? local : local(table, row), arc.radial(share), arc.normal(share));
    }

    /** {@return the fastest turn (rad/s), between the rows of each burn and across each gap} */
    public static double peakSlewRate(Trajectory table, Schedule schedule) {
        double peak = 0;
        for (Interval gap : schedule.gaps()) {
            peak = faster(peak, at(table, gap.start()), at(table, gap.end()), Math.max(SHORTEST_STEP, gap.duration()));
        }
        int row = 0;
        for (Interval burn : schedule.burns()) {
            Vector from = null;
            double since = 0;
            for (; row < table.size() && table.get(row, Column.TIME) <= burn.end(); row++) {
                double time = table.get(row, Column.TIME);
                boolean on = time >= burn.start() && table.get(row, Column.THROTTLE) >= Schedule.ENGINE_ON;
                if (on && (from == null || time - since >= SHORTEST_STEP)) {
                    Vector to = inRow(table, row);
                    peak = from == null ? peak : faster(peak, from, to, time - since);
                    from = to;
                    since = time;
                }
            }
        }
        return peak;
    }

    /** {@return the greater of a rate (rad/s) and that of a turn between two unit vectors in a time (s)} */
    public static double faster(double rate, Vector from, Vector to, double seconds) {
        double chord = to.plus(-1, from).norm();
        // A bound on the angle that spares the arc function on most rows.
        return chord * (1 + 0.15 * chord * chord) > rate * seconds ? Math.max(rate, from.angle(to) / seconds) : rate;
    }

    private static Vector local(Trajectory table, int row) {
        return new Vector(
                table.get(row, Column.Q_RADIAL), table.get(row, Column.Q_TRANSVERSE), table.get(row, Column.Q_NORMAL));
    }

    private static Vector inertial(Vector local, Vector radial, Vector normal) {
        return radial.times(local.x())
                .plus(local.y(), normal.cross(radial))
                .plus(local.z(), normal)
                .unit();
    }
}
