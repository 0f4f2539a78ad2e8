package org.volute.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.sweep.internal.slurm.Dispatch;
import org.volute.sweep.internal.solve.RouteSolver;
import org.volute.sweep.internal.solve.RouteSolver.Attempt;
import org.volute.sweep.internal.solve.Runner;
import org.volute.sweep.internal.solve.StudyWorkload;
import org.volute.sweep.internal.solve.Survey;
import org.volute.sweep.internal.store.Campaign;
import org.volute.sweep.internal.store.PointFolders;
import org.volute.sweep.internal.store.Store;
import org.volute.sweep.internal.store.Tally;

/**
 * A study and the folder that holds its points. Each solve is on the disk as soon as it ends, so a run can be stopped or
 * killed at any time. The points do not depend on that, nor on the number of threads or machines. Stopping throws
 * {@link CancellationException}. The message of every {@code IOException} is meant for people.
 */
public final class Sweep implements Closeable {
    /** The table of a finished study. */
    public static final String TABLE = "sweep.csv";

    /** The report of a finished study. */
    public static final String REPORT = RunFolder.REPORT;

    /** The table of an unfinished study. */
    public static final String PARTIAL = "partial.csv";

    private final Store store;

    private Sweep(Store store) {
        this.store = store;
    }

    /**
     * Begins a study in a folder, or goes on with it. No other sweep can start there until this one is closed.
     *
     * @param restart whether to delete the points that the folder holds
     * @throws OtherStudyException if those points are another study's, unless they are to be deleted
     * @throws IOException if the folder cannot be written or is in use
     */
    public static Sweep start(Path folder, Study study, boolean restart) throws IOException {
        return new Sweep(Store.claim(folder, study, restart));
    }

    /**
     * Opens the study in a folder, which another sweep may be at work in.
     *
     * @param orekitData where the study's data folder now is, if it has moved
     * @throws IOException if there is no study, or it is damaged
     */
    public static Sweep read(Path folder, Optional<Path> orekitData) throws IOException {
        return new Sweep(Store.read(folder, orekitData));
    }

    /** {@return whether a study was begun in the folder} */
    public static boolean exists(Path folder) {
        return Campaign.STUDY.isIn(folder);
    }

    /** {@return whether the folder holds this very study, so that {@link #start} would go on with its points} */
    public static boolean holds(Path folder, Study study) throws IOException {
        return Store.holds(folder, study);
    }

    /** {@return the study} */
    public Study study() {
        return store.study();
    }

    /** {@return the points that have a result, in the study's order} */
    public List<Point> points() throws IOException {
        return Survey.of(study(), store.journal(), () -> false).points();
    }

    /**
     * Solves what is missing on this machine, and writes the table and the report.
     *
     * @return every point, in the study's order
     */
    public List<Point> run(Planner planner, SweepOptions options, SweepListener listener) throws IOException {
        List<Point> points = new Runner(store, planner, options, Tally.of(store, points(), listener)).all();
        store.writeResults(points);
        return points;
    }

    /**
     * Has Slurm solve what is missing, waits for it, and writes the table and the report. A job that an earlier call
     * left running is waited for first. Stopping leaves the job running.
     *
     * @return every point, in the study's order
     * @throws UnfinishedException if a task died; a new call runs its work again
     * @throws IOException if Slurm is not installed or refuses the job
     */
    public List<Point> run(SlurmOptions options, SweepListener listener) throws IOException, UnfinishedException {
        Tally tally = Tally.of(store, points(), listener);
        new Dispatch(store.folder(), options, new StudyWorkload(store, tally, options.keepTrajectories())).run();
        List<Point> points = points();
        store.writeResults(points);
        return points;
    }

    /**
     * Does the work of one task of a job array. The tasks need nothing of each other, and may run at the same time.
     *
     * @param task which task this is, from 0
     * @param tasks how many tasks share the study
     */
    public void runTask(int task, int tasks, Planner planner, SweepOptions options, SweepListener listener)
            throws IOException {
        new Runner(store, planner, options, Tally.ofShare(store, listener)).share(task, tasks);
    }

    /** {@return where a point's full result is kept} */
    public Path folderOf(Point point) {
        return store.pointFolders().of(point);
    }

    /**
     * Writes a point's full result as a run folder. Unless it is there already, the point is solved along its route
     * again, which gives the figures of its row. If it does not, as with another version of Volute, a warning says so.
     *
     * @param out the run folder, such as {@link #folderOf}
     * @return the result, perhaps without its trajectory
     * @throws RefusedException if the point is invalid, so that there is nothing to show
     */
    public TransferResult open(Point point, Path out, Planner planner, int threads, BooleanSupplier cancelled)
            throws IOException, RefusedException {
        PointFolders folders = store.pointFolders();
        if (exists(out)) {
            throw new IOException(out + " holds a study. Name another folder for the point.");
        } else if (out.equals(folderOf(point)) && folders.holds(point)) {
            return RunFolder.readSummary(out).result();
        }
        Attempt attempt = new RouteSolver(study(), planner, () -> threads, cancelled).solve(point.route());
        TransferResult result = attempt.result()
                .orElseThrow(() -> new RefusedException("Point " + point.number() + " has no result to open. "
                        + attempt.point().message()));
        if (!PointFolders.agree(point, result)) {
            List<String> warnings = new ArrayList<>(result.warnings());
            warnings.add("This result differs from row " + point.number() + " of the study, which was made with another"
                    + " version of Volute, other data, another kind of processor or a time limit.");
            result = result.withWarnings(warnings);
        }
        folders.write(point, result, out);
        return result;
    }

    /** Frees the folder. */
    @Override
    public void close() throws IOException {
        store.close();
    }
}
