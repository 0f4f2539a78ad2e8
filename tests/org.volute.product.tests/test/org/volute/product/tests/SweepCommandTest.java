package org.volute.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies with the packaged product and the real solver. The expected table is that of one undisturbed local run. */
class SweepCommandTest {
    /** Two tiles, of transfers with enough revolutions for the planner to use warm starts. */
    private static final String RANGE = "spacecraft.thrustN=1.35:2:0.05";

    private static final int POINTS = 14;

    /** A name that a shell, or Slurm's patterns for file names, would make something else of. */
    private static final String AWKWARD = "it's a \"study\"; $(touch x) %j";

    @TempDir
    static Path work;

    private static Path product;
    private static String expected;

    @BeforeAll
    static void runUndisturbed() throws Exception {
        product = Built.copyProduct("releng/org.volute.product", work.resolve("my tools"));
        sweep(Map.of(), "local").expect(0);
        expected = table("local");
    }

    private static Command volute(Map<String, String> more, List<?> arguments) throws IOException {
        Map<String, String> environment = new HashMap<>(more);
        environment.put("XDG_CACHE_HOME", work.resolve("cache").toString());
        environment.put("JAVA_OPTS", "-Xmx512m -Duser.language=de -XX:TieredStopAtLevel=1");
        List<Object> words = new ArrayList<>(List.of(product.resolve("volute")));
        words.addAll(arguments);
        return new Command(work, environment, words);
    }

    private static Command sweep(Map<String, String> environment, String folder, String... options) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("sweep", Built.example("caillau-60n"), "--vary", RANGE, "--out", folder));
        words.addAll(List.of(options));
        return volute(environment, words);
    }

    private static void simulate(Map<String, String> environment, String folder, String... options) throws Exception {
        Path scenario = Files.writeString(
                work.resolve("errors.volute"),
                Files.readString(Built.example("caillau-60n"))
                        .replace("</scenario>", "<errors thrustBiasPercent='0.1'/></scenario>"));
        List<Object> words = new ArrayList<>(List.of("simulate", scenario, "--samples", "2", "--out", folder));
        words.addAll(List.of(options));
        volute(environment, words).expect(0);
    }

    private static String table(String folder) throws IOException {
        return Files.readString(work.resolve(folder).resolve("sweep.csv"));
    }

    /** The numbers of the points that a run has reported for the first time. */
    private static Set<String> reported(Command run) throws IOException {
        return Pattern.compile("\\d+/\\d+  Point (\\d+),")
                .matcher(run.err())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    @Test
    void theTableHasEveryPointAndMoreThrustIsFaster() {
        List<String[]> rows =
                expected.lines().skip(1).map(line -> line.split(",")).toList();
        assertTrue(expected.startsWith("spacecraft.thrustN,status,days,fuelKg,"));
        assertEquals(POINTS, rows.size());
        for (int i = 0; i < POINTS; i++) {
            assertEquals("optimal", rows.get(i)[1]);
            assertTrue(i == 0 || Double.parseDouble(rows.get(i)[2]) < Double.parseDouble(rows.get(i - 1)[2]));
        }
    }

    @Test
    void aPointOpensWithTheDigitsOfItsRow() throws Exception {
        volute(Map.of(), List.of("point", "local", "spacecraft.thrustN=2")).expect(0);
        JsonObject summary = Built.summary(work.resolve("local/points/14"));
        String[] row = expected.lines().toList().get(14).split(",");
        assertEquals(Double.parseDouble(row[2]), summary.get("days").getAsDouble());
        assertEquals(Double.parseDouble(row[3]), summary.get("fuelKg").getAsDouble());
    }

    @Test
    void aKilledSweepResumesToTheSameTableAndRefusesAnotherScenario() throws Exception {
        Command killed = sweep(Map.of(), "killed", "--threads", "1");
        killed.killAfter(" 3/" + POINTS);
        Set<String> before = reported(killed);
        assertTrue(before.size() < POINTS);
        assertFalse(Files.exists(work.resolve("killed/sweep.csv")));

        Path other = Files.writeString(
                work.resolve("other.volute"),
                Files.readString(Built.example("caillau-60n")).replace("1500", "1501"));
        Command refused = volute(Map.of(), List.of("sweep", other, "--vary", RANGE, "--out", "killed"))
                .expect(2);
        assertTrue(refused.err().contains("another scenario"), refused.err());

        Command resumed = sweep(Map.of(), "killed", "--threads", "3").expect(0);
        assertTrue(reported(resumed).stream().noneMatch(before::contains), resumed.err());
        assertEquals(expected, table("killed"));
    }

    @Test
    void slurmGivesTheLocalTableAndRunsADeadTaskAgain(@TempDir Path state) throws Exception {
        assumeTrue(OneNodeSlurm.isInstalled(), "Slurm is not installed. .ci/run installs it.");
        OneNodeSlurm slurm = new OneNodeSlurm(state);
        try {
            slurm.start();
            // Both tasks are held, so that one can be ended before it has done anything.
            Command first = sweep(slurm.environment(), AWKWARD, "--slurm", "--", "--hold", "--job-name=a b;c");
            slurm.until(
                    "the job",
                    () -> first.err().contains("Slurm job") || first.err().contains("Error"));
            Matcher job = Pattern.compile("Slurm job (\\d+) has 2 tasks").matcher(first.err());
            assertTrue(job.find(), first.err());
            assertEquals("a b;c", slurm.ask("squeue", "--noheader", "--format=%j"));
            slurm.ask("scancel", job.group(1) + "_1");
            slurm.ask("scontrol", "release", job.group(1) + "_0");
            assertTrue(first.expect(3).err().contains("Task 1 of job"), first.err());
            assertFalse(Files.exists(work.resolve(AWKWARD).resolve("sweep.csv")));
            assertTrue(Files.exists(work.resolve(AWKWARD).resolve("sweep.state/slurm/" + job.group(1) + "_0.log")));

            // The command that waits is killed, and the next one takes over its job.
            Command second = sweep(slurm.environment(), AWKWARD, "--slurm", "--", "--hold");
            second.killAfter("has 1 task");
            Command third = sweep(slurm.environment(), AWKWARD, "--slurm");
            slurm.until("the job to be found", () -> third.err().contains("is still at work"));
            slurm.ask("scontrol", "release", slurm.ask("squeue", "--noheader", "--format=%F"));
            assertFalse(third.expect(0).err().contains("has 1 task"), third.err());
            assertEquals(expected, table(AWKWARD));
            assertFalse(Files.exists(work.resolve("x")));

            // A simulation goes the same way.
            simulate(Map.of(), "flown here");
            simulate(slurm.environment(), "flown there", "--slurm");
            assertEquals(
                    Files.readString(work.resolve("flown here/samples.csv")),
                    Files.readString(work.resolve("flown there/samples.csv")));
        } finally {
            slurm.stop();
        }
    }
}
