package org.volute.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.table.Interval;
import org.volute.core.table.Rows;
import org.volute.core.table.Schedule;
import org.volute.report.Timeline.Burn;
import org.volute.report.Timeline.Span;
import org.volute.report.internal.SteeringRange;

/** Finds the burns and eclipses of one table. */
final class TimelineScan {
    private final TransferProblem problem;
    private final Trajectory table;

    TimelineScan(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
    }

    Timeline run() {
        Schedule schedule = Schedule.of(problem, table);
        List<Span> eclipses =
                spans(problem.eclipse().enabled() ? schedule.eclipses() : Schedule.ignoredEclipses(problem, table));
        List<Span> spans = spans(schedule.burns());
        List<Burn> burns = new ArrayList<>();
        SteeringRange all = new SteeringRange();
        double massBefore = spans.isEmpty() ? 0 : table.get(0, Column.MASS);
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            double massAfter = i + 1 == spans.size()
                    ? table.last(Column.MASS)
                    : Rows.atTime(
                            table, Column.MASS, (span.end() + spans.get(i + 1).start()) / 2);
            double deltaV = problem.spacecraft().exhaustSpeed() * Math.log(massBefore / massAfter);
            SteeringRange steering = SteeringRange.of(table, span.start(), span.end());
            burns.add(new Burn(span, massBefore - massAfter, deltaV, meanThrottle(span), steering.result()));
            all.include(steering);
            massBefore = massAfter;
        }
        return new Timeline(burns, eclipses, burns.isEmpty() ? Optional.empty() : Optional.of(all.result()));
    }

    private static List<Span> spans(List<Interval> intervals) {
        return intervals.stream()
                .map(interval -> new Span(interval.start(), interval.end()))
                .toList();
    }

    private double meanThrottle(Span span) {
        double time = span.start();
        double throttle = Rows.atTime(table, Column.THROTTLE, time);
        double area = 0;
        for (int row = table.rowAtOrBefore(Column.TIME, time) + 1; time < span.end() && row < table.size(); row++) {
            double next = Math.min(span.end(), table.get(row, Column.TIME));
            double nextThrottle =
                    next < span.end() ? table.get(row, Column.THROTTLE) : Rows.atTime(table, Column.THROTTLE, next);
            area += (next - time) * (throttle + nextThrottle) / 2;
            time = next;
            throttle = nextThrottle;
        }
        return area / span.duration();
    }
}
