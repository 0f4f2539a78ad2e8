package org.volute.cli.internal;

/** Ends a command with {@link Exit#BAD_INPUT}. The message says where, what value and what is allowed. */
final class BadInputException extends Exception {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }
}
