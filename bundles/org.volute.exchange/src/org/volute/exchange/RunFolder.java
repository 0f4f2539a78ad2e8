package org.volute.exchange;

import java.io.IOException;
import java.nio.file.Path;

/** Reads the folders that a {@link RunWriter} wrote. */
public final class RunFolder {
    /** The file with the status and the key figures. */
    public static final String SUMMARY = "summary.json";

    /** The file with the plan. */
    public static final String TRAJECTORY = "trajectory.csv";

    /** The report. */
    public static final String REPORT = "report.html";

    private RunFolder() {}

    /** {@return whether the folder holds a result} */
    public static boolean exists(Path folder) {
        throw new UnsupportedOperationException();
    }

    /** {@return the whole run} */
    public static SavedRun read(Path folder) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** {@return the run with an empty trajectory, which is much quicker to read} */
    public static SavedRun readSummary(Path folder) throws IOException {
        throw new UnsupportedOperationException();
    }
}
