package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.MU;
import static org.volute.tests.solve.Problems.NONE;
import static org.volute.tests.solve.Problems.ideal;
import static org.volute.tests.solve.Problems.objective;
import static org.volute.tests.solve.Problems.optimum;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.benchmark.Missions;
import org.volute.core.Figures;
import org.volute.core.TransferProblem;
import org.volute.tests.Rig;

/** Every kind of target, against closed forms where there is one. Arrival is always checked by the verification. */
class TargetsTest {
    /**
     * Edelbaum's delta-v assumes a yaw that is constant over each half revolution, so the optimum may be a few per cent
     * lower when the plane turns, and is never much higher.
     */
    @ParameterizedTest(name = "{0} km at {1} degrees to {2} km at {3} degrees")
    @CsvSource({
        "7000, 0, 12000, 0, 3",
        "20000, 50, 9000, 50, 3",
        "9000, 80, 9500, 100, 8",
        "8000, 150, 10000, 160, 4",
        "8000, 179.5, 9000, 179.5, 1.5",
        "7000, 45, 7010, 45, 0.02"
    })
    void circularTransfersCostEdelbaumsDeltaV(double from, double fromTilt, double to, double toTilt, double thrust)
            throws Exception {
        Figures figures = optimum(ideal(orbit(from, 0, fromTilt), target(to, 0, toTilt, FREE, FREE), thrust));
        double first = Math.sqrt(MU / 1000 / from);
        double last = Math.sqrt(MU / 1000 / to);
        double turn = Math.PI / 2 * Math.toRadians(toTilt - fromTilt);
        double ratio = figures.deltaV() / Math.sqrt(first * first + last * last - 2 * first * last * Math.cos(turn));
        assertTrue(ratio < 1.005 && ratio > (turn == 0 ? 0.995 : 0.95), "ratio " + ratio);
    }

    /** A strong engine with time to spare approaches Hohmann's two impulses from above. */
    @Test
    void aStrongEngineFindsTheHohmannTransfer() throws Exception {
        TransferProblem problem = ideal(orbit(20000, 0, 10), target(22000, 0, FREE, FREE, FREE), 150);
        double hohmann =
                Math.sqrt(MU / 2e7) * (Math.sqrt(44.0 / 42) - 1) + Math.sqrt(MU / 2.2e7) * (1 - Math.sqrt(40.0 / 42));
        Figures figures = optimum(problem.with(objective(1, -NONE, 0.25)));
        assertTrue(figures.revolutions() < 1);
        assertTrue(
                figures.deltaV() > hohmann * (1 - 1e-4) && figures.deltaV() < 1.002 * hohmann, figures + " " + hohmann);
    }

    /** Leaving an element free can only help. */
    @Test
    void freeingAnElementNeverCostsMore() throws Exception {
        double previous = 0;
        for (double[] given : new double[][] {
            {FREE, FREE, FREE, FREE},
            {0.3, FREE, FREE, FREE},
            {0.3, 35, FREE, FREE},
            {0.3, 35, 20, FREE},
            {0.3, 35, 20, 60}
        }) {
            double days = optimum(
                            ideal(orbit(12000, 0.1, 30), target(20000, given[0], given[1], given[2], given[3]), 1.5))
                    .days();
            assertTrue(days > previous * (1 - 2e-4), days + " after " + previous);
            previous = days;
        }
    }

    /**
     * J2 takes this node back by 4.5 degrees a day at the start, and by 3.6 at the target. So 25 degrees take from 5.6 to 7
     * days of drifting, a little less with thrust to help, while the raising alone is done in 2. With that time allowed,
     * the node is free of charge, and the delta-v is the difference of the circular speeds.
     */
    @Test
    void aGivenNodeInLowOrbitIsReachedByWaitingForTheDrift() throws Exception {
        TransferProblem problem = real(orbit(6928, 0, 53), target(7378, 0, 53, -25, FREE), 2);
        double days = optimum(problem).days();
        assertTrue(days > 3 && days < 5.6, "days " + days);
        double raising = Math.sqrt(MU / 6928e3) - Math.sqrt(MU / 7378e3);
        assertEquals(raising, optimum(problem.with(objective(1, -NONE, 6.5))).deltaV(), 0.02 * raising);
    }

    /** Its apogee burns are shorter than the spacing of a loose mesh, and its switches then break the minimum principle. */
    @Test
    void shortBurnsOnTheWayToASlotAreFoundOnAFineMesh() throws Exception {
        TransferProblem mission = Missions.mission(3045, Rig.ENVIRONMENT);
        assertEquals(mission.objective().duration().max(), optimum(mission).duration(), 1);
    }

    /** One generated mission of each kind; the benchmark's missions section runs 400. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 40, 41, 17, 43, 44, 45, 46, 97, 123, 74})
    void generatedMissionsEndOptimalAndWithinTheirTime(int number) throws Exception {
        TransferProblem mission = Missions.mission(number, Rig.ENVIRONMENT);
        assertTrue(optimum(mission).duration() <= mission.objective().duration().max() * (1 + 1e-7));
    }
}
