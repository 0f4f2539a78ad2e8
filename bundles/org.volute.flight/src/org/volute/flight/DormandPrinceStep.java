package org.volute.flight;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * One step of the eighth-order Dormand-Prince method, with Hipparchus's coefficients. Hipparchus's own single step
 * rebuilds the tableau on each call and evaluates a thirteenth stage that only its error estimate uses.
 */
final class DormandPrinceStep {
    private static final int STAGES = 12;
    private static final double[][] A = tableau().getA();
    private static final double[] B = Arrays.copyOf(tableau().getB(), STAGES);

    private DormandPrinceStep() {}

    /** {@return a new array with the state after a step of length h, given its rates as a function of the state alone} */
    static double[] step(UnaryOperator<double[]> equations, double[] y, double h) {
        double[][] rates = new double[STAGES][];
        rates[0] = equations.apply(y);
        for (int k = 1; k < STAGES; k++) {
            rates[k] = equations.apply(advance(y, h, A[k - 1], rates));
        }
        return advance(y, h, B, rates);
    }

    private static double[] advance(double[] y, double h, double[] weights, double[][] rates) {
        double[] next = new double[y.length];
        for (int k = 0; k < weights.length; k++) {
            double weight = weights[k];
            double[] rate = rates[k];
            for (int i = 0; weight != 0 && i < next.length; i++) {
                next[i] += weight * rate[i];
            }
        }
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * next[i];
        }
        return next;
    }

    private static DormandPrince853Integrator tableau() {
        return new DormandPrince853Integrator(0, 1, 1, 1);
    }
}
