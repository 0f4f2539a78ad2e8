package org.volute.collocation.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.collocation.Fixtures;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

class ConvergenceOrderTest {
    private final Model model = Fixtures.model(100, false);

    /** The time of flight over 1.5 rad of a strongly thrusting ellipse. */
    private double fly(int points, int segments) {
        SegmentIntegrator integrator = new SegmentIntegrator(model.equations(30));
        double[] y = model.initialState();
        double h = 1.5 / segments;
        for (int k = 0; k < segments; k++) {
            Segment segment = new Segment(new Segment.Span(k * h, h, Throttle.FULL, 1, Stretch.NONE), Radau.of(points));
            SegmentValues values = SegmentValues.of(segment);
            for (int j = 0; j <= points; j++) {
                System.arraycopy(y, 0, values.states(), State.SIZE * j, State.SIZE);
                values.directions()[3 * Math.min(j, points - 1) + 1] = 1;
            }
            assertTrue(integrator.solve(segment, values, 0));
            System.arraycopy(values.states(), values.end(), y, 0, State.SIZE);
        }
        return y[State.TIME];
    }

    /** Radau collocation with n points has order 2n - 1 at the mesh points . */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void halvingTheSegmentsShowsOrderTwoNLessOne(int points) {
        double exact = fly(7, 16);
        int coarse = points == 4 ? 4 : 8;
        double order =
                Math.log(Math.abs((fly(points, coarse) - exact) / (fly(points, 2 * coarse) - exact))) / Math.log(2);
        assertEquals(2 * points - 1, order, 0.35);
    }
}
