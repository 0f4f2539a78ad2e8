package org.volute.core;

import java.util.ArrayList;
import java.util.List;
import org.orekit.utils.Constants;
import org.volute.core.text.Numbers;

/**
 * How a real flight differs from its plan. Each error is one sigma of a normal distribution, and that of a vector is for
 * each axis.
 *
 * @param thrustBias of the thrust, as a share of it; drawn once for a mission
 * @param pointing of the thrust's direction (rad); drawn once
 * @param injectionPosition of the initial position (m)
 * @param injectionVelocity of the initial velocity (m/s)
 * @param thrustNoise of the thrust, as a share of it; drawn again at each replanning
 * @param trackingPosition of each tracked position (m)
 * @param trackingVelocity of each tracked velocity (m/s)
 * @param outageRate how often the thrust is lost without warning (1/s)
 * @param outageDuration for how long (s)
 * @param replanInterval the longest time between plans (s)
 * @since 1.1
 */
public record FlightErrors(
        double thrustBias,
        double pointing,
        double injectionPosition,
        double injectionVelocity,
        double thrustNoise,
        double trackingPosition,
        double trackingVelocity,
        double outageRate,
        double outageDuration,
        double replanInterval) {
    /** A perfect flight, planned again every week. */
    public static final FlightErrors NONE = new FlightErrors(0, 0, 0, 0, 0, 0, 0, 0, 0, 7 * Objective.DAY);

    /** Checks the values. */
    public FlightErrors {
        for (double error : new double[] {
            thrustBias,
            pointing,
            injectionPosition,
            injectionVelocity,
            thrustNoise,
            trackingPosition,
            trackingVelocity,
            outageRate,
            outageDuration
        }) {
            Require.within("An error of the flight", error, "", 0, Double.MAX_VALUE);
        }
        Require.positive("The time between plans", replanInterval, "s");
    }

    /** {@return whether the first state is uncertain} */
    public boolean hasInjection() {
        return injectionPosition > 0 || injectionVelocity > 0;
    }

    /** {@return whether the thrust is ever lost} */
    public boolean hasOutages() {
        return outageRate > 0 && outageDuration > 0;
    }

    /** {@return the errors in the user's units: a phrase that starts in lower case} */
    public String describe() {
        List<String> parts = new ArrayList<>();
        add(parts, "thrust bias", 100 * thrustBias, "%");
        add(parts, "pointing", Math.toDegrees(pointing), "deg");
        add(parts, "injection", injectionPosition / 1000, "km");
        add(parts, "injection", injectionVelocity, "m/s");
        add(parts, "thrust noise", 100 * thrustNoise, "%");
        add(parts, "tracking", trackingPosition / 1000, "km");
        add(parts, "tracking", trackingVelocity, "m/s");
        add(
                parts,
                "outages",
                hasOutages() ? outageRate * Constants.JULIAN_YEAR : 0,
                "a year for " + Numbers.format(outageDuration / 3600, 9) + " h each");
        return (parts.isEmpty() ? "none" : String.join(", ", parts)) + "; a plan at least every "
                + Numbers.format(replanInterval / Objective.DAY, 9) + " days";
    }

    private static void add(List<String> parts, String name, double value, String unit) {
        if (value > 0) {
            parts.add(name + " " + Numbers.format(value, 9) + " " + unit);
        }
    }
}
