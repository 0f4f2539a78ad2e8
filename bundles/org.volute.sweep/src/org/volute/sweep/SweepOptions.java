package org.volute.sweep;

/**
 * How to run a study. None of this changes its figures.
 *
 * @param threads the number of threads, at least 1
 * @param keepTrajectories whether every point gets a run folder of its own
 */
public record SweepOptions(int threads, boolean keepTrajectories) {
    /** Checks the number of threads. */
    public SweepOptions {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads is " + threads + ", but must be at least 1.");
        }
    }
}
