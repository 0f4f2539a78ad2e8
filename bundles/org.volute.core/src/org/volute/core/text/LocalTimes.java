package org.volute.core.text;

import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day as a scenario spells them. */
public final class LocalTimes {
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");

    private LocalTimes() {}

    /** {@return the seconds since midnight of a text such as 10:30 or 22:30:15, up to 24:00} */
    public static OptionalDouble parse(String text) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        String seconds = parts.group(3);
        double time = 3600 * Integer.parseInt(parts.group(1))
                + 60 * Integer.parseInt(parts.group(2))
                + (seconds == null ? 0 : Double.parseDouble(seconds));
        return time <= 24 * 3600 ? OptionalDouble.of(time) : OptionalDouble.empty();
    }

    /** {@return a time (s since any midnight) to the millisecond, without seconds that are zero} */
    public static String format(double time) {
        return LocalTime.MIDNIGHT.plusNanos(1_000_000 * Math.round(1000 * time)).toString();
    }
}
