package org.volute.cli.internal;

import org.volute.core.Status;

/** The exit statuses, on which scripts rely. */
final class Exit {
    /** Done; for {@code solve}, solved and verified. */
    static final int OK = 0;

    /** A fault of ours. */
    static final int FAULT = 1;

    /** The arguments or a file are wrong. */
    static final int BAD_INPUT = 2;

    /** There is no solution, or none was found. */
    static final int NO_SOLUTION = 3;

    /** Stopped by Ctrl-C: 128 plus the signal's number, as the shell has it. */
    static final int INTERRUPTED = 130;

    private Exit() {}

    /** {@return the exit status of a run that ended so} */
    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, GUESS -> OK;
            case INFEASIBLE, FAILED -> NO_SOLUTION;
            case CANCELLED -> INTERRUPTED;
        };
    }
}
