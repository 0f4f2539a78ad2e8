package org.volute.sweep.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.core.text.PendingFile;
import org.volute.exchange.RunFolder;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.internal.report.StudyPage;
import org.volute.sweep.internal.slurm.Queue;

/** The folder of a study. All that resuming needs lies in its subfolder {@code sweep.state}. */
public final class Store implements Closeable {
    private static final String STATE = "sweep.state";
    private static final String IDENTITY = "study.properties";
    private static final String SCENARIO = "scenario.volute";
    private static final String JOURNAL = "journal";
    private static final String SLURM = "slurm";

    private final Path folder;
    private final Study study;
    private final Identity identity;
    private final Closeable lock;

    private Store(Path folder, Study study, Identity identity, Closeable lock) {
        this.folder = folder;
        this.study = study;
        this.identity = identity;
        this.lock = lock;
    }

    /** {@return whether a study was begun in the folder} */
    public static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(STATE).resolve(IDENTITY));
    }

    /** Takes the folder for a study, until it is closed. See {@link Sweep#start}. */
    public static Store claim(Path folder, Study study, boolean restart) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is a file, but a study needs a folder.");
        } else if (RunFolder.exists(folder)) {
            throw new IOException(
                    folder + " holds the result of a single transfer. Name another folder for the study.");
        }
        Path state = folder.resolve(STATE);
        Identity identity = Identity.of(study);
        Store store = new Store(folder, study, identity, FolderLock.take(folder, state.resolve("lock")));
        try {
            Optional<String> other = exists(folder)
                    ? Identity.read(state.resolve(IDENTITY)).difference(identity, true)
                    : Optional.empty();
            if (other.isPresent() && !restart && !store.journal().isEmpty()) {
                throw new OtherStudyException(folder + " holds the points of " + other.get() + ".");
            } else if (other.isPresent() || restart || !exists(folder)) {
                store.clear();
            }
            Files.createDirectories(state.resolve(JOURNAL));
            write(state.resolve(SCENARIO), out -> out.write(study.document().bytes()));
            write(state.resolve(IDENTITY), identity::write);
            return store;
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Opens the study that a folder holds, without taking the folder. See {@link Sweep#read}. */
    public static Store read(Path folder, Optional<Path> orekitData) throws IOException {
        if (!exists(folder)) {
            throw new IOException(folder + " holds no study: "
                    + (Files.isDirectory(folder) ? "it has no " + STATE + " folder." : "there is no such folder."));
        }
        Path scenario = folder.resolve(STATE).resolve(SCENARIO);
        Identity saved = Identity.read(scenario.resolveSibling(IDENTITY));
        try {
            Optional<Path> data = orekitData.or(() -> Optional.of(saved.orekitData())
                    .filter(path -> !path.isEmpty())
                    .map(Path::of));
            Study study = Study.of(ScenarioDocument.read(scenario), List.of(), data);
            Optional<String> other = saved.difference(Identity.of(study), false);
            if (other.isPresent()) {
                throw new IOException(scenario + " does not fit its folder, which holds the points of " + other.get()
                        + ". Run the study again.");
            }
            return new Store(folder, study, saved, () -> {});
        } catch (ScenarioException e) {
            throw new IOException("The study in " + folder + " is damaged. " + e.getMessage(), e);
        }
    }

    /** The results go first and the identity last, so that a kill half way leaves nothing that misleads. */
    private void clear() throws IOException {
        Optional<String> job = Queue.activeJob(slurmFolder());
        if (job.isPresent()) {
            throw new IOException(
                    "Slurm job " + job.get() + " is still at work in " + folder + ". Stop it with scancel.");
        }
        for (String name : List.of(Sweep.TABLE, Sweep.REPORT, Sweep.PARTIAL)) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new IOException(folder.resolve(name) + " is a folder, and is in the way of the study's file.");
            }
            Files.deleteIfExists(folder.resolve(name));
        }
        if (exists(folder)) {
            pointFolders().deleteAll();
        }
        for (String name : List.of(JOURNAL, SLURM, IDENTITY)) {
            deleteTree(folder.resolve(STATE).resolve(name));
        }
    }

    /** Deletes a file, or a folder of our own with all in it, if it is there. Links are not followed. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** {@return whether the points in a folder are those of a study} */
    public static boolean holds(Path folder, Study study) throws IOException {
        return exists(folder)
                && Identity.read(folder.resolve(STATE).resolve(IDENTITY))
                        .difference(Identity.of(study), true)
                        .isEmpty();
    }

    /** {@return the folder} */
    public Path folder() {
        return folder;
    }

    /** {@return the study} */
    public Study study() {
        return study;
    }

    /** {@return the solves that have ended} */
    public Journal journal() {
        return new Journal(folder.resolve(STATE).resolve(JOURNAL), identity.fingerprint());
    }

    /** {@return the full results of single points} */
    public PointFolders pointFolders() {
        return new PointFolders(folder, study);
    }

    /** {@return where the job script, the job's id and the tasks' logs go} */
    public Path slurmFolder() {
        return folder.resolve(STATE).resolve(SLURM);
    }

    /** Writes the table of an unfinished study, under a name that says so. */
    void writePartial(List<Point> points) throws IOException {
        write(folder.resolve(Sweep.PARTIAL), out -> SweepTable.write(study, points, out));
    }

    /** Writes the report and then the table of a finished study. */
    public void writeResults(List<Point> points) throws IOException {
        PointFolders folders = pointFolders();
        String page = StudyPage.of(study, points, point -> Optional.of(point)
                .filter(folders::holds)
                .map(kept -> PointFolders.NAME + "/" + kept.number() + "/" + RunFolder.REPORT));
        write(folder.resolve(Sweep.REPORT), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        write(folder.resolve(Sweep.TABLE), out -> SweepTable.write(study, points, out));
        Files.deleteIfExists(folder.resolve(Sweep.PARTIAL));
    }

    /** Replaces a file all at once. */
    public static void write(Path file, PendingFile.Content content) throws IOException {
        try (PendingFile pending = PendingFile.write(file, content)) {
            pending.commit();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
