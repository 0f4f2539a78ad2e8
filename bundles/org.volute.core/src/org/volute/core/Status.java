package org.volute.core;

import java.util.Locale;

/** How a run ended. Only {@link #OPTIMAL} is a solved and verified transfer. */
public enum Status {
    /** A local optimum within every tolerance and limit, confirmed by an independent flight. */
    OPTIMAL,
    /** The guidance law alone, which came as close to the target as such a law can. Not optimised. */
    GUESS,
    /** The limits cannot be met. The trajectory, if any, is the nearest transfer found, and breaks them. */
    INFEASIBLE,
    /** The search or the verification failed. The trajectory, if any, is the best iterate, and is not to be flown. */
    FAILED,
    /** Stopped on request. */
    CANCELLED;

    /** {@return the name in result files} */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
