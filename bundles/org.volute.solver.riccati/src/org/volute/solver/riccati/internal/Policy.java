package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Blocks.ROWS;

import java.util.List;
import org.volute.collocation.solver.Segment;

/**
 * The feedback law that a {@link Recursion} leaves: each segment's controls as a linear function of x.
 *
 * <p>It is kept as the rows of the Cholesky factor that belong to the controls, in blocks of 8 rows stored by columns,
 * with the diagonal inverted. The law is then the solution of: factor · (controls, x) = 0.
 */
final class Policy {
    private final List<Segment> segments;

    /** The length of x. */
    final int size;

    private final double[][][] factors;
    private final double[] sums = new double[ROWS];

    Policy(List<Segment> segments, int size) {
        this.segments = segments;
        this.size = size;
        this.factors = new double[segments.size()][][];
    }

    /** Makes room for one segment. Different segments may be done at once. */
    void allocate(int k) {
        int controls = Columns.controls(segments.get(k));
        factors[k] = new double[(controls + ROWS - 1) / ROWS][];
        for (int b = 0; b < factors[k].length; b++) {
            factors[k][b] = new double[ROWS * (controls + size)];
        }
    }

    double[][] factor(int k) {
        return factors[k];
    }

    /** Writes the change of segment k's controls for the given x. */
    void apply(int k, double[] x, double[] change) {
        int controls = Columns.controls(segments.get(k));
        for (int b = factors[k].length - 1; b >= 0; b--) {
            double[] block = factors[k][b];
            int first = ROWS * b;
            Blocks.set(x[0], block, ROWS * controls, sums, 0);
            for (int a = 1; a < size; a++) {
                Blocks.add(x[a], block, ROWS * (controls + a), sums, 0);
            }
            for (int p = controls - 1; p >= first; p--) {
                if (p < first + ROWS) {
                    change[p] = -sums[p - first] * block[ROWS * p + p - first];
                }
                Blocks.add(change[p], block, ROWS * p, sums, 0);
            }
        }
    }
}
