package org.volute.solver.ipopt.internal;

import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.volute.collocation.solver.Radau;

/**
 * The collocation equations in differential form: weight(i) h f(i) - Σj factor(i, j) Y(j) = 0 at each point i. They have
 * the solutions of the integral form, but each holds the rates of one point only, so the Jacobian is far sparser. The
 * weight makes their multipliers the costates.
 */
final class Differences {
    private static final double[][][] FACTORS = IntStream.rangeClosed(2, Radau.MAX_POINTS)
            .mapToObj(points -> factors(Radau.of(points)))
            .toArray(double[][][]::new);

    private Differences() {}

    /** {@return the factors of the n + 1 states in the equation of point i; not to be changed} */
    static double[] of(Radau rule, int i) {
        return FACTORS[rule.points() - 2][i];
    }

    private static double[][] factors(Radau rule) {
        int n = rule.points();
        RealMatrix integrals = MatrixUtils.createRealMatrix(n, n);
        for (int j = 1; j <= n; j++) {
            for (int i = 0; i < n; i++) {
                integrals.setEntry(j - 1, i, rule.integral(j, i));
            }
        }
        RealMatrix slopes = MatrixUtils.inverse(integrals);
        double[][] factors = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 1; j <= n; j++) {
                factors[i][j] = rule.weight(i) * slopes.getEntry(i, j - 1);
                factors[i][0] -= factors[i][j];
            }
        }
        return factors;
    }
}
