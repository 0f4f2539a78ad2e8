package org.volute.collocation.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A Legendre-Gauss-Radau rule on [0, 1]: n collocation points, the first at 0, and the end point 1, which is not
 * collocated. The state is a polynomial of degree n through all n + 1; its error at the end is of order 2n - 1.
 * Immutable.
 */
public final class Radau {
    /** The most points of a rule. */
    public static final int MAX_POINTS = 7;

    private static final List<Radau> RULES =
            IntStream.rangeClosed(2, MAX_POINTS).mapToObj(Radau::new).toList();

    private final int points;
    private final double[] nodes;
    private final double[] integrals;
    /** The constant factors of the Lagrange polynomials through n and through n + 1 nodes. */
    private final double[] controlFactors;

    private final double[] stateFactors;

    private Radau(int points) {
        this.points = points;
        nodes = new double[points + 1];
        nodes[points] = 1;
        // The nodes are the roots of P(n) + P(n-1), each close to its Chebyshev-Radau twin.
        PolynomialFunction radau = PolynomialsUtils.createLegendrePolynomial(points)
                .add(PolynomialsUtils.createLegendrePolynomial(points - 1));
        double spacing = 2 * Math.PI / (2 * points - 1);
        BrentSolver roots = new BrentSolver(1e-16, 1e-16, 0);
        for (int i = 1; i < points; i++) {
            double x = roots.solve(200, radau, -Math.cos((i - 0.5) * spacing), -Math.cos((i + 0.5) * spacing));
            nodes[i] = (x + 1) / 2;
        }
        controlFactors = factors(points);
        stateFactors = factors(points + 1);
        integrals = new double[(points + 1) * points];
        for (int i = 0; i < points; i++) {
            // Centred on the middle of the interval, where the monomials cancel least.
            PolynomialFunction lagrange = new PolynomialFunction(controlFactors[i]);
            for (int k = 0; k < points; k++) {
                lagrange = k == i ? lagrange : lagrange.multiply(new PolynomialFunction(0.5 - nodes[k], 1));
            }
            PolynomialFunction primitive = lagrange.antiDerivative();
            for (int j = 1; j <= points; j++) {
                integrals[j * points + i] = primitive.value(nodes[j] - 0.5) - primitive.value(-0.5);
            }
        }
    }

    private double[] factors(int count) {
        double[] factors = new double[count];
        for (int i = 0; i < count; i++) {
            factors[i] = 1;
            for (int k = 0; k < count; k++) {
                factors[i] /= k == i ? 1 : nodes[i] - nodes[k];
            }
        }
        return factors;
    }

    /** {@return the rule with 2 to {@value #MAX_POINTS} collocation points} */
    public static Radau of(int points) {
        return RULES.get(points - 2);
    }

    /** {@return the number n of collocation points} */
    public int points() {
        return points;
    }

    /** {@return node j, from 0 to n} */
    public double node(int j) {
        return nodes[j];
    }

    /** {@return the integral, from 0 to node j, of the Lagrange polynomial of collocation point i} */
    public double integral(int j, int i) {
        return integrals[j * points + i];
    }

    /** {@return the quadrature weight of collocation point i} */
    public double weight(int i) {
        return integral(points, i);
    }

    /** Writes the n weights that interpolate values at the collocation points, such as controls, at x. */
    public void controlBasis(double x, double[] out) {
        basis(x, controlFactors, out);
    }

    /** Writes the n + 1 weights that interpolate values at all nodes, such as states, at x. */
    public void stateBasis(double x, double[] out) {
        basis(x, stateFactors, out);
    }

    private void basis(double x, double[] factors, double[] out) {
        double below = 1;
        for (int i = 0; i < factors.length; i++) {
            out[i] = below * factors[i];
            below *= x - nodes[i];
        }
        double above = 1;
        for (int i = factors.length - 1; i >= 0; i--) {
            out[i] *= above;
            above *= x - nodes[i];
        }
    }
}
