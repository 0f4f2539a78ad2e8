package org.volute.core.text;

/** Text that cannot be read. The message names the cause and the way out; the caller adds the place. */
public final class TextException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message for the user. */
    public TextException(String message) {
        super(message);
    }
}
