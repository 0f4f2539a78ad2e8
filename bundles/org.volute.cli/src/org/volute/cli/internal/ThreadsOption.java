package org.volute.cli.internal;

import org.volute.planner.RunOptions;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "The number of threads (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** {@return a fresh start on that many threads} */
    RunOptions options() throws BadInputException {
        if (threads < 1 || threads > MOST) {
            throw new BadInputException("--threads is " + threads + ", but must be from 1 to " + MOST + ".");
        }
        return RunOptions.defaults().withThreads(threads);
    }
}
