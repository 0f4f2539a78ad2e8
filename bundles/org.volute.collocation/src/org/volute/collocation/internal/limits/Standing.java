package org.volute.collocation.internal.limits;

import java.util.Comparator;
import org.volute.core.Limit;
import java.util.Map;
import java.util.Optional;

/**
 * How a solution stands with its limits.
 *
 * @param breaches the worst row of each limit that is broken by more than its tolerance
 * @param mendable whether all of those can be mended without other burns
 * @param imbalance what the cost would change by if every row that pushes were just kept
 * @param multipliers for the next solve
 */
public record Standing(Map<Limit, Breach> breaches, boolean mendable, double imbalance, LimitMultipliers multipliers) {
    /** That of a problem with no limits. */
    public static final Standing KEPT = new Standing(Map.of(), true, 0, LimitMultipliers.NONE);

    /**
     * A broken row.
     *
     * @param limit its kind
     * @param excess by how many tolerances
     * @param reached the value (SI) of the limited quantity
     */
    public record Breach(Limit limit, double excess, double reached) {}

    /** {@return the worst breach} */
    public Optional<Breach> worst() {
        return breaches.values().stream().max(Comparator.comparingDouble(Breach::excess));
    }

    /** {@return by how many tolerances the worst row is broken; 0 if all are kept} */
    public double excess() {
        return worst().map(Breach::excess).orElse(0.0);
    }

    /** {@return the same for one limit} */
    public double excess(Limit limit) {
        return Optional.ofNullable(breaches.get(limit)).map(Breach::excess).orElse(0.0);
    }
}
