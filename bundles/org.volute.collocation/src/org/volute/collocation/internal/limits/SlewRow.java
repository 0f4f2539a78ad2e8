package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.dynamics.Equations;

/**
 * The slew limit between two collocation points that thrust, with none between them: a bound on the chord from one
 * direction to the next. The ideal frame turns with the stars but for a thousandth of the orbit's own rate, so a direction
 * in it is the local one, turned by the angle.
 */
final class SlewRow extends Row {
    /** The share of the limit that a solve aims for, and by which it may miss. The {@link SlewFilter} takes the rest. */
    private static final double AIM = 0.985;

    private static final double TOLERANCE = 0.02;

    /** A row may also miss by this angle (rad), and by what sends this share of all the thrust astray. */
    private static final double NEGLIGIBLE = 2e-3;

    private static final double ASTRAY = 1e-6;

    /** The give and the soft edge, as shares of the turn allowed. */
    private static final double GIVE = 0.1;

    private static final double SOFT = 0.02;

    /** A shorter turn (rad) gives as much, and is as soft, as this one. */
    private static final double SHORT_TURN = 0.1;

    /** The chord is rounded at this length, since so short a row pushes even at none. */
    private static final double ROUNDING = 0.002;

    /** The largest push, in the price. */
    private static final double MOST_PUSH = 5;

    /** With less thrust than this share, a point's direction is left to the turn across the gap. */
    private static final double IDLE = 0.05;

    /** Any turn fits into more than this angle (rad). */
    private static final double HALF_TURN = 3;

    /** A collocation point, with its angle (rad), its time (days) and the share of its thrust. */
    private record Point(int segment, int index, double angle, double days, double thrust) {}

    private final Point from;
    private final Point to;
    private final double cos;
    private final double sin;
    private final double chord;

    private SlewRow(Meaning meaning, Penalty penalty, Point from, Point to, double chord) {
        super(meaning, penalty, from.segment(), to.segment());
        this.from = from;
        this.to = to;
        this.cos = Math.cos(to.angle() - from.angle());
        this.sin = Math.sin(to.angle() - from.angle());
        this.chord = Math.hypot(chord, ROUNDING);
    }

