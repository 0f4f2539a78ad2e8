package org.volute.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.volute.core.PlanSurvey;
import org.volute.core.ReplanRecord;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.exchange.internal.run.Draft;
import org.volute.exchange.internal.run.Failures;
import org.volute.exchange.internal.run.OperatorTables;
import org.volute.exchange.internal.run.Staging;
import org.volute.exchange.internal.run.SummaryReader;
import org.volute.exchange.internal.run.SummaryWriter;
import org.volute.report.Report;

/**
 * Writes one run into a folder, all at once or not at all. Until {@link #commit} nothing in the folder changes, and
 * afterwards it holds no file of an earlier run. Files with other names than those in {@link RunFolder} are left alone.
 * Thread-safe. The message of every {@code IOException} is meant for people.
 */
public final class RunWriter implements AutoCloseable {
    private static final String CANNOT_WRITE = "Cannot write the result to";

    /** The names that every run takes over. The summary leads, since it must be the first to go. */
    private static final List<String> OURS =
            List.of(RunFolder.SUMMARY, RunFolder.TRAJECTORY, RunFolder.BURNS, RunFolder.ECLIPSES, RunFolder.REPORT);

    private final Path folder;
    private final TransferProblem problem;
    private final ScenarioCopy scenario;
    private final Staging staging;
    private @Nullable Draft draft;
    private Optional<PlanSurvey> survey = Optional.empty();
    private boolean finished;

    private RunWriter(Path folder, TransferProblem problem, ScenarioCopy scenario, Staging staging) {
        this.folder = folder;
        this.problem = problem;
        this.scenario = scenario;
        this.staging = staging;
    }

    /**
     * Makes sure that the folder can be written, so call it before solving.
     *
     * @param folder where the run goes; it is created if need be, and removed again if nothing is committed
     * @param problem what is being solved
     * @param scenario the file that the problem came from
     * @return a writer, which must be closed
     * @throws IOException if the folder cannot be written
     */
    public static RunWriter open(Path folder, TransferProblem problem, ScenarioCopy scenario) throws IOException {
        try {
            refuseFolders(folder);
            return new RunWriter(folder, problem, scenario, Staging.in(folder, RunFolder.exists(folder)));
        } catch (IOException e) {
            throw Failures.explain(CANNOT_WRITE, folder, e);
        }
    }

    /**
     * Starts on the files of a likely result in the background, and drops those of the one before. This only saves time,
     * and any failure waits for {@link #commit}.
     *
     * @param candidate a trajectory that is about to be verified
     */
    public synchronized void prepare(Trajectory candidate) {
        if (!finished) {
            draftOf(candidate);
        }
    }

    /**
     * Replaces the folder's result with this one. A writer commits once.
     *
     * @param result the outcome, of any status
     * @throws IOException if it cannot be written; the earlier result is then still whole
     */
    public void commit(TransferResult result) throws IOException {
        commit(result, Optional.empty());
    }

    /**
     * Does the same for a run that may have been planned in flight.
     *
     * @param result the outcome, of any status
     * @param replan how it relates to its parent
     * @throws IOException if it cannot be written; the earlier result is then still whole
     * @since 1.1
     */
    public synchronized void commit(TransferResult result, Optional<ReplanRecord> replan) throws IOException {
        if (finished) {
            throw new IllegalStateException("This writer has already finished.");
        }
        finished = true;
        try {
            Draft files = draftOf(result.trajectory());
            Report report = files.report();
            staging.write(RunFolder.REPORT, report.html(result, replan).getBytes(StandardCharsets.UTF_8));
            if (result.trajectory().size() > 0) {
                staging.write(RunFolder.BURNS, OperatorTables.burns(problem.departure(), report.timeline()));
                staging.write(RunFolder.ECLIPSES, OperatorTables.eclipses(problem.departure(), report.timeline()));
            }
            long checksum = files.tableChecksum();

            refuseFolders(folder);
            List<String> replaced = new ArrayList<>(OURS);
            String copy = nameOfCopy(replaced);
            staging.write(copy, scenario.bytes());
            staging.write(
                    RunFolder.SUMMARY,
                    new SummaryWriter(problem, result, report).write(scenario, copy, checksum, replan));
            staging.commit(replaced);
            survey = Optional.of(report.survey());
        } catch (IOException e) {
            throw Failures.explain(CANNOT_WRITE, folder, e);
        } finally {
            close();
        }
    }

    /**
     * {@return the survey that went into the files, once they are committed} It saves measuring the plan again.
     *
     * @since 1.1
     */
    public synchronized Optional<PlanSurvey> survey() {
        return survey;
    }

    /** Removes whatever was not committed. */
    @Override
    public synchronized void close() {
        finished = true;
        dropDraft();
        staging.discard();
    }

    private Draft draftOf(Trajectory trajectory) {
        Draft current = draft;
        if (current == null || current.trajectory() != trajectory) {
            dropDraft();
            current = Draft.start(problem, trajectory, staging);
            draft = current;
        }
        return current;
    }

    private void dropDraft() {
        Draft current = draft;
        draft = null;
        if (current != null) {
            current.abandon();
        }
    }

    /**
     * The earlier run's copy of its scenario is replaced only if nobody has edited it. Any other scenario in the folder
     * is the user's own, so the copy takes the first name that is free.
     */
    private String nameOfCopy(List<String> replaced) {
        replaced.addAll(SummaryReader.untouchedCopy(folder));
        String name = "scenario.volute";
        for (int n = 2; !replaced.contains(name) && Staging.isTaken(folder.resolve(name)); n++) {
            name = "scenario-" + n + ".volute";
        }
        return name;
    }

    private static void refuseFolders(Path folder) throws IOException {
        if (Files.isDirectory(folder.resolve(RunFolder.SIMULATION))) {
            throw new IOException("it holds a simulation");
        }
        for (String name : OURS) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new IOException("a folder named " + name + " is in the way");
            }
        }
    }
}
