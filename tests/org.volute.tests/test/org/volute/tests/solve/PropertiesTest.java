package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.NONE;
import static org.volute.tests.solve.Problems.objective;
import static org.volute.tests.solve.Problems.optimal;
import static org.volute.tests.solve.Problems.optimum;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.volute.core.Progress;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Plan;
import org.volute.planner.RunOptions;
import org.volute.tests.Rig;

/** What must hold between optima, whatever they are. */
@PropertyDefaults(tries = 5, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class PropertiesTest {
    /** An ellipse or a circle to a higher circle, in 15 to 120 revolutions. */
    private static TransferProblem draw(Random random) {
        boolean ellipse = random.nextBoolean();
        return real(
                ellipse
                        ? orbit(24400, 0.7, random.nextDouble(30))
                        : orbit(random.nextDouble(8000, 15000), 0, random.nextDouble(20)),
                target(random.nextDouble(25000, 42000), 0, 0, FREE, FREE),
                random.nextDouble(1, 3));
    }

    private static TransferProblem stronger(TransferProblem problem, double factor) {
        return problem.with(
                problem.spacecraft().withThrust(factor * problem.spacecraft().thrust()));
    }

    @Property(seed = "31")
    void withMoreTimeAllowedMinimumFuelNeverRises(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        TransferProblem problem = draw(random);
        double days = optimum(problem).days() * random.nextDouble(1.01, 1.3);
        double tight = optimum(problem.with(objective(1, -NONE, days))).fuel();
        double loose = optimum(problem.with(objective(1, -NONE, days * random.nextDouble(1.01, 1.3))))
                .fuel();
        assertTrue(loose <= tight, loose + " kg after " + tight);
    }

    @Property(seed = "32")
    void withMoreThrustMinimumTimeNeverRises(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        TransferProblem problem = draw(random);
        assertTrue(optimum(stronger(problem, random.nextDouble(1.002, 1.1))).days()
                <= optimum(problem).days());
    }

    @Property(seed = "33", tries = 4)
    void solvingTwiceGivesTheSameBitsOnAnyNumberOfThreads(@ForAll long seed, @ForAll boolean thrifty) throws Exception {
        TransferProblem problem = draw(new Random(seed)).with(objective(thrifty ? 0.3 : 0, -NONE, NONE));
        TransferResult one =
                solve(problem, RunOptions.defaults().withThreads(1)).result();
        TransferResult three =
                solve(problem, RunOptions.defaults().withThreads(3)).result();
        optimal(one);
        for (Column column : Column.values()) {
            assertArrayEquals(
                    one.trajectory().column(column), three.trajectory().column(column));
        }
    }

    @Property(seed = "34", tries = 4)
    void aWarmStartReachesTheFreshOptimumInFewerIterations(@ForAll long seed, @ForAll boolean thrifty)
            throws Exception {
        Random random = new Random(seed);
        TransferProblem problem = stronger(Problems.quickGto(), random.nextDouble(0.4, 0.8))
                .with(objective(thrifty ? 0.3 : 0, -NONE, NONE));
        RunOptions warm = RunOptions.defaults()
                .from(solve(problem, RunOptions.defaults()).warmStart().orElseThrow());
        TransferProblem changed = stronger(problem, random.nextDouble(0.97, 1.03));
        TransferResult fresh = Rig.solve(changed);
        TransferResult resumed = solve(changed, warm).result();
        double cost = changed.objective()
                .cost(optimal(fresh).duration(), optimal(fresh).fuel());
        assertEquals(
                cost,
                changed.objective()
                        .cost(optimal(resumed).duration(), optimal(resumed).fuel()),
                5e-4 * cost);
        assertTrue(resumed.effort().iterations() < fresh.effort().iterations());
    }

    private static Plan solve(TransferProblem problem, RunOptions options) throws Exception {
        return Rig.planner().solve(problem, options, Progress.SILENT);
    }
}
