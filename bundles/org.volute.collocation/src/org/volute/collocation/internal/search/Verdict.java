package org.volute.collocation.internal.search;

import java.util.Locale;
import java.util.Optional;
import org.volute.core.Status;

/**
 * Where the search ended, before the judge has its say.
 *
 * @param status optimal stands for converged
 * @param message why, for people
 * @param aim what the solution minimises
 * @param found the solution, or the nearest thing to one
 */
record Verdict(Status status, String message, Aim aim, Optional<Found> found) {
    static Verdict converged(Aim aim, Found found) {
        return new Verdict(Status.OPTIMAL, "", aim, Optional.of(found));
    }

    static Verdict infeasible(Aim aim, Solved nearest, String format, Object... values) {
        String message = String.format(Locale.ROOT, format, values);
        return new Verdict(Status.INFEASIBLE, message, aim, Optional.of(Found.alone(nearest)));
    }

    static Verdict lost(Aim aim) {
        return new Verdict(Status.FAILED, "The optimiser did not converge on any route.", aim, Optional.empty());
    }

    static Verdict carriedPast(Aim aim) {
        return new Verdict(
                Status.FAILED,
                "The target was reached with its node and periapsis free, but not at the given ones. J2 turns them faster"
                        + " than this thrust can hold, and waiting for them to come round takes too long. Leave one free,"
                        + " give more thrust or time, or choose values that the drift comes to sooner.",
                aim,
                Optional.empty());
    }

    boolean isConverged() {
        return status == Status.OPTIMAL;
    }

    Optional<Solved> solved() {
        return found.map(Found::solved);
    }
}
