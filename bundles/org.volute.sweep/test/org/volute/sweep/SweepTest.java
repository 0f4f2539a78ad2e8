package org.volute.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.planner.RefusedException;
import org.volute.sweep.Point.State;

/** The expected figures are the closed form of {@link Toy}, or those of an undisturbed run on one thread. */
class SweepTest {
    /** Three tiles, with their middles at 107, 120 and 133 days. */
    private static final String FRONT = "objective.maxDays=101:139:1";

    @TempDir
    Path root;

    /** A fresh solve at 120 days lands on a worse optimum, and passes it on to the solves that it starts. */
    private static Toy misled() {
        return new Toy() {
            @Override
            double excess(double days, Optional<Start> start) {
                return start.map(Start::excess).orElse(days == 120 ? 0.02 : 0);
            }
        };
    }

    private static SweepListener stoppingAfter(int count, List<Point> heard) {
        return new SweepListener() {
            @Override
            public boolean isCancelled() {
                return heard.size() >= count;
            }

            @Override
            public void point(Point point, int finished) {
                heard.add(point);
            }
        };
    }

    private static void assertAllBest(List<Point> points) {
        for (Point point : points) {
            var figures = point.figures().orElseThrow();
            assertEquals(Toy.best(figures.days()), figures.fuel(), 1e-6, "point " + point.number());
        }
    }

    private String table(String folder) throws IOException {
        return Files.readString(root.resolve(folder).resolve(Sweep.TABLE));
    }

    @Test
    void aSmoothFrontTakesOneSolveAPointAndNearlyAllAreWarm() throws Exception {
        Toy toy = new Toy();
        assertAllBest(toy.run(root, Toy.study(FRONT), 2));
        assertEquals(39, toy.solves.size());
        assertEquals(
                List.of(-133.0, -120.0, -107.0),
                toy.solves.stream().filter(days -> days < 0).sorted().toList());
        assertTrue(table("").startsWith("objective.maxDays,status,days,fuelKg,"));
        assertFalse(Files.exists(root.resolve(Sweep.PARTIAL)));
    }

    @Test
    void aBumpIsSolvedAgainFromItsOtherNeighbour() throws Exception {
        Toy toy = new Toy() {
            @Override
            double excess(double days, Optional<Start> start) {
                // Too small to make the fuel rise, which falls by 0.075 % a day here.
                return days == 110 && start.orElseThrow().days() == 109 ? 6e-4 : 0;
            }
        };
        List<Point> points = toy.run(root, Toy.study(FRONT), 1);
        assertAllBest(points);
        assertEquals(List.of(6, 7, 8, 9, 10, 9), points.get(9).route());
        assertEquals(40, toy.solves.size());
    }

    @Test
    void aWholeTileOnAWorseOptimumIsMendedFromTheTilesBesideIt() throws Exception {
        assertAllBest(misled().run(root, Toy.study(FRONT), 2));
    }

    @Test
    void aPointThatStaysWorseSaysSo() throws Exception {
        Toy toy = new Toy() {
            @Override
            double excess(double days, Optional<Start> start) {
                return days == 110 ? 0.01 : 0;
            }
        };
        toy.run(root, Toy.study(FRONT), 1);
        assertTrue(toy.solves.contains(-110.0), "It is also tried afresh.");
        // 1.01 (100 + 1000 / 110) / (100 + 1000 / 109) = 1.0092
        assertTrue(table("").lines().toList().get(10).contains("costs 0.92 % more than the transfer of point 9"));
    }

    @Test
    void aFailedPointIsARowWithItsReasonAndStopsNothing() throws Exception {
        Toy toy = new Toy() {
            @Override
            double excess(double days, Optional<Start> start) {
                if (days == 350) {
                    throw new IllegalStateException("boom");
                }
                return days == 250 || days == 200 && start.isEmpty() ? Double.NaN : 0;
            }
        };
        List<Point> points = toy.run(root, Toy.study("objective.maxDays=0:400:50"), 2);
        assertEquals(
                "invalid infeasible optimal optimal optimal failed optimal failed optimal",
                String.join(
                        " ", points.stream().map(point -> point.state().label()).toList()));
        List<String> rows = table("").lines().toList();
        assertEquals(10, rows.size());
        assertTrue(rows.get(1).contains("maxDays"), rows.get(1));
        assertTrue(rows.get(2).startsWith("50,infeasible,,,") && rows.get(2).endsWith("days, \"\"at least\"\".\","));
        assertTrue(rows.get(8).contains("boom"));
        assertTrue(rows.get(6).endsWith(",\"'=Lost <b>it</b>.\","), rows.get(6));
    }

