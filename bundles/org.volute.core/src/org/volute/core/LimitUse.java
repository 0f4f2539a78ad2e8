package org.volute.core;

/**
 * How a plan stands to one limit that is on. Values are SI, as {@link Demands#of} gives them.
 *
 * @param limit which one
 * @param allowed its value
 * @param reached what the plan reaches; NaN without a plan
 * @param free what the free transfer reaches; NaN if none was found
 * @param binds whether the plan comes within {@link #NEAR} of it. Outages bind if they cut thrust that the free transfer
 *     has, or a burn touches one. Nothing binds a guess, or a free transfer that is the result
 * @since 1.1
 */
public record LimitUse(Limit limit, double allowed, double reached, double free, boolean binds) {
    /** A plan is at a limit if it is within this share of it. */
    public static final double NEAR = 0.02;

    /** A burn is at an outage if it is within this time (s) of it. */
    public static final double NEAR_OUTAGE = 1;

    /** {@return whether the plan is clearly beyond the limit, as a guess or an infeasible one may be} */
    public boolean isBroken() {
        double excess = limit.isUpper() ? reached - allowed : allowed - reached;
        return excess > (limit == Limit.OUTAGES ? NEAR_OUTAGE : NEAR * allowed);
    }
}
