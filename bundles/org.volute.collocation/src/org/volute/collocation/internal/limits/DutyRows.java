package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.dynamics.State;

/**
 * The duty cycle: in each revolution, the days of thrust, which the mass tells, are at most a share of the days. The
 * multiplier is a price on thrust that is the revolution's own, so the burns go where they do most good. The last revolution has the
 * days of the final orbit, as if a coast finished it.
 */
final class DutyRows {
    /** A last piece shorter than this (rad) cannot break any duty cycle. */
    private static final double SHORTEST = 1e-3;

    /** The give and the soft edge of a row, as shares of the thrust allowed. */
    private static final double GIVE = 0.03;

    private static final double SOFT = 0.003;

    private DutyRows() {}

    static List<Row> of(RowContext given) {
        Mesh mesh = given.mesh();
        double duty = BurnRules.of(given.problem()).duty();
        double[] edges = mesh.edges();
        double end = edges[edges.length - 1];
        Source path = mesh.source();
        double period = GatedModel.period(given.context().model(), mesh.finalState());
        double[] clock = new double[State.SIZE];
        clock[State.TIME] = 1;
        List<Row> rows = new ArrayList<>();
        for (double from = 0; from < end - SHORTEST; from += Schedule.TURN) {
            double to = Math.min(end, from + Schedule.TURN);
            double pace = (path.schedule().angleAt(to) - path.schedule().angleAt(from)) / (to - from);
            double days = (read(Reading.Linear.at(mesh, edges, to, clock), mesh)
                            - read(Reading.Linear.at(mesh, edges, from, clock), mesh))
                    / pace;
            double allowed = duty * (to == end ? Math.max(days, period) : days);
            // A real end that comes later takes its days from the coast after it.
            boolean fixed = to == end && !mesh.isVirtual();
            double[] surplus = new double[State.SIZE];
            surplus[State.MASS] = -1 / given.context().model().massRate() / pace;
            surplus[State.TIME] = fixed ? 0 : -allowed / days / pace;
            Row.Meaning meaning = new Row.Meaning(
                    Limit.DUTY_CYCLE, new Bounds(from, to), pace, BurnRules.TOLERANCE * allowed, duty, duty / allowed);
            rows.add(new DifferenceRow(
                    meaning,
                    given.penalty(meaning, 1 / duty, GIVE * allowed, SOFT * allowed),
                    Reading.Linear.at(mesh, edges, to, surplus),
                    Reading.Linear.at(mesh, edges, from, surplus),
                    fixed ? allowed : 0,
                    true));
        }
        return rows;
    }

    private static double read(Reading reading, Mesh mesh) {
        return reading.value(mesh.values().get(reading.segment()));
    }
}
