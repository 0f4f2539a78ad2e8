package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The update site, installed by the p2 director into a plain Eclipse of the newest and the oldest release. */
class HostInstallationTest {
    private static final String ENGINE = "org.volute.feature.feature.group";
    private static final String WORKBENCH = "org.volute.ui.feature.feature.group";

    @ParameterizedTest(name = "Eclipse {1}")
    @CsvSource({"current, 4.38", "oldest, 4.31"})
    void solvesInAPlainHostAndLeavesItWorking(String module, String release, @TempDir Path work) throws Exception {
        Eclipse host = new Eclipse(Built.copyProduct("tests/org.volute.host." + module, work.resolve("eclipse")), work);
        List<String> plain = Built.bundles(host.home());
        assertEquals(List.of(), named(plain, "org\\.volute|org\\.orekit|org\\.hipparchus"));

        host.install(ENGINE);
        assertEquals(List.of(), named(Built.bundles(host.home()), "org\\.volute\\.ui"));
        host.start(
                        List.of(),
                        "-application",
                        "org.volute.cli.application",
                        "-data",
                        "@none",
                        "solve",
                        Built.example("caillau-60n"),
                        "--out",
                        "headless")
                .expect(0);
        assertEquals(
                "optimal", Built.summary(work.resolve("headless")).get("status").getAsString());

        host.install(WORKBENCH);
        assertTrue(Built.bundles(host.home()).containsAll(plain), "The host keeps its own versions");
        String seen = host.open(Built.example("caillau-60n")).out();
        assertTrue(seen.contains("platform: " + release + "."), seen);
        assertTrue(seen.contains("editor: org.volute.ui.editor"), seen);
        JsonObject inEditor = Built.summary(work.resolve("workspace/mission/caillau-60n.run"));
        assertEquals("optimal", inEditor.get("status").getAsString());
        assertEquals(Built.summary(work.resolve("headless")).get("days"), inEditor.get("days"));
        Path log = work.resolve("workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(logged.contains("at org.volute.") || logged.contains("!ENTRY org.volute."), logged);

        host.uninstall(WORKBENCH + "," + ENGINE);
        assertEquals(plain, Built.bundles(host.home()));
        seen = host.open(Files.writeString(work.resolve("notes.txt"), "Still working"))
                .out();
        assertTrue(seen.contains("orekit: absent"), seen);
        assertTrue(seen.contains("editor: org.eclipse.ui.DefaultTextEditor"), seen);
    }

    private static List<String> named(List<String> bundles, String prefixes) {
        return bundles.stream()
                .filter(bundle -> bundle.matches("(" + prefixes + ").*"))
                .toList();
    }
}
