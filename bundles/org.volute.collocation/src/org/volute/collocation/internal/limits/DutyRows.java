package org.volute.collocation.internal.limits;

import java.util.ArrayList;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import java.util.List;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.dynamics.State;

/**
 * The duty cycle: in each revolution, the days of thrust, which the mass tells, are at most a share of the days. The
 * multiplier is a price on thrust that is the revolution's own, so the burns go where they do most good.
 */
final class DutyRows {
    /** A last piece shorter than this (rad) counts with the revolution before it. */
    private static final double SHORTEST = 0.005;

    /** The give and the soft edge of a row, as shares of the thrust allowed. */
    private static final double GIVE = 0.03;

    private static final double SOFT = 0.003;

    private DutyRows() {}

    static List<Row> of(RowContext given) {
        Mesh mesh = given.mesh();
        double duty = BurnRules.of(given.problem()).duty();
        double[] edges = mesh.edges();
        double end = edges[edges.length - 1];
        Schedule schedule = mesh.source().schedule();
        double[] clock = new double[State.SIZE];
        clock[State.TIME] = 1;
        List<Row> rows = new ArrayList<>();
        int count = (int) Math.max(1, Math.ceil((end - SHORTEST) / Schedule.TURN));
        for (int turn = 0; turn < count; turn++) {
            double from = turn * Schedule.TURN;
            double to = turn + 1 < count ? from + Schedule.TURN : end;
            double pace = (schedule.angleAt(to) - schedule.angleAt(from)) / (to - from);
            double[] surplus = new double[State.SIZE];
            surplus[State.MASS] = -1 / given.context().model().massRate() / pace;
            surplus[State.TIME] = -duty / pace;
            double days = (read(Reading.Linear.at(mesh, edges, to, clock), mesh) - read(Reading.Linear.at(mesh, edges, from, clock), mesh)) / pace;
            double allowed = duty * Math.max(1e-9, days);
            Row.Meaning meaning = new Row.Meaning(
                    Limit.DUTY_CYCLE, new Bounds(from, to), pace, BurnRules.TOLERANCE * allowed, duty, duty / allowed);
            rows.add(new DifferenceRow(
                    meaning,
                    given.penalty(meaning, 1 / duty, GIVE * allowed, SOFT * allowed),
                    Reading.Linear.at(mesh, edges, to, surplus),
                    Reading.Linear.at(mesh, edges, from, surplus),
                    0,
                    true));
        }
        return rows;
    }

    private static double read(Reading reading, Mesh mesh) {
        return reading.value(mesh.values().get(reading.segment()));
    }
}
