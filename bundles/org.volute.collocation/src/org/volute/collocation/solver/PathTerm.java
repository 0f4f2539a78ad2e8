package org.volute.collocation.solver;

import java.util.List;

/**
 * A term of the cost that ties neighbouring segments together: a convex function of a sum, to which each segment of a run
 * adds a part. The limits on burns, slew and dose are such terms. Thread-safe.
 *
 * @since 1.1
 */
public interface PathTerm {
    /** The most components of a sum. */
    int MAX_SIZE = 3;

    /** {@return the first segment that has a part} */
    int first();

    /** {@return the last one, which may be the same} */
    int last();

    /** {@return the number of components of the sum} */
    int size();

    /** Adds a segment's part to the sum, for the stretch θ. */
    void add(int segment, SegmentValues values, double stretch, double[] sum);

    /**
     * Adds the derivatives of one component of a segment's part.
     *
     * @param slopes laid out like the values; a direction counts as a free vector
     * @return the derivative by θ
     */
    double addSlopes(int segment, SegmentValues values, double stretch, int component, SegmentValues slopes);

    /**
     * Adds the second derivatives of a weighted part by the state at one collocation point. A term may leave out those
     * that matter little.
     *
     * @param weights one for each component
     * @param hessian 8 × 8 values
     */
    default void addBend(
            int segment, SegmentValues values, double stretch, int point, double[] weights, double[] hessian) {}

    /** {@return the cost of a whole sum} */
    double cost(double[] sum);

    /**
     * Writes the derivatives of that cost.
     *
     * @param hessian receives the one by components c and d at [3 c + d]
     * @return false if all would be zero, in which case nothing is written
     */
    boolean derivatives(double[] sum, double[] gradient, double[] hessian);

    /** {@return the whole sum, for the values of all the mesh's segments} */
    default double[] sum(List<SegmentValues> values, double stretch) {
        double[] sum = new double[MAX_SIZE];
        for (int k = first(); k <= last(); k++) {
            add(k, values.get(k), stretch, sum);
        }
        return sum;
    }
}
