package org.volute.sweep.internal.slurm;

import java.io.IOException;
import java.util.List;

/** The work that a job array shares out in tiles. Task i of n does every tile whose number is i modulo n. */
public interface Workload {
    /**
     * How far the work is.
     *
     * @param tiles how many there are
     * @param unsolvedTiles those that a task has yet to finish
     * @param complete whether nothing at all is left, between the tiles either
     * @param done how many items have a result
     * @param size how many items there are
     */
    record Standing(int tiles, List<Integer> unsolvedTiles, boolean complete, int done, int size) {}

    /** {@return what the journal says now} It tells the user of whatever is new. */
    Standing look() throws IOException;

    /** {@return whether to stop waiting} */
    boolean isCancelled();

    /** Passes on a sentence for the user. */
    void stage(String sentence);
}
