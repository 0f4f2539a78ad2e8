package org.volute.collocation.internal.mesh;

import org.volute.dynamics.State;

/**
 * The factors that carry a path over to another problem. Costates are in days, so they grow as the engine weakens.
 *
 * @param time for the time
 * @param elementCostates for the costates of the six elements
 * @param massCostate for the costate of the mass
 * @param timeCostate for the costate of the time
 */
public record Rescaling(double time, double elementCostates, double massCostate, double timeCostate) {
    /** No change. */
    public static final Rescaling NONE = new Rescaling(1, 1, 1, 1);

    /** {@return this change, with the whole cost multiplied as well} */
    public Rescaling withCostTimes(double factor) {
        return new Rescaling(time, factor * elementCostates, factor * massCostate, factor * timeCostate);
    }

    /** Rescales a costate in place. */
    public void applyTo(double[] costate) {
        for (int r = 0; r <= State.SIGMA; r++) {
            costate[r] *= elementCostates;
        }
        costate[State.MASS] *= massCostate;
        costate[State.TIME] *= timeCostate;
    }
}
