package org.volute.collocation.internal.limits;

import java.util.List;
import java.util.stream.Stream;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.TransferProblem;

/**
 * The limits on when the engine fires, in days. Each is drawn in by what a solve may break it by.
 *
 * @param shortest burn
 * @param longest burn
 * @param gap the shortest between two burns
 * @param margin round an eclipse
 * @param duty the largest share of a revolution
 */
public record BurnRules(double shortest, double longest, double gap, double margin, double duty) {
    /** The share of a length, or of the duty cycle, that a solve may be off by. */
    static final double TOLERANCE = 0.003;

    /** The edge of an eclipse or of an outage is known to this angle (rad). */
    public static final double EDGE = 2e-4;

    /** The engine is off for this long (days) before and after an outage, too. */
    public static final double CLEARANCE = 2 / Objective.DAY;

    /** {@return those of a problem} */
    public static BurnRules of(TransferProblem problem) {
        Limits limits = problem.limits();
        double shortest = limits.get(Limit.MIN_BURN) / Objective.DAY;
        double longest = limits.get(Limit.MAX_BURN) / Objective.DAY;
        double inside = Math.min(TOLERANCE, (1 - shortest / longest) / 4);
        double gap = Math.max(limits.get(Limit.MIN_COAST), limits.has(Limit.MAX_BURN) ? Limits.LEAST_GAP : 0);
        return new BurnRules(
                (1 + inside) * shortest,
                (1 - inside) * longest,
                (1 + TOLERANCE) * gap / Objective.DAY,
                (1 + TOLERANCE) * margin(problem),
                limits.has(Limit.DUTY_CYCLE) ? (1 - TOLERANCE / 3) * limits.get(Limit.DUTY_CYCLE) : 1);
    }

    /** {@return whether a problem limits the times or the lengths of its burns} A duty cycle alone does not. */
    public static boolean apply(TransferProblem problem) {
        return margin(problem) > 0
                || Stream.of(Limit.MIN_BURN, Limit.MAX_BURN, Limit.MIN_COAST, Limit.OUTAGES)
                        .anyMatch(problem.limits()::has);
    }

    /** {@return whether the burns or the gaps have a shortest or a longest length} */
    public boolean hasLengths() {
        return shortest > 0 || gap > 0;
    }

    /** {@return whether a problem's limits keep its engine off at times} */
    public static boolean curtail(TransferProblem problem) {
        return apply(problem) || problem.limits().has(Limit.DUTY_CYCLE);
    }

    static double margin(TransferProblem problem) {
        return problem.eclipse().enabled() ? problem.limits().get(Limit.ECLIPSE_MARGIN) / Objective.DAY : 0;
    }

    /** {@return the outages (days since the epoch) that reach into so many days, in order} */
    public static List<Bounds> outages(TransferProblem problem, double days) {
        return problem.limits().outagesWithin(problem.departure().epoch(), days * Objective.DAY).stream()
                .map(outage -> new Bounds(outage.min() / Objective.DAY, outage.max() / Objective.DAY))
                .toList();
    }
}
