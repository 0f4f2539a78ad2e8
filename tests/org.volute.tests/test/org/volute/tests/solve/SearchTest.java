package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.ScriptedSolver.REAL;
import static org.volute.tests.ScriptedSolver.failingWhere;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.NONE;
import static org.volute.tests.solve.Problems.ideal;
import static org.volute.tests.solve.Problems.objective;
import static org.volute.tests.solve.Problems.optimal;
import static org.volute.tests.solve.Problems.optimum;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.quickGto;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Stop;
import org.volute.core.Attempt;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.SearchRecord.WeakerTest;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.dynamics.State;
import org.volute.tests.Rig;
import org.volute.tests.ScriptedSolver;

/** What the search concludes when its solver fails or misleads it. Expected figures are those of the sound solver. */
class SearchTest {
    private static double days(Iterate iterate) {
        return iterate.finalState()[State.TIME];
    }

    private static void assertFails(TransferResult result, Ending ending) {
        assertEquals(Status.FAILED, result.status(), result.message());
        List<Attempt> attempts = result.search().attempts();
        assertTrue(attempts.stream().anyMatch(attempt -> attempt.ending() == ending), attempts.toString());
        assertTrue(result.search().winner().isEmpty());
    }

    @Test
    void anOptimumNamesItsRouteAndWhatIsLeftToGain() throws Exception {
        TransferResult result = Rig.solve(quickGto());
        Attempt winner = result.search().winner().orElseThrow();
        assertEquals("spiral", winner.route());
        assertEquals(optimal(result).duration(), winner.reached().orElseThrow().duration(), 1);
        assertTrue(result.search().remainingGain().orElseThrow() < 0.002);
        assertEquals(List.of(), result.search().weakerTests());
    }

    @Test
    void aFailureNamesItsCauseAndWhatToTry() throws Exception {
        TransferResult result = failingWhere((problem, solution) -> true).run(quickGto());
        assertFails(result, Ending.NO_PROGRESS);
        assertTrue(
                result.message().contains("spiral route") && result.message().contains("made no progress"),
                result.message());
        assertTrue(result.message().contains("Try another solver"), result.message());
    }

    /** The best window of this trim is at 2 revolutions. The next, at 3, takes half as long again. */
    @Test
    void aLaterWindowIsNotOptimalWhenTheSolverBreaksDownInTheFirst() throws Exception {
        ScriptedSolver solver = new ScriptedSolver((problem, start, request) -> {
            Outcome real = REAL.solve(problem, start, request);
            return days(real.iterate()) < 0.16 ? new Outcome(Outcome.Ending.FAILED, start, Optional.empty()) : real;
        });
        assertFails(solver.run(SmallTransfersTest.narrowWindow()), Ending.SOLVER_FAILED);
    }

    /** The first window needs all the thrust, to within the linear model's error, so a dead end there is believed. */
    @Test
    void aWindowThatOnlyTheSolverRulesOutIsWarnedOf() throws Exception {
        TransferResult result =
                failingWhere((problem, solution) -> days(solution) < 0.16).run(SmallTransfersTest.narrowWindow());
        assertEquals(2.9, optimal(result).revolutions(), 0.1);
        assertTrue(
                result.warnings().contains(WeakerTest.WINDOW_RULED_OUT.warning()),
                result.warnings().toString());
    }

    /** A transfer of 9 revolutions, too large to be linear. Only its last, exact solves fail. */
    @Test
    void aDearerShortSpiralIsNotOptimalWhenTheBestCouldNotBeFinished() throws Exception {
        TransferProblem problem = real(orbit(24400, 0.72, 20), target(42164, 0, 0, FREE, FREE), 5);
        double limit = 1.04 * optimum(problem).days();
        ScriptedSolver solver = new ScriptedSolver((program, start, request) -> request.residualTolerance() < 1e-5
                ? failingWhere((same, solution) -> days(solution) < limit).solve(program, start, request)
                : REAL.solve(program, start, request));
        assertFails(solver.run(problem), Ending.NO_PROGRESS);
    }

