package org.volute.collocation.internal.search;

import org.volute.dynamics.State;

/**
 * What time and fuel are really worth at a solution: the cost's own prices plus the multipliers of the held limits.
 *
 * @param time the worth of a day; negative if the transfer is held longer than it likes
 * @param fuel the worth of a day at full thrust
 */
record Prices(double time, double fuel) {
    static Prices of(Engine engine, double[] finalCostate) {
        return new Prices(finalCostate[State.TIME], -finalCostate[State.MASS] * engine.model.massRate());
    }

    double total() {
        return Math.max(0, time) + Math.max(1e-6, fuel);
    }

    /** {@return the price of time, when the two are scaled to a sum of 1} */
    double timeShare() {
        return Math.max(0, time) / total();
    }
}
