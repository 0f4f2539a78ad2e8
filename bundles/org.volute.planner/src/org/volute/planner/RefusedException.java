package org.volute.planner;

/** A problem that is not taken on. The message says which value is at fault and what is allowed, for the user. */
public final class RefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Refuses with a message for the user. */
    public RefusedException(String message) {
        super(message);
    }
}
