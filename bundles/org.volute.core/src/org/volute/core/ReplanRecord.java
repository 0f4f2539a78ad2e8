package org.volute.core;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;

/**
 * How a plan that was made in flight relates to the one before it.
 *
 * @param parent the folder of that run, as the user named it
 * @param flown the time from its epoch to the tracked state (s)
 * @param distance from its position at that time to the tracked one (m)
 * @param orbitMiss from its mean orbit at that time to the tracked one, as an impulse (m/s)
 * @param plannedThrust its thrust (N)
 * @param suggestedThrust the thrust (N) that best explains the tracked state; empty if none does
 * @param adopted whether the new plan uses that thrust
 * @param delay the new date of arrival less the old (s); NaN if there is no new plan
 * @param extraFuel the old final mass less the new (kg); NaN if there is no new plan
 * @since 1.1
 */
public record ReplanRecord(
        String parent,
        double flown,
        double distance,
        double orbitMiss,
        double plannedThrust,
        OptionalDouble suggestedThrust,
        boolean adopted,
        double delay,
        double extraFuel) {
    /** {@return what it says in the user's units, as phrases by their short headings, in order} */
    public Map<String, String> describe() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Parent",
                String.format(Locale.ROOT, "%s, on its day %.3f", Words.oneLine(parent), flown / Objective.DAY));
        lines.put(
                "Off the plan",
                String.format(
                        Locale.ROOT, "%.3f km in position, and %.3f m/s in the orbit", distance / 1000, orbitMiss));
        lines.put("Thrust", thrust());
        if (!Double.isNaN(delay)) {
            lines.put(
                    "Change",
                    String.format(
                            Locale.ROOT, "arrival %+.3f days, propellant %+.3f kg", delay / Objective.DAY, extraFuel));
        }
        return lines;
    }

    private String thrust() {
        if (suggestedThrust.isEmpty()) {
            return "none is suggested, so it stays " + Numbers.format(plannedThrust, 6) + " N";
        }
        double thrust = suggestedThrust.getAsDouble();
        return String.format(
                Locale.ROOT,
                "%s N is suggested (%+.2f %%), and %s",
                Numbers.format(thrust, 5),
                100 * (thrust / plannedThrust - 1),
                adopted ? "adopted" : "not adopted");
    }
}
