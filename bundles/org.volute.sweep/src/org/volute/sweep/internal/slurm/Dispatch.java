package org.volute.sweep.internal.slurm;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.volute.sweep.Point;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.UnfinishedException;
import org.volute.sweep.internal.solve.Survey;
import org.volute.sweep.internal.store.Store;
import org.volute.sweep.internal.store.Tally;

/**
 * Runs a study on Slurm, and solves nothing itself. A job array solves the tiles. If points must then be solved again
 * from a neighbour in another tile, one more job does that. The journal alone says what is done.
 */
public final class Dispatch {
    /** The pause between two questions to Slurm is a tenth of the wait so far, within these limits (ms). */
    private static final long SHORTEST_PAUSE = 500;

    private static final long LONGEST_PAUSE = 30_000;
    private static final long NAP = 50;

    /** How often in a row Slurm may fail to answer. */
    private static final int PATIENCE = 5;

    private final Store store;
    private final SlurmOptions options;
    private final Tally tally;
    private final Queue queue;

    /** Prepares a run, which reports to the tally. */
    public Dispatch(Store store, SlurmOptions options, Tally tally) {
        this.store = store;
        this.options = options;
        this.tally = tally;
        this.queue = new Queue(store.slurmFolder());
    }

    /** {@return every point, once all is done} */
    public List<Point> run() throws IOException, UnfinishedException {
        Submission submission = new Submission(store.folder(), store.slurmFolder(), options);
        Optional<String> earlier = queue.job();
        if (earlier.isPresent() && queue.isActive()) {
            await(earlier.get(), "is still at work on this study");
        }
        Survey survey = look();
        if (!survey.unsolvedTiles().isEmpty()) {
            int tasks = Math.min(options.maxTasks(), survey.tiles());
            SortedSet<Integer> due = tasksOf(survey, tasks);
            String job = queue.submit(submission.array(due, tasks));
            survey = await(job, "has " + due.size() + (due.size() == 1 ? " task" : " tasks"));
            due = tasksOf(survey, tasks);
            if (!due.isEmpty()) {
                throw unfinished(
                        (due.size() == 1 ? "Task " : "Tasks ") + Submission.spans(due) + " of job " + job, survey);
            }
        }
        if (!survey.isComplete() || lacksTrajectories(survey)) {
            String job = queue.submit(submission.rest());
            survey = await(job, "does what is left between the tasks");
            if (!survey.isComplete() || lacksTrajectories(survey)) {
                throw unfinished("Job " + job, survey);
            }
        }
        return survey.points();
    }

    private static SortedSet<Integer> tasksOf(Survey survey, int tasks) {
        return new TreeSet<>(
                survey.unsolvedTiles().stream().map(tile -> tile % tasks).toList());
    }

    private boolean lacksTrajectories(Survey survey) {
        return options.keepTrajectories() && survey.points().stream().anyMatch(store.pointFolders()::lacks);
    }

    private UnfinishedException unfinished(String who, Survey survey) {
        return new UnfinishedException(
                who + " ended with work left. " + survey.points().size() + " of "
                        + store.study().size() + " points are kept, and the logs are in " + store.slurmFolder()
                        + ". Run the same command again to go on.");
    }

    private Survey await(String job, String doing) throws IOException {
        tally.stage(
                "Slurm job " + job + " " + doing + ". It goes on if you stop waiting; 'scancel " + job + "' ends it.");
        long start = System.nanoTime();
        int silences = 0;
        for (boolean active = true; active; ) {
            pause(Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, (System.nanoTime() - start) / 10_000_000)));
            look();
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
        return look();
    }

    private Survey look() throws IOException {
        Survey survey = Survey.of(store.study(), store.journal(), tally::isCancelled);
        for (Point point : survey.points()) {
            tally.add(point);
        }
        return survey;
    }

    private void pause(long millis) {
        try {
            for (long slept = 0; slept < millis && !tally.isCancelled(); slept += NAP) {
                Thread.sleep(NAP);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
