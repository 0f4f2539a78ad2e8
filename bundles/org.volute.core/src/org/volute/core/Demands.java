package org.volute.core;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Interval;
import org.volute.core.table.Peaks;
import org.volute.core.table.Rows;
import org.volute.core.table.Schedule;
import org.volute.core.table.ThrustAxis;

/**
 * What a plan asks of the spacecraft: the value that its table reaches for each {@link Limit}, on or off. A value is
 * measured when it is first asked for. Thread-safe.
 *
 * @since 1.1
 */
public final class Demands {
    private final TransferProblem problem;
    private final Trajectory table;
    private final Schedule schedule;
    private final Map<Limit, Double> measured = new ConcurrentHashMap<>();

    /** Takes any table, even an empty one or that of a failed run. Of the problem's limits only the outages are read. */
    public Demands(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
        this.schedule = Schedule.of(problem, table);
    }

    /**
     * {@return the value (SI) that the plan reaches; NaN if the table is no flight} A least value is infinite if there is
     * nothing to measure, such as the gap of a single burn. For the outages it is the longest firing within any one.
     */
    public double of(Limit limit) {
        return Rows.isDated(table) ? measured.computeIfAbsent(limit, this::measure) : Double.NaN;
    }

    /** {@return whether the plan keeps every limit that is on, with no tolerance} */
    public boolean keepsLimits() {
        Limits limits = problem.limits();
        return limits.active().stream()
                .allMatch(limit -> limit.isUpper() ? of(limit) <= limits.get(limit) : of(limit) >= limits.get(limit));
    }

    /** {@return the least time (s) between a burn and an outage; infinite if either is missing} */
    public double outageClearance() {
        return Rows.isDated(table) ? schedule.clearance(outages()) : Double.POSITIVE_INFINITY;
    }

    private double measure(Limit limit) {
        return switch (limit) {
            case MIN_BURN -> lengths(schedule.burns()).min().orElse(Double.POSITIVE_INFINITY);
            case MAX_BURN -> lengths(schedule.burns()).max().orElse(0);
            case MIN_COAST -> lengths(schedule.gaps()).min().orElse(Double.POSITIVE_INFINITY);
            case DUTY_CYCLE -> Peaks.dutyCycle(table, problem.body().mu());
            case ECLIPSE_MARGIN -> schedule.clearance(schedule.eclipses());
            case OUTAGES -> schedule.intrusion(outages());
            case MAX_SLEW_RATE -> ThrustAxis.peakSlewRate(table, schedule);
            case MAX_ALTITUDE -> Peaks.radius(table) - problem.body().radius();
            case MAX_PROTON_FLUENCE -> ProtonFlux.fluence(problem, table);
        };
    }

    private List<Interval> outages() {
        return problem.limits().outagesWithin(problem.departure().epoch(), table.last(Column.TIME)).stream()
                .map(outage -> new Interval(outage.min(), outage.max()))
                .toList();
    }

    private static DoubleStream lengths(List<Interval> intervals) {
        return intervals.stream().mapToDouble(Interval::duration);
    }
}
