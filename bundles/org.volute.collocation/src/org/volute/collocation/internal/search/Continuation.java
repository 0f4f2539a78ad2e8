package org.volute.collocation.internal.search;

import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Solution;
import org.volute.core.Attempt.Ending;

/**
 * Natural-parameter continuation (Allgower and Georg, 1990): takes one number of a subproblem to a distant value, in
 * steps that grow after success and shrink after failure.
 *
 * @param firstStep the size of the first step
 * @param longestStep the size of the longest
 */
record Continuation(double firstStep, double longestStep) {
    /** It has met a wall when its steps have shrunk to this share of the first. */
    private static final double SHORTEST = 0.01;

    private static final int MAX_STEPS = 60;

    /** Solves for a value of the number, from the previous solution. */
    @FunctionalInterface
    interface Move {
        Solution to(Solution previous, double value) throws Failure;
    }

    /**
     * {@return the solution at the wanted value}
     *
     * @throws Failure that of the last step, with the solution before it
     */
    Solution run(Solution start, double from, double to, Move move) throws Failure {
        Solution solution = start;
        Failure last = new Failure(Ending.TOO_MANY_ITERATIONS, MAX_STEPS, MAX_STEPS);
        double value = from;
        double step = firstStep;
        double shortest = SHORTEST * Math.min(step, Math.abs(to - from));
        for (int i = 0; i < MAX_STEPS && step >= shortest; i++) {
            double next = Math.abs(to - value) <= 1.2 * step ? to : value + Math.copySign(step, to - value);
            try {
                solution = move.to(solution, next);
                if (next == to) {
                    return solution;
                }
                value = next;
                step = Math.min(longestStep, 1.5 * step);
            } catch (Failure failure) {
                last = failure;
                step = Math.abs(next - value) / 3;
            }
        }
        throw last.after(solution);
    }
}
