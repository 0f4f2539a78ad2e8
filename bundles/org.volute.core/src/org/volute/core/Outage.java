package org.volute.core;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.AbsoluteDate;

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
}
