package org.volute.exchange.internal.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words for I/O failures, several of which say no more than a path. */
public final class Failures {
    private Failures() {}

    /** {@return an exception whose message is one sentence: what could not be done, where, and why} */
    public static IOException explain(String what, Path folder, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException taken) {
            reason = taken.getFile() + " is a file, not a folder";
        } else if (cause instanceof NoSuchFileException missing) {
            reason = missing.getFile() + " is missing";
        }
        return new IOException(what + " " + folder + ": " + reason + ".", cause);
    }

    /** {@return the exception for a file that does not match the summary's checksum} */
    static IOException changed(Path file) {
        return new IOException(file.getFileName() + " has changed since the run. Solve again");
    }
}
