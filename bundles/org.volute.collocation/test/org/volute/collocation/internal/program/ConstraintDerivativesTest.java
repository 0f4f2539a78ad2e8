package org.volute.collocation.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.volute.collocation.Fixtures;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Precision;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.terminal.Conditions;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.collocation.solver.Terminal;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** The terminal rows and the floor's cost against central differences. */
class ConstraintDerivativesTest {
    private static final Model MODEL = Fixtures.model(0.5, false);
    private static final Mesh MESH =
            Fixtures.mesh(Fixtures.context(MODEL), 13, ThrottlePlan.FULL, new Precision(1, 0, false));

    private static double difference(ToDoubleFunction<double[]> function, double[] y, int v) {
        double[] up = y.clone();
        double[] down = y.clone();
        up[v] += 1e-6;
        down[v] -= 1e-6;
        return (function.applyAsDouble(up) - function.applyAsDouble(down)) / 2e-6;
    }

    /** The bits of the mask say which elements are given. Those are the state's own, so every row is zero there. */
    @Property(seed = "4")
    void theRowsOfAnyTargetVanishOnItAndHaveTheirDerivatives(@ForAll @IntRange(min = 1, max = 31) int mask) {
        double[] y = MODEL.initialState();
        y[State.MASS] = 0.9;
        y[State.TIME] = 20;
        double[] elements = {State.semiMajorAxis(y, 0), 0.45, 0.3, 0.5, 1};
        Arrays.setAll(elements, i -> (mask >> i & 1) == 1 ? elements[i] : TerminalOrbit.FREE);
        TerminalOrbit goal = new TerminalOrbit(
                elements[0],
                elements[1],
                elements[2],
                elements[3],
                elements[4],
                TerminalOrbit.FREE,
                TerminalOrbit.FREE,
                TerminalOrbit.Shape.AS_GIVEN,
                Conditions.NONE);
        Subproblem subproblem = new Subproblem(goal, 1, 30)
                .holding(FinalQuantity.DURATION, 20)
                .holding(FinalQuantity.LONGITUDE, 1.9 + 13)
                .holding(FinalQuantity.MASS, 0.9);
        TerminalConstraints arrival = new TerminalConstraints(subproblem, MESH, y, 0.5);
        Terminal.Expansion at = arrival.expand(y, 0, 0);
        assertEquals(Integer.bitCount(mask) + 3, arrival.size());
        for (int i = 0; i < arrival.size(); i++) {
            int row = i;
            assertEquals(0, at.values()[row], 1e-12);
            for (int k = 0; k < SIZE * SIZE; k++) {
                int v = k / SIZE;
                int w = k % SIZE;
                assertEquals(
                        difference(x -> arrival.expand(x, 0, 0).values()[row], y, v), at.gradients()[row][v], 1e-7);
                assertEquals(
                        difference(x -> arrival.expand(x, 0, 0).gradients()[row][v], y, w),
                        at.hessians()[row][Terminal.VARIABLES * v + w],
                        1e-6);
            }
        }
    }

    @Property(tries = 100, seed = "5")
    void theFloorHasItsDerivativesInsideAndOutsideItsArc(@ForAll long seed) {
        Random random = new Random(seed);
        AltitudeFloor floor = new AltitudeFloor(MODEL, MESH, 3, 1, PathMultipliers.NONE);
        int k = random.nextInt(MESH.segments().size());
        double periapsis = MESH.segments().get(k).span().start() + random.nextDouble(-0.5, 0.5);
        double[] y = {1.05, 0.2 * Math.cos(periapsis), 0.2 * Math.sin(periapsis), 0, 0, 0, 1, 0};
        double[] gradient = new double[SIZE];
        double[] hessian = new double[SIZE * SIZE];
        assertTrue(floor.derivatives(k, y, 0, gradient, hessian));
        for (int i = 0; i < SIZE * SIZE; i++) {
            int v = i / SIZE;
            assertEquals(difference(x -> floor.value(k, x, 0), y, v), gradient[v], 1e-7);
            ToDoubleFunction<double[]> slope = x -> {
                double[] out = new double[SIZE];
                floor.derivatives(k, x, 0, out, new double[SIZE * SIZE]);
                return out[v];
            };
            assertEquals(difference(slope, y, i % SIZE), hessian[i], 1e-6);
        }
    }
}
