package org.volute.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a bundle exports to everyone is a promise, so it must have a version and a line in the manual. */
class ExportedPackagesTest {
    private static final Path ROOT = Path.of("../..");
    private static final String OURS = "org.volute.";

    @Test
    void theManualListsExactlyThePublicPackages() throws IOException {
        Set<String> exported = new TreeSet<>();
        try (Stream<Path> bundles = Files.list(ROOT.resolve("bundles"))) {
            for (Path file : bundles.map(bundle -> bundle.resolve("META-INF/MANIFEST.MF"))
                    .filter(Files::exists)
                    .toList()) {
                for (String clause : exports(file)) {
                    if (clause.startsWith(OURS) && !clause.contains("x-friends")) {
                        assertTrue(clause.contains(";version="), clause);
                        assertFalse(clause.contains(".internal"), clause);
                        exported.add(clause.substring(OURS.length(), clause.indexOf(';')));
                    }
                }
            }
        }
        Set<String> listed = new TreeSet<>();
        Files.readString(ROOT.resolve("docs/extending.md"))
                .split("## Exported packages")[1]
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line ->
                        Pattern.compile("`(.+?)`").matcher(line.split("\\|")[1]).results())
                .forEach(match -> listed.add(match.group(1)));
        assertEquals(exported, listed);
    }

    private static String[] exports(Path manifest) throws IOException {
        try (InputStream in = Files.newInputStream(manifest)) {
            String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
            // The commas outside quotes.
            return header == null ? new String[0] : header.split(",\\s*(?=([^\"]*\"[^\"]*\")*[^\"]*$)");
        }
    }
}
