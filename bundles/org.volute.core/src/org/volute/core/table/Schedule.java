package org.volute.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/**
 * When the engine runs and when the Sun is hidden, with the ends located between the rows.
 *
 * @param burns the stretches of sunlight with the engine on, in order
 * @param eclipses the stretches in which the table's shadow stops the engine, in order
 */
public record Schedule(List<Interval> burns, List<Interval> eclipses) {
    /** The throttle from which the engine counts as on. It is low, so that a burn at part throttle is not lost. */
    public static final double ENGINE_ON = 0.05;

    /** The shadow from which it counts as sunlight. */
    public static final double SUNLIT = 0.5;

    /** {@return the schedule of a table} */
    public static Schedule of(TransferProblem problem, Trajectory table) {
        Shadows shadows = new Shadows(table, problem.body().radius());
        List<Double> switches = changes(table, Column.THROTTLE, ENGINE_ON, row -> {
            double before = table.get(row, Column.THROTTLE);
            return new Arc(table, row).time((ENGINE_ON - before) / (table.get(row + 1, Column.THROTTLE) - before));
        });
        List<Double> edges = changes(
                table,
                Column.SHADOW,
                SUNLIT,
                row -> shadows.edge(row, row + 1, table.get(row, Column.SHADOW) < SUNLIT));
        return new Schedule(
                Interval.intersect(everyOther(switches, 1), everyOther(edges, 1)),
                problem.eclipse().enabled() ? everyOther(edges, 0) : List.of());
    }

    /** {@return the eclipses by the table's positions and its Sun, for a plan whose engine runs through them} */
    public static List<Interval> ignoredEclipses(TransferProblem problem, Trajectory table) {
        return new Shadows(table, problem.body().radius()).eclipses();
    }

    /** {@return the times between two burns} */
    public List<Interval> gaps() {
        List<Interval> gaps = new ArrayList<>();
        for (int i = 1; i < burns.size(); i++) {
            gaps.add(new Interval(burns.get(i - 1).end(), burns.get(i).start()));
        }
        return gaps;
    }

    /** {@return the least time (s) between a burn and any of some intervals in order; infinite if either is missing} */
    public double clearance(List<Interval> others) {
        double least = Double.POSITIVE_INFINITY;
        int next = 0;
        for (Interval burn : burns) {
            for (; next < others.size() && others.get(next).end() <= burn.start(); next++) {
                least = Math.min(least, burn.start() - others.get(next).end());
            }
            if (next < others.size()) {
                least = Math.min(least, Math.max(0, others.get(next).start() - burn.end()));
            }
        }
        return least;
    }

    /** {@return the most time (s) that the burns spend in any one of some intervals in order} */
    public double intrusion(List<Interval> others) {
        double most = 0;
        double sum = 0;
        int current = 0;
        for (Interval overlap : Interval.intersect(burns, others)) {
            for (; others.get(current).end() < overlap.end(); current++) {
                sum = 0;
            }
            sum += overlap.duration();
            most = Math.max(most, sum);
        }
        return most;
    }

    /**
     * {@return the times (s) that part the table into stretches below a level and at or above it, by turns} The first is
     * below, and has no length if the table starts above.
     */
    private static List<Double> changes(Trajectory table, Column column, double level, IntToDoubleFunction crossing) {
        if (table.size() == 0) {
            return List.of();
        }
        List<Double> times = new ArrayList<>(List.of(table.get(0, Column.TIME)));
        boolean above = false;
        for (int row = 0; row < table.size(); row++) {
            if (table.get(row, column) >= level != above) {
                times.add(row == 0 ? table.get(0, Column.TIME) : crossing.applyAsDouble(row - 1));
                above = !above;
            }
        }
        times.add(table.last(Column.TIME));
        return times;
    }

    private static List<Interval> everyOther(List<Double> times, int first) {
        List<Interval> intervals = new ArrayList<>();
        for (int i = first; i + 1 < times.size(); i += 2) {
            if (times.get(i + 1) > times.get(i)) {
                intervals.add(new Interval(times.get(i), times.get(i + 1)));
            }
        }
        return intervals;
    }
}
