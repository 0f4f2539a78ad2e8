package org.volute.collocation.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RadauTest {
    /** The nodes are the roots of (P2 + P3) / (1 + x) = (5x² - 2x - 1) / 2, moved to [0, 1]. */
    @Test
    void theThreePointRuleIsTheTextbookOne() {
        Radau rule = Radau.of(3);
        assertEquals((6 - Math.sqrt(6)) / 10, rule.node(1), 1e-15);
        assertEquals((6 + Math.sqrt(6)) / 10, rule.node(2), 1e-15);
        assertEquals(1.0 / 9, rule.weight(0), 1e-15);
        assertEquals((16 + Math.sqrt(6)) / 36, rule.weight(1), 1e-15);
    }

    @Property(seed = "1")
    void quadratureIsExactToDegreeTwoNLessTwo(@ForAll @IntRange(min = 2, max = Radau.MAX_POINTS) int n) {
        Radau rule = Radau.of(n);
        for (int degree = 0; degree <= 2 * n - 2; degree++) {
            double sum = 0;
            for (int i = 0; i < n; i++) {
                sum += rule.weight(i) * Math.pow(rule.node(i), degree);
            }
            assertEquals(1.0 / (degree + 1), sum, 1e-14);
        }
    }

    @Property(tries = 100, seed = "2")
    void interpolationReproducesItsPolynomials(
            @ForAll @IntRange(min = 2, max = Radau.MAX_POINTS) int n, @ForAll @DoubleRange(min = 0, max = 1) double x) {
        Radau rule = Radau.of(n);
        double[] states = new double[n + 1];
        double[] controls = new double[n + 1];
        rule.stateBasis(x, states);
        rule.controlBasis(x, controls);
        double state = 0;
        double control = 0;
        for (int j = 0; j <= n; j++) {
            state += states[j] * Math.pow(rule.node(j), n);
            control += controls[j] * Math.pow(rule.node(j), n - 1);
        }
        assertEquals(Math.pow(x, n), state, 1e-13);
        assertEquals(Math.pow(x, n - 1), control, 1e-13);
    }
}
