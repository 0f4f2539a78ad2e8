package org.volute.collocation.internal.limits;

import java.util.Arrays;
import org.volute.dynamics.State;

/**
 * The share of the time that is free of outages, averaged under a triangle. One whose half width is an orbital period
 * hides where on the orbit an outage falls, and so the many local minima which that makes.
 */
final class OutageGate implements Gate {
    /** Some thrust is always left, so that the solver can see what steering does. */
    static final double LEAST = 0.003;

    /** The start and the end of each outage (days), in order. */
    private final double[] edges;

    private double width = 1;
    private double value;
    private double slope;
    private double bend;

    OutageGate(double[] edges) {
        this.edges = edges;
    }

    /** Sets the triangle's half width (days). */
    void setWidth(double days) {
        width = days;
    }

    @Override
    public double value(double[] y, double cos, double sin) {
        double time = y[State.TIME];
        int found = Arrays.binarySearch(edges, time - width);
        int edge = found >= 0 ? found : -found - 1;
        double lost = edge % 2;
        slope = 0;
        bend = 0;
        for (; edge < edges.length && edges[edge] < time + width; edge++) {
            double x = (time - edges[edge]) / width;
            double sign = edge % 2 == 0 ? 1 : -1;
            lost += sign * (0.5 + x - x * Math.abs(x) / 2);
            slope -= sign * (1 - LEAST) * (1 - Math.abs(x)) / width;
            bend += sign * (1 - LEAST) * Math.signum(x) / (width * width);
        }
        value = 1 - (1 - LEAST) * lost;
        return value;
    }

    @Override
    public void addLogSlopes(double[] y, double[] logSlope, double[] logBend) {
        logSlope[State.TIME] += slope / value;
        logBend[(State.SIZE + 1) * State.TIME] += bend / value - Math.pow(slope / value, 2);
    }
}
