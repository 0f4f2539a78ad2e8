package org.volute.sweep;

import java.io.IOException;

/** A folder holds the points of another scenario, grid or data folder. The message says which, for the user. */
public final class OtherStudyException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a whole message. */
    public OtherStudyException(String message) {
        super(message);
    }
}
