package org.volute.collocation.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** A unit mass on a line goes from rest to rest in a unit of time, with a unit of thrust and the least burning. */
class PrimerProblemTest {
    private static final int CELLS = 400;
    private static final PrimerProblem.Weights WEIGHTS = new PrimerProblem.Weights(1e-4, 1e6, 1);

    private static PrimerProblem.Point solve(double distance, double[] start) {
        double step = 1.0 / CELLS;
        List<double[]> effects = new ArrayList<>();
        for (int k = 0; k < CELLS; k++) {
            // The rows are position, speed and cost. The inputs are three of direction, then the throttle.
            effects.add(new double[] {step * (1 - (k + 0.5) * step), 0, 0, 0, step, 0, 0, 0, 0, 0, 0, step});
        }
        double[] days = new double[CELLS];
        Arrays.fill(days, step);
        PrimerProblem problem = new PrimerProblem(effects, days, new double[3]);
        problem.targets[0] = distance;
        return problem.solve(start, WEIGHTS, 1e-10, Double.POSITIVE_INFINITY);
    }

    /** Two burns of length b cover b (1 - b), so they burn 1 - sqrt(1 - 4 d) in all. */
    @Property(tries = 30, seed = "1")
    void theCheapestMoveIsBangOffBang(@ForAll @DoubleRange(min = 0.02, max = 0.24) double distance) {
        PrimerProblem.Point point = solve(distance, new double[] {0, 0, 1});
        assertEquals(distance, point.rows()[0], 1e-4);
        assertEquals(0, point.rows()[1], 1e-4);
        assertEquals(1 - Math.sqrt(1 - 4 * distance), point.burnDays(), 0.003);
    }

    /** Full thrust covers 1/4, and the distance is in proportion to the thrust. */
    @Property(tries = 30, seed = "2")
    void aMoveOutOfReachNamesTheThrustThatItLacks(@ForAll @DoubleRange(min = 0.26, max = 2) double distance) {
        assertEquals(4 * distance - 1, solve(distance, new double[] {0, 0, 1}).overdrive(), 0.003);
    }
}