    static List<Row> all(RowContext given) {
        double limit = given.problem().limits().get(Limit.MAX_SLEW_RATE);
        List<Point> points = points(given.mesh(), given.context());
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double days = to.days() - from.days();
            double turn = AIM * limit * Objective.DAY * days;
            if (turn < HALF_TURN) {
                double lever = Math.cos(turn / 2);
                Meaning meaning = new Meaning(
                        Limit.MAX_SLEW_RATE,
                        new Bounds(from.angle(), to.angle()),
                        given.mesh().segments().get(to.segment()).span().pace(),
                        lever
                                * (TOLERANCE * turn
                                        + NEGLIGIBLE
                                        + ASTRAY * given.scale().cost() / days),
                        AIM * limit,
                        AIM * limit / turn / lever);
                // A turn that is a radian short costs about the days in which a radian is turned.
                double price = Math.min(from.thrust(), to.thrust()) * days / turn;
                rows.add(new SlewRow(
                        meaning,
                        given.bounded(
                                meaning,
                                price,
                                GIVE * Math.max(turn, SHORT_TURN),
                                SOFT * Math.max(turn * lever, SHORT_TURN),
                                MOST_PUSH),
                        from,
                        to,
                        2 * Math.sin(turn / 2)));
            }
        }
        return rows;
    }

    /** {@return a mesh with its directions brought within the limit} Where the engine is idle, they stay. */
    static Mesh tamed(Mesh mesh, MeshContext context) {
        List<Point> points = points(mesh, context);
        double limit = context.model().problem().limits().get(Limit.MAX_SLEW_RATE) * Objective.DAY;
        Vector3D[] directions = new Vector3D[points.size()];
        Arrays.setAll(directions, i -> {
            Point point = points.get(i);
            double[] q = mesh.values().get(point.segment()).directions();
            return turned(new Vector3D(Arrays.copyOfRange(q, 3 * point.index(), 3 * point.index() + 3)), point.angle());
        });
        SlewFilter.limit(
                directions,
                points.stream()
                        .mapToDouble(point -> (AIM + TOLERANCE) * limit * point.days())
                        .toArray());
        List<SegmentValues> values =
                mesh.values().stream().map(SegmentValues::copy).toList();
        for (int i = 0; i < directions.length; i++) {
            Point point = points.get(i);
            System.arraycopy(
                    turned(directions[i], -point.angle()).toArray(),
                    0,
                    values.get(point.segment()).directions(),
                    3 * point.index(),
                    3);
        }
        return mesh.with(values, mesh.stretch());
    }

    private static Vector3D turned(Vector3D q, double angle) {
        SinCos by = FastMath.sinCos(angle);
        return new Vector3D(
                by.cos() * q.getX() - by.sin() * q.getY(), by.sin() * q.getX() + by.cos() * q.getY(), q.getZ());
    }

    /** The time is that of one plain revolution, whatever the pace. */
    private static List<Point> points(Mesh mesh, MeshContext context) {
        Equations equations = context.equations();
        double[] edges = mesh.edges();
        List<Point> points = new ArrayList<>();
        double start = 0;
        double[] rates = new double[Radau.MAX_POINTS];
        double[] thrusts = new double[Radau.MAX_POINTS];
        for (int k = 0; k < mesh.segments().size(); k++) {
            Segment segment = mesh.segments().get(k);
            Radau rule = segment.rule();
            double length = edges[k + 1] - edges[k];
            for (int j = 0; j < rule.points(); j++) {
                segment.load(equations, mesh.values().get(k), j, mesh.stretch());
                rates[j] = length * equations.timeRate();
                thrusts[j] = equations.light()
                        * (segment.throttles() == 1
                                ? 1
                                : segment.throttle(mesh.values().get(k), j));
            }
            for (int j = 0; j <= rule.points(); j++) {
                double days = start;
                for (int i = 0; i < rule.points(); i++) {
                    days += rule.integral(j, i) * rates[i];
                }
                if (j == rule.points()) {
                    start = days;
                } else if (thrusts[j] > IDLE) {
                    points.add(new Point(k, j, edges[k] + length * rule.node(j), days, thrusts[j]));
                }
            }
        }
        return points;
    }

    @Override
    public int size() {
        return 3;
    }

    @Override
    public void add(int segment, SegmentValues values, double stretch, double[] sum) {
        double[] q = values.directions();
        for (int c = 0; c < 3; c++) {
            sum[c] -= segment == from.segment() ? q[3 * from.index() + c] : 0;
            for (int axis = 0; axis < 3 && segment == to.segment(); axis++) {
                sum[c] += turned(c, axis) * q[3 * to.index() + axis];
            }
        }
    }

    /** {@return an entry of the turn from the later point's axes to the earlier one's} */
    private double turned(int row, int column) {
        if (row == 2 || column == 2) {
            return row == column ? 1 : 0;
        }
        return row == column ? cos : row > column ? sin : -sin;
    }

    @Override
    public double addSlopes(int segment, SegmentValues values, double stretch, int component, SegmentValues slopes) {
        if (segment == from.segment()) {
            slopes.directions()[3 * from.index() + component] -= 1;
        }
        for (int axis = 0; axis < 3 && segment == to.segment(); axis++) {
            slopes.directions()[3 * to.index() + axis] += turned(component, axis);
        }
        return 0;
    }

    @Override
    double excess(double[] sum) {
        return Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2] + ROUNDING * ROUNDING) - chord;
    }

    @Override
    public boolean derivatives(double[] sum, double[] gradient, double[] hessian) {
        if (!super.derivatives(sum, gradient, hessian)) {
            return false;
        }
        double length = excess(sum) + chord;
        double across = gradient[0] / length;
        double along = hessian[0];
        for (int c = 0; c < 3; c++) {
            gradient[c] = across * sum[c];
            for (int d = 0; d < 3; d++) {
                hessian[3 * c + d] = (c == d ? across : 0) + (along - across) * sum[c] * sum[d] / (length * length);
            }
        }
        return true;
    }
}
