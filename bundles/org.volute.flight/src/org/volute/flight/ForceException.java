package org.volute.flight;

import java.util.Objects;

/** A contributed force is missing or has failed. The message names it, and is for the user. */
public final class ForceException extends IllegalArgumentException {
    ForceException(String id, String fault) {
        super("The force \"" + id + "\" " + fault + (fault.endsWith(".") ? "" : "."));
    }

    ForceException(String id, String fault, Throwable cause) {
        this(id, fault + ": " + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        initCause(cause);
    }
}
