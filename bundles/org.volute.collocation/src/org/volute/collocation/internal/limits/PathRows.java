package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Sampler;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.core.ProtonFlux;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/** The limits on where the path goes: the highest altitude, and the proton fluence. */
final class PathRows {
    /** Half the arc (rad) round a node in which its orbit's highest point is looked for. */
    private static final double REACH = 0.22;

    private static final double COS_REACH = Math.cos(REACH);
    private static final double SIN_REACH = Math.sin(REACH);

    /** The ceiling may be broken by this (m), and by this share of itself for a transfer of size 1. */
    private static final double HEIGHT_TOLERANCE = 500;

    private static final double OF_SIZE = 1e-4;

    /** At first the ceiling gives by this share of itself, at the most. */
    private static final double HEIGHT_GIVE = 2e-3;

    /** The fluence's tolerance and first give, as shares of the limit; and its price, as a share of the cost. */
    private static final double DOSE_TOLERANCE = 0.004;

    private static final double DOSE_GIVE = 0.1;
    private static final double DOSE_PRICE = 0.3;

    /** The first push of either is at most this many times its price, so that a far limit is approached in steps. */
    private static final double MOST_PUSH = 2;

    /** The error of the table from which the true fluence is summed. */
    private static final double ROUGH_TABLE = 0.05;

    /** The cosines of three angles of the Earth, evenly spread over half a turn. */
    private static final double[] EARTH_ANGLES = {-Math.sqrt(0.75), 0, Math.sqrt(0.75)};

    private static final double COS_TILT = Math.cos(ProtonFlux.TILT);
    private static final double SIN_TILT = Math.sin(ProtonFlux.TILT);

    private PathRows() {}

    /** {@return one row at the highest node of each segment, in shares of the ceiling's radius} */
    static List<Row> ceiling(RowContext given) {
        Mesh mesh = given.mesh();
        Model model = given.context().model();
        double radius = given.problem().body().radius();
        double limit = radius + given.problem().limits().get(Limit.MAX_ALTITUDE);
        double size = given.scale().residual();
        double tolerance = HEIGHT_TOLERANCE / limit + OF_SIZE * size;
        double highestEnd = model.target().semiMajorAxis().orElse(0)
                * (1 + model.target().eccentricity().orElse(0));
        double aim = Math.max(limit * (1 - tolerance), Math.min(limit, highestEnd));
        double price = given.scale().cost() / (size * (1 + mesh.angle() / Schedule.TURN));
        double give = Math.min(HEIGHT_GIVE, size / 15);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < mesh.segments().size(); k++) {
            Segment segment = mesh.segments().get(k);
            SegmentValues values = mesh.values().get(k);
            // Nothing can be done about the initial state.
            int node = IntStream.range(k == 0 ? 1 : 0, segment.points())
                    .boxed()
                    .max(Comparator.comparingDouble(j -> segment.radius(values, j)))
                    .orElseThrow();
            Segment.Span span = segment.span();
            Row.Meaning meaning = new Row.Meaning(
                    Limit.MAX_ALTITUDE,
                    new Bounds(span.start(), span.end()),
                    span.pace(),
                    tolerance,
                    aim - radius,
                    aim);
            rows.add(new QuadratureRow(
                    meaning,
                    given.bounded(meaning, price, give, tolerance, MOST_PUSH),
                    mesh.segments(),
                    new int[] {k, k},
                    PathRows::highest,
                    (own, point, stretch) -> point == node ? radius / aim : 0,
                    1));
        }
        return rows;
    }

    /** {@return the largest radius of an orbit within a short arc} The radius at a node would miss a peak beside it. */
    private static double highest(double[] y, double cos, double sin) {
        double along = -y[State.EX] * cos - y[State.EY] * sin;
        double across = Math.abs(y[State.EY] * cos - y[State.EX] * sin);
        boolean inside = across * COS_REACH < along * SIN_REACH;
        return y[State.RHO]
                / (1 - (inside ? Math.sqrt(along * along + across * across) : along * COS_REACH + across * SIN_REACH));
    }

    /**
     * {@return the row of the fluence, in shares of its limit} It sees the belt averaged over the Earth's rotation, which
     * a compressed mesh can follow too. On a real mesh it is scaled to the fluence of the turning belt.
     */
    static Row fluence(RowContext given) {
        Mesh mesh = given.mesh();
        double limit = given.problem().limits().get(Limit.MAX_PROTON_FLUENCE);
        double smooth = fluence(given, 1 / limit, 1).sum(mesh.values(), mesh.stretch())[0] + 1 - DOSE_TOLERANCE;
        double ratio = mesh.isVirtual() || smooth < DOSE_TOLERANCE
                ? 1
                : ProtonFlux.fluence(given.problem(), Sampler.table(mesh, ROUGH_TABLE, given.context()))
                        / limit
                        / smooth;
        return fluence(given, ratio / limit, Math.max(1, smooth));
    }

    /** A fluence that is several times over its limit is priced by its own size. */
    private static Row fluence(RowContext given, double factor, double over) {
        Mesh mesh = given.mesh();
        double limit = given.problem().limits().get(Limit.MAX_PROTON_FLUENCE);
        double radius = given.problem().body().radius();
        double seconds = factor * given.context().model().timeUnit() * Objective.DAY;
        Row.Meaning meaning = new Row.Meaning(
                Limit.MAX_PROTON_FLUENCE,
                new Bounds(0, mesh.end()),
                1,
                DOSE_TOLERANCE,
                (1 - DOSE_TOLERANCE) * limit,
                limit);
        return new QuadratureRow(
                meaning,
                given.bounded(
                        meaning, DOSE_PRICE * given.scale().cost() / over, DOSE_GIVE * over, DOSE_TOLERANCE, MOST_PUSH),
                mesh.segments(),
                new int[] {0, mesh.segments().size() - 1},
                (y, cos, sin) -> dose(y, cos, sin, radius),
                (segment, point, stretch) -> seconds
                        * segment.span().length()
                        * segment.span().pace()
                        * segment.rule().weight(point)
                        * (segment.span().stretch() == Stretch.NONE ? 1 : 1 + stretch),
                1 - DOSE_TOLERANCE);
    }

    /** {@return the mean flux (1/m²s), times the time that a radian takes, in the model's unit} */
    private static double dose(double[] y, double cos, double sin, double radius) {
        double r = State.radius(y, 0, cos, sin);
        double z = 2
                * (y[State.HX] * sin - y[State.HY] * cos)
                / (1 + y[State.HX] * y[State.HX] + y[State.HY] * y[State.HY]);
        double aside = SIN_TILT * Math.sqrt(Math.max(0, 1 - z * z));
        double flux = 0;
        for (double angle : EARTH_ANGLES) {
            flux += ProtonFlux.at(r * radius, COS_TILT * z + aside * angle) / EARTH_ANGLES.length;
        }
        return flux * r * r / Math.sqrt(y[State.RHO]);
    }
}
