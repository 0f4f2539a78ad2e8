package org.volute.exchange.internal.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A hidden folder inside a run folder, where one writer gathers its files. Being inside, it is on the same disk. */
public final class Staging {
    private static final String PREFIX = ".volute-staging-";

    private final Path folder;
    private final Path path;
    private final boolean durable;

    /** The folders that were made for this run, innermost first. */
    private final List<Path> created;

    private Staging(Path folder, Path path, boolean durable, List<Path> created) {
        this.folder = folder;
        this.path = path;
        this.durable = durable;
        this.created = created;
    }

    /**
     * Makes a staging folder, after tidying up behind writers that were killed.
     *
     * @param folder the run folder, which is created if need be
     * @param durable whether to wait until each file is on the disk. That matters when there is a result to lose
     */
    public static Staging in(Path folder, boolean durable) throws IOException {
        List<Path> created = new ArrayList<>();
        for (Path above = folder.toAbsolutePath(); above != null && !isTaken(above); above = above.getParent()) {
            created.add(above);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Commit.finishAbandoned(folder);
        removeAbandoned(folder);
        String stem =
                PREFIX.concat(Long.toString(ProcessHandle.current().pid())).concat("-");
        // No name may come round again, or a writer that tidies up late would remove its successor's files.
        for (long n = System.nanoTime() & Long.MAX_VALUE; ; n++) {
            try {
                Path path = Files.createDirectory(folder.resolve(stem.concat(Long.toString(n))));
                return new Staging(folder, path, durable, created);
            } catch (FileAlreadyExistsException anotherWriter) {
                continue;
            }
        }
    }

    /** {@return whether anything has this name, be it a broken link} */
    public static boolean isTaken(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Writes a whole file. */
    public void write(String name, byte[] content) throws IOException {
        try (FileOutputStream out = create(name)) {
            out.write(content);
            finish(out);
        }
    }

    /** Puts the files in the place of the named ones in the run folder. */
    public void commit(List<String> replaced) throws IOException {
        Commit.run(path, folder, replaced);
        created.clear();
    }

    /** Removes what is left, as far as it can; the next writer tidies up the rest. */
    public void discard() {
        deleteQuietly(path);
        for (Path made : created) {
            if (!made.toFile().delete()) {
                break;
            }
        }
        created.clear();
    }

    FileOutputStream create(String name) throws IOException {
        return new FileOutputStream(path.resolve(name).toFile());
    }

    /** Ends a file that {@link #create} began. */
    void finish(FileOutputStream out) throws IOException {
        if (durable) {
            out.getFD().sync();
        }
    }

    void remove(String name) {
        deleteQuietly(path.resolve(name));
    }

    private static void removeAbandoned(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.startsWith(PREFIX) && isAbandoned(name.substring(PREFIX.length()))) {
                    deleteQuietly(entry);
                }
            }
        }
    }

    private static boolean isAbandoned(String owner) {
        return owner.matches("\\d{1,18}-\\d+")
                && ProcessHandle.of(Long.parseLong(owner.substring(0, owner.indexOf('-'))))
                        .isEmpty();
    }

    /** Deletes a file or a tree without following links. {@return whether it is gone} */
    static boolean deleteQuietly(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    for (Path entry : entries) {
                        deleteQuietly(entry);
                    }
                }
            }
            Files.deleteIfExists(path);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