    @Test
    void theTableDoesNotDependOnThreadsOrTasks() throws Exception {
        Study study = Toy.study("spacecraft.massKg=1000:1600:100", "objective.maxDays=96:140:2");
        misled().run(root.resolve("one"), study, 1);
        misled().run(root.resolve("many"), study, 7);
        assertEquals(table("one"), table("many"));

        Sweep.start(root.resolve("tasks"), study, false).close();
        for (int task : List.of(2, 0, 1)) {
            try (Sweep sweep = Sweep.read(root.resolve("tasks"), Optional.empty())) {
                sweep.runTask(task, 3, misled(), new SweepOptions(1, false), SweepListener.SILENT);
            }
        }
        try (Sweep sweep = Sweep.read(root.resolve("tasks"), Optional.empty())) {
            assertEquals(study.size(), sweep.points().size());
        }
        misled().run(root.resolve("tasks"), study, 2);
        assertEquals(table("one"), table("tasks"));
    }

    @Test
    void stoppingAtAnyMomentLosesNothingAndChangesNothing() throws Exception {
        Study study = Toy.study(FRONT);
        List<Point> whole = new CopyOnWriteArrayList<>();
        misled().run(root.resolve("whole"), study, new SweepOptions(1, false), stoppingAfter(1000, whole));
        assertTrue(whole.size() > study.size(), "Some stops fall into the mending.");
        for (int count = 1; count < whole.size(); count += 5) {
            Path folder = root.resolve("stop" + count);
            List<Point> heard = new CopyOnWriteArrayList<>();
            SweepListener stopping = stoppingAfter(count, heard);
            assertThrows(CancellationException.class, () -> misled().run(
                            folder, study, new SweepOptions(1, false), stopping));
            assertFalse(Files.exists(folder.resolve(Sweep.TABLE)));
            assertTrue(Files.exists(folder.resolve(Sweep.PARTIAL)));

            misled().run(folder, study, new SweepOptions(2, false), stoppingAfter(1000, heard));
            assertEquals(whole.size(), heard.size(), "No result is reported twice.");
            assertEquals(table("whole"), table("stop" + count));
        }
    }

    @Test
    void resumingSolvesOnlyWhatIsMissingAndTheStartThatItNeeds() throws Exception {
        Study study = Toy.study(FRONT);
        // The first tile, and 120, 121 and 122 days of the second.
        SweepListener stopping = stoppingAfter(16, new CopyOnWriteArrayList<>());
        assertThrows(
                CancellationException.class, () -> new Toy().run(root, study, new SweepOptions(1, false), stopping));
        Toy resumed = new Toy();
        resumed.run(root, study, 1);
        assertEquals(39 - 16 + 3, resumed.solves.size());

        Toy again = new Toy();
        again.run(root, study, 1);
        assertEquals(List.of(), again.solves);
    }

    @Test
    void aTornOrAlteredLineIsSolvedAgain() throws Exception {
        Study study = Toy.study(FRONT);
        new Toy().run(root, study, 1);
        String before = table("");
        Path log = root.resolve("sweep.state/journal/1.log");
        String text = Files.readString(log);
        Files.writeString(log, text.substring(0, text.length() - 9).replaceFirst("2000.0", "2001.0"));
        Files.write(root.resolve("sweep.state/journal/0.log"), new byte[] {0, 0, -1, 9}, StandardOpenOption.APPEND);
        new Toy().run(root, study, 1);
        assertEquals(before, table(""));
        Toy again = new Toy();
        again.run(root, study, 1);
        assertEquals(List.of(), again.solves);
    }

    @Test
    void anotherScenarioOrGridIsRefusedButANewCommentIsNot() throws Exception {
        new Toy().run(root, Toy.study(FRONT), 1);
        String before = table("");
        Study heavier = Toy.studyOf(Toy.SCENARIO.replace("1000", "1001"), FRONT);
        Study longer = Toy.study("objective.maxDays=101:140:1");
        assertTrue(assertThrows(OtherStudyException.class, () -> Sweep.start(root, heavier, false))
                .getMessage()
                .contains("another scenario"));
        assertTrue(assertThrows(OtherStudyException.class, () -> Sweep.start(root, longer, false))
                .getMessage()
                .contains(FRONT));
        assertEquals(before, table(""));

        Toy toy = new Toy();
        toy.run(root, Toy.studyOf(Toy.SCENARIO.replace("Kept", "Saved").replace("0.5", "0.50"), FRONT), 1);
        assertEquals(List.of(), toy.solves);
    }

