package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged product's command, from a folder outside the checkout and with a heap of 512 MB. */
class PackagedProductTest {
    @TempDir
    static Path outside;

    private static Path product;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack() throws IOException {
        product = Built.copyProduct("releng/org.volute.product", outside.resolve("my tools"));
    }

    private Command volute(Object... arguments) throws IOException {
        return start(product.resolve("volute"), outside.resolve("my cache"), arguments);
    }

    private Command start(Path script, Path cache, Object... arguments) throws IOException {
        List<Object> words = new ArrayList<>(List.of(script));
        words.addAll(Arrays.asList(arguments));
        return new Command(
                work,
                Map.of(
                        "XDG_CACHE_HOME",
                        cache.toString(),
                        "JAVA_OPTS",
                        "-Xmx512m -Duser.language=de",
                        "DISPLAY",
                        "",
                        "WAYLAND_DISPLAY",
                        ""),
                words);
    }

    private Path edited(String example, String old, String replacement) throws IOException {
        String text = Files.readString(Built.example(example));
        assertTrue(text.contains(old), old);
        return Files.writeString(work.resolve("edited.volute"), text.replace(old, replacement));
    }

    /** The paper has 118.74 and 42.37 days; the upper bounds are what a search over the revolutions must reach. */
    @ParameterizedTest
    @CsvSource({"gto-geo-time, 118.5, 118.72", "leo-geo-time, 41.7, 41.95"})
    void solvesThePapersMinimumTimeTransfers(String name, double least, double most) throws Exception {
        Map<Path, String> before = Built.listing(product);
        Command solve = volute("solve", product.resolve("examples/" + name + ".volute"), "--out", "a run")
                .expect(0);

        Path run = work.resolve("a run");
        JsonObject summary = Built.summary(run);
        assertEquals("optimal", summary.get("status").getAsString());
        assertTrue(summary.getAsJsonObject("verification").get("passed").getAsBoolean());
        assertTrue(summary.get("meshError").getAsDouble() <= 5e-6);
        double days = summary.get("days").getAsDouble();
        assertTrue(days > least && days <= most, days + " days");
        assertTrue(Files.readString(run.resolve("trajectory.csv")).startsWith("t_s,x_km,y_km,z_km,"));
        assertTrue(Files.readString(run.resolve("report.html")).contains("</html>"));
        assertTrue(solve.err().contains("mesh error"), "Progress goes to standard error");
        assertTrue(solve.out().matches("(?s)Status +optimal.*\\d\\.\\d{3} days.*"), solve.out());
        assertEquals(before, Built.listing(product), "The product's folder may be read-only");
    }

    @Test
    void guessesWithoutOptimising() throws Exception {
        Command guess = volute("guess", Built.example("gto-geo-time"), "--out", "run", "--quiet")
                .expect(0);
        assertEquals("guess", Built.summary(work.resolve("run")).get("status").getAsString());
        assertFalse(guess.err().contains(" s  "), guess.err());
    }

    @Test
    void runsThroughALinkWithNoCacheToWriteTo() throws Exception {
        Path link = Files.createSymbolicLink(work.resolve("link"), product.resolve("volute"));
        Path blocked = Files.createFile(work.resolve("not a folder"));
        assertTrue(start(link, blocked, "solvers").expect(0).out().startsWith("riccati "));
    }

    @Test
    void runsSeveralCommandsAtOnceOnFirstUse() throws Exception {
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            commands.add(
                    start(product.resolve("volute"), work.resolve("cache"), "check", Built.example("gto-geo-time")));
        }
        for (Command command : commands) {
            assertTrue(command.expect(0).out().contains("GTO to GEO, minimum time"));
            assertEquals("", command.err());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thrustN="0.31158" | thrustN="NaN"    | edited.volute:5 | NaN
            thrustN="0.31158" | thrust="0.31158" | edited.volute:5 | thrustN
            pKm="11359.07"    | pKm="7000"       | edited.volute:7 | km
            """)
    void refusesABadScenarioWithItsPlace(String old, String replacement, String place, String word) throws Exception {
        String err = volute("solve", edited("gto-geo-time", old, replacement), "--out", "run")
                .expect(2)
                .err();
        assertTrue(err.contains(place) && err.contains(word), err);
        assertFalse(Files.exists(work.resolve("run")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve missing.volute --out run          | missing.volute
            solve case.volute                       | --out
            solve case.volute --out case.volute/run | case.volute
            solve case.volute --out run --threads 0 | --threads is 0
            solve case.volute --out run --solver x  | riccati
            slove case.volute                       | Did you mean
            benchmark --section x                   | threads
            workbench                               | DISPLAY
            """)
    void refusesBadArgumentsBeforeAnyWork(String arguments, String word) throws Exception {
        Files.copy(Built.example("gto-geo-time"), work.resolve("case.volute"));
        Command command = volute((Object[]) arguments.split(" ")).expect(2);
        assertTrue(command.err().contains(word), command.err());
        assertFalse(command.err().contains(" s  "), "No progress: " + command.err());
        assertEquals("", command.out());
        assertFalse(Files.exists(work.resolve("run")));
    }

    /** The fastest transfer takes 118.7 days. */
    @Test
    void saysWhyThereIsNoSolution() throws Exception {
        Path scenario = edited("gto-geo-time", "alpha=\"0\"", "alpha=\"0\" maxDays=\"60\"");
        String err = volute("solve", scenario, "--out", "run").expect(3).err();
        assertTrue(err.contains("No solution (infeasible)") && err.contains("60"), err);
        assertEquals(
                "infeasible", Built.summary(work.resolve("run")).get("status").getAsString());
    }

    @Test
    void stoppingLeavesTheEarlierResultWhole() throws Exception {
        volute("solve", Built.example("caillau-60n"), "--out", "run").expect(0);
        Map<Path, String> before = Built.listing(work.resolve("run"));

        Command solve = volute("solve", Built.example("leo-geo-fuel"), "--out", "run", "--verbose");
        solve.stopAfter("iteration ");
        solve.expect(128 + 15);
        assertEquals(before, Built.listing(work.resolve("run")));
    }

    @Test
    void benchmarkReportsWhatFinishedAndWhatDidNot() throws Exception {
        String out = volute(
                        "benchmark",
                        "caillau-60n",
                        "--solver",
                        "riccati",
                        "--repeat",
                        "1",
                        "--section",
                        "fresh,warm,threads,restart")
                .expect(0)
                .out();
        assertEquals(4, out.lines().filter(line -> line.startsWith("| Sum")).count(), out);
        assertEquals(2, out.lines().filter(line -> line.contains("1 of 1")).count(), out);

        out = volute("benchmark", "leo-geo-fuel", "--solver", "riccati", "--limit", "0.01", "--section", "fresh,warm")
                .expect(0)
                .out();
        assertEquals(
                2, out.lines().filter(line -> line.contains("not finished")).count(), out);
    }
}
