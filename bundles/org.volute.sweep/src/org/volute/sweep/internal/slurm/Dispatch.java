package org.volute.sweep.internal.slurm;

import java.io.IOException;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.UnfinishedException;
import org.volute.sweep.internal.slurm.Workload.Standing;
import org.volute.sweep.internal.store.CampaignFolder;

/**
 * Runs a study or a simulation on Slurm, and solves nothing itself. A job array solves the tiles. If points must then be solved again
 * from a neighbour in another tile, one more job does that. The journal alone says what is done.
 */
public final class Dispatch {
    /** The pause between two questions to Slurm is a tenth of the wait so far, within these limits (ms). */
    private static final long SHORTEST_PAUSE = 500;

    private static final long LONGEST_PAUSE = 30_000;
    private static final long NAP = 50;

    /** How often in a row Slurm may fail to answer. */
    private static final int PATIENCE = 5;

    private final CampaignFolder folder;
    private final SlurmOptions options;
    private final Workload work;
    private final Queue queue;

    /** Prepares a run. */
    public Dispatch(CampaignFolder folder, SlurmOptions options, Workload work) {
        this.folder = folder;
        this.options = options;
        this.work = work;
        this.queue = new Queue(folder.slurm());
    }

    /** Returns once all is done. */
    public void run() throws IOException, UnfinishedException {
        Submission submission = new Submission(folder.path(), folder.slurm(), options);
        Optional<String> earlier = queue.job();
        if (earlier.isPresent() && queue.isActive()) {
            await(earlier.get(), "is still at work on this " + folder.kind().noun());
        }
        Standing standing = work.look();
        if (!standing.unsolvedTiles().isEmpty()) {
            int tasks = Math.min(options.maxTasks(), standing.tiles());
            SortedSet<Integer> due = tasksOf(standing, tasks);
            String job = queue.submit(submission.array(due, tasks));
            standing = await(job, "has " + due.size() + (due.size() == 1 ? " task" : " tasks"));
            due = tasksOf(standing, tasks);
            if (!due.isEmpty()) {
                throw unfinished(
                        (due.size() == 1 ? "Task " : "Tasks ") + Submission.spans(due) + " of job " + job, standing);
            }
        }
        if (!standing.complete()) {
            String job = queue.submit(submission.rest());
            standing = await(job, "does what is left between the tasks");
            if (!standing.complete()) {
                throw unfinished("Job " + job, standing);
            }
        }
    }

    private static SortedSet<Integer> tasksOf(Standing standing, int tasks) {
        return new TreeSet<>(
                standing.unsolvedTiles().stream().map(tile -> tile % tasks).toList());
    }

    private UnfinishedException unfinished(String who, Standing standing) {
        return new UnfinishedException(who + " ended with work left. " + standing.done() + " of "
                + standing.size() + " " + folder.kind().items() + " are kept, and the logs are in " + folder.slurm()
                + ". Run the same command again to go on.");
    }

    private Standing await(String job, String doing) throws IOException {
        work.stage(
                "Slurm job " + job + " " + doing + ". It goes on if you stop waiting; 'scancel " + job + "' ends it.");
        long start = System.nanoTime();
        int silences = 0;
        for (boolean active = true; active; ) {
            pause(Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, (System.nanoTime() - start) / 10_000_000)));
            work.look();
            try {
                active = queue.isActive();
                silences = 0;
            } catch (IOException e) {
                if (++silences == PATIENCE) {
                    throw e;
                }
            }
        }
        queue.forget();
        return work.look();
    }

    private void pause(long millis) {
        try {
            for (long slept = 0; slept < millis && !work.isCancelled(); slept += NAP) {
                Thread.sleep(NAP);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
