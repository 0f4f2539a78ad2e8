package org.volute.exchange.internal.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.volute.exchange.RunFolder;

/**
 * Replaces several files of a folder as one, by renames alone.
 *
 * <ol>
 *   <li>The staging folder, complete, is renamed to {@link #PENDING}. From then on the new run is the result. The name
 *       also keeps other writers out.
 *   <li>The old files move out, the summary first, and their list is deleted.
 *   <li>The new files move in, the summary last.
 * </ol>
 *
 * <p>So the files in sight always belong to one run, and a summary in sight has all of its files. After a kill between
 * the steps, readers find the rest in the pending folder, and the next writer finishes the job.
 *
 * <p>Only one writer may move a commit's files, so it keeps a {@linkplain Claims claim} in the pending folder. Time alone
 * cannot tell that it is dead, since a busy disk can hold up one rename for seconds.
 */
public final class Commit {
    static final String PENDING = ".volute-commit";
    static final String REPLACED = ".replaced";
    static final String OLD = ".old";

    /** How long a commit is left to a writer that is not seen to run, as it may be on another machine. */
    static final int PATIENCE_MS = 1500;

    /** How long to wait for a writer that runs, before giving up. */
    private static final int LONGEST_WAIT_MS = 60_000;

    private static final int POLL_MS = 5;
    private static final int ATTEMPTS = 100;

    private Commit() {}

    /** {@return where a file of the folder's result is just now} */
    public static Path locate(Path folder, String name) {
        Path pending = folder.resolve(PENDING).resolve(name);
        return Files.exists(pending) ? pending : folder.resolve(name);
    }

    static void run(Path staged, Path folder, List<String> replaced) throws IOException {
        finish(folder, begin(staged, folder, replaced));
    }

    /** Makes the staged files the pending ones. {@return the claim on them} */
    static String begin(Path staged, Path folder, List<String> replaced) throws IOException {
        String claim = Claims.newName();
        Files.createFile(staged.resolve(claim));
        Files.write(staged.resolve(REPLACED), String.join("\n", replaced).getBytes(StandardCharsets.UTF_8));
        Files.createDirectory(staged.resolve(OLD));
        for (int attempt = 1; ; attempt++) {
            finishAbandoned(folder);
            try {
                move(staged, folder.resolve(PENDING));
                return claim;
            } catch (IOException e) {
                // Another writer may have got in first.
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** Waits for another writer's commit, and finishes it if that writer is dead. */
    static void finishAbandoned(Path folder) throws IOException {
        Path pending = folder.resolve(PENDING);
        Set<String> watched = Set.of();
        int waited = 0;
        while (isPending(pending)) {
            Set<String> claims = Claims.in(pending);
            waited = claims.equals(watched) ? waited + POLL_MS : 0;
            watched = claims;
            if (waited >= PATIENCE_MS && claims.stream().noneMatch(Claims::isAlive)) {
                if (takeOver(folder, claims)) {
                    return;
                }
                // Two writers that yielded to each other must not meet again.
                waited -= ThreadLocalRandom.current().nextInt(PATIENCE_MS / 10);
            } else if (waited >= LONGEST_WAIT_MS) {
                throw new IOException("another run has been writing there for " + LONGEST_WAIT_MS / 1000 + " s");
            }
            try {
                Thread.sleep(POLL_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    private static boolean isPending(Path pending) throws IOException {
        try {
            if (!Files.readAttributes(pending, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                    .isDirectory()) {
                throw new IOException(PENDING + " is in the way");
            }
            return true;
        } catch (NoSuchFileException none) {
            return false;
        }
    }

    /**
     * Claims first and looks afterwards, so of two writers that try at once at least one sees the other, and yields.
     *
     * @return whether this writer finished the commit
     */
    private static boolean takeOver(Path folder, Set<String> dead) throws IOException {
        Path pending = folder.resolve(PENDING);
        String claim = Claims.newName();
        try {
            Files.createFile(pending.resolve(claim));
        } catch (NoSuchFileException finishedMeanwhile) {
            return false;
        }
        try {
            Set<String> claims = Claims.in(pending);
            boolean alone = claims.remove(claim) && claims.equals(dead);
            if (alone) {
                finish(folder, claim);
            }
            return alone;
        } finally {
            Staging.deleteQuietly(pending.resolve(claim));
        }
    }

    /** Does what is left of the pending commit. The claim ends even if that fails, so that the next writer can try. */
    static void finish(Path folder, String claim) throws IOException {
        Path pending = folder.resolve(PENDING);
        try {
            swap(folder, pending, claim);
            remove(pending, claim);
        } finally {
            Staging.deleteQuietly(pending.resolve(claim));
        }
    }

    /** The claim goes last. After that the name may be another commit's, so only an empty folder is deleted. */
    private static void remove(Path pending, String claim) {
        for (String name : Objects.requireNonNullElse(pending.toFile().list(), new String[0])) {
            if (!name.equals(claim)) {
                Staging.deleteQuietly(pending.resolve(name));
            }
        }
        Staging.deleteQuietly(pending.resolve(claim));
        pending.toFile().delete();
    }

    private static void swap(Path folder, Path pending, String claim) throws IOException {
        if (Files.exists(pending.resolve(RunFolder.SUMMARY))) {
            List<Path> arriving = new ArrayList<>();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(pending)) {
                for (Path entry : entries) {
                    String name = entry.getFileName().toString();
                    if (!name.startsWith(".") && !name.equals(RunFolder.SUMMARY)) {
                        arriving.add(entry);
                    }
                }
            }
            arriving.add(pending.resolve(RunFolder.SUMMARY));
            if (Files.exists(pending.resolve(REPLACED))) {
                moveOut(folder, pending, claim);
            }
            for (Path file : arriving) {
                move(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** If an old file will not move, as when a spreadsheet holds it open on Windows, the old run is put back. */
    private static void moveOut(Path folder, Path pending, String claim) throws IOException {
        List<String> names = Files.readAllLines(pending.resolve(REPLACED));
        Path old = pending.resolve(OLD);
        try {
            for (String name : names) {
                if (name.indexOf('/') < 0 && name.indexOf('\\') < 0 && Staging.isTaken(folder.resolve(name))) {
                    move(folder.resolve(name), old.resolve(name));
                }
            }
        } catch (IOException e) {
            for (int i = names.size() - 1; i >= 0; i--) {
                if (Files.isRegularFile(old.resolve(names.get(i)))) {
                    move(old.resolve(names.get(i)), folder.resolve(names.get(i)));
                }
            }
            Files.delete(pending.resolve(RunFolder.SUMMARY));
            remove(pending, claim);
            throw e;
        }
        Files.delete(pending.resolve(REPLACED));
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
