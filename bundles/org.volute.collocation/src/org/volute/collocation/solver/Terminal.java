package org.volute.collocation.solver;

import org.volute.dynamics.State;

/** The equality constraints c(x) = 0 at the end, where x is the final state followed by θ. Thread-safe. */
public interface Terminal {
    /** The length of x. */
    int VARIABLES = State.SIZE + 1;

    /**
     * The constraints to second order.
     *
     * @param values c, by row
     * @param gradients by row and variable
     * @param hessians by row, with variables v and w at [9 v + w]
     */
    record Expansion(double[] values, double[][] gradients, double[][] hessians) {}

    /** {@return the number of rows, at most 8} */
    int size();

    /** {@return the rows and their derivatives, for the state that starts at {@code y[at]}} */
    Expansion expand(double[] y, int at, double stretch);
}
