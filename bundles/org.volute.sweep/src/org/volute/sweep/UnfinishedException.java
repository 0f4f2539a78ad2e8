package org.volute.sweep;

/** A Slurm job ended and left work undone. The message says where the logs are and how to go on, for the user. */
public final class UnfinishedException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes one with a whole message. */
    public UnfinishedException(String message) {
        super(message);
    }
}
