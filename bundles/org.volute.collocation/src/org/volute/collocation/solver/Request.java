package org.volute.collocation.solver;

import org.volute.core.Workers;

/**
 * How far to solve, and with what.
 *
 * @param costTolerance converged means that no more than this is left to gain
 * @param residualTolerance and that the norm of the terminal residuals is below this, with the collocation equations
 *     met at least as well
 * @param maxIterations how many Newton steps are worth trying; a solver with cheaper or shorter steps may take more
 * @param workers the threads, and the stop signal
 * @param listener hears of each step, on the calling thread
 */
public record Request(
        double costTolerance, double residualTolerance, int maxIterations, Workers workers, Listener listener) {

    /** Follows a solve. */
    @FunctionalInterface
    public interface Listener {
        /**
         * The solver took a step.
         *
         * @param days the final time of the new iterate
         * @param mass its final mass, as a share of the initial one
         * @param infeasibility the norm of its constraint residuals
         * @param optimality the solver's measure of what is left to gain, relative to the cost
         */
        void step(double days, double mass, double infeasibility, double optimality);
    }
}
