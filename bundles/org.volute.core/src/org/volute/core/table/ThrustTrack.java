package org.volute.core.table;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * The thrust axis at every time. In a burn it is the table's. Through a gap it turns evenly, the shortest way, from the
 * end of one burn to the start of the next. Before the first burn and after the last it stands still. Not thread-safe.
 */
final class ThrustTrack {
    /** Below this sine, two directions give no plane to turn in. */
    private static final double IN_LINE = 1e-9;

    private final Trajectory table;
    private final List<Interval> burns;

    /** The first burn that had not ended at the time asked for last. */
    private int next;

    /** The coast before that burn, once it has been needed. */
    private @Nullable Turn coast;

    /** An even turn from a direction towards one that is square to it, at a rate (rad/s) from a time (s). */
    private record Turn(int before, double start, double rate, Vector from, Vector towards) {
        Vector at(double time) {
            double angle = rate * (time - start);
            return from.times(Math.cos(angle)).plus(Math.sin(angle), towards);
        }
    }

    ThrustTrack(Trajectory table, List<Interval> burns) {
        this.table = table;
        this.burns = burns;
    }

    /**
     * {@return the unit direction at a time (s)}
     *
     * @param row the last row at or before that time
     */
    Vector at(double time, int row) {
        while (next > 0 && burns.get(next - 1).end() >= time) {
            next--;
        }
        while (next < burns.size() && burns.get(next).end() < time) {
            next++;
        }
        if (next < burns.size() && time >= burns.get(next).start()) {
            boolean tabled =
                    time == table.get(row, Column.TIME) && table.get(row, Column.THROTTLE) >= Schedule.ENGINE_ON;
            return tabled ? ThrustAxis.inRow(table, row) : ThrustAxis.at(table, time);
        }
        Turn turn = coast;
        if (turn == null || turn.before() != next) {
            turn = turnBefore(next);
            coast = turn;
        }
        return turn.at(time);
    }

    private Turn turnBefore(int burn) {
        if (burns.isEmpty()) {
            Vector along = Rows.velocity(table, 0).unit();
            return new Turn(burn, 0, 0, along, along);
        }
        double start = burn > 0 ? burns.get(burn - 1).end() : burns.get(0).start();
        double end = burn < burns.size() ? burns.get(burn).start() : start;
        Vector from = ThrustAxis.at(table, start);
        Vector to = ThrustAxis.at(table, end);
        Vector across = to.plus(-to.dot(from), from);
        double rate = end > start ? from.angle(to) / (end - start) : 0;
        return new Turn(burn, start, rate, from, across.norm() > IN_LINE ? across.unit() : from.square());
    }
}
