package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.internal.RadauCollocation;
import org.volute.core.IterationRecord;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.Limits;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.guidance.internal.LyapunovGuidance;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.internal.DefaultPlanner;
import org.volute.tests.ScriptedSolver;
import org.volute.verification.internal.OrekitVerifier;

/** How the planner treats limits. The optimiser here ignores them, so that only the planner's own steps are seen. */
class FreeTransferFirstTest {
    private static final TransferProblem FREE =
            Problems.real(Problems.orbit(20_000, 0, 0), Problems.target(21_000, 0, 0, Problems.FREE, Problems.FREE), 1);
    private static final TransferProblem LOOSE =
            FREE.with(Limits.NONE.with(Limit.MAX_ALTITUDE, 20_000e3).with(Limit.MAX_BURN, 1e6));
    private static final TransferProblem TIGHT = LOOSE.with(LOOSE.limits().with(Limit.MAX_BURN, 600));

    private final List<Job> jobs = new ArrayList<>();
    private final List<Trajectory> candidates = new ArrayList<>();
    private final List<Integer> iterations = new ArrayList<>();
    private final DefaultPlanner planner =
            new DefaultPlanner(new IdealDynamics(), new LyapunovGuidance(), this::ignoringLimits, new OrekitVerifier());

    private final Progress progress = new Progress() {
        @Override
        public void candidate(Trajectory trajectory) {
            candidates.add(trajectory);
        }

        @Override
        public void iteration(IterationRecord iteration) {
            iterations.add(iteration.number());
        }
    };

    FreeTransferFirstTest() {
        planner.addSolver(ScriptedSolver.REAL);
    }

    private Optimum ignoringLimits(Job job) {
        jobs.add(job);
        Optimum optimum = new RadauCollocation()
                .optimise(new Job(
                        job.problem().with(Limits.NONE),
                        job.dynamics(),
                        job.guidance(),
                        job.solver(),
                        job.workers(),
                        job.progress(),
                        job.restart(),
                        any -> true));
        boolean rejected = optimum.status() == Status.OPTIMAL && !job.judge().test(optimum.trajectory());
        return rejected
                ? new Optimum(
                        Status.FAILED,
                        "Rejected.",
                        optimum.trajectory(),
                        optimum.iterations(),
                        optimum.meshes(),
                        List.of(),
                        Optional.empty())
                : optimum;
    }

    private Plan solve(TransferProblem problem) throws RefusedException {
        return planner.solve(problem, RunOptions.defaults(), progress);
    }

    @Test
    void aSolverIsRefusedByNameForALimitThatItDoesNotSupport() {
        planner.addSolver(new ScriptedSolver(ScriptedSolver.REAL::solve));
        String message = assertThrows(
                        RefusedException.class,
                        () -> solve(LOOSE.with(LOOSE.solver().withId("scripted"))))
                .getMessage();
        assertTrue(message.contains("\"scripted\" does not support the limits maxBurnS, maxAltitudeKm"), message);
        assertEquals(List.of(), jobs);
    }

    @Test
    void aFreeOptimumThatKeepsEveryLimitIsTheResult() throws Exception {
        TransferResult result = solve(LOOSE).result();

        Problems.optimal(result);
        assertEquals(1, jobs.size());
        assertEquals(List.of(result.trajectory()), candidates);
        assertEquals(2, result.limits().uses().size());
        assertEquals(List.of(), result.limits().binding());
        assertEquals(new LimitRecord.Cost(0, 0), result.costOfLimits().orElseThrow());
        assertTrue(result.verification().orElseThrow().misses().stream()
                .anyMatch(miss -> miss.key().equals("aboveMaxBurnS")));
    }

    @Test
    void aFreeOptimumThatBreaksALimitIsNeitherAnnouncedNorReturned() throws Exception {
        TransferResult result = solve(TIGHT).result();

        assertEquals(
                List.of(Limits.NONE, TIGHT.limits()),
                jobs.stream().map(job -> job.problem().limits()).toList());
        assertEquals(List.of(result.trajectory()), candidates);
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().contains("Longest burn above its limit"), result.message());
        assertEquals(List.of(Limit.MAX_BURN), result.limits().binding());
        assertTrue(result.limits().free().isPresent());
        assertEquals(iterations.stream().sorted().distinct().toList(), iterations);
    }

    /** The limit is 0.5 % under the free plan's longest burn: broken strictly, but within the verifier's tolerance. */
    @Test
    void aWarmStartServesBothSolves() throws Exception {
        double longest = solve(LOOSE).result().limits().uses().get(0).reached();
        TransferProblem problem = FREE.with(Limits.NONE.with(Limit.MAX_BURN, 0.995 * longest));
        Plan first = solve(problem);
        assertEquals(List.of(Limit.MAX_BURN), first.result().limits().binding());
        jobs.clear();

        planner.solve(problem, RunOptions.defaults().from(first.warmStart().orElseThrow()), Progress.SILENT);

        assertEquals(2, jobs.size());
        assertNotSame(jobs.get(0).restart().orElseThrow(), jobs.get(1).restart().orElseThrow());
    }

    /** The raising takes 105 m/s at 1 mm/s², which is more than a day. */
    @Test
    void whatIsInfeasibleWithoutLimitsIsNotSolvedAgain() throws Exception {
        assertEquals(
                Status.INFEASIBLE,
                solve(TIGHT.with(Problems.objective(0, 0, 0.5))).result().status());
        assertEquals(1, jobs.size());
    }

    @Test
    void aGuessIgnoresLimitsAndSaysSo() throws Exception {
        TransferResult guess = planner.guess(TIGHT, RunOptions.defaults(), Progress.SILENT);

        assertEquals(Status.GUESS, guess.status(), guess.message());
        assertTrue(guess.warnings()
                .contains("A guess ignores the limits (maxBurnS, maxAltitudeKm). Only a solve keeps them."));
        assertTrue(guess.limits().uses().get(0).isBroken());
        assertTrue(guess.verification().orElseThrow().misses().stream()
                .noneMatch(miss -> miss.key().startsWith("above")));
    }

    @Test
    void aLimitOnTheFluenceInLowOrbitIsWarnedOf() throws Exception {
        TransferProblem low = Problems.real(
                Problems.orbit(7000, 0, 50),
                Problems.target(7020, Problems.FREE, Problems.FREE, Problems.FREE, Problems.FREE),
                1);
        TransferResult result = solve(low.with(Limits.NONE.with(Limit.MAX_PROTON_FLUENCE, 1e16)))
                .result();
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains("not valid in low orbit")),
                result.message());
    }
}
