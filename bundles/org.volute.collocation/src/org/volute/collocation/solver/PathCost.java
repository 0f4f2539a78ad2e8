package org.volute.collocation.solver;

/**
 * Limits along the path, as a cost on the state at chosen nodes: at most one a segment. The caller stiffens it from solve
 * to solve until the limits hold. It is zero, or constant, where they are not felt. Thread-safe.
 */
public interface PathCost {
    /** {@return the collocation point of a segment that carries a cost, or -1} */
    int node(int segment);

    /** {@return the cost of that point's state, which starts at {@code y[at]}} */
    double value(int segment, double[] y, int at);

    /**
     * Writes the derivatives of that cost by the state.
     *
     * @param gradient receives 8 values
     * @param hessian receives 8 × 8 values
     * @return false if all would be zero, in which case nothing is written
     */
    boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian);
}
