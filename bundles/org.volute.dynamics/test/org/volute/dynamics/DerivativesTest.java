package org.volute.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.volute.core.Orbit;

/** Every generated value and derivative against Hipparchus's differentiation of {@link PrintedEquations}. */
class DerivativesTest {
    private static final int N = Equations.VARIABLES;
    private static final DSFactory FACTORY = new DSFactory(N, 2);
    private static final Model MODEL = Problems.model(Orbit.keplerian(2e7, 0.1, 0.5, 0, 0, 0), Problems.LUMPY, true);

    private final Equations equations =
            MODEL.equations(MODEL.problem().eclipse().gain());
    private final double[] x = new double[N];

    /** Draws points until one is on an edge of the shadow, or in full sunlight, and returns its angle. */
    private double draw(Random random, boolean onEdge) {
        while (true) {
            Arrays.setAll(x, v -> random.nextDouble(-0.5, 0.5));
            x[State.RHO] = random.nextDouble(2, 6);
            x[State.SIGMA] = random.nextDouble(-9, 9);
            x[State.MASS] = random.nextDouble(0.5, 1);
            x[State.TIME] = random.nextDouble(400);
            x[Equations.THROTTLE] = random.nextDouble(0.05, 1);
            double s = random.nextDouble(7);
            equations.setState(x, 0, Math.cos(s), Math.sin(s));
            equations.setControl(x, Equations.DIRECTION, x[Equations.THROTTLE]);
            if (onEdge ? Math.abs(equations.light() - 0.5) < 0.45 : equations.light() == 1) {
                return s;
            }
        }
    }

    private DerivativeStructure[] oracle(double s, double pace, Stretch kind) {
        DerivativeStructure[] variables = new DerivativeStructure[N];
        Arrays.setAll(variables, v -> FACTORY.variable(v, x[v]));
        return new PrintedEquations(MODEL, s, variables).rates(pace, kind);
    }

    @Property(tries = 150, seed = "11")
    void ratesJacobianAndHessianMatchThePrintedEquations(
            @ForAll long seed, @ForAll boolean onEdge, @ForAll Stretch kind) {
        Random random = new Random(seed);
        double s = draw(random, onEdge);
        double pace = kind == Stretch.VIRTUAL ? 7 : 1;
        equations.setClock(pace, kind, x[Equations.STRETCH]);
        DerivativeStructure[] expected = oracle(s, pace, kind);
        // On an edge, the tabulated Sun's 1e-8 rad is multiplied by the gain.
        double tolerance = onEdge ? 3e-5 : 1e-6;
        double light = equations.light();
        double[] rates = new double[State.SIZE];
        double[] jacobian = new double[State.SIZE * N];
        equations.rates(light, rates, 0);
        equations.jacobian(light, jacobian, 0);
        for (int r = 0; r < State.SIZE; r++) {
            double size = Arrays.stream(expected[r].getAllDerivatives())
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            double[] weights = new double[State.SIZE];
            weights[r] = 1;
            double[] hessian = equations.hessian(light, weights, 0);
            assertEquals(expected[r].getValue(), rates[r], tolerance * Math.abs(rates[r]) + 1e-9 * size, "rate " + r);
            for (int v = 0; v < N; v++) {
                double first = derivative(expected[r], v);
                assertEquals(
                        first,
                        jacobian[State.SIZE * v + r],
                        tolerance * (Math.abs(first) + 0.01 * size),
                        r + " by " + v);
                for (int w = 0; w < N; w++) {
                    double second = derivative(expected[r], v, w);
                    assertEquals(
                            second,
                            hessian[N * v + w],
                            tolerance * (Math.abs(second) + 0.1 * size),
                            r + " by " + v + "," + w);
                }
            }
        }
    }

    /** The expected value is the oracle's rate of the costate's function, over its rate of time. */
    @Property(tries = 50, seed = "12")
    void steeringLowersTheCostateFunctionFastest(@ForAll long seed) {
        Random random = new Random(seed);
        double s = draw(random, false);
        double[] costate = random.doubles(State.SIZE, -1, 1).toArray();
        double[] direction = new double[3];
        double switching = equations.steer(costate, 0, direction, 0);
        System.arraycopy(direction, 0, x, Equations.DIRECTION, 3);
        x[Equations.THROTTLE] = 1;
        DerivativeStructure[] rates = oracle(s, 1, Stretch.NONE);
        DerivativeStructure sum = FACTORY.constant(0);
        for (int r = 0; r < State.SIZE; r++) {
            sum = sum.add(rates[r].multiply(costate[r]));
        }
        assertEquals(derivative(sum, Equations.THROTTLE) / rates[State.TIME].getValue(), switching, 1e-9);
        double ratio = derivative(sum, Equations.DIRECTION + 1) / direction[1];
        assertTrue(ratio < 0);
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(ratio * direction[axis], derivative(sum, Equations.DIRECTION + axis), -1e-9 * ratio);
        }
    }

    private static double derivative(DerivativeStructure of, int... by) {
        int[] orders = new int[N];
        Arrays.stream(by).forEach(v -> orders[v]++);
        return of.getPartialDerivative(orders);
    }
}
