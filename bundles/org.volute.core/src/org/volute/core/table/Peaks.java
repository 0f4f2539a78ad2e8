package org.volute.core.table;

import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** The greatest values along a table that need no schedule. */
public final class Peaks {
    private static final double TURN = 2 * Math.PI;

    /** Places between two rows at which an apoapsis is looked for. On a GTO they miss it by at most 0.2 km. */
    private static final int APOAPSIS_SAMPLES = 64;

    /** An apoapsis lies less than this factor above the higher of its two rows, up to an eccentricity of 0.95. */
    private static final double BULGE = 1.2;

    private Peaks() {}

    /** {@return the greatest distance from the Earth's centre (m), between the rows too} */
    public static double radius(Trajectory table) {
        double highest = 0;
        boolean climbed = false;
        // Backwards, as most transfers rise, and the lower apoapses can then be skipped.
        for (int row = table.size() - 1; row >= 0; row--) {
            Vector position = Rows.position(table, row);
            double radius = position.norm();
            boolean climbs = position.dot(Rows.velocity(table, row)) > 0;
            highest = Math.max(highest, radius);
            if (climbs
                    && !climbed
                    && row + 1 < table.size()
                    && BULGE * Math.max(radius, Rows.position(table, row + 1).norm()) > highest) {
                Arc arc = new Arc(table, row);
                for (int k = 1; k < APOAPSIS_SAMPLES; k++) {
                    highest = Math.max(highest, arc.radius((double) k / APOAPSIS_SAMPLES));
                }
            }
            climbed = climbs;
        }
        return highest;
    }

    /**
     * {@return the largest mean over time of throttle times shadow, in any 2π of swept angle from the start} The last
     * lasts at least the period of the final orbit.
     *
     * @param mu the gravitational parameter (m³/s²)
     */
    public static double dutyCycle(Trajectory table, double mu) {
        double largest = 0;
        double turnAngle = 0;
        double turnTime = table.get(0, Column.TIME);
        double fired = 0;
        for (int row = 0; row + 1 < table.size(); row++) {
            double time = table.get(row, Column.TIME);
            double level = level(table, row);
            double nextLevel = level(table, row + 1);
            double angle = table.get(row, Column.ANGLE);
            double nextAngle = table.get(row + 1, Column.ANGLE);
            if (nextAngle >= turnAngle + TURN) {
                turnAngle += TURN;
                double share = (turnAngle - angle) / (nextAngle - angle);
                double end = new Arc(table, row).time(share);
                double endLevel = level + share * (nextLevel - level);
                largest = Math.max(largest, (fired + (end - time) * (level + endLevel) / 2) / (end - turnTime));
                fired = 0;
                turnTime = end;
                time = end;
                level = endLevel;
            }
            fired += (table.get(row + 1, Column.TIME) - time) * (level + nextLevel) / 2;
        }
        PVCoordinates end = table.state(table.size() - 1);
        double a = 1 / (2 / end.getPosition().getNorm() - end.getVelocity().getNormSq() / mu);
        return Math.max(
                largest,
                fired / Math.max(table.last(Column.TIME) - turnTime, TURN * Math.sqrt(Math.abs(a * a * a) / mu)));
    }

    private static double level(Trajectory table, int row) {
        return table.get(row, Column.THROTTLE) * table.get(row, Column.SHADOW);
    }
}
