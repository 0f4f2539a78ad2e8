package org.volute.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.report.Timeline.Burn;
import org.volute.report.Timeline.Span;
import org.volute.report.internal.Crossings;
import org.volute.report.internal.Rows;
import org.volute.report.internal.Shadows;
import org.volute.report.internal.SteeringRange;

/** Finds the burns and eclipses of one table. */
final class TimelineScan {
    private final TransferProblem problem;
    private final Trajectory table;
    private final Shadows shadows;

    TimelineScan(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
        this.shadows = new Shadows(table, problem.body().radius());
    }

    Timeline run() {
        List<Span> eclipses = problem.eclipse().enabled() ? spans(Column.SHADOW, 0.5, false) : shadows.eclipses();
        List<Span> spans = intersect(spans(Column.THROTTLE, Phase.ENGINE_ON, true), spans(Column.SHADOW, 0.5, true));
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

    /** {@return the stretches in which a column is at or above a level, or else those in which it is below} */
    private List<Span> spans(Column column, double level, boolean above) {
        List<Span> spans = new ArrayList<>();
        boolean inside = false;
        double start = 0;
        for (int row = 0; row < table.size(); row++) {
            boolean holds = above ? table.get(row, column) >= level : table.get(row, column) < level;
            if (holds != inside) {
                double time = row == 0 ? table.get(0, Column.TIME) : crossing(row - 1, column, level);
                if (inside) {
                    spans.add(new Span(start, time));
                }
                start = time;
                inside = !inside;
            }
        }
        if (inside) {
            spans.add(new Span(start, table.last(Column.TIME)));
        }
        return spans;
    }

    private double crossing(int row, Column column, double level) {
        return column == Column.SHADOW
                ? shadows.edge(row, row + 1, table.get(row, column) < level)
                : Crossings.linearInAngle(table, row, column, level);
    }

    private static List<Span> intersect(List<Span> first, List<Span> second) {
        List<Span> both = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            Span a = first.get(i);
            Span b = second.get(j);
            Span overlap = new Span(Math.max(a.start(), b.start()), Math.min(a.end(), b.end()));
            if (overlap.duration() > 0) {
                both.add(overlap);
            }
            if (a.end() < b.end()) {
                i++;
            } else {
                j++;
            }
        }
        return both;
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
