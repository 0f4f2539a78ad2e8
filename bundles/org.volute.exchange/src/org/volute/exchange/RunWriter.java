package org.volute.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;

/** Writes one run into a folder, all at once or not at all. */
public final class RunWriter implements AutoCloseable {
    private RunWriter() {}

    /** {@return a writer, once the folder is known to be writable} */
    public static RunWriter open(Path folder, TransferProblem problem, ScenarioCopy scenario) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** Starts on the files of a likely result in the background, and returns at once. */
    public void prepare(Trajectory candidate) {
        throw new UnsupportedOperationException();
    }

    /** Replaces the folder's result with this one. */
    public void commit(TransferResult result) throws IOException {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }
}
