package org.volute.solver.riccati.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.volute.core.Workers;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

class StructuredSolveTest {
    private static final double PENALTY = 20;
    private static final double DAMPING = 3;
    private static final double STRETCH_DAMPING = 50;

    /** The expected step is {@link DenseStep}'s. */
    @Property(tries = 4, seed = "21", shrinking = ShrinkingMode.OFF)
    void condensingAndTheRecursionGiveTheDenseNewtonStep(@ForAll long seed) {
        Path path = new SmallProblem(seed).path(seed % 2 == 0 ? Stretch.TRUE : Stretch.VIRTUAL);
        double[] multipliers = {0.1, -0.2, 0.15};
        int count = path.values.length;
        Policy policy = new Policy(path.problem.segments(), Recursion.sizeFor(multipliers.length, path.lanes.count));
        IntStream.range(0, count).forEach(policy::allocate);
        Recursion recursion = new Recursion(multipliers.length, path.lanes.count, policy);
        recursion.start(path.terminal, path.terminal.values(), multipliers, PENALTY, DAMPING);
        try (Workers workers = new Workers(2, () -> false)) {
            assertTrue(new BackwardSweep(path.problem, workers, recursion).run(path, multipliers, true));
        }
        Step step = Step.solve(recursion, path.terminal.values(), PENALTY, new Step.Trust(STRETCH_DAMPING, 1e9, 0))
                .orElseThrow();

        DenseStep dense = new DenseStep(path, multipliers, PENALTY, DAMPING, STRETCH_DAMPING);
        assertEquals(dense.stretch(), step.stretch, 1e-8);
        assertArrayEquals(dense.multipliers(), step.multipliers, 1e-6);
        double[] x = new double[recursion.size];
        x[Recursion.STRETCH] = step.stretch;
        System.arraycopy(step.multipliers, 0, x, Recursion.MULTIPLIERS, multipliers.length);
        x[recursion.one] = 1;
        for (int k = 0; k < count; k++) {
            double[] controls = new double[dense.controls(k).length];
            System.arraycopy(dense.firstState(k), 0, x, 0, State.SIZE);
            policy.apply(k, x, controls);
            assertArrayEquals(dense.controls(k), controls, 1e-6, "controls of segment " + k);
            double[] costates = path.values[k].costates();
            assertArrayEquals(
                    dense.lastCostate(k), Arrays.copyOfRange(costates, path.values[k].end(), costates.length), 1e-10);
        }
        assertTrue(
                Arrays.stream(dense.controls(0)).anyMatch(change -> Math.abs(change) > 1e-3),
                "the step is not trivial");
    }
}
