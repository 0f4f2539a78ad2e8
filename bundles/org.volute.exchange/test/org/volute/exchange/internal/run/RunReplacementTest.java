package org.volute.exchange.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Trajectory;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.SavedRun;

/** How one run takes the place of another. A sample run's rows, message and scenario all hold the same number. */
class RunReplacementTest {
    private static final List<String> WHOLE =
            List.of("burns.csv", "eclipses.csv", "report.html", "scenario.volute", "summary.json", "trajectory.csv");

    @TempDir
    Path folder;

    private static void write(Path folder, int rows) throws IOException {
        SampleRuns.write(folder, SampleRuns.optimal(SampleRuns.table(rows)));
    }

    /** {@return the rows of the folder's run, once its files are seen to agree} */
    private static int rows(Path folder) throws IOException {
        SavedRun run = RunFolder.read(folder);
        int rows = run.result().trajectory().size();
        assertEquals(Integer.toString(rows), run.result().message());
        assertEquals(Integer.toString(rows), new String(run.scenario().bytes(), StandardCharsets.UTF_8));
        return rows;
    }

    /** Runs in the JVMs that {@link #child} starts: writes one run, or stages it and waits to be killed. */
    public static void main(String[] args) throws Exception {
        Trajectory table = SampleRuns.table(20_000);
        try (RunWriter writer = SampleRuns.open(Path.of(args[0]), "20000")) {
            writer.prepare(table);
            if (args[1].equals("hang")) {
                System.out.println();
                Thread.sleep(60_000);
            }
            writer.commit(SampleRuns.optimal(table));
        } catch (IOException e) {
            System.out.print(e.getMessage());
        }
    }

