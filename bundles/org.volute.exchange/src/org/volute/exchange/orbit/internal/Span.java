package org.volute.exchange.orbit.internal;

import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;

/**
 * The dates between two, both included.
 *
 * @param from the first
 * @param to the last
 */
public record Span(AbsoluteDate from, AbsoluteDate to) {
    /** Dates this close (s) are the same: a low orbit moves 8 mm. */
    static final double SAME = 1e-6;

    static Span of(AbsoluteDate date) {
        return new Span(date, date);
    }

    /** {@return the date in UTC, as the user may type it again} */
    static String text(AbsoluteDate date, Environment environment) {
        return Epoch.of(date, environment.utc()) + "Z";
    }

    /** {@return a number of days in words, to three digits} */
    public static String days(double days) {
        String number = Numbers.format(days, 3);
        return number + (number.equals("1") ? " day" : " days");
    }

    AbsoluteDate nearest(AbsoluteDate date) {
        return date.isBefore(from) ? from : date.isAfter(to) ? to : date;
    }

    /** {@return how far outside the date is (s)} */
    double distance(AbsoluteDate date) {
        return Math.abs(date.durationFrom(nearest(date)));
    }

    boolean contains(AbsoluteDate date) {
        return distance(date) <= SAME;
    }

    String text(Environment environment) {
        return text(from, environment) + (from.equals(to) ? "" : " to " + text(to, environment));
    }
}
