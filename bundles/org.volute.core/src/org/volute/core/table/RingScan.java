package org.volute.core.table;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Objective;
import org.volute.core.RotatingEarth;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/**
 * Finds when a path is near the geostationary ring. A crossing can last a minute where rows are an hour apart, so each
 * arc is halved until its speed across the ring shows it to be wholly inside or outside.
 */
public final class RingScan {
    /** An arc whose rows are both further from the ring's radius than this share of it, on one side, cannot reach it. */
    private static final double FAR = 0.2;

    /** The speed across the ring stays below this many times the greater of those in the two rows. */
    private static final double SPEED_MARGIN = 1.5;

    /** Narrows an arc of an hour to 4 s, within which the distance is taken as linear. */
    private static final int HALVINGS = 10;

    /** In this time (s) the pole moves the ring by about 0.5 km. */
    private static final double POLE_LIFE = 30 * Objective.DAY;

    private final Trajectory table;
    private final RotatingEarth earth;
    private final double ring;
    private final double reach;
    private final List<Interval> stays = new ArrayList<>();
    private Vector pole = new Vector(0, 0, 1);
    private double poleTime = Double.NEGATIVE_INFINITY;

    /** A place on an arc, with its time (s) and how far (m) it is outside the reach. */
    private record Place(double share, double time, double outside) {}

    private RingScan(TransferProblem problem, Trajectory table, double reach) {
        this.table = table;
        this.earth = new RotatingEarth(problem.departure());
        this.ring = RotatingEarth.geostationarySize(problem.body());
        this.reach = reach;
    }

    /** {@return the times within a distance (m) of the ring, in order} */
    public static List<Interval> stays(TransferProblem problem, Trajectory table, double reach) {
        RingScan scan = new RingScan(problem, table, reach);
        if (Rows.isDated(table)) {
            for (int row = 0; row + 1 < table.size(); row++) {
                scan.addArc(row);
            }
        }
        return scan.stays;
    }

    private void addArc(int row) {
        Vector first = Rows.position(table, row);
        Vector last = Rows.position(table, row + 1);
        double start = table.get(row, Column.TIME);
        double end = table.get(row + 1, Column.TIME);
        boolean near = Math.max(first.norm(), last.norm()) > (1 - FAR) * ring
                && Math.min(first.norm(), last.norm()) < (1 + FAR) * ring;
        if (!(near && start >= 0 && start < end && end <= table.last(Column.TIME))) {
            return;
        }
        if (start > poleTime + POLE_LIFE) {
            Vector3D axis = earth.pole(start);
            pole = new Vector(axis.getX(), axis.getY(), axis.getZ());
            poleTime = start;
        }
        double speed = SPEED_MARGIN * Math.max(speedAcross(row), speedAcross(row + 1));
        Place from = new Place(0, start, outside(first));
        Place to = new Place(1, end, outside(last));
        if (from.outside() + to.outside() <= speed * (end - start)) {
            halve(new Arc(table, row), from, to, speed, HALVINGS);
        }
    }

    private void halve(Arc arc, Place from, Place to, double speed, int left) {
        double span = to.time() - from.time();
        if (left > 0 && Math.abs(from.outside() + to.outside()) <= speed * span) {
            double share = (from.share() + to.share()) / 2;
            Place middle =
                    new Place(share, arc.time(share), outside(arc.radial(share).times(arc.radius(share))));
            halve(arc, from, middle, speed, left - 1);
            halve(arc, middle, to, speed, left - 1);
        } else if (from.outside() <= 0 || to.outside() <= 0) {
            double crossing = from.time() + span * from.outside() / (from.outside() - to.outside());
            addStay(from.outside() <= 0 ? from.time() : crossing, to.outside() <= 0 ? to.time() : crossing);
        }
    }

    private void addStay(double start, double end) {
        int last = stays.size() - 1;
        if (last >= 0 && start <= stays.get(last).end()) {
            stays.set(last, new Interval(stays.get(last).start(), end));
        } else {
            stays.add(new Interval(start, end));
        }
    }

    private double outside(Vector position) {
        double north = position.dot(pole);
        double out = pole.cross(position).norm() - ring;
        return Math.sqrt(north * north + out * out) - reach;
    }

    /** {@return the speed (m/s) in the plane of the meridian} */
    private double speedAcross(int row) {
        Vector velocity = Rows.velocity(table, row);
        Vector east = pole.cross(Rows.position(table, row)).unit();
        return velocity.cross(east).norm();
    }
}
