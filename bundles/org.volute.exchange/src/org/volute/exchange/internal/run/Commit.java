package org.volute.exchange.internal.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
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
 */
public final class Commit {
    static final String PENDING = ".volute-commit";
    static final String REPLACED = ".replaced";
    static final String OLD = ".old";

    /** A live writer is through in a few milliseconds. A pending folder that outlasts this many is abandoned. */
    private static final int PATIENCE_MS = 1500;

    private static final int POLL_MS = 5;
    private static final int ATTEMPTS = 100;

    private Commit() {}

    /** {@return where a file of the folder's result is just now} */
    public static Path locate(Path folder, String name) {
        Path pending = folder.resolve(PENDING).resolve(name);
        return Files.exists(pending) ? pending : folder.resolve(name);
    }

    static void run(Path staged, Path folder, List<String> replaced) throws IOException {
        Files.write(staged.resolve(REPLACED), String.join("\n", replaced).getBytes(StandardCharsets.UTF_8));
        Files.createDirectory(staged.resolve(OLD));
        for (int attempt = 1; ; attempt++) {
            finishAbandoned(folder);
            try {
                move(staged, folder.resolve(PENDING));
                break;
            } catch (IOException e) {
                // Another writer may have got in first.
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
        finish(folder);
    }

    /** Waits for another writer's commit, and finishes it if that writer is dead. */
    static void finishAbandoned(Path folder) throws IOException {
        for (int waited = 0; Staging.isTaken(folder.resolve(PENDING)); waited += POLL_MS) {
            if (waited >= PATIENCE_MS) {
                finish(folder);
                return;
            }
            try {
                Thread.sleep(POLL_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    static void finish(Path folder) throws IOException {
        Path pending = folder.resolve(PENDING);
        if (!Files.isDirectory(pending, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(PENDING + " is in the way");
        }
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
                moveOut(folder, pending);
            }
            for (Path file : arriving) {
                move(file, folder.resolve(file.getFileName()));
            }
        }
        Staging.deleteQuietly(pending);
    }

    /** If an old file will not move, as when a spreadsheet holds it open on Windows, the old run is put back. */
    private static void moveOut(Path folder, Path pending) throws IOException {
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
            Staging.deleteQuietly(pending);
            throw e;
        }
        Files.delete(pending.resolve(REPLACED));
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
