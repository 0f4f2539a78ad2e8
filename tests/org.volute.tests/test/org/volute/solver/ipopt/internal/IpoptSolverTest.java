package org.volute.solver.ipopt.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Terminal;
import org.volute.core.Figures;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Workers;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.solver.contract.Sample;
import org.volute.solver.contract.SolverContract;
import org.volute.tests.Rig;
import org.volute.tests.solver.Ipopt;

class IpoptSolverTest {
    private final Sample sample =
            new SolverContract(new IdealDynamics()).samples().get(0);

    @TempDir
    Path folder;

    private static Request request(Workers workers) {
        return new Request(1e-8, 1e-8, 60, workers, (days, mass, infeasibility, optimality) -> {});
    }

    private static Request request() {
        return request(new Workers(1, () -> false));
    }

    private static TransferResult solve(TransferProblem problem, NlpSolver ipopt) throws RefusedException {
        return Rig.planner(ipopt)
                .solve(problem.with(problem.solver().withId("ipopt")), RunOptions.defaults(), Progress.SILENT)
                .result();
    }

    /** Minimum time, and minimum fuel under forces. The two solvers share the equations and the search, but no step of a solve. */
    @ParameterizedTest
    @ValueSource(strings = {"caillau-60n", "geo-disposal"})
    void aWholeRunEndsAtTheDefaultSolversOptimum(String example) throws Exception {
        TransferProblem problem = Rig.example(example);
        TransferResult result = solve(problem, Ipopt.required());

        assertEquals(Status.OPTIMAL, result.status(), result.message());
        Figures found = result.figures().orElseThrow();
        Figures expected = Rig.solve(problem).figures().orElseThrow();
        // The cheapest transfer may end anywhere in its last coast, so only the fastest one has a definite length.
        if (problem.objective().alpha() == 0) {
            assertEquals(1, found.days() / expected.days(), 1e-4);
        }
        assertEquals(1, found.fuel() / expected.fuel(), 1e-4);
    }

    @Test
    void withoutTheLibraryChoosingItSaysHowToInstallIt() throws Exception {
        NlpSolver solver = new IpoptSolver(new LibraryFile(Map.of("PATH", folder.toString()), List.of()));
        TransferProblem problem = Rig.example("caillau-60n");

        assertTrue(solver.obstacle().orElseThrow().contains("not installed"));
        String message = assertThrows(RefusedException.class, () -> solve(problem, solver))
                .getMessage();
        assertTrue(message.contains("apt-get install coinor-libipopt1v5"), message);
    }

    @Test
    void aNamedFileIsTheOnlyOneTried() throws IOException {
        Files.createFile(folder.resolve("libipopt.so.3"));
        List<String> folders = List.of(folder.toString());

        assertEquals(Optional.empty(), new IpoptSolver(new LibraryFile(Map.of(), folders)).obstacle());
        NlpSolver named = new IpoptSolver(new LibraryFile(Map.of("VOLUTE_IPOPT", "nowhere.so"), folders));
        assertTrue(named.obstacle().orElseThrow().startsWith("VOLUTE_IPOPT is 'nowhere.so'"));
    }

    /** One of the JDK's libraries stands in for a file that is not Ipopt: only loading it can tell. */
    @Test
    void loadsTheLibraryOnlyWhenChosen() {
        Path other = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("verify"));
        NlpSolver solver = new IpoptSolver(new LibraryFile(Map.of("VOLUTE_IPOPT", other.toString()), List.of()));

        assertEquals(Optional.empty(), solver.obstacle());
        String message = solver.prepare().orElseThrow();
        assertTrue(message.startsWith(other + " cannot be loaded") && message.contains("IpoptSolve"), message);
    }

    @Test
    void aStartThatIsNotANumberFails() {
        sample.start().values().get(3).directions()[0] = Double.NaN;
        assertEquals(
                Ending.FAILED,
                Ipopt.required()
                        .solve(sample.problem(), sample.start(), request())
                        .ending());
    }

    @Test
    void aFaultInACallbackReachesTheCaller() {
        RuntimeException fault = new IllegalStateException();
        AtomicInteger calls = new AtomicInteger();
        MeshProblem problem = withHook(() -> {
            if (calls.incrementAndGet() == 12) {
                throw fault;
            }
        });
        NlpSolver solver = Ipopt.required();
        assertSame(
                fault,
                assertThrows(IllegalStateException.class, () -> solver.solve(problem, sample.start(), request())));
    }

    /** Ipopt 3.11 takes the process down if the wrong callback fails, so a stop is tried at each of the first ones. */
    @Test
    void survivesAStopAtAnyCallback() {
        Ipopt.required();
        String file = new LibraryFile(System.getenv(), LibraryFile.SYSTEM_FOLDERS)
                .find()
                .orElseThrow()
                .getPath();
        IpoptLibrary library = Native.load(file, IpoptLibrary.class);
        for (int calls = 0; calls < 20; calls++) {
            AtomicInteger left = new AtomicInteger(calls);
            Request request = request(new Workers(1, () -> left.getAndDecrement() <= 0));
            assertThrows(
                    CancellationException.class,
                    () -> IpoptThread.run(
                            request(), unused -> new Call(sample.problem(), sample.start(), request).solve(library)));
        }
    }

    @Test
    void stopsWhileAnotherSolveHoldsIpopt() {
        CompletableFuture<Void> inside = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        MeshProblem stuck = withHook(() -> {
            inside.complete(null);
            release.join();
        });
        NlpSolver solver = Ipopt.required();
        CompletableFuture<Outcome> first =
                CompletableFuture.supplyAsync(() -> solver.solve(stuck, sample.start(), request()));
        inside.join();
        try {
            AtomicInteger polls = new AtomicInteger();
            Request second = request(new Workers(1, () -> polls.incrementAndGet() > 2));
            assertThrows(CancellationException.class, () -> new IpoptSolver()
                    .solve(sample.problem(), sample.start(), second));
            assertFalse(first.isDone());
        } finally {
            release.complete(null);
        }
        assertEquals(Ending.CONVERGED, first.join().ending());
    }

    /** The sample, with something run whenever its terminal rows are evaluated. */
    private MeshProblem withHook(Runnable hook) {
        MeshProblem p = sample.problem();
        Terminal terminal = new Terminal() {
            @Override
            public int size() {
                return p.terminal().size();
            }

            @Override
            public Expansion expand(double[] y, int at, double stretch) {
                hook.run();
                return p.terminal().expand(y, at, stretch);
            }
        };
        return new MeshProblem(p.model(), p.gain(), p.segments(), p.cost(), terminal, p.path(), p.stretch(), p.scale());
    }
}
