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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optional bundles in the product: Ipopt, and the three examples, built outside the checkout against the site. */
class ExtensionTest {
    @TempDir
    static Path work;

    private static Path product;

    @BeforeAll
    static void buildAndInstall() throws Exception {
        // One at a time: Tycho's cache in the local repository is not safe for two builds that both fill it.
        build("fallback-solver").expect(0);
        build("descent-guidance").expect(0);
        build("outgassing-force").expect(0);
        product = Built.copyProduct("releng/org.volute.product", work.resolve("volute"));
        assertFalse(volute(Map.of(), "solvers").expect(0).out().contains("fallback"));
        volute(
                        Map.of(),
                        "workbench",
                        "-application",
                        "org.eclipse.equinox.p2.director",
                        "-data",
                        "@none",
                        "-repository",
                        site("fallback-solver") + "," + site("descent-guidance") + "," + site("outgassing-force"),
                        "-installIU",
                        "com.example.fallback,com.example.descent,com.example.outgassing")
                .expect(0);
    }

    private static Command build(String example) throws IOException {
        Path from = Built.ROOT.resolve("examples").resolve(example);
        Path to = work.resolve(example);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                if (!from.relativize(file).toString().contains("target")) {
                    Files.copy(file, to.resolve(from.relativize(file)));
                }
            }
        }
        return new Command(
                to,
                Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
                List.of(
                        Built.ROOT.resolve("mvnw"),
                        "-B",
                        "-ntp",
                        "-Dmaven.repo.local=" + localRepository(),
                        "-Dtycho.localArtifacts=ignore",
                        "-Dvolute.site=" + Built.SITE,
                        "package"));
    }

    /** {@return the local repository of the build that runs this test} */
    private static Path localRepository() {
        return Path.of(Objects.requireNonNull(System.getProperty("localRepository"), "Surefire sets localRepository"));
    }

    private static String site(String example) {
        return work.resolve(example).resolve("site/target/repository").toUri().toString();
    }

    private static Command volute(Map<String, String> variables, Object... arguments) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("env", "VOLUTE_SHARING=off", "XDG_CACHE_HOME=" + work.resolve("cache")));
        words.add(product.resolve("volute"));
        words.addAll(Arrays.asList(arguments));
        return new Command(work, variables, words);
    }

    @Test
    void theSolverIsListedAndMeetsTheContract() throws Exception {
        String solvers = volute(Map.of(), "solvers").expect(0).out();
        assertEquals(
                List.of("riccati", "fallback", "ipopt"),
                solvers.lines().map(line -> line.split(" ")[0]).toList());
        String out = volute(Map.of(), "contract", "fallback").expect(0).out();
        assertTrue(out.contains("ok      solves a spiral") && !out.contains("FAILED"), out);
    }

    @Test
    void theEditorOffersTheSolver() throws Exception {
        String seen =
                new Eclipse(product, work).open(Built.example("caillau-60n")).out();
        assertTrue(seen.contains("solvers: [riccati, fallback, ipopt]"), seen);
    }

    /** The optimum is 118.7 days, and the paper has 118.74. */
    @Test
    void theGuidanceLawGuessesAndLeadsToTheOptimum() throws Exception {
        Path scenario = Built.example("gto-geo-time");
        String out =
                volute(Map.of(), "guess", scenario, "--out", "guess").expect(0).out();
        assertTrue(out.contains("Steepest descent"), out);

        volute(Map.of(), "solve", scenario, "--out", "run", "--solver", "fallback")
                .expect(0);
        JsonObject summary = Built.summary(work.resolve("run"));
        assertEquals("fallback", summary.get("solver").getAsString());
        assertEquals(118.7, summary.get("days").getAsDouble(), 0.05);
    }

    /** A push of 1 % of the thrust against the motion, for the day or so that the raise takes, is worth that times the time. */
    @Test
    void theForceIsListedCheckedAndFlown() throws Exception {
        assertTrue(volute(Map.of(), "forces").expect(0).out().contains("halfLifeDays (default 30)"));
        Path scenario = Built.ROOT.resolve("examples/outgassing-force/raising.volute");
        volute(Map.of(), "solve", scenario, "--out", "vented", "-q").expect(0);
        JsonObject summary = Built.summary(work.resolve("vented"));
        JsonObject force = summary.getAsJsonArray("forces").get(0).getAsJsonObject();
        double push = 0.002 / 300 * summary.get("days").getAsDouble() * 86_400;
        assertEquals("com.example.outgassing", force.get("key").getAsString());
        assertEquals(push, force.get("netDeltaVMS").getAsDouble(), 0.03 * push);

        Path strong = Files.writeString(
                work.resolve("strong.volute"), Files.readString(scenario).replace("-0.002", "-2"));
        String err = volute(Map.of(), "check", strong).expect(2).err();
        assertTrue(err.contains("strong.volute:8: ") && err.contains("from -0.02 to 0.02"), err);
    }

    /** Ipopt would obey this file, were it read, and write to the process's own standard output. */
    @Test
    void ipoptPrintsNothingWhateverLiesInTheFolder() throws Exception {
        Files.writeString(
                work.resolve("ipopt.opt"), "output_file ipopt.txt\nprint_user_options yes\nobj_scaling_factor -1\n");
        boolean installed = !volute(Map.of(), "solvers").expect(0).out().contains("cannot run");
        assumeTrue(installed || System.getenv("CI") != null, "Ipopt is not installed");
        Command solve = volute(
                        Map.of(), "solve", Built.example("caillau-60n"), "--out", "ipopt", "--solver", "ipopt", "-q")
                .expect(0);
        assertTrue(solve.out().startsWith("Status") && !solve.out().contains("Ipopt"), solve.out());
        assertEquals("ipopt", Built.summary(work.resolve("ipopt")).get("solver").getAsString());
        assertFalse(Files.exists(work.resolve("ipopt.txt")));
    }

    @Test
    void withoutIpoptItIsListedAndSaysHowToGetIt() throws Exception {
        Map<String, String> none =
                Map.of("VOLUTE_IPOPT", work.resolve("missing.so").toString());
        assertTrue(volute(none, "solvers").expect(0).out().matches("(?s).*\nipopt .*cannot run.*"));
        String err = volute(none, "solve", Built.example("caillau-60n"), "--out", "none", "--solver", "ipopt")
                .expect(2)
                .err();
        assertTrue(err.contains("apt-get install coinor-libipopt1v5"), err);
    }
}
