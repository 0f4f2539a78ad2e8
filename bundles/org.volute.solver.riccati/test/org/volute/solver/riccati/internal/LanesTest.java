package org.volute.solver.riccati.internal;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import java.util.stream.IntStream;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.solver.PathTerm;
import net.jqwik.api.Property;
import org.volute.collocation.solver.SegmentValues;
import net.jqwik.api.ShrinkingMode;
import org.volute.dynamics.Stretch;
import org.volute.core.Workers;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

class LanesTest {
    /** A quadratic in the change of three components from the start to the end of a segment, summed from a first one. */
    private record Change(int first, int last, int from) implements PathTerm {
        @Override
        public int size() {
            return 3;
        }

        @Override
        public void add(int segment, SegmentValues values, double stretch, double[] sum) {
            for (int c = 0; c < 3; c++) {
                sum[c] += values.states()[values.end() + from + c] - (segment == first ? 0 : values.states()[from + c]);
            }
        }

        @Override
        public double addSlopes(int segment, SegmentValues values, double stretch, int c, SegmentValues slopes) {
            slopes.states()[values.end() + from + c] += 1;
            slopes.states()[from + c] -= segment == first ? 0 : 1;
            return 0;
        }

        @Override
        public double cost(double[] sum) {
            return 0;
        }

        /** Any convex model will do for one linear solve. */
        @Override
        public boolean derivatives(double[] sum, double[] gradient, double[] hessian) {
            Arrays.setAll(gradient, c -> 0.05 * sum[c]);
            Arrays.setAll(hessian, at -> at % 4 == 0 ? 300 : 80);
            return true;
        }
    }

    /** With no gaps the sums telescope, so terms in lanes must give the step of the same terms within one segment. */
    @Property(tries = 4, seed = "4", shrinking = ShrinkingMode.OFF)
    void aSumOverSegmentsGivesTheStepOfItsTotal(@ForAll long seed) {
        double[] carried = step(seed, List.of(new Change(0, 4, 0), new Change(4, 7, 2), new Change(2, 6, 5)));
        double[] local = step(seed, List.of(new Change(4, 4, 0), new Change(7, 7, 2), new Change(6, 6, 5)));
        assertArrayEquals(local, carried, 1e-8);
        assertNotEquals(step(seed, List.of())[0], local[0], 1e-4);
    }

    private static double[] step(long seed, List<PathTerm> terms) {
        Path path = new SmallProblem(seed).path(Stretch.VIRTUAL, terms, 0);
        try (Workers workers = new Workers(2, () -> false)) {
            NewtonModel model = new NewtonModel(path.problem, path.lanes.count, workers, 3);
            IntStream.range(0, path.values.length).forEach(model.policy::allocate);
            Step step = model.step(path, new double[] {0.1, -0.2, 0.15}, true, true, 1e9).orElseThrow();
            return MathArrays.concatenate(new double[] {step.stretch, step.predicted, step.slope}, step.multipliers);
        }
    }
}
