package org.volute.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.core.Figures;

/**
 * What was found at one point of a study.
 *
 * @param route the indices of the points whose solves led here: the first was solved afresh, each other one started
 *     from the one before it, and the last is this point. Solving along it again gives the same result
 * @param state how it ended
 * @param figures the key figures, present if the point is optimal
 * @param message why there is no transfer; for an optimal point its warnings, if any
 * @param protonFluence of the transfer (1/m²); empty if there is none, or release 1.0 solved it; since 1.1
 */
public record Point(
        List<Integer> route, State state, Optional<Figures> figures, String message, OptionalDouble protonFluence) {
    /** How a point ended. */
    public enum State {
        /** A local optimum, confirmed by an independent flight. */
        OPTIMAL,
        /** The limits cannot be met. */
        INFEASIBLE,
        /** The search or the verification failed. */
        FAILED,
        /** The values make a scenario that is refused. */
        INVALID;

        /** {@return the name in result files} */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the route, and refuses figures without an optimum. */
    public Point {
        route = List.copyOf(route);
        if (route.isEmpty() || figures.isPresent() != (state == State.OPTIMAL)) {
            throw new IllegalArgumentException("A point has a route, and has figures if and only if it is optimal.");
        }
    }

    /** Makes a point whose fluence is not known. */
    public Point(List<Integer> route, State state, Optional<Figures> figures, String message) {
        this(route, state, figures, message, OptionalDouble.empty());
    }

    /** {@return the place in the study, from 0} */
    public int index() {
        return route.get(route.size() - 1);
    }

    /** {@return the number that people see: the row of {@code sweep.csv}, from 1} */
    public int number() {
        return index() + 1;
    }

    /** {@return whether there is a verified transfer} */
    public boolean isOptimal() {
        return state == State.OPTIMAL;
    }
}
