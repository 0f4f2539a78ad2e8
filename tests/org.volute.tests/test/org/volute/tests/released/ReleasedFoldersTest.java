package org.volute.tests.released;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.core.Figures;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.model.ScenarioDocument;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepListener;
import org.volute.sweep.SweepOptions;
import org.volute.tests.Rig;

/**
 * Folders that a released product wrote. The expected values are read from the same files as a script would read them,
 * by the names and units of docs/results.md and docs/studies.md.
 */
class ReleasedFoldersTest {
    private static final Map<String, Column> HEADINGS = Map.ofEntries(
            Map.entry("t_s", Column.TIME),
            Map.entry("x_km", Column.X),
            Map.entry("y_km", Column.Y),
            Map.entry("z_km", Column.Z),
            Map.entry("vx_km_s", Column.VX),
            Map.entry("vy_km_s", Column.VY),
            Map.entry("vz_km_s", Column.VZ),
            Map.entry("mass_kg", Column.MASS),
            Map.entry("eta", Column.THROTTLE),
            Map.entry("shadow", Column.SHADOW),
            Map.entry("q_r", Column.Q_RADIAL),
            Map.entry("q_t", Column.Q_TRANSVERSE),
            Map.entry("q_n", Column.Q_NORMAL),
            Map.entry("sun_x_km", Column.SUN_X),
            Map.entry("sun_y_km", Column.SUN_Y),
            Map.entry("sun_z_km", Column.SUN_Z),
            Map.entry("swept_rad", Column.ANGLE));

    /** The share of a value that a change of unit may round away. */
    private static final double ROUNDING = 1e-14;

    /** The share by which a later search may differ on the same local optimum. */
    private static final double SAME_OPTIMUM = 1e-3;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void aRunOpensWithItsSummaryAndScenario(Path release) throws Exception {
        Path files = release.resolve("run");
        JsonObject summary = JsonParser.parseString(Files.readString(files.resolve("summary.json")))
                .getAsJsonObject();
        SavedRun run = RunFolder.read(files);
        TransferResult result = run.result();

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(summary.get("message").getAsString(), result.message());
        Map<String, String> figures = new HashMap<>();
        List.of("days", "fuelKg", "deltaVKmS", "revolutions")
                .forEach(key -> figures.put(key, summary.get(key).getAsString()));
        assertFigures(figures, result.figures().orElseThrow(), ROUNDING);
        assertEquals(
                summary.getAsJsonObject("verification")
                        .getAsJsonObject("misses")
                        .size(),
                result.verification().orElseThrow().misses().size());
        assertEquals(summary.get("iterations").getAsInt(), result.effort().iterations());
        assertEquals(
                summary.getAsJsonArray("meshHistory").size(),
                result.effort().meshes().size());
        assertEquals(summary.getAsJsonArray("dataSources").size(), run.sources().size());

        assertArrayEquals(
                Files.readAllBytes(files.resolve("scenario.volute")),
                run.scenario().bytes());
        TransferProblem problem =
                ScenarioDocument.read(run.scenario().bytes(), "scenario.volute").toProblem(Rig.ENVIRONMENT);
        assertEquals(summary.get("name").getAsString(), problem.name());
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void aRunOpensWithEveryCellOfItsTrajectory(Path release) throws IOException {
        List<Map<String, String>> rows = table(release.resolve("run/trajectory.csv"));
        Trajectory trajectory = RunFolder.read(release.resolve("run")).result().trajectory();
        assertEquals(rows.size(), trajectory.size());
        HEADINGS.forEach((heading, column) -> {
            double unit = heading.contains("_km") ? 1000 : 1;
            for (int row = 0; row < rows.size(); row++) {
                assertCell(rows.get(row), heading, trajectory.get(row, column) / unit, ROUNDING);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void aStudyOpensWithEveryPointOfItsTable(Path release) throws IOException {
        List<Map<String, String>> rows = table(release.resolve("study/sweep.csv"));
        try (Sweep sweep = Sweep.read(release.resolve("study"), Optional.empty())) {
            List<Point> points = sweep.points();
            assertEquals(rows.size(), points.size());
            for (Point point : points) {
                Map<String, String> row = rows.get(point.index());
                assertCell(row, sweep.study().variable(0), sweep.study().value(point.index(), 0), ROUNDING);
                assertFigures(row, point.figures().orElseThrow(), ROUNDING);
            }
        }
    }

    /** The folder is cut back to what a kill before the last solve leaves: no table, and a journal one line short. */
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void anInterruptedStudyKeepsItsPointsAndSolvesOnlyTheRest(Path release) throws Exception {
        Path copy = copy(release.resolve("study"));
        Files.delete(copy.resolve(Sweep.TABLE));
        Files.delete(copy.resolve(Sweep.REPORT));
        Path journal = copy.resolve("sweep.state/journal/0.log");
        List<String> solves = Files.readAllLines(journal);
        Files.write(journal, solves.subList(0, solves.size() - 1));

        Study study = Study.of(
                ScenarioDocument.read(copy.resolve("sweep.state/scenario.volute")), List.of(), Optional.empty());
        Set<Integer> solved = new TreeSet<>();
        SweepListener listener = new SweepListener() {
            @Override
            public void point(Point point, int finished) {
                solved.add(point.index());
            }
        };
        List<Map<String, String>> rows = table(release.resolve("study/sweep.csv"));
        try (Sweep sweep = Sweep.start(copy, study, false)) {
            List<Point> kept = sweep.points();
            assertEquals(rows.size() - 1, kept.size());
            List<Point> points = sweep.run(Rig.planner(), new SweepOptions(1, false), listener);
            assertTrue(points.containsAll(kept), points.toString());
            assertEquals(1, solved.size(), solved.toString());
            for (Point point : points) {
                assertFigures(rows.get(point.index()), point.figures().orElseThrow(), SAME_OPTIMUM);
            }
        }
        assertEquals(rows.size(), table(copy.resolve(Sweep.TABLE)).size());
    }

    private Path copy(Path from) throws IOException {
        Path to = folder.resolve("copy");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    private static void assertFigures(Map<String, String> row, Figures figures, double share) {
        assertCell(row, "days", figures.days(), share);
        assertCell(row, "fuelKg", figures.fuel(), share);
        assertCell(row, "deltaVKmS", figures.deltaV() / 1000, share);
        assertCell(row, "revolutions", figures.revolutions(), share);
    }

    private static void assertCell(Map<String, String> row, String heading, double actual, double share) {
        double expected = Double.parseDouble(row.get(heading));
        assertEquals(expected, actual, share * Math.abs(expected), heading);
    }

    /** {@return the rows of a table without quoted cells, each by its headings} */
    private static List<Map<String, String>> table(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] headings = lines.get(0).split(",");
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < headings.length; i++) {
                row.put(headings[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }
}
