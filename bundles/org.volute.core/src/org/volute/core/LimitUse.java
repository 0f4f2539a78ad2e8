package org.volute.core;

import org.volute.core.text.Numbers;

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

    /** {@return one word for people: "broken", "binds" or "slack"; empty without a plan} */
    public String standing() {
        if (Double.isNaN(reached)) {
            return "";
        }
        return isBroken() ? "broken" : binds ? "binds" : "slack";
    }

    /** {@return one of these values (SI) for people, in the limit's unit, such as "168.9 deg/h"; a dash if it is not finite} */
    public String text(double value) {
        return Double.isFinite(value)
                ? (Numbers.format(value / limit.unitSize(), 5) + " " + limit.unit()).strip()
                : "-";
    }
}
