package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.NONE;
import static org.volute.tests.solve.Problems.ideal;
import static org.volute.tests.solve.Problems.objective;
import static org.volute.tests.solve.Problems.optimum;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.quickGto;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.volute.core.Bounds;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RefusedException;
import org.volute.tests.Rig;

/** Bounds and limits. The expected figures are the bounds themselves, and the optimum without them. */
class LimitsTest {
    private static Figures fastest;

    @BeforeAll
    static void solveWithoutLimits() throws Exception {
        fastest = optimum(quickGto());
    }

    private static TransferProblem withPropellant(double kg) {
        return quickGto().with(new Spacecraft(1000, quickGto().spacecraft().thrust(), 2000, 1000 - kg));
    }

    private static TransferProblem withRevolutions(double min, double max) {
        return quickGto().with(new Objective(0, Bounds.FREE, new Bounds(2 * Math.PI * min, 2 * Math.PI * max)));
    }

    private static void assertInfeasible(TransferProblem problem, String words) throws Exception {
        TransferResult result = Rig.solve(problem);
        assertEquals(Status.INFEASIBLE, result.status(), result.message());
        assertTrue(result.message().contains(words), result.message());
        assertTrue(result.trajectory().size() > 0, "the nearest transfer is kept");
    }

    private static void assertRefused(TransferProblem problem, String words) {
        String message =
                assertThrows(RefusedException.class, () -> Rig.solve(problem)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void boundsThatAreNotFeltChangeNothing() throws Exception {
        assertEquals(
                fastest.days(),
                optimum(withPropellant(500).with(objective(0, 1, 100))).days(),
                1e-9);
    }

    @Test
    void anEarliestArrivalIsMetAndItsSpareTimeSavesFuel() throws Exception {
        Figures figures = optimum(quickGto().with(objective(0, 1.2 * fastest.days(), NONE)));
        assertEquals(1.2 * fastest.days(), figures.days(), 1e-4);
        assertTrue(figures.fuel() < 0.95 * fastest.fuel());
    }

    @Test
    void aLatestArrivalHoldsBackAThriftyObjective() throws Exception {
        double allowed = 1.01 * fastest.days();
        assertTrue(optimum(quickGto().with(objective(0.6, -NONE, NONE))).days() > allowed);
        double days = optimum(quickGto().with(objective(0.6, -NONE, allowed))).days();
        assertTrue(days <= allowed && days > allowed - 1e-4, "days " + days);
    }

    @Test
    void tooLittleTimeSaysHowMuchIsNeeded() throws Exception {
        String needed = "needs at least " + (int) fastest.days() + ".";
        assertInfeasible(quickGto().with(objective(0, -NONE, 20)), needed);
        assertInfeasible(quickGto().with(objective(1, 20, 20)), "but maxDays is 20.");
    }

    @Test
    void aSmallTankSlowsTheFastestTransfer() throws Exception {
        double tank = 0.9 * fastest.fuel();
        Figures figures = optimum(withPropellant(tank));
        assertTrue(figures.fuel() <= tank && figures.fuel() > tank - 1e-3, figures.toString());
        assertEquals(
                tank,
                optimum(quickGto().with(objective(1, figures.days(), figures.days())))
                        .fuel(),
                1e-3 * tank);
    }

    /** Two impulses need 1.65 km/s, which is 81 kg. */
    @Test
    void aTankBelowTheImpulsiveNeedIsNotEnough() throws Exception {
        assertInfeasible(withPropellant(60), "Not enough propellant");
    }

    @Test
    void theFinalLongitudeStaysWithinItsBounds() throws Exception {
        double free = fastest.revolutions();
        Figures later = optimum(withRevolutions(free + 2.1, NONE));
        Figures earlier = optimum(withRevolutions(-NONE, free - 2.1));
        assertTrue(later.revolutions() >= free + 2.1 && later.days() > fastest.days(), later.toString());
        assertTrue(earlier.revolutions() <= free - 2.1 && earlier.days() > fastest.days(), earlier.toString());
    }

    /** Moving along a circular orbit by Δλ in the time T takes two impulses of v Δλ / (3 n T), to first order. */
    @Test
    void aFixedTimeAndLongitudeMoveASatelliteAlongItsOwnOrbit() throws Exception {
        TransferProblem problem = ideal(orbit(42164.17, 0, 0), target(42164.17, 0, 0, FREE, FREE), 0.2);
        double coasted =
                2 * Math.PI * 20 * Objective.DAY / problem.departure().orbit().period(problem.body());
        Bounds time = new Bounds(20 * Objective.DAY, 20 * Objective.DAY);
        Figures figures = optimum(problem.with(new Objective(1, time, new Bounds(coasted + 0.5, coasted + 0.5))));
        double impulsive = 2 * 3074.66 * 0.5 / (3 * coasted);
        assertTrue(
                figures.deltaV() > 0.98 * impulsive && figures.deltaV() < 1.1 * impulsive, figures + " " + impulsive);
    }

    @Test
    void theFloorHoldsAPathThatWouldDipBelowIt() throws Exception {
        TransferProblem problem = ideal(orbit(12000, 0.4, 20), target(12000, 0.4, 60, FREE, FREE), 4);
        Figures free = optimum(problem);
        Figures held = optimum(Problems.withFloor(problem, 800));
        assertTrue(free.lowestAltitude() < 780e3, free.toString());
        assertEquals(800.2e3, held.lowestAltitude(), 400);
        assertTrue(held.days() > free.days());
    }

    @Test
    void whatCannotBeDoneIsRefusedBeforeTheWork() {
        assertRefused(real(orbit(7000, 0, 28), target(42164, 0, 0, FREE, FREE), 0.01), "limit is 10000");
        assertRefused(
                real(orbit(7000, 0, 28), target(7100, 0, 28, FREE, FREE), 1).with(objective(1, 0, 3000)), "maxDays");
        assertRefused(real(orbit(7000, 0, 28), target(7000, 0, 28, FREE, FREE), 1), "already is the target");
        assertRefused(real(orbit(7000, 0, 170), target(8000, 0, 179.99, FREE, FREE), 1), "singular");
    }

    @Test
    void aLongStayInThinAirIsWarnedOf() throws Exception {
        TransferResult low = Rig.solve(real(orbit(6650, 0, 50), target(6900, 0, FREE, FREE, FREE), 0.5));
        assertTrue(
                low.warnings().stream().anyMatch(warning -> warning.matches(".* drag [\\d.]+ m/s.*0.01 m² a kg.*")),
                low.warnings().toString());
        TransferResult high = Rig.solve(real(orbit(6900, 0, 50), target(7150, 0, FREE, FREE, FREE), 0.5));
        assertTrue(
                high.warnings().stream().noneMatch(warning -> warning.contains("drag")),
                high.warnings().toString());
    }
}
