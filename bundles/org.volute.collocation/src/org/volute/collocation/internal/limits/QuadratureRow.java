package org.volute.collocation.internal.limits;

import java.util.Arrays;
import java.util.List;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.State;

/** A row that is a weighted sum of one function of the orbit, over collocation points. Its derivatives are differences. */
final class QuadratureRow extends Row {
    /** The function sees the first five elements. */
    private static final int ELEMENTS = State.HY + 1;

    private static final double STEP = 1e-6;
    private static final double BEND_STEP = 1e-5;

    /** The function. */
    @FunctionalInterface
    interface Integrand {
        /** {@return the value for the elements that start at y[0], and the cosine and sine of the angle} */
        double at(double[] y, double cos, double sin);
    }

    /** The weights. */
    @FunctionalInterface
    interface Weights {
        /** {@return that of a collocation point, for the stretch θ} It is linear in θ. */
        double at(Segment segment, int point, double stretch);
    }

    private final List<Segment> segments;
    private final Integrand integrand;
    private final Weights weights;
    private final double bound;

    /** The sum runs over the given segments of a mesh. */
    QuadratureRow(
            Meaning meaning,
            Penalty penalty,
            List<Segment> segments,
            int[] range,
            Integrand integrand,
            Weights weights,
            double bound) {
        super(meaning, penalty, range[0], range[1]);
        this.segments = segments;
        this.integrand = integrand;
        this.weights = weights;
        this.bound = bound;
    }

    private static double[] elements(SegmentValues values, int point) {
        return Arrays.copyOfRange(values.states(), State.SIZE * point, State.SIZE * point + ELEMENTS);
    }

    private double moved(Segment segment, int point, double[] y, int v, double step) {
        double kept = y[v];
        y[v] += step;
        double value = integrand.at(y, segment.cos(point), segment.sin(point));
        y[v] = kept;
        return value;
    }

    @Override
    public void add(int k, SegmentValues values, double stretch, double[] sum) {
        Segment segment = segments.get(k);
        sum[0] -= k == first() ? bound : 0;
        for (int j = 0; j < segment.points(); j++) {
            double weight = weights.at(segment, j, stretch);
            sum[0] += weight == 0 ? 0 : weight * moved(segment, j, elements(values, j), 0, 0);
        }
    }

    @Override
    public double addSlopes(int k, SegmentValues values, double stretch, int component, SegmentValues slopes) {
        Segment segment = segments.get(k);
        double byStretch = 0;
        for (int j = 0; j < segment.points(); j++) {
            double weight = weights.at(segment, j, stretch);
            double[] y = elements(values, j);
            double value = weight == 0 ? 0 : moved(segment, j, y, 0, 0);
            for (int v = 0; v < ELEMENTS && value != 0; v++) {
                slopes.states()[State.SIZE * j + v] +=
                        weight * (moved(segment, j, y, v, STEP) - moved(segment, j, y, v, -STEP)) / (2 * STEP);
            }
            byStretch += value * (weights.at(segment, j, stretch + 1) - weight);
        }
        return byStretch;
    }

    @Override
    public void addBend(int k, SegmentValues values, double stretch, int point, double[] push, double[] hessian) {
        Segment segment = segments.get(k);
        double weight = push[0] * weights.at(segment, point, stretch) / (BEND_STEP * BEND_STEP);
        double[] y = elements(values, point);
        double value = weight == 0 ? 0 : moved(segment, point, y, 0, 0);
        double[] once = new double[ELEMENTS];
        for (int v = 0; v < ELEMENTS && value != 0; v++) {
            once[v] = moved(segment, point, y, v, BEND_STEP);
            y[v] += BEND_STEP;
            for (int w = 0; w <= v; w++) {
                double bend = weight * (moved(segment, point, y, w, BEND_STEP) - once[v] - once[w] + value);
                hessian[State.SIZE * v + w] += bend;
                hessian[State.SIZE * w + v] += v == w ? 0 : bend;
            }
            y[v] -= BEND_STEP;
        }
    }
}
