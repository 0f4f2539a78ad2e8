package org.volute.sweep.simulation;

import org.volute.core.TransferResult;

/** The scenario has no optimum, so there is nothing to fly. The message says why, for the user. */
public final class NoPlanException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes one from the solve that failed. */
    public NoPlanException(TransferResult result) {
        super("There is no plan to fly (" + result.status().label() + "): " + result.message());
    }
}
