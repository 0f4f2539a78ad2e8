package org.volute.collocation.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.volute.collocation.internal.program.Solution;
import org.volute.core.Attempt;
import org.volute.core.Limit;
import org.volute.core.Objective;

/** Puts the attempt that ended a run into the user's words: the cause, and what to try. */
final class Diagnosis {
    private Diagnosis() {}

    /** {@return why the limits cannot be met} */
    static String ofInfeasibility(Attempt attempt, Optional<Solution> nearest) {
        String figure = apart(attempt.figure(), attempt.threshold());
        String limit = rounded(attempt.threshold(), 6);
        return switch (attempt.ending()) {
            case TOO_SLOW ->
                "The transfer needs at least " + figure + " days, but maxDays is " + limit
                        + ". Allow more time, or give more thrust.";
            case TOO_MUCH_FUEL ->
                "Not enough propellant: the cheapest transfer found burns " + figure + " kg, in "
                        + rounded(attempt.reached().orElseThrow().duration() / Objective.DAY, 4)
                        + " days, but massKg less dryMassKg is " + limit + " kg.";
            case LIMIT_BROKEN -> {
                Limit broken = nearest.orElseThrow().limits().worst().orElseThrow().limit();
                yield "No transfer was found that keeps " + broken.key() + ", which is " + limit
                        + ": the nearest reaches " + figure + " " + broken.unit() + ", in "
                        + rounded(nearest.get().days(), 4) + " days.";
            }
            case BELOW_FLOOR ->
                "No transfer was found that stays above minAltitudeKm, which is " + limit + ": the best one dips to "
                        + figure
                        + " km. In low orbit, J2 alone takes a path up to 20 km below its osculating periapsis.";
            default ->
                "No transfer was found that ends at a longitude of " + limit + " degrees, as "
                        + (attempt.threshold() < attempt.figure() ? "maxLongitudeDeg" : "minLongitudeDeg")
                        + " asks; the nearest ends at " + figure
                        + " degrees. The longitude is counted on through every revolution.";
        };
    }

    /** {@return why the search failed} */
    static String ofFailure(Attempt attempt) {
        String advice =
                switch (attempt.ending()) {
                    case MESH_TOO_COARSE -> "Raise meshTolerance.";
                    case FORCES_UNSETTLED ->
                        "The engine is weak beside a force that has no smooth form. Give more thrust, or split the transfer.";
                    case FLIGHT_MISSED ->
                        "Lower meshTolerance, and check that no other bundle has replaced the dynamics.";
                    case ANGLE_NOT_REACHED ->
                        "J2 turns it faster than this thrust can hold. Leave it free, give more thrust or time, or choose a value that the drift comes to sooner.";
                    case OUT_OF_REACH, ANGLE_DRIFTED ->
                        "Widen the bounds on time and longitude, give more thrust, or leave an element of the target free.";
                    case LIMITS_UNSETTLED -> "Loosen a limit of the operations, or allow more time.";
                    case GIVEN_UP -> "Split the transfer in two, or leave the node and the periapsis free.";
                    default -> "Try another solver, or change the thrust or the time allowed by a per cent or so.";
                };
        return "No optimum was found. " + attempt.describe() + " " + advice;
    }

    /** {@return a value to four digits, or as many more as tell it from another} */
    private static String apart(double value, double other) {
        int digits = 4;
        while (digits < 10 && rounded(value, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return rounded(value, digits);
    }

    private static String rounded(double value, int digits) {
        BigDecimal figure = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e9
                ? figure.toPlainString()
                : figure.toString().replace("E+", "e");
    }
}
