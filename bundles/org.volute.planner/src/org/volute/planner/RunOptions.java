package org.volute.planner;

import java.util.Optional;

/**
 * How to run, as opposed to what to solve.
 *
 * @param threads the number of threads, at least 1
 * @param warmStart the optimum of a nearby problem. If it is too far off or leads nowhere, the solve starts afresh
 */
public record RunOptions(int threads, Optional<WarmStart> warmStart) {
    /** Checks the number of threads. */
    public RunOptions {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads is " + threads + ", but must be at least 1.");
        }
    }

    /** {@return a fresh start on all cores} */
    public static RunOptions defaults() {
        return new RunOptions(Runtime.getRuntime().availableProcessors(), Optional.empty());
    }

    /** {@return these options with another number of threads} */
    public RunOptions withThreads(int count) {
        return new RunOptions(count, warmStart);
    }

    /** {@return these options with a warm start} */
    public RunOptions from(WarmStart start) {
        return new RunOptions(threads, Optional.of(start));
    }
}
