package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.volute.core.Limit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;
import org.volute.flight.ForceModels;

/** How far a flight breaks each limit that is on. It measures the flight, and shares nothing with the table's measures. */
final class LimitMisses {
    private final TransferProblem problem;
    private final Trajectory plan;
    private final FlownPath path;
    private final FlownBurns burns;

    LimitMisses(TransferProblem problem, Trajectory plan, FlownPath path, ForceModels forces) {
        this.problem = problem;
        this.plan = plan;
        this.path = path;
        this.burns = new FlownBurns(problem, plan, path, forces);
    }

    List<Miss> all(FlightEnd arrival) {
        List<Miss> misses = new ArrayList<>();
        for (Limit limit : problem.limits().active()) {
            double allowed = problem.limits().get(limit);
            double excess = Math.max(0, limit.isUpper() ? reached(limit) - allowed : allowed - reached(limit));
            if (limit == Limit.OUTAGES) {
                // The flight is steered by the angle, so its clock may be off by as much as its time of flight.
                double late = Math.max(Tolerances.OUTAGE, Tolerances.TIME * plan.last(Column.TIME));
                double planned = inOutage(this::plannedTime);
                misses.add(new Miss("inOutageS", "Thrust in an outage", excess, late, "s"));
                misses.add(new Miss("planInOutageS", "Plan's thrust in an outage", planned, Tolerances.OUTAGE, "s"));
            } else {
                double tolerance = limit == Limit.MAX_ALTITUDE
                        ? Tolerances.CEILING
                                + TargetMisses.limit(problem, plan, arrival)
                                        * (problem.body().radius() + allowed)
                        : Tolerances.LIMIT * allowed;
                misses.add(miss(limit, excess, tolerance));
            }
        }
        return misses;
    }

    /** {@return a miss such as {@code belowMinBurnS}, given its size and its tolerance (SI)} */
    private static Miss miss(Limit limit, double excess, double tolerance) {
        String side = limit.isUpper() ? "above" : "below";
        String key = side
                + Character.toUpperCase(limit.key().charAt(0))
                + limit.key().substring(1);
        String label = limit.label() + " " + side + " its limit";
        return new Miss(key, label, excess / limit.unitSize(), tolerance / limit.unitSize(), limit.unit());
    }

    private double reached(Limit limit) {
        return switch (limit) {
            case MIN_BURN -> burns.lengths().min().orElse(Double.POSITIVE_INFINITY);
            case MAX_BURN -> burns.lengths().max().orElse(0);
            case MIN_COAST -> burns.gaps().min().orElse(Double.POSITIVE_INFINITY);
            case DUTY_CYCLE -> FlownSums.dutyCycle(problem, plan, path, burns::light);
            case ECLIPSE_MARGIN -> burns.margin();
            case OUTAGES -> inOutage(path::time);
            case MAX_SLEW_RATE -> new FlownSlew(plan, path).peak(burns.angles());
            case MAX_ALTITUDE -> path.highestRadius() - problem.body().radius();
            case MAX_PROTON_FLUENCE -> FlownSums.fluence(problem, path);
        };
    }

    private double inOutage(DoubleUnaryOperator clock) {
        double span = clock.applyAsDouble(path.end());
        // A table's clock that is far off fails on the time of flight, and must not ask for endless outages.
        double latest = Math.min(span, 2 * path.time(path.end()));
        return burns.longestIn(
                problem.limits().outagesWithin(problem.departure().epoch(), latest), clock);
    }

    /** {@return the table's time (s) at a swept angle (rad)} It is exact at a switch, which has a row on either side. */
    private double plannedTime(double angle) {
        int row = Math.min(plan.size() - 2, plan.rowAtOrBefore(Column.ANGLE, angle));
        double share =
                (angle - plan.get(row, Column.ANGLE)) / (plan.get(row + 1, Column.ANGLE) - plan.get(row, Column.ANGLE));
        return (1 - share) * plan.get(row, Column.TIME) + share * plan.get(row + 1, Column.TIME);
    }
}
