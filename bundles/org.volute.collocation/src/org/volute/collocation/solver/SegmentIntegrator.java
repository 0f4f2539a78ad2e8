package org.volute.collocation.solver;

import static org.volute.dynamics.State.SIZE;

import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * Solves one segment's collocation equations for its states, given the first state and the controls. The elements change
 * little within a segment, so fixed-point iteration gains about three digits a pass. Allocates nothing; not thread-safe.
 */
public final class SegmentIntegrator {
    private static final int MAX_PASSES = 40;
    private static final double TOLERANCE = 1e-13;

    private final Equations equations;
    private final double[] rates = new double[SIZE * Radau.MAX_POINTS];
    private final double[] lights = new double[Radau.MAX_POINTS];
    private final double[] gain = new double[SIZE];

    /** Makes an integrator that uses, and moves, the given equations. */
    public SegmentIntegrator(Equations equations) {
        this.equations = equations;
    }

    /**
     * Overwrites all states but the first, starting from their present values.
     *
     * @return whether the iteration converged, to an elliptic orbit with some mass left
     */
    public boolean solve(Segment segment, SegmentValues values, double stretch) {
        int n = segment.points();
        double[] y = values.states();
        boolean onEdge = true;
        double previous = 0;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            for (int j = pass == 0 ? 0 : 1; j < n; j++) {
                segment.load(equations, values, j, stretch);
                if (onEdge) {
                    lights[j] = segment.span().throttle() == Throttle.OFF ? 0 : equations.light();
                }
                equations.rates(lights[j], rates, SIZE * j);
            }
            onEdge = onEdge && touchesEdge(n);
            double change = update(segment, y);
            if (!(change < 1e3 && y[SIZE * n + State.MASS] > 0.01 && State.eccentricity(y, SIZE * n) < 1)) {
                return false;
            }
            // The second test is the error that the next pass would remove, by the rate of convergence so far.
            double tolerance = TOLERANCE * (1 + 0.01 * y[State.TIME]);
            if (change < 10 * tolerance || change * change < tolerance * previous) {
                return true;
            }
            previous = change;
        }
        return false;
    }

    /** {@return the shadow ψ at collocation point j of the segment last solved; 0 if its throttle is off} */
    public double light(int j) {
        return lights[j];
    }

    private boolean touchesEdge(int n) {
        for (int j = 0; j < n; j++) {
            if (lights[j] > 0 && lights[j] < 1) {
                return true;
            }
        }
        return false;
    }

    private double update(Segment segment, double[] y) {
        Radau rule = segment.rule();
        int n = rule.points();
        double h = segment.span().length();
        double change = 0;
        for (int j = 1; j <= n; j++) {
            for (int r = 0; r < SIZE; r++) {
                gain[r] = 0;
            }
            for (int i = 0; i < n; i++) {
                double weight = h * rule.integral(j, i);
                for (int r = 0; r < SIZE; r++) {
                    gain[r] += weight * rates[SIZE * i + r];
                }
            }
            for (int r = 0; r < SIZE; r++) {
                double value = y[r] + gain[r];
                change += Math.abs(value - y[SIZE * j + r]);
                y[SIZE * j + r] = value;
            }
        }
        return change;
    }
}
