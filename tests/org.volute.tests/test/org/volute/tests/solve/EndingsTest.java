package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.quickGto;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.volute.collocation.internal.RadauCollocation;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.core.IterationRecord;
import org.volute.core.Progress;
import org.volute.core.SolverSettings;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.dynamics.Dynamics;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.guidance.internal.LyapunovGuidance;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.internal.DefaultPlanner;
import org.volute.solver.riccati.internal.RiccatiSolver;
import org.volute.tests.IdleSolver;
import org.volute.tests.Rig;
import org.volute.verification.Verifier;
import org.volute.verification.internal.OrekitVerifier;

/** The ways in which a run can end without an optimum. None may be called optimal. */
class EndingsTest {
    private static TransferResult solve(Dynamics dynamics, Verifier verifier) throws Exception {
        DefaultPlanner planner = new DefaultPlanner(dynamics, new LyapunovGuidance(), new RadauCollocation(), verifier);
        planner.addSolver(new RiccatiSolver());
        return planner.solve(quickGto(), RunOptions.defaults(), Progress.SILENT).result();
    }

    @Test
    void dynamicsWithOnePerCentTooMuchThrustAreCaughtByTheVerification() throws Exception {
        Dynamics wrong = problem -> new IdealDynamics()
                .model(problem.with(problem.spacecraft()
                        .withThrust(1.01 * problem.spacecraft().thrust())));
        TransferResult result = solve(wrong, new OrekitVerifier());
        assertEquals(Status.FAILED, result.status());
        assertFalse(result.verification().orElseThrow().passed());
        assertTrue(
                result.message().contains("misses") && result.message().contains("not to be flown"), result.message());
    }

    @Test
    void aResultThatMissesIsRefinedAndFlownAgain() throws Exception {
        List<Integer> rows = new ArrayList<>();
        Verifier strictOnce = (problem, trajectory, cancelled) -> {
            rows.add(trajectory.size());
            return rows.size() == 1
                    ? new Verification(List.of())
                    : new OrekitVerifier().verify(problem, trajectory, cancelled);
        };
        TransferResult result = solve(new IdealDynamics(), strictOnce);
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(2, rows.size());
        assertTrue(rows.get(1) > rows.get(0));
        assertTrue(result.effort()
                        .meshes()
                        .get(result.effort().meshes().size() - 1)
                        .error()
                < 1e-6);
    }

    @Test
    void aSolverThatClaimsSuccessWithoutMovingIsNotBelieved() throws Exception {
        NlpSolver idle = new IdleSolver(Outcome.Ending.CONVERGED);
        TransferProblem problem = quickGto().with(SolverSettings.DEFAULT.withId("idle"));
        assertEquals(
                Status.FAILED,
                Rig.planner(idle)
                        .solve(problem, RunOptions.defaults(), Progress.SILENT)
                        .result()
                        .status());
    }

    @Test
    void cancellingStopsWithinAnIteration() throws Exception {
        AtomicInteger iterations = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public void iteration(IterationRecord iteration) {
                iterations.set(iteration.number());
            }

            @Override
            public boolean isCancelled() {
                return iterations.get() >= 3;
            }
        };
        TransferResult result =
                Rig.planner().solve(quickGto(), RunOptions.defaults(), progress).result();
        assertEquals(Status.CANCELLED, result.status());
        assertEquals(3, iterations.get());
    }

    @Test
    void runningOutOfTimeIsAFailureThatNamesTheLimit() throws Exception {
        TransferResult result = Rig.solve(quickGto().with(new SolverSettings("riccati", 5e-6, 5e-7, 1e-6)));
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().contains("maxSeconds"), result.message());
    }

    @Test
    void anUnknownSolverIsRefusedWithTheInstalledOnes() {
        TransferProblem problem = quickGto().with(SolverSettings.DEFAULT.withId("snopt"));
        assertTrue(assertThrows(RefusedException.class, () -> Rig.solve(problem))
                .getMessage()
                .contains("riccati"));
    }
}
