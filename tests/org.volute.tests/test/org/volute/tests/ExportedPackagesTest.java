package org.volute.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What a bundle exports to everyone is a promise, so it must have a version and a line in the manual. */
class ExportedPackagesTest {
    private static final Path ROOT = Path.of("../..");
    private static final String OURS = "org.volute.";

    @Test
    void theManualListsExactlyThePublicPackages() throws IOException {
        Set<String> exported = new TreeSet<>();
        for (Bundle bundle : Bundle.all()) {
            for (String name : bundle.promised()) {
                assertNotNull(bundle.exports().get(name).getVersion(), name);
                assertFalse(name.contains(".internal"), name);
                exported.add(name.substring(OURS.length()));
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

    /**
     * Without {@code uses}, a host with two Orekits may wire a client to one and Volute to the other. The expected lists
     * are bnd's, from the compiled classes. Internal packages are exported to tests alone, and need none.
     */
    @Test
    void eachExportUsesThePackagesThatItsSignaturesName() throws Exception {
        List<Executable> checks = new ArrayList<>();
        for (Bundle bundle : Bundle.all()) {
            List<String> names = bundle.exports().keySet().stream()
                    .filter(name -> !name.contains(".internal"))
                    .toList();
            if (!names.isEmpty()) {
                Parameters computed = exportsByBnd(bundle);
                for (String name : names) {
                    checks.add(() -> assertEquals(
                            uses(computed.get(name)), uses(bundle.exports().get(name)), "uses of " + name));
                }
            }
        }
        assertFalse(checks.isEmpty());
        assertAll(checks);
    }

    private static Parameters exportsByBnd(Bundle bundle) throws Exception {
        try (Analyzer analyzer = new Analyzer(new Jar(bundle.classes().toFile()))) {
            analyzer.setExportPackage(String.join(",", bundle.exports().keySet()));
            analyzer.setImportPackage("*");
            return new Parameters(analyzer.calcManifest().getMainAttributes().getValue("Export-Package"));
        }
    }

    private static String uses(Attrs clause) {
        return Stream.of(clause.getOrDefault("uses:", "").split(","))
                .map(String::strip)
                .sorted()
                .collect(Collectors.joining(","));
    }
}