    @Test
    void aFailedSearchForACheaperTransferDoesNotBlameThePropellant() throws Exception {
        Spacecraft full = quickGto().spacecraft();
        double dryMass = full.mass() - 0.97 * optimum(quickGto()).fuel();
        TransferProblem problem =
                quickGto().with(new Spacecraft(full.mass(), full.thrust(), full.specificImpulse(), dryMass));
        assertEquals(Status.OPTIMAL, Rig.solve(problem).status());
        TransferResult result =
                failingWhere((program, solution) -> program.cost().mass() > 0).run(problem);
        assertFails(result, Ending.NO_PROGRESS);
        assertFalse(result.message().contains("propellant"), result.message());
    }

    @Test
    void aFailedWalkToTheLongitudeDoesNotBlameItsBound() throws Exception {
        Figures free = optimum(quickGto());
        double late = 2 * Math.PI * (free.revolutions() + 8);
        TransferProblem problem = quickGto().with(new Objective(0, Bounds.FREE, new Bounds(late, NONE)));
        assertEquals(Status.OPTIMAL, Rig.solve(problem).status());
        TransferResult result = failingWhere((program, solution) -> days(solution) > 1.005 * free.days())
                .run(problem);
        assertEquals(Status.FAILED, result.status(), result.message());
    }

    /** Its answers arrive, and its costates agree with its controls. They are the optimum of another cost. */
    @Test
    void aSolverThatMinimisesAnotherCostIsFoundOut() throws Exception {
        ScriptedSolver hasty = new ScriptedSolver((p, start, request) -> {
            Cost cost = new Cost(p.cost().time() + 1, p.cost().mass(), p.cost().barrier());
            return REAL.solve(
                    new MeshProblem(
                            p.model(), p.gain(), p.segments(), cost, p.terminal(), p.path(), p.stretch(), p.scale()),
                    start,
                    request);
        });
        TransferResult result = hasty.run(quickGto().with(objective(0.7, -NONE, NONE)));
        assertEquals(Status.FAILED, result.status(), result.message());
        assertTrue(
                result.search().attempts().stream()
                        .anyMatch(attempt -> List.of(Ending.NOT_MINIMAL, Ending.NOT_STATIONARY)
                                .contains(attempt.ending())),
                result.search().attempts().toString());
    }

    /** With zero multipliers all costates but that of time vanish, and every steering seems as good as another. */
    @Test
    void aSolverThatReturnsNoMultipliersProvesNothing() throws Exception {
        ScriptedSolver mute = new ScriptedSolver((problem, start, request) -> {
            Outcome real = REAL.solve(problem, start, request);
            Iterate found = real.iterate();
            double[] none = new double[found.multipliers().length];
            return request.residualTolerance() < 1e-5
                    ? new Outcome(
                            real.ending(), new Iterate(found.values(), found.stretch(), none, 1), real.sensitivity())
                    : real;
        });
        assertFails(mute.run(ideal(orbit(20000, 0, 10), target(26000, 0, 15, FREE, FREE), 1)), Ending.NOT_STATIONARY);
    }

    @Test
    void aStallThatIsAcceptedIsRecordedAndWarnedOf() throws Exception {
        TransferResult result = new ScriptedSolver((problem, start, request) -> {
                    Outcome real = REAL.solve(problem, start, request);
                    Stop stall = new Stop(Stop.Reason.STALLED, 1e-3, request.costTolerance());
                    return real.ending() == Outcome.Ending.CONVERGED
                            ? new Outcome(real.ending(), real.iterate(), real.sensitivity(), Optional.of(stall))
                            : real;
                })
                .run(quickGto());
        assertEquals(Status.OPTIMAL, result.status(), result.message());
        assertEquals(List.of(WeakerTest.STALL_ACCEPTED), result.search().weakerTests());
        assertTrue(result.warnings().contains(WeakerTest.STALL_ACCEPTED.warning()));
    }
}
