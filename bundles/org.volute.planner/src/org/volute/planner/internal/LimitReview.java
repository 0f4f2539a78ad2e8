package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.core.Arrival;
import org.volute.core.Demands;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.LimitUse;
import org.volute.core.Roll;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/** Sets one table against the limits that are on, and against the free transfer. */
final class LimitReview {
    /** An orbit is low if its apogee is below this height (m). */
    private static final double LOW_ORBIT = 2_000_000;

    private final TransferProblem problem;
    private final Trajectory table;
    private final Demands demands;

    LimitReview(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
        this.demands = new Demands(problem, table);
    }

    /** {@return whether the table keeps every limit, with no tolerance} */
    boolean keepsAll() {
        return demands.keepsLimits();
    }

    /** {@return whether this is the review of that very table} */
    boolean isOf(Trajectory other) {
        return table == other;
    }

    /**
     * {@return the use of each limit}
     *
     * @param free the review of the free optimum, if one was found
     * @param shaped whether the table was planned under the limits; if not, nothing binds
     */
    LimitRecord record(Optional<LimitReview> free, boolean shaped) {
        List<LimitUse> uses = new ArrayList<>();
        for (Limit limit : problem.limits().active()) {
            double unlimited = free.isPresent() ? free.get().demands.of(limit) : Double.NaN;
            uses.add(new LimitUse(
                    limit,
                    problem.limits().get(limit),
                    demands.of(limit),
                    unlimited,
                    shaped && binds(limit, unlimited)));
        }
        return new LimitRecord(uses, free.map(LimitReview::cost));
    }

    /** {@return what to doubt in a plan under these limits} */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (problem.limits().has(Limit.MAX_PROTON_FLUENCE) && visitsLowOrbit()) {
            warnings.add(
                    "The proton fluence is limited, but it is not valid in low orbit, where this transfer starts or"
                            + " ends: its dipole field has no South Atlantic Anomaly.");
        }
        if (problem.limits().has(Limit.MAX_SLEW_RATE)) {
            Roll.of(problem, table).warning(problem.limits()).ifPresent(warnings::add);
        }
        return warnings;
    }

    private boolean binds(Limit limit, double unlimited) {
        double reached = demands.of(limit);
        if (limit == Limit.OUTAGES) {
            return !Double.isNaN(reached) && (unlimited > 0 || demands.outageClearance() <= LimitUse.NEAR_OUTAGE);
        }
        double share = reached / problem.limits().get(limit);
        return limit.isUpper() ? share >= 1 - LimitUse.NEAR : share <= 1 + LimitUse.NEAR;
    }

    private LimitRecord.Cost cost() {
        return new LimitRecord.Cost(
                table.last(Column.TIME), problem.spacecraft().mass() - table.last(Column.MASS));
    }

    private boolean visitsLowOrbit() {
        double low = problem.body().radius() + LOW_ORBIT;
        return problem.departure().orbit().apoapsisRadius() < low
                || Arrival.of(problem, table)
                        .filter(end -> end.osculating().apoapsisRadius() < low)
                        .isPresent();
    }
}
