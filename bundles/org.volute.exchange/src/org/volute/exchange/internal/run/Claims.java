package org.volute.exchange.internal.run;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Empty files that say who is at work on a commit. A claim's name holds the id and the start of its process, since ids
 * come round again, and a random number. A file lock would not do: Windows cannot rename a folder with an open file.
 */
final class Claims {
    private static final String PREFIX = ".writer-";

    private Claims() {}

    /** {@return the name of a new claim by this process} */
    static String newName() {
        return stem(ProcessHandle.current())
                .concat(Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** {@return the names of the claims in a folder; none if it is gone} */
    static Set<String> in(Path folder) throws IOException {
        Set<String> names = new HashSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.startsWith(PREFIX)) {
                    names.add(name);
                }
            }
            return names;
        } catch (NoSuchFileException finished) {
            return names;
        }
    }

    /** {@return whether the process that made a claim runs on this machine} */
    static boolean isAlive(String name) {
        String pid = name.substring(PREFIX.length()).split("-", 2)[0];
        return pid.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(pid))
                        .filter(process -> name.startsWith(stem(process)))
                        .isPresent();
    }

    private static String stem(ProcessHandle process) {
        long start = process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
        return PREFIX.concat(String.join("-", Long.toString(process.pid()), Long.toString(start), ""));
    }
}
