package org.volute.core;

/**
 * What to minimise, J = (1 - alpha) days + alpha kg, and the bounds on the arrival.
 *
 * @param alpha 0 for minimum time, 1 for minimum fuel
 * @param duration bounds on the time of flight (s)
 * @param finalLongitude bounds on the final true longitude (rad), counted on from the initial one through every
 *     revolution
 */
public record Objective(double alpha, Bounds duration, Bounds finalLongitude) {
    /** Seconds in a day. */
    public static final double DAY = 86_400;

    /** Minimum time, with no bounds. */
    public static final Objective MINIMUM_TIME = new Objective(0, Bounds.FREE, Bounds.FREE);

    /** Checks that there is an optimum to look for. */
    public Objective {
        Require.within("Alpha", alpha, "", 0, 1);
        Require.that(duration.max() > 0, "The longest time of flight", duration.max(), "s", "positive");
        Require.that(
                alpha < 1 || Double.isFinite(duration.max()),
                "The longest time of flight",
                duration.max(),
                "s",
                "finite when alpha is 1");
    }

    /** {@return J for a time of flight (s) and the propellant burnt (kg)} */
    public double cost(double timeOfFlight, double fuel) {
        return (1 - alpha) * timeOfFlight / DAY + alpha * fuel;
    }
}
