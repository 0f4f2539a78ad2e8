package org.volute.core;

import java.util.Locale;
import java.util.Optional;

/**
 * One try of the search, and how it ended.
 *
 * @param route the way in which it looked for a transfer, such as {@code spiral}
 * @param guess where it started, in a few words for people
 * @param stage how far it got, in a few words for people
 * @param ending why it ended
 * @param figure the value that ended it, in the ending's {@linkplain Ending#unit() unit}; NaN if there is none
 * @param threshold what that value was compared with; NaN if there is none
 * @param reached the last solution that it had, which may be that of an eased problem
 * @since 1.1
 */
public record Attempt(
        String route,
        String guess,
        String stage,
        Ending ending,
        double figure,
        double threshold,
        Optional<Reached> reached) {

    /**
     * The size of a solution.
     *
     * @param duration time of flight (s)
     * @param fuel propellant burnt (kg)
     * @param revolutions the angle swept, in turns
     */
    public record Reached(double duration, double fuel, double revolutions) {}

    /** Why an attempt ends. Later releases may add to these. */
    public enum Ending {
        /** It gave the result. */
        ACCEPTED("it met every test of optimality", "% left to gain"),
        /** It was finished, but another transfer was preferred, or it only served to test a bound. */
        SET_ASIDE("it was finished, but is not the result", ""),
        /** It was dropped, since another attempt did better. */
        DEARER("another transfer is cheaper", "% dearer"),
        /** The transfer is too large for the linearised motion. */
        NOT_SMALL("the transfer is too large to be linear", "share of the orbital speed"),
        /** The solver failed without saying why, or claimed a success that was none. */
        SOLVER_FAILED("the solver failed", "relative miss"),
        /** The solver found no step that improves its iterate. */
        NO_PROGRESS("the solver made no progress", "relative miss"),
        /** The solver used up its iterations. */
        TOO_MANY_ITERATIONS("the solver did not settle", "iterations"),
        /** The multipliers grew without bound, as they do when the target cannot be reached. */
        OUT_OF_REACH("the target seemed out of reach", "size of the multipliers"),
        /** The final angle left the range that the attempt was for. */
        ANGLE_DRIFTED("the number of revolutions did not settle", "revolutions"),
        /** The node or the periapsis could not be brought to its value. */
        ANGLE_NOT_REACHED("the node or the periapsis was not reached", "degrees missing"),
        /** The collocation error stayed above its tolerance. */
        MESH_TOO_COARSE("the mesh error stayed above its tolerance", "relative error"),
        /** The path kept changing with the forces that were sampled along it. */
        FORCES_UNSETTLED("the path did not settle under the full forces", "times the miss allowed"),
        /** The controls break the minimum principle. */
        NOT_MINIMAL("other controls would cost less", "% left to gain"),
        /** The transversality condition on the final angle does not hold. */
        NOT_STATIONARY("another final angle would cost less", "relative slope"),
        /** The independent flight missed. */
        FLIGHT_MISSED("an independent flight of its controls misses", "flights"),
        /** Even the fastest transfer lasts too long. */
        TOO_SLOW("it takes longer than allowed", "days"),
        /** The transfer ends at a longitude that is not allowed. */
        OUTSIDE_LONGITUDE("its final longitude is out of bounds", "degrees"),
        /** The transfer burns more than there is. */
        TOO_MUCH_FUEL("it burns more than the propellant", "kg"),
        /** The path dips below the altitude limit, however hard it is pushed. */
        BELOW_FLOOR("it dips below the altitude limit", "km"),
        /** A limit of the spacecraft stays broken, however hard it is pushed. */
        LIMIT_BROKEN("it breaks a limit", "in the limit's unit"),
        /** The burns or the steering kept changing, and did not come within their limits. */
        LIMITS_UNSETTLED("the plan did not settle within its limits", "times the excess allowed"),
        /** The search used up its work, or was stopped. */
        GIVEN_UP("the search gave up", "iterations times nodes");

        private final String reason;
        private final String unit;

        Ending(String reason, String unit) {
            this.reason = reason;
            this.unit = unit;
        }

        /** {@return the name in result files} */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** {@return the unit of an attempt's figure and threshold} */
        public String unit() {
            return unit;
        }
    }

    /** {@return where and why it ended, as a sentence for people} */
    public String describe() {
        return "On the " + route + " route, while " + stage.toLowerCase(Locale.ROOT) + ", " + reason() + ".";
    }

    /** {@return why it ended, with the figure and the threshold, as a clause for people} */
    public String reason() {
        if (Double.isNaN(figure)) {
            return ending.reason;
        }
        String limit = Double.isNaN(threshold) ? "" : ", limit " + brief(threshold);
        return ending.reason + " (" + ending.unit + ": " + brief(figure) + limit + ")";
    }

    private static String brief(double value) {
        return String.format(Locale.ROOT, "%.4g", value).replaceFirst("(\\.\\d*[1-9])0*|\\.0*", "$1");
    }
}
