package org.volute.collocation.internal.program;

/**
 * What time and fuel are really worth at a solution: the cost's own prices plus the multipliers of the held limits.
 *
 * @param time the worth of a day; negative if the transfer is held longer than it likes
 * @param fuel the worth of a day at full thrust
 */
public record MarginalCosts(double time, double fuel) {
    public double total() {
        return Math.max(0, time) + Math.max(1e-6, fuel);
    }

    /** {@return the price of time, when the two are scaled to a sum of 1} */
    public double timeShare() {
        return Math.max(0, time) / total();
    }
}
