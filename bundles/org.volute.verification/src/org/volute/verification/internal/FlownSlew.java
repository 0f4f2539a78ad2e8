package org.volute.verification.internal;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Bounds;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** How fast a flight turns its thrust: the table's directions, in the flight's own local axes and at its own times. */
final class FlownSlew {
    /** Rows closer than this (s) are joined. */
    private static final double SHORTEST_STEP = 1;

    private final Trajectory plan;
    private final FlownPath path;

    /** The thrust axis at a time (s), in inertial axes. */
    private record Pointing(double time, Vector3D axis) {
        double rateTo(Pointing later) {
            return Vector3D.angle(axis, later.axis) / Math.max(SHORTEST_STEP, later.time - time);
        }
    }

    FlownSlew(Trajectory plan, FlownPath path) {
        this.plan = plan;
        this.path = path;
    }

    /** {@return the fastest turn (rad/s) within and between burns, which are given in swept angle (rad)} */
    double peak(List<Bounds> burns) {
        double peak = 0;
        for (int i = 0; i < burns.size(); i++) {
            if (i > 0) {
                peak = Math.max(
                        peak,
                        atEnd(burns.get(i - 1).max()).rateTo(atEnd(burns.get(i).min())));
            }
            peak = Math.max(peak, within(burns.get(i)));
        }
        return peak;
    }

    private double within(Bounds burn) {
        double peak = 0;
        Pointing from = null;
        int last = plan.rowAtOrBefore(Column.ANGLE, burn.max());
        for (int row = plan.rowAtOrBefore(Column.ANGLE, burn.min()); row <= last; row++) {
            double angle = plan.get(row, Column.ANGLE);
            if (angle >= burn.min() && isOn(row)) {
                Pointing to = pointing(angle, local(row));
                if (from == null || to.time() - from.time() >= SHORTEST_STEP) {
                    peak = from == null ? 0 : Math.max(peak, from.rateTo(to));
                    from = to;
                }
            }
        }
        return peak;
    }

    /** At a switch the direction is that of the row with the engine on. At the shadow's edge it lies between two. */
    private Pointing atEnd(double angle) {
        int row = Math.min(plan.size() - 2, plan.rowAtOrBefore(Column.ANGLE, angle));
        if (isOn(row) != isOn(row + 1)) {
            return pointing(angle, local(isOn(row) ? row : row + 1));
        }
        Vector3D between = new Vector3D(
                plan.get(row + 1, Column.ANGLE) - angle,
                local(row),
                angle - plan.get(row, Column.ANGLE),
                local(row + 1));
        return pointing(angle, between);
    }

    private Pointing pointing(double angle, Vector3D local) {
        // Without a direction there is no thrust, and any axis will do.
        return new Pointing(path.time(angle), path.inertial(angle, local.getNormSq() > 0 ? local : Vector3D.PLUS_J));
    }

    private boolean isOn(int row) {
        return plan.get(row, Column.THROTTLE) >= FlownBurns.ENGINE_ON;
    }

    private Vector3D local(int row) {
        return new Vector3D(
                plan.get(row, Column.Q_RADIAL), plan.get(row, Column.Q_TRANSVERSE), plan.get(row, Column.Q_NORMAL));
    }
}
