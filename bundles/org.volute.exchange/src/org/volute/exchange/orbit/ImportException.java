package org.volute.exchange.orbit;

/** An orbit file that cannot be used. The message is for the user, and starts with the file and the line. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    /**
     * Makes one.
     *
     * @param line the line at fault, from 1; 0 for the whole file
     */
    public ImportException(String file, int line, String message) {
        super(file + (line > 0 ? ":" + line : "") + ": " + message);
    }
}
