package org.volute.collocation.internal.search;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Continuation: takes one number of a setup to a distant value, in steps that grow after success and shrink after failure. */
final class Walk {
    /** A walk has met a wall when its steps have shrunk to this share of the first. */
    private static final double SHORTEST = 0.01;

    private static final int MAX_STEPS = 60;

    /**
     * How far a walk got.
     *
     * @param solved the last solution
     * @param arrived whether that is at the wanted value
     */
    record End(Solved solved, boolean arrived) {
        Optional<Solved> ifArrived() {
            return arrived ? Optional.of(solved) : Optional.empty();
        }
    }

    /**
     * The sizes of the steps.
     *
     * @param first of the first one
     * @param longest of any
     */
    record Stride(double first, double longest) {}

    private Walk() {}

    static End of(
            Solved start, double from, double to, Stride step, BiFunction<Solved, Double, Optional<Solved>> move) {
        return until(start, from, to, step, solved -> false, move);
    }

    /**
     * Walks.
     *
     *
     * @param hopeless whether to give up at a solution on the way
     * @param move solves for a value, from the previous solution
     */
    static End until(
            Solved start,
            double from,
            double to,
            Stride step,
            Predicate<Solved> hopeless,
            BiFunction<Solved, Double, Optional<Solved>> move) {
        Solved solved = start;
        double value = from;
        double stride = step.first();
        double shortest = SHORTEST * Math.min(stride, Math.abs(to - from));
        for (int i = 0; i < MAX_STEPS && stride >= shortest && !hopeless.test(solved); i++) {
            boolean last = Math.abs(to - value) <= 1.2 * stride;
            double next = last ? to : value + Math.copySign(stride, to - value);
            Optional<Solved> moved = move.apply(solved, next);
            if (moved.isEmpty()) {
                stride = Math.abs(next - value) / 3;

            } else if (last) {
                return new End(moved.get(), true);
            } else {
                solved = moved.get();
                value = next;
                stride = Math.min(step.longest(), 1.5 * stride);
            }
        }
        return new End(solved, false);
    }
}
