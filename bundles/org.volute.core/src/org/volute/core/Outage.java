package org.volute.core;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;

/**
 * A time by the calendar in which there is no thrust.
 *
 * @param start the beginning of the first one; it may lie before the epoch
 * @param duration its length (s)
 * @param period the time (s) after which it comes again, longer than that; infinite if it does not
 * @since 1.1
 */
public record Outage(AbsoluteDate start, double duration, double period) {
    /** Checks the times. */
    public Outage {
        Require.positive("The length of an outage", duration, "s");
        Require.that(period > duration, "The period of an outage", period, "s", "longer than the outage");
    }

    /** {@return those that reach into the given time (s) after an epoch, in seconds since it} */
    List<Bounds> within(AbsoluteDate epoch, double span) {
        List<Bounds> found = new ArrayList<>();
        double first = start.durationFrom(epoch);
        for (double from = first < 0 ? first % period : first; from < span; from += period) {
            if (from + duration > 0) {
                found.add(new Bounds(from, from + duration));
            }
        }
        return found;
    }

    /** {@return its times in the user's units, with the start by the given scale, UTC} */
    public String describe(TimeScale utc) {
        return Numbers.format(duration / 3600, 9) + " h from " + Epoch.of(start, utc) + "Z"
                + (Double.isFinite(period)
                        ? ", every " + Numbers.format(period / Objective.DAY, 9)
                                + (period == Objective.DAY ? " day" : " days")
                        : "");
    }
}
