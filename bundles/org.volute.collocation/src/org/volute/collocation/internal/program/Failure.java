package org.volute.collocation.internal.program;

import java.util.Optional;
import org.volute.core.Attempt.Ending;

/** Why a step of the search did not work out. Whoever catches it tries something else, or records it. */
public final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    /** A step that ends in a solution. */
    @FunctionalInterface
    public interface Step {
        Solution run() throws Failure;
    }

    public final Ending ending;
    /** What was measured, in the ending's unit, and what it was compared with; NaN for nothing. */
    public final double figure;

    public final double threshold;
    /** The last solution before the failure. */
    public final transient Optional<Solution> reached;

    public Failure(Ending ending) {
        this(ending, Double.NaN, Double.NaN);
    }

    public Failure(Ending ending, double figure, double threshold) {
        this(ending, figure, threshold, Optional.empty());
    }

    private Failure(Ending ending, double figure, double threshold, Optional<Solution> reached) {
        super(ending.label(), null, false, false);
        this.ending = ending;
        this.figure = figure;
        this.threshold = threshold;
        this.reached = reached;
    }

    /** {@return this failure, with the last solution that there was} */
    public Failure after(Solution last) {
        return new Failure(ending, figure, threshold, Optional.of(last));
    }

    /** {@return whether the solver went as far as there was a way} That is how a target out of reach shows. */
    public boolean isDeadEnd() {
        return ending == Ending.NO_PROGRESS || ending == Ending.OUT_OF_REACH;
    }

    /** {@return whether the problem's own limits are the cause, rather than the numerics} */
    public boolean isInfeasibility() {
        return switch (ending) {
            case TOO_SLOW, OUTSIDE_LONGITUDE, TOO_MUCH_FUEL, BELOW_FLOOR, LIMIT_BROKEN -> true;
            default -> false;
        };
    }

    /** {@return the result of a step that is worth trying but not needed: as far as it got, or else its start} */
    public static Solution asFarAsPossible(Solution start, Step step) {
        try {
            return step.run();
        } catch (Failure failure) {
            return failure.reached.orElse(start);
        }
    }
}
