package org.volute.solver.riccati.internal;

import java.util.List;
import org.volute.collocation.solver.PathTerm;

/** Puts a segment's {@link Link}s into the upper triangle of its Hessian in (controls, x). See {@link Recursion}. */
final class Coupling {
    private final double[] joint;

    /** Where the lanes start in x. */
    private final int firstLane;

    private final double[] column;
    private int width;

    Coupling(double[] joint, int firstLane, int widest) {
        this.joint = joint;
        this.firstLane = firstLane;
        this.column = new double[widest];
    }

    /** The lanes that go on come first, since a term that ends here may hand its lane to one that begins. */
    void add(int k, List<Link> links, int controls, int newWidth) {
        width = newWidth;
        for (Link link : links) {
            PathTerm term = link.placed().term();
            for (int c = 0; c < term.size() && k < term.last(); c++) {
                substitute(link.rows()[c], controls + firstLane + link.placed().lanes()[c], k == term.first());
            }
        }
        for (Link link : links) {
            if (k == link.placed().term().last()) {
                close(link, controls + firstLane);
            }
        }
    }

    /** Substitutes, for a lane's value after the segment, its value before plus the segment's part. */
    private void substitute(double[] row, int lane, boolean begins) {
        for (int b = 0; b < width; b++) {
            column[b] = joint[at(b, lane)];
        }
        double own = column[lane];
        for (int a = 0; a < row.length; a++) {
            double factor = column[a] + own * row[a];
            for (int b = a; b < width; b++) {
                joint[a * width + b] += row[a] * column[b] + (b < row.length ? factor * row[b] : 0);
            }
        }
        for (int b = 0; b < width && begins; b++) {
            joint[at(b, lane)] = 0;
        }
    }

    /** Adds the curvature of a term's cost, by its lanes plus this last part. */
    private void close(Link link, int lanesAt) {
        double[][] rows = link.rows();
        int[] lanes = link.placed().lanes();
        for (int c = 0; c < rows.length; c++) {
            for (int d = 0; d < rows.length; d++) {
                double bend = link.hessian()[PathTerm.MAX_SIZE * c + d];
                for (int a = 0; a < rows[c].length; a++) {
                    double factor = bend * rows[c][a];
                    for (int b = a; b < rows[d].length && factor != 0; b++) {
                        joint[a * width + b] += factor * rows[d][b];
                    }
                    if (lanes.length > 0) {
                        joint[a * width + lanesAt + lanes[d]] += factor;
                    }
                }
                if (lanes.length > 0 && lanes[c] <= lanes[d]) {
                    joint[at(lanesAt + lanes[c], lanesAt + lanes[d])] += bend;
                }
            }
        }
    }

    private int at(int a, int b) {
        return Math.min(a, b) * width + Math.max(a, b);
    }
}
