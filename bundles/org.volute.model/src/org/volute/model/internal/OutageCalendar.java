package org.volute.model.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Outage;

/** Looks for room between outages, without listing them: a century may hold millions. Times are seconds since the epoch. */
final class OutageCalendar {
    /** The search ends after so many outages in a row with no room between them. That is two years of the most frequent. */
    private static final int MOST_OUTAGES = 100_000;

    /** A gap that is too short by this much (s) is so by rounding. */
    private static final double ROUNDING = 1e-4;

    private final List<Outage> outages;
    private final double[] starts;

    OutageCalendar(List<Outage> outages, AbsoluteDate epoch) {
        this.outages = outages;
        starts = outages.stream()
                .mapToDouble(outage -> outage.start().durationFrom(epoch))
                .toArray();
    }

    /**
     * {@return the time up to which there is no free stretch of a length; empty if one ends by the horizon} It is the
     * horizon, unless the search ended before.
     */
    OptionalDouble blockedUntil(double length, double horizon) {
        double time = 0;
        for (int passed = 0; passed < MOST_OUTAGES; passed++) {
            if (time + length - ROUNDING > horizon) {
                return OptionalDouble.of(horizon);
            }
            double later = time;
            for (int i = 0; i < starts.length; i++) {
                later = Math.max(later, lastEnd(i, time + length - ROUNDING));
            }
            if (later == time) {
                return OptionalDouble.empty();
            }
            time = later;
        }
        return OptionalDouble.of(time);
    }

    /** {@return the end of the last outage of one series that has begun by a time; 0 if none has} */
    private double lastEnd(int index, double time) {
        Outage outage = outages.get(index);
        double repeats = Math.floor((time - starts[index]) / outage.period());
        return time < starts[index]
                ? 0
                : starts[index] + (repeats > 0 ? repeats * outage.period() : 0) + outage.duration();
    }
}