    private Process child(String mode, String... launcher) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), getClass().getName(), folder.toString(), mode));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Test
    void aFailedRunLeavesNoTableOfTheEarlierOneAndAllOfTheUsersFiles() throws IOException {
        write(folder, 100);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        try (RunWriter writer = SampleRuns.open(folder, "0")) {
            writer.prepare(SampleRuns.table(500));
            writer.commit(SampleRuns.failed());
        }
        assertEquals(List.of("notes.txt", "report.html", "scenario.volute", "summary.json"), SampleRuns.names(folder));
        assertEquals(0, rows(folder));
    }

    @Test
    void theResultsOwnTrajectoryIsWrittenWhateverWasPrepared() throws IOException {
        Trajectory first = SampleRuns.table(300);
        try (RunWriter writer = SampleRuns.open(folder, "300")) {
            writer.prepare(first);
            writer.prepare(SampleRuns.table(20_000));
            writer.commit(SampleRuns.optimal(first));
            assertThrows(IllegalStateException.class, () -> writer.commit(SampleRuns.failed()));
        }
        assertEquals(300, rows(folder));
        assertEquals(WHOLE, SampleRuns.names(folder));
    }

    @Test
    void aScenarioOfTheUsersIsNeverOverwritten() throws IOException {
        Path scenario = folder.resolve("scenario.volute");
        write(folder, 100);
        Files.writeString(scenario, "edited");
        write(folder, 200);
        write(folder, 300);
        assertEquals("edited", Files.readString(scenario));
        assertEquals("300", Files.readString(folder.resolve("scenario-2.volute")));
        assertEquals(WHOLE.size() + 1, SampleRuns.names(folder).size());
        assertEquals(300, rows(folder));
    }

    @Test
    void closingWithoutACommitLeavesNoTrace() throws IOException {
        write(folder, 100);
        for (Path target : List.of(folder, folder.resolve("new/deeper"))) {
            try (RunWriter writer = SampleRuns.open(target, "")) {
                writer.prepare(SampleRuns.table(20_000));
            }
        }
        assertEquals(WHOLE, SampleRuns.names(folder));
        assertEquals(100, rows(folder));
    }

    @Test
    void aPlaceThatCannotHoldARunIsRefusedBeforeTheWork() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        Files.createDirectory(folder.resolve("report.html"));
        assertTrue(assertThrows(IOException.class, () -> SampleRuns.open(file, ""))
                .getMessage()
                .contains("not a folder"));
        assertTrue(assertThrows(IOException.class, () -> SampleRuns.open(folder, ""))
                .getMessage()
                .contains("in the way"));
        assertFalse(RunFolder.exists(folder));
    }

    @Test
    void aKillWhileWritingLeavesTheEarlierRunAndTheNextWriterTidiesUp() throws Exception {
        write(folder, 100);
        Process child = child("hang");
        assertTrue(child.getInputStream().read() > 0);
        child.destroyForcibly().waitFor();
        assertEquals(WHOLE.size() + 1, SampleRuns.names(folder).size());
        assertEquals(100, rows(folder));
        write(folder, 200);
        assertEquals(WHOLE, SampleRuns.names(folder));
    }

    /** A limit on the size of a file fails a write half way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void runningOutOfRoomLeavesTheEarlierRun() throws Exception {
        write(folder, 100);
        Process child = child("write", "sh", "-c", "ulimit -f 1500; exec \"$@\"", "sh");
        String message = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, child.waitFor());
        assertTrue(message.startsWith("Cannot write the result to"), message);
        assertEquals(WHOLE, SampleRuns.names(folder));
        assertEquals(100, rows(folder));
    }

    /** Plays the commit's renames by hand, and stops after each. */
    @Test
    void aKillBetweenAnyTwoRenamesLeavesTheNewRunReadable() throws IOException {
        for (int stop = 0; stop <= 2 * WHOLE.size(); stop++) {
            Path run = folder.resolve("run" + stop);
            write(run, 100);
            write(folder.resolve("next"), 200);
            Path pending = Files.move(folder.resolve("next"), run.resolve(Commit.PENDING));
            Path old = Files.createDirectory(pending.resolve(Commit.OLD));
            Files.write(pending.resolve(Commit.REPLACED), WHOLE);
            List<String> order = new ArrayList<>(WHOLE);
            order.remove(RunFolder.SUMMARY);
            order.addAll(List.copyOf(order));
            order.add(0, RunFolder.SUMMARY);
            order.add(RunFolder.SUMMARY);
            for (int step = 0; step < stop; step++) {
                String name = order.get(step);
                if (step < WHOLE.size()) {
                    Files.move(run.resolve(name), old.resolve(name));
                } else {
                    Files.deleteIfExists(pending.resolve(Commit.REPLACED));
                    Files.move(pending.resolve(name), run.resolve(name));
                }
            }
            assertEquals(200, rows(run), "after " + stop);
            Commit.finish(run, Claims.newName());
            assertEquals(WHOLE, SampleRuns.names(run));
            assertEquals(200, rows(run), "finished after " + stop);
        }
    }

    @Test
    void theNextWriterFinishesAnAbandonedCommit() throws IOException {
        write(folder.resolve(Commit.PENDING), 200);
        SampleRuns.open(folder, "").close();
        assertEquals(WHOLE, SampleRuns.names(folder));
        assertEquals(200, rows(folder));
    }

    /** The claim has this process's id but another start, as when a container runs Volute again. */
    @Test
    void ofSeveralWritersThatFindADeadOnesCommitOnlyOneFinishesIt() throws Exception {
        write(folder, 100);
        write(folder.resolve(Commit.PENDING), 200);
        Files.createFile(folder.resolve(Commit.PENDING)
                .resolve(".writer-" + ProcessHandle.current().pid() + "-1-0"));
        Callable<Void> writer = () -> {
            SampleRuns.open(folder, "").close();
            return null;
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Future<Void>> writers = pool.invokeAll(Collections.nCopies(4, writer));
        pool.shutdown();
        for (Future<Void> done : writers) {
            done.get();
        }
        assertEquals(WHOLE, SampleRuns.names(folder));
        assertEquals(200, rows(folder));
    }

    /** The first writer stands still in its commit, as on a busy disk, for twice as long as a dead one is given. */
    @Test
    void aWriterThatIsSlowButAliveKeepsItsCommit() throws Exception {
        write(folder, 100);
        Path staged = folder.resolve("staged");
        write(staged, 200);
        String claim = Commit.begin(staged, folder, WHOLE);
        FutureTask<Void> second = new FutureTask<>(() -> {
            write(folder, 300);
            return null;
        });
        new Thread(second).start();
        assertThrows(TimeoutException.class, () -> second.get(2 * Commit.PATIENCE_MS, TimeUnit.MILLISECONDS));
        assertEquals(200, rows(folder));

        Commit.finish(folder, claim);
        second.get();
        assertEquals(WHOLE, SampleRuns.names(folder));
        assertEquals(300, rows(folder));
    }

    @Test
    void writersThatRaceLeaveOneWholeRun() throws Exception {
        List<Callable<Integer>> writers = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            int rows = 100 + i;
            writers.add(() -> {
                write(folder, rows);
                return rows;
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Integer> written = new ArrayList<>();
        for (Future<Integer> done : pool.invokeAll(writers)) {
            written.add(done.get());
        }
        pool.shutdown();
        assertTrue(written.contains(rows(folder)));
        // A writer that looks during another's commit cannot tell whose the scenario's copy is, and keeps it.
        assertEquals(
                List.of("burns.csv", "eclipses.csv", "report.html", "summary.json", "trajectory.csv"),
                SampleRuns.names(folder).stream()
                        .filter(name -> !name.endsWith(".volute"))
                        .toList());
    }
}
