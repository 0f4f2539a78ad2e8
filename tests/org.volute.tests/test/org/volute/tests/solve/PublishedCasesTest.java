package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.optimal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.core.Bounds;
import org.volute.core.Figures;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.SolverSettings;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.tests.Rig;

/** Validation against figures that others published. */
class PublishedCasesTest {
    /** The bars are below the paper's 118.74 d, 42.37 d, 159.39 kg, 142.51 and 236.28 kg, and a tuned Q-law's 14.5 d. */
    @ParameterizedTest(name = "{0} costs at most {1} at mesh tolerance {2}")
    @CsvSource({
        "gto-geo-time, 118.72, 5e-6",
        "leo-geo-time, 41.95, 5e-6",
        "gto-geo-fuel, 155.7, 5e-6",
        "gto-geo-fuel, 155.7, 5e-7",
        "gto-geo-mixed, 142.3, 5e-6",
        "leo-geo-fuel, 236.2, 5e-7",
        "petropoulos-a, 14.45, 5e-6"
    })
    void beatsThePapersOptimum(String name, double bar, double tolerance) throws Exception {
        TransferProblem problem = Rig.example(name).with(new SolverSettings("riccati", tolerance, 5e-7, 1e9));
        TransferResult result = Rig.solve(problem);
        Figures figures = optimal(result);
        double cost = problem.objective().cost(figures.duration(), figures.fuel());
        assertTrue(cost <= bar && cost > 0.99 * bar, "cost " + cost);
        MeshRecord last = result.effort().meshes().get(result.effort().meshes().size() - 1);
        assertTrue(last.error() <= tolerance);
        Trajectory table = result.trajectory();
        for (int row = 0; row < table.size(); row++) {
            double eta = table.get(row, Column.THROTTLE);
            assertTrue(eta == 0 || eta == 1, "the throttle is bang-off-bang");
        }
    }

    /** 14.8004 h is from indirect shooting of our own, not from a publication. */
    @Test
    void theSixtyNewtonTransferMatchesShooting() throws Exception {
        assertEquals(14.8004, optimal(Rig.solve(Rig.example("caillau-60n"))).duration() / 3600, 2e-4);
    }

    /** The paper's figures, from its section 6. It does not search over the revolutions. */
    @ParameterizedTest(name = "{0} held at {1} revolutions")
    @CsvSource({"gto-geo-time, 162, 118.74, 169.38", "leo-geo-time, 251, 42.37, 276.70"})
    void heldAtThePapersRevolutionsItGivesThePapersFigures(String name, double revolutions, double days, double fuel)
            throws Exception {
        double longitude = 2 * Math.PI * revolutions;
        Objective held = new Objective(0, Bounds.FREE, new Bounds(longitude, longitude));
        Figures figures = optimal(Rig.solve(Rig.example(name).with(held)));
        assertEquals(revolutions, figures.revolutions(), 1e-4);
        assertEquals(days, figures.days(), 1e-3 * days);
        assertEquals(fuel, figures.fuel(), 1e-3 * fuel);
    }
}
