package org.volute.core.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written beside its place and then renamed into it, so that a full disk or a kill leaves the earlier
 * file whole. A device or a pipe, which must not be replaced, is written directly.
 */
public final class PendingFile implements AutoCloseable {
    /** Writes a file's bytes. */
    public interface Content {
        /** Writes to the stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Optional<Path> temporary;

    private PendingFile(Path target, Optional<Path> temporary) {
        this.target = target;
        this.temporary = temporary;
    }

    /**
     * Writes the content to disk, and makes any missing folders. It takes the file's place at {@link #commit()}.
     *
     * @throws IOException with a message for the user
     */
    public static PendingFile write(Path file, Content content) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content, StandardOpenOption.WRITE);
                return new PendingFile(file, Optional.empty());
            }
            return beside(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (IOException e) {
            throw new IOException(file + " cannot be written: " + reason(e) + ".", e);
        }
    }

    private static PendingFile beside(Path target, Content content) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        Path temporary = target.resolveSibling(
                ".volute-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (!Files.isDirectory(temporary.getParent())) {
            Files.createDirectories(temporary.getParent());
        }
        boolean whole = false;
        try {
            fill(temporary, content, StandardOpenOption.CREATE_NEW);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            whole = true;
            return new PendingFile(target, Optional.of(temporary));
        } finally {
            if (!whole) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption how) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (e instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        } else if (e instanceof FileSystemException fault) {
            return fault.getReason() == null ? "its folder cannot be made" : fault.getReason();
        }
        return String.valueOf(e.getMessage());
    }

    /** Puts the file in its place. */
    public void commit() throws IOException {
        if (temporary.isPresent()) {
            Files.move(temporary.get(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        if (temporary.isPresent()) {
            Files.deleteIfExists(temporary.get());
        }
    }
}
