package org.volute.sweep;

import java.nio.file.Path;
import java.util.List;

/**
 * How to run a study on Slurm. None of this changes its figures.
 *
 * @param command the {@code volute} script of the packaged product, at a path that every node sees
 * @param maxTasks the most tasks in the job array, at least 1
 * @param sbatchOptions words for {@code sbatch}, which reach it as they are and override Volute's defaults
 * @param keepTrajectories whether every point gets a run folder of its own
 */
public record SlurmOptions(Path command, int maxTasks, List<String> sbatchOptions, boolean keepTrajectories) {
    /** Checks the number of tasks, and copies the list. */
    public SlurmOptions {
        if (maxTasks < 1) {
            throw new IllegalArgumentException("The number of tasks is " + maxTasks + ", but must be at least 1.");
        }
        sbatchOptions = List.copyOf(sbatchOptions);
    }
}
