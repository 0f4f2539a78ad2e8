package org.volute.sweep.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.core.text.PendingFile;
import org.volute.exchange.RunFolder;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.internal.slurm.Queue;

/** The folder of a study or a simulation: its lock, what its work depends on, its journal and its Slurm job. */
public final class CampaignFolder implements Closeable {
    private static final String SCENARIO = "scenario.volute";
    private static final String JOURNAL = "journal";
    private static final String SLURM = "slurm";

    /** Deletes what a kind of campaign keeps beside its results. */
    interface Cleaner {
        void run() throws IOException;
    }

    private final Campaign kind;
    private final Path path;
    private final Identity identity;
    private final Closeable lock;

    private CampaignFolder(Campaign kind, Path path, Identity identity, Closeable lock) {
        this.kind = kind;
        this.path = path;
        this.identity = identity;
        this.lock = lock;
    }

    /**
     * Takes a folder until it is closed, and begins there or goes on.
     *
     * @param scenario the file to keep, for tasks and later readers
     * @throws OtherStudyException if it holds the work of another identity, unless that is to be deleted
     */
    static CampaignFolder claim(
            Campaign kind, Path path, Identity identity, byte[] scenario, boolean restart, Cleaner cleaner)
            throws IOException {
        requireSuitable(kind, path);
        CampaignFolder folder = new CampaignFolder(kind, path, identity, FolderLock.take(kind, path));
        try {
            Optional<String> other = kind.isIn(path)
                    ? Identity.read(kind.identity(path)).difference(kind, identity, true)
                    : Optional.empty();
            if (other.isPresent() && !restart && !folder.journal().isEmpty()) {
                throw new OtherStudyException(path + " holds the " + kind.items() + " of " + other.get() + ".");
            } else if (other.isPresent() || restart || !kind.isIn(path)) {
                folder.clear(cleaner);
            }
            Files.createDirectories(folder.state(JOURNAL));
            write(folder.scenario(), out -> out.write(scenario));
            write(kind.identity(path), out -> identity.write(kind, out));
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private static void requireSuitable(Campaign kind, Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new IOException(path + " is a file, but a " + kind.noun() + " needs a folder.");
        }
        String remedy = " Name another folder for the " + kind.noun() + ".";
        for (Campaign other : Campaign.values()) {
            if (other != kind && other.isIn(path)) {
                throw new IOException(path + " holds a " + other.noun() + "." + remedy);
            }
        }
        if (RunFolder.exists(path)) {
            throw new IOException(path + " holds the result of a single transfer." + remedy);
        }
    }

    /** Opens a folder without taking it. */
    static CampaignFolder open(Campaign kind, Path path) throws IOException {
        if (!kind.isIn(path)) {
            throw new IOException(path + " holds no " + kind.noun() + ": "
                    + (Files.isDirectory(path)
                            ? "it has no " + kind.state(path).getFileName() + " folder."
                            : "there is no such folder."));
        }
        return new CampaignFolder(kind, path, Identity.read(kind.identity(path)), () -> {});
    }

    /** {@return whether the work in a folder is that of an identity} */
    static boolean holds(Campaign kind, Path path, Identity identity) throws IOException {
        return kind.isIn(path)
                && Identity.read(kind.identity(path))
                        .difference(kind, identity, true)
                        .isEmpty();
    }

    /** Checks that the saved scenario, which has the given identity, is still that of the journal. */
    void requireFit(Identity ofScenario) throws IOException {
        Optional<String> other = identity.difference(kind, ofScenario, false);
        if (other.isPresent()) {
            throw new IOException(scenario() + " does not fit its folder, which holds the " + kind.items() + " of "
                    + other.get() + ". Run the " + kind.noun() + " again.");
        }
    }

    /** {@return the error for a folder whose saved scenario or settings cannot be used} */
    IOException damaged(Exception cause) {
        return new IOException("The " + kind.noun() + " in " + path + " is damaged. " + cause.getMessage(), cause);
    }

    /** The results go first and the identity last, so that a kill half way leaves nothing that misleads. */
    private void clear(Cleaner cleaner) throws IOException {
        Optional<String> job = Queue.activeJob(slurm());
        if (job.isPresent()) {
            throw new IOException(
                    "Slurm job " + job.get() + " is still at work in " + path + ". Stop it with scancel.");
        }
        deleteResults();
        if (kind.isIn(path)) {
            cleaner.run();
        }
        deleteTree(state(JOURNAL));
        deleteTree(slurm());
        deleteTree(kind.identity(path));
    }

    /** Deletes the files that are written for the user. */
    void deleteResults() throws IOException {
        for (String name : kind.results()) {
            if (Files.isDirectory(path.resolve(name))) {
                throw new IOException(
                        path.resolve(name) + " is a folder, and is in the way of the " + kind.noun() + "'s file.");
            }
            Files.deleteIfExists(path.resolve(name));
        }
    }

    /** {@return what it holds} */
    public Campaign kind() {
        return kind;
    }

    /** {@return where it is} */
    public Path path() {
        return path;
    }

    /** {@return where the job script, the job's id and the tasks' logs go} */
    public Path slurm() {
        return state(SLURM);
    }

    Identity identity() {
        return identity;
    }

    Path scenario() {
        return state(SCENARIO);
    }

    Path state(String name) {
        return kind.state(path).resolve(name);
    }

    JournalFiles journal() {
        return new JournalFiles(state(JOURNAL), identity.fingerprint());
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
