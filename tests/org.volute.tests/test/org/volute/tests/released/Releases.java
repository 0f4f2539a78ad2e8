package org.volute.tests.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is kept of each release. */
final class Releases {
    /** Names {@link #all} as the source of a parameterized test. */
    static final String ALL = "org.volute.tests.released.Releases#all";

    private Releases() {}

    /** {@return the folder of each release} */
    static List<Path> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../released"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }
}
