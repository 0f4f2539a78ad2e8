package org.volute.verification.internal;

import java.util.Arrays;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * One step of the eighth-order Dormand-Prince method, with Hipparchus's coefficients. Hipparchus's own single step
 * rebuilds the tableau on each call and evaluates a thirteenth stage that only its error estimate uses.
 */
final class DormandPrinceStep {
    private static final int STAGES = 12;

    private final OrdinaryDifferentialEquation equations;
    private final double[][] a;
    private final double[] b;
    private final double[] c;
    private final double[][] rates = new double[STAGES][];

    DormandPrinceStep(OrdinaryDifferentialEquation equations) {
        this.equations = equations;
        DormandPrince853Integrator tableau = new DormandPrince853Integrator(0, 1, 1, 1);
        a = tableau.getA();
        b = Arrays.copyOf(tableau.getB(), STAGES);
        c = tableau.getC();
    }

    /** {@return a new array with the state at the end of the step} */
    double[] step(double from, double[] y, double to) {
        double h = to - from;
        rates[0] = equations.computeDerivatives(from, y);
        for (int k = 1; k < STAGES; k++) {
            rates[k] = equations.computeDerivatives(from + h * c[k - 1], advance(y, h, a[k - 1]));
        }
        return advance(y, h, b);
    }

    private double[] advance(double[] y, double h, double[] weights) {
        double[] next = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * rates[k][i];
            }
            next[i] = y[i] + h * sum;
        }
        return next;
    }
}