    @Test
    void aStudyThatNeverSolvedAPointDoesNotBlockItsFolder() throws Exception {
        Sweep.start(root, Toy.study(FRONT), false).close();
        assertEquals(
                2,
                new Toy().run(root, Toy.study("objective.maxDays=101:102:1"), 1).size());
    }

    @Test
    void restartingDeletesOurFilesAndNoOthers() throws Exception {
        new Toy().run(root, Toy.study("objective.maxDays=101:102:1"), new SweepOptions(1, true), SweepListener.SILENT);
        Path notes = Files.writeString(root.resolve("points/2/notes.txt"), "mine");
        try (Sweep sweep = Sweep.start(root, Toy.study(FRONT), true)) {
            assertEquals(List.of(), sweep.points());
        }
        assertFalse(Files.exists(root.resolve(Sweep.TABLE)) || Files.exists(root.resolve("points/1")));
        assertFalse(RunFolder.exists(notes.getParent()));
        assertEquals("mine", Files.readString(notes));
    }

    @Test
    void twoSweepsCannotShareAFolder() throws Exception {
        try (Sweep first = Sweep.start(root, Toy.study(FRONT), false)) {
            assertTrue(assertThrows(IOException.class, () -> Sweep.start(root, first.study(), true))
                    .getMessage()
                    .contains("Another sweep"));
        }
    }

    @Test
    void everyPointOpensWithTheFiguresOfItsRow() throws Exception {
        List<Point> points = misled().run(root, Toy.study("objective.maxDays=106:132:2"), 2);
        assertFalse(Files.exists(root.resolve("points")), "Trajectories are kept only on request.");
        try (Sweep sweep = Sweep.read(root, Optional.empty())) {
            assertEquals(points, sweep.points());
            for (Point point : points) {
                TransferResult result = sweep.open(point, sweep.folderOf(point), misled(), 2, () -> false);
                assertEquals(point.figures(), result.figures());
                assertEquals(List.of(), result.warnings());
            }
        }
    }

    @Test
    void aPointThatOpensWithOtherFiguresSaysSo() throws Exception {
        List<Point> points = new Toy().run(root, Toy.study("objective.maxDays=0:240:120"), 1);
        try (Sweep sweep = Sweep.read(root, Optional.empty())) {
            TransferResult result = sweep.open(points.get(1), root.resolve("run"), misled(), 1, () -> false);
            assertTrue(result.warnings().get(0).contains("differs from row 2"));
            assertEquals(State.INVALID, points.get(0).state());
            assertThrows(
                    RefusedException.class,
                    () -> sweep.open(points.get(0), root.resolve("run"), new Toy(), 1, () -> false));
        }
    }

    @Test
    void keptTrajectoriesAreThoseOfTheRowsEvenIfAskedForLater() throws Exception {
        Study study = Toy.study("objective.maxDays=114:140:1");
        misled().run(root.resolve("later"), study, 1);
        for (Path folder : List.of(root.resolve("later"), root.resolve("at once"))) {
            for (Point point : misled().run(folder, study, new SweepOptions(2, true), SweepListener.SILENT)) {
                TransferResult kept = RunFolder.readSummary(folder.resolve("points/" + point.number()))
                        .result();
                assertEquals(
                        point.figures().orElseThrow().fuel(),
                        kept.figures().orElseThrow().fuel(),
                        1e-9);
            }
            assertTrue(Files.readString(folder.resolve(Sweep.REPORT)).contains("href=\"points/27/report.html\""));
        }
    }

    @Test
    void otherForcesAreAnotherStudy() throws Exception {
        new Toy().run(root, Toy.study("objective.days=100:110:10"), 1);
        Study pulled = Toy.studyOf(
                Toy.SCENARIO.replace("</scenario>", "<forces moon='true'/></scenario>"), "objective.days=100:110:10");
        assertThrows(OtherStudyException.class, () -> Sweep.start(root, pulled, false));
    }

    @Test
    void aMissingForceRefusesTheStudyButADegreeOnlyItsPoints() throws Exception {
        Study named =
                Toy.studyOf(Toy.SCENARIO.replace("</scenario>", "<force id='a.b'/></scenario>"), "force.a.b.c=1:3:1");
        String message = assertThrows(RefusedException.class, () -> named.requireForces(new Toy()))
                .getMessage();
        assertTrue(message.contains("\"a.b\" is not installed"), message);
        Toy.study("forces.gravityDegree=12:4:-4").requireForces(new Toy());
        assertThrows(RefusedException.class, () -> Toy.study("forces.gravityDegree=10:12:2")
                .requireForces(new Toy()));
    }
}
