package org.volute.solver.ipopt.internal;

import static org.volute.dynamics.Equations.DIRECTION;
import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;

/**
 * The rates at one collocation point, with the paper's w in place of the direction q = w / |w|. Arrays are laid out as in
 * {@link Equations}, and are reused by the next call.
 */
final class PointRates {
    private final Equations equations;
    private final double[] rates = new double[SIZE];
    private final double[] jacobian = new double[SIZE * VARIABLES];
    private final double[] hessian = new double[VARIABLES * VARIABLES];
    private final double[] q = new double[3];
    private final double[] pull = new double[3];
    private double length;
    private double light;

    PointRates(Equations equations) {
        this.equations = equations;
    }

    /** Moves to point j of the values, whose direction comes from a w of the given length. */
    void load(Segment segment, SegmentValues values, int j, double stretch, double wLength) {
        segment.load(equations, values, j, stretch);
        System.arraycopy(values.directions(), 3 * j, q, 0, 3);
        length = wLength;
        light = segment.span().throttle() == Throttle.OFF ? 0 : equations.light();
    }

    double[] rates() {
        equations.rates(light, rates, 0);
        return rates;
    }

    double[] jacobian() {
        equations.jacobian(light, jacobian, 0);
        for (int r = 0; r < SIZE; r++) {
            project(jacobian, SIZE * DIRECTION + r, SIZE);
        }
        return jacobian;
    }

    /** {@return the second derivatives of the weighted sum of the rates} */
    double[] hessian(double[] weights) {
        equations.jacobian(light, jacobian, 0);
        double along = 0;
        for (int a = 0; a < 3; a++) {
            pull[a] = 0;
            for (int r = 0; r < SIZE; r++) {
                pull[a] += weights[r] * jacobian[SIZE * (DIRECTION + a) + r];
            }
            along += pull[a] * q[a];
        }
        System.arraycopy(equations.hessian(light, weights, 0), 0, hessian, 0, hessian.length);
        for (int v = 0; v < VARIABLES; v++) {
            project(hessian, VARIABLES * v + DIRECTION, 1);
        }
        for (int v = 0; v < VARIABLES; v++) {
            project(hessian, VARIABLES * DIRECTION + v, VARIABLES);
        }
        // The gradient by q, times the second derivatives of q by w.
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double bend = along * (3 * q[a] * q[b] - (a == b ? 1 : 0)) - pull[a] * q[b] - pull[b] * q[a];
                hessian[VARIABLES * (DIRECTION + a) + DIRECTION + b] += bend / (length * length);
            }
        }
        return hessian;
    }

    /** Multiplies three entries by dq/dw = (I - q qᵀ) / |w|. */
    private void project(double[] array, int at, int stride) {
        double along = q[0] * array[at] + q[1] * array[at + stride] + q[2] * array[at + 2 * stride];
        for (int a = 0; a < 3; a++) {
            array[at + a * stride] = (array[at + a * stride] - along * q[a]) / length;
        }
    }
}
