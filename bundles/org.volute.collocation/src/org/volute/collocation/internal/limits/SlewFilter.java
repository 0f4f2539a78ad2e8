package org.volute.collocation.internal.limits;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * Makes a table keep the slew limit from row to row. A solve keeps it between collocation points and to a tolerance, so
 * the changes are slight; the verification flies them. Where the engine is off, the axis turns evenly to the next burn.
 */
public final class SlewFilter {
    /** The share of the limit that the rows keep, which leaves room for their rounding in a file. */
    private static final double AIM = 0.997;

    /** A row with less thrust than this share lies in a gap. */
    private static final double IDLE = 0.05;

    private SlewFilter() {}

    /** {@return the table, within a limit (rad/s)} */
    public static Trajectory apply(Trajectory table, double limit) {
        int[] firing = IntStream.range(0, table.size())
                .filter(row -> table.get(row, Column.THROTTLE) * table.get(row, Column.SHADOW) > IDLE)
                .toArray();
        if (firing.length == 0) {
            return table;
        }
        double[] turns = IntStream.of(firing).mapToDouble(row -> AIM * limit * table.get(row, Column.TIME)).toArray();
        Vector3D[] directions = IntStream.of(firing).mapToObj(row -> inertial(table, row)).toArray(Vector3D[]::new);
        limit(directions, turns);
        Trajectory.Builder filtered = new Trajectory.Builder();
        int next = 0;
        for (int row = 0; row < table.size(); row++) {
            next += next + 1 < firing.length && firing[next] < row ? 1 : 0;
            int last = Math.max(0, next - 1);
            double share = row >= firing[next] || next == 0
                    ? 1
                    : (AIM * limit * table.get(row, Column.TIME) - turns[last]) / (turns[next] - turns[last]);
            filtered.add(steered(table, row, between(directions[last], directions[next], share)));
        }
        return filtered.build();
    }

    /**
     * Brings unit vectors within a limit, in place.
     *
     * @param turns for each, the angle (rad) that may have been turned by then
     */
    static void limit(Vector3D[] directions, double[] turns) {
        Vector3D[] backward = directions.clone();
        follow(directions, turns, 1);
        follow(backward, turns, -1);
        // One lags and the other leads, so their mean does neither.
        Arrays.setAll(directions, i -> between(directions[i], backward[i], 0.5));
        follow(directions, turns, 1);
    }

    /** Lets each direction come only as near to its own as the one before it allows. */
    private static void follow(Vector3D[] directions, double[] turns, int way) {
        for (int i = way > 0 ? 1 : turns.length - 2; i >= 0 && i < turns.length; i += way) {
            Vector3D last = directions[i - way];
            double allowed = Math.abs(turns[i] - turns[i - way]);
            if (last.distance(directions[i]) > 2 * Math.sin(Math.min(allowed, Math.PI) / 2)) {
                directions[i] = between(last, directions[i], allowed / Vector3D.angle(last, directions[i]));
            }
        }
    }

    /** {@return the unit vector at a share of the great circle from one to another} */
    private static Vector3D between(Vector3D from, Vector3D to, double share) {
        if (share == 1 || from == to) {
            return to;
        }
        double angle = share * Vector3D.angle(from, to);
        Vector3D across = to.subtract(to.dotProduct(from), from);
        return new Vector3D(
                Math.cos(angle),
                from,
                Math.sin(angle),
                across.getNorm() > 1e-12 ? across.normalize() : from.orthogonal());
    }

    /** {@return the radial, transverse and normal unit vectors of a row} */
    private static Vector3D[] axes(Trajectory table, int row) {
        PVCoordinates state = table.state(row);
        Vector3D up = state.getPosition().normalize();
        Vector3D pole = state.getMomentum().normalize();
        return new Vector3D[] {up, pole.crossProduct(up), pole};
    }

    private static Vector3D inertial(Trajectory table, int row) {
        Vector3D[] axes = axes(table, row);
        return new Vector3D(
                table.get(row, Column.Q_RADIAL),
                axes[0],
                table.get(row, Column.Q_TRANSVERSE),
                axes[1],
                table.get(row, Column.Q_NORMAL),
                axes[2]);
    }

    private static double[] steered(Trajectory table, int row, Vector3D direction) {
        double[] values = Arrays.stream(Column.values())
                .mapToDouble(column -> table.get(row, column))
                .toArray();
        Vector3D[] axes = axes(table, row);
        for (int axis = 0; axis < 3; axis++) {
            values[Column.Q_RADIAL.ordinal() + axis] = direction.dotProduct(axes[axis]);
        }
        return values;
    }
}
