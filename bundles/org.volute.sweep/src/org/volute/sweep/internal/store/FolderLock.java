package org.volute.sweep.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second sweep out of a folder. The system frees the lock of a process that is killed. */
final class FolderLock {
    private FolderLock() {}

    /** {@return what frees the lock} */
    static Closeable take(Campaign kind, Path folder) throws IOException {
        FileChannel channel = open(kind, folder);
        if (!isFree(channel)) {
            channel.close();
            throw new IOException("Another " + kind.process() + " is at work in " + folder
                    + ". Wait for it, or name another folder.");
        }
        return channel;
    }

    private static FileChannel open(Campaign kind, Path folder) throws IOException {
        Path file = kind.state(folder).resolve("lock");
        try {
            Files.createDirectories(file.getParent());
            return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            String reason = e instanceof AccessDeniedException
                    ? "permission is denied"
                    : e.getReason() == null ? "the folder cannot be made" : e.getReason();
            throw new IOException("Cannot write the " + kind.noun() + " to " + folder + ": " + reason + ".", e);
        }
    }

    private static boolean isFree(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksHere) {
            // Some cluster file systems have none. Two sweeps of one study would only do the same work twice.
            return true;
        }
    }
}
