package org.volute.collocation.solver;

import java.util.Optional;

/**
 * How one solve ended.
 *
 * @param ending why it stopped
 * @param iterate the last iterate, with costates and multipliers
 * @param sensitivity second-order information at that iterate, if the solver has it at no cost
 * @param stop the test that ended it, if the solver tells; since 1.1
 */
public record Outcome(Ending ending, Iterate iterate, Optional<Sensitivity> sensitivity, Optional<Stop> stop) {
    /** Makes an outcome that gives no more than its ending. */
    public Outcome(Ending ending, Iterate iterate, Optional<Sensitivity> sensitivity) {
        this(ending, iterate, sensitivity, Optional.empty());
    }

    /** Why a solve stops. */
    public enum Ending {
        /** Both tolerances are met, with θ inside its range. */
        CONVERGED,
        /** θ has reached an end of its range, or passed it by at most one step, and wants to go on. */
        STRETCH_AT_LIMIT,
        /** No progress, too many iterations, or constraints that seem impossible to meet. */
        FAILED
    }

    /**
     * How the optimal cost bends. It lets the caller choose the next problem well.
     *
     * @param stretchCurvature its second derivative by θ, were θ held
     * @param targetCurvature its second derivatives by the offsets d in c = d, with θ free
     */
    public record Sensitivity(double stretchCurvature, double[][] targetCurvature) {}
}
