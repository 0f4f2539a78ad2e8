package org.volute.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of an {@link Epoch}. */
final class EpochParser {
    private static final String EXAMPLE = "write it as in 2030-03-01T12:00:00Z";
    private static final int LONGEST = 80;
    private static final LocalDate MJD_ZERO = LocalDate.of(1858, 11, 17);
    private static final BigDecimal MJD_ZERO_AS_JD = new BigDecimal("2400000.5");

    private static final Pattern JULIAN = Pattern.compile("(M?JD)?[ :=]*(\\d+(?:\\.\\d*)?)(?: ?(M?JD))?(?: ?UTC)?");
    private static final Pattern DATE_AND_TIME = Pattern.compile("(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?"
            + "(?<date>\\d{7,8}|\\d{4}[-/.: ]\\d{3}|\\w+[-/., ]+\\w+[-/., ]+\\d{1,4})"
            + "(?:(?:,? ?T ?|,? |_|(?<=\\d{3})[:/])"
            + "(?<hour>\\d{1,2}(?=:)|\\d\\d)(?::?(?<minute>\\d\\d)(?::?(?<second>\\d\\d(?:[.,]\\d*)?))?)?"
            + "(?: ?(?<half>[AP]M))?(?: ?(?:UTC|GMT)? ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?))?)?"
            + "(?: ?(?:Z|\\(?UTCG?\\)?|GMT|UT))?");

    private EpochParser() {}

    static Epoch parse(String text) throws TextException {
        String plain = Words.trim(text)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\h\\v]+", " ")
                .replaceAll("[\u2010-\u2013\u2212]", "-");
        if (plain.isEmpty() || plain.length() > LONGEST) {
            throw notADate();
        }
        if (plain.matches(".*[\\d ](TAI|TT|TDB|TDT|GPS|UT1|[A-Z]{1,3}[SDE]T)")) {
            throw new TextException("names a time scale or zone: give UTC, or an offset from it such as +02:00");
        }
        try {
            Matcher julian = JULIAN.matcher(plain);
            if (julian.matches() && !plain.matches("(19|20|21)\\d{5,6}")) {
                return julian(julian);
            }
            Matcher parts = DATE_AND_TIME.matcher(plain);
            if (!parts.matches()) {
                throw notADate();
            }
            return at(date(parts.group("date")), parts);
        } catch (DateTimeException e) {
            throw new TextException("is not a date and time that exist: check the month, day, hour and minute");
        }
    }

    private static Epoch julian(Matcher parts) throws TextException {
        String kind = parts.group(1) != null ? parts.group(1) : parts.group(3);
        BigDecimal number = new BigDecimal(parts.group(2));
        BigDecimal modified = "MJD".equals(kind) ? number : number.subtract(MJD_ZERO_AS_JD);
        if (modified.signum() < 0 || modified.doubleValue() > 200_000) {
            throw new TextException("is a number, but not a Julian date of our era. A count of days from another"
                    + " origin is ambiguous: mark a modified Julian date as in MJD 62561.5, or " + EXAMPLE);
        }
        long micros = modified.remainder(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(86_400_000_000L))
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValue();
        return Epoch.of(MJD_ZERO.plusDays(modified.longValue()).atStartOfDay().plusNanos(1000 * micros));
    }

    private static LocalDate date(String text) throws TextException {
        String[] field = text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                .replaceFirst("^(\\d{4})(\\d{3})$", "$1-$2")
                .replaceFirst("(?<=\\d)(ST|ND|RD|TH)\\b", "")
                .split("[-/.,: ]+", -1);
        String shape = String.join(" ", field);
        if (shape.matches("\\d{4} \\d{3}")) {
            return LocalDate.ofYearDay(Integer.parseInt(field[0]), Integer.parseInt(field[1]));
        } else if (shape.matches("\\d{4} (\\d\\d?|[A-Z]{3,}) \\d\\d?")) {
            return date(field[0], field[1], field[2]);
        } else if (shape.matches("\\d\\d? [A-Z]{3,} \\d{4}")) {
            return date(field[2], field[1], field[0]);
        } else if (shape.matches("[A-Z]{3,} \\d\\d? \\d{4}")) {
            return date(field[2], field[0], field[1]);
        } else if (shape.matches("\\d\\d? \\d\\d? \\d{4}")) {
            int first = Integer.parseInt(field[0]);
            int second = Integer.parseInt(field[1]);
            if (first != second && first <= 12 && second <= 12) {
                throw new TextException("is ambiguous, as either the day or the month may come first: " + EXAMPLE);
            }
            return LocalDate.of(Integer.parseInt(field[2]), Math.min(first, second), Math.max(first, second));
        } else if (shape.matches("\\d\\d? (\\d\\d?|[A-Z]{3,}) \\d\\d")) {
            throw new TextException("is ambiguous, as the year has only two digits: " + EXAMPLE);
        }
        throw notADate();
    }

    private static LocalDate date(String year, String month, String day) throws TextException {
        for (Month named : Month.values()) {
            if (named.name().startsWith(month)) {
                return LocalDate.of(Integer.parseInt(year), named, Integer.parseInt(day));
            }
        }
        if (!Character.isDigit(month.charAt(0))) {
            throw notADate();
        }
        return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    }

    private static Epoch at(LocalDate date, Matcher parts) {
        int hour = Integer.parseInt(orZero(parts, "hour"));
        int minute = Integer.parseInt(orZero(parts, "minute"));
        long nanos = new BigDecimal(orZero(parts, "second").replace(',', '.'))
                .movePointRight(9)
                .longValue();
        if (parts.group("half") != null) {
            if (hour < 1 || hour > 12) {
                throw new DateTimeException("hour");
            }
            hour = hour % 12 + (parts.group("half").equals("PM") ? 12 : 0);
        }
        LocalDateTime time =
                hour == 24 && minute == 0 && nanos == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute);
        if (parts.group("offset") != null) {
            String offset = parts.group("offset").replaceFirst("^([+-])(\\d(:?\\d\\d)?)$", "$10$2");
            time = time.minusSeconds(ZoneOffset.of(offset).getTotalSeconds());
        }
        boolean mayLeap = time.plusMinutes(1)
                .equals(time.toLocalDate().withDayOfMonth(1).plusMonths(1).atStartOfDay());
        if (nanos >= (mayLeap ? 61 : 60) * Epoch.SECOND) {
            throw new DateTimeException("second");
        }
        return new Epoch(time, nanos);
    }

    private static String orZero(Matcher parts, String group) {
        return parts.group(group) == null ? "0" : parts.group(group);
    }

    private static TextException notADate() {
        return new TextException("is not a date: " + EXAMPLE);
    }
}
