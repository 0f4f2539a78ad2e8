package org.volute.collocation.internal.mesh;

import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;

/** Evaluates a segment's polynomials at a share x of its length. Not thread-safe. */
final class Polynomials {
    private final double[] basis = new double[Radau.MAX_POINTS + 1];

    /** Writes the state or the costate, given their values at the nodes. */
    void state(Segment segment, double[] nodes, double x, double[] out) {
        segment.rule().stateBasis(x, basis);
        for (int r = 0; r < SIZE; r++) {
            out[r] = nodes[r];
        }
        for (int j = 1; j <= segment.points(); j++) {
            double weight = basis[j];
            for (int r = 0; r < SIZE; r++) {
                out[r] += weight * (nodes[SIZE * j + r] - nodes[r]);
            }
        }
    }

    /** Writes the normalised direction, and returns the throttle, clipped to its bounds. */
    double control(Segment segment, SegmentValues values, double x, double[] direction) {
        segment.rule().controlBasis(x, basis);
        double[] q = values.directions();
        double first = segment.throttle(values, 0);
        double throttle = first;
        direction[0] = 0;
        direction[1] = 0;
        direction[2] = 0;
        for (int j = 0; j < segment.points(); j++) {
            direction[0] += basis[j] * q[3 * j];
            direction[1] += basis[j] * q[3 * j + 1];
            direction[2] += basis[j] * q[3 * j + 2];
            throttle += basis[j] * (segment.throttle(values, j) - first);
        }
        normalise(direction);
        return Math.max(0, Math.min(1, throttle));
    }

    /** Scales a 3-vector to length 1; the null vector becomes the transverse direction. */
    static void normalise(double[] q) {
        double length = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2]);
        for (int axis = 0; axis < 3; axis++) {
            q[axis] = length > 0 ? q[axis] / length : axis % 2;
        }
    }
}
