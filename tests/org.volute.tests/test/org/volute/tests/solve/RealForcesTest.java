package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.ideal;
import static org.volute.tests.solve.Problems.objective;
import static org.volute.tests.solve.Problems.optimum;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.benchmark.RealForces;
import org.volute.core.Condition;
import org.volute.core.Departure;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.tests.Rig;
import org.volute.tests.flight.Forced;

/** Whole solves under forces. Every optimum has been flown under Orekit's models, as {@link Problems#optimum} checks. */
class RealForcesTest {
    private static TransferProblem dragged(TransferProblem problem, double area) {
        Forces drag = new Forces(
                false, false, 0, Optional.of(new Forces.Drag(area, 2.2, 150, 15)), Optional.empty(), List.of());
        return problem.with(problem.body(), drag);
    }

    /** In a spiral the engine and a push along the velocity add up, so the time goes inversely with their sum. The mass falls by 1 %. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.03, 0.2})
    void aContributedForceChangesTheFastestSpiralByItsShareOfTheThrust(double share) throws Exception {
        TransferProblem plain = ideal(orbit(8000, 0, 30), target(8400, FREE, FREE, FREE, FREE), 0.3);
        Departure old = plain.departure();
        TransferProblem pushed = plain.with(new Departure(
                        old.epoch(), old.axes(), old.orbit(), Forced.with(Rig.ENVIRONMENT, Forced.Push::new)))
                .with(plain.body(), Forced.contributed(Map.of("size", Double.toString(share * 3e-4))));

        TransferResult result = Rig.solve(pushed);
        assertEquals(
                1 / (1 + share),
                Problems.optimal(result).days() / optimum(plain).days(),
                0.01);
        assertEquals(
                Math.abs(share) > 0.1,
                result.warnings().stream().anyMatch(line -> line.contains("only for that force")));
    }

    /** What a raise loses to drag is the drag's own delta-v, which the planner sums along the path in Orekit's model. */
    @Test
    void aRaisePaysForItsDrag() throws Exception {
        TransferProblem plain = real(orbit(6678, 0, 50), target(6800, FREE, FREE, FREE, FREE), 0.4);
        plain = plain.with(plain.target().and(new Condition.Mean()));
        TransferResult result = Rig.solve(dragged(plain, 20));

        double extra = Problems.optimal(result).deltaV() - optimum(plain).deltaV();
        assertEquals(result.forces().get(0).grossDeltaV(), extra, 0.15 * extra);
    }

    /** With no drag a late raise costs the same as an early one. With it, every day spent low costs height. */
    @Test
    void withTimeToSpareTheCheapestRaiseLeavesTheAirAtOnce() throws Exception {
        TransferProblem plain = real(orbit(6700, 0, 50), target(6800, FREE, FREE, FREE, FREE), 0.8);
        TransferResult result = Rig.solve(dragged(plain.with(plain.target().and(new Condition.Mean())), 20)
                .with(objective(1, 4, 4)));
        double fuel = Problems.optimal(result).fuel();

        Trajectory table = result.trajectory();
        int half = IntStream.range(0, table.size())
                .filter(row -> table.get(row, Column.TIME) > 2 * Objective.DAY)
                .findFirst()
                .orElseThrow();
        assertEquals(fuel, 1000 - table.get(half, Column.MASS), 0.05 * fuel);
    }

    /** The tilt of J2 in EME2000 alone would turn this plane by ten times what the flight may miss. */
    @Test
    void aRetrogradeOrbitArrivesUnderAllForcesInItsMirrorImage() throws Exception {
        TransferProblem plain = real(orbit(6900, 0.001, 140), target(7000, 0, 140, FREE, FREE), 0.3);
        TransferProblem problem = plain.with(plain.body().withEgm96Zonals(8), Forced.ALL);

        assertTrue(optimum(problem).deltaV() > 54, "Hohmann's transfer takes 54.5 m/s");
    }

    /** With no limit on the altitude, the fastest way to this node is through air that is too thick to plan in. */
    @Test
    void aWaitThatDivesIntoTheAirFailsAndAsksForAnAltitudeLimit() throws Exception {
        TransferResult result =
                Rig.solve(RealForces.mission(56, Rig.ENVIRONMENT).withMinAltitude(150e3));

        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().endsWith("Raise minAltitudeKm."), result.message());
    }

    /** Drag helps a descent, and more so the lower it is. So the last day is the cheapest to arrive on. */
    @Test
    void theCheapestDisposalUsesAllItsDays() throws Exception {
        assertEquals(14, optimum(Rig.example("leo-disposal")).days(), 0.1);
    }

    /** Short ones of the generated kinds that differ most; the benchmark's section "forced" runs 200. */
    @ParameterizedTest
    @ValueSource(ints = {1, 17, 21, 24, 35, 36, 54, 57, 63, 65, 97})
    void generatedMissionsEndOptimalAndWithinTheirTime(int number) throws Exception {
        TransferProblem mission = RealForces.mission(number, Rig.ENVIRONMENT);
        assertTrue(optimum(mission).duration() <= mission.objective().duration().max() * (1 + 1e-7));
    }
}
