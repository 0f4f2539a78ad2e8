package org.volute.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/**
 * A calendar date and time of day, in a time scale that the context names. Unlike the types of {@code java.time}, it can
 * fall within a leap second.
 *
 * @param minute the date, hour and minute
 * @param nanos nanoseconds into that minute; 60 s or more only in a leap second
 */
public record Epoch(LocalDateTime minute, long nanos) {
    static final long SECOND = 1_000_000_000L;

    /**
     * Reads any unambiguous spelling: ISO 8601 with a T or a space, day of year, a named month, an offset from UTC, a
     * Julian date.
     *
     * @throws TextException with a clause that says what is wrong, such as "is not a date"
     */
    public static Epoch parse(String text) throws TextException {
        return EpochParser.parse(text);
    }

    /** {@return the reading of the time scale at the date, to the nearest nanosecond} */
    public static Epoch of(AbsoluteDate date, TimeScale scale) {
        DateTimeComponents parts =
                date.shiftedBy(new TimeOffset(0, SECOND / 2)).getComponents(scale); // half a nanosecond, to round
        TimeOffset second = parts.getTime().getSplitSecond();
        return new Epoch(
                LocalDateTime.of(
                        parts.getDate().getYear(),
                        parts.getDate().getMonth(),
                        parts.getDate().getDay(),
                        parts.getTime().getHour(),
                        parts.getTime().getMinute()),
                second.getSeconds() * SECOND + second.getAttoSeconds() / SECOND);
    }

    static Epoch of(LocalDateTime time) {
        return new Epoch(time.withSecond(0).withNano(0), time.getSecond() * SECOND + time.getNano());
    }

    /** {@return whether the seconds read 60} */
    public boolean isLeapSecond() {
        return nanos >= 60 * SECOND;
    }

    /** {@return the epoch so many calendar days later, to the microsecond; the shift must be below 100,000 days} */
    public Epoch plusDays(double days) {
        long micros = BigDecimal.valueOf(days)
                .multiply(BigDecimal.valueOf(86_400_000_000L))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact();
        return micros == 0 ? this : of(minute.plusNanos(nanos + 1000 * micros));
    }

    /** {@return the instant at which the time scale reads this} */
    public AbsoluteDate in(TimeScale scale) {
        return new AbsoluteDate(
                        minute.getYear(),
                        minute.getMonthValue(),
                        minute.getDayOfMonth(),
                        minute.getHour(),
                        minute.getMinute(),
                        0.0,
                        scale)
                .shiftedBy(new TimeOffset(nanos / SECOND, nanos % SECOND * SECOND));
    }

    /** {@return the ISO 8601 form without a zone, with as many decimals as it needs} */
    @Override
    public String toString() {
        return minute.format(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:", Locale.ROOT))
                + (nanos < 10 * SECOND ? "0" : "")
                + BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    }
}
