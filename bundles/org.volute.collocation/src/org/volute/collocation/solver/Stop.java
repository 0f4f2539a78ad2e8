package org.volute.collocation.solver;

/**
 * The test that ended a solve short of its tolerances. The search passes it on to the user.
 *
 * @param reason which test
 * @param value what it measured
 * @param threshold what that was compared with
 * @since 1.1
 */
public record Stop(Reason reason, double value, double threshold) {
    /** The tests. */
    public enum Reason {
        /**
         * The constraints are met and the cost has stopped falling, but more than the tolerance seems left to gain. It
         * goes with a converged ending, as Ipopt's "acceptable" does. The value is that gain.
         */
        STALLED,
        /** No step improves the iterate. The value is the norm of the terminal residuals. */
        NO_DESCENT,
        /** The value is the number of iterations. */
        ITERATION_LIMIT,
        /** The constraints seem impossible to meet. The value is the sign of that, such as the norm of their multipliers. */
        MULTIPLIERS_DIVERGED
    }
}
