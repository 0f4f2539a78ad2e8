package org.volute.report.internal.html;

import org.volute.core.Departure;

/** Numbers and times for people, the same in every locale. */
final class Format {
    /** What stands for a number that is missing or not finite. */
    static final String NONE = "–";

    private static final char MINUS = '−';
    private static final char THIN_SPACE = '\u202f';
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;
    private static final double DAY = 86_400;

    private Format() {}

    /** {@return a number with a fixed count of decimals, grouped in thousands from 10 000 on} */
    static String fixed(double value, int decimals) {
        double scaled = Math.abs(value) * Math.pow(10, decimals);
        if (!(scaled < 1e17)) {
            return scientific(value);
        }
        long digits = Math.round(scaled);
        StringBuilder text = new StringBuilder().append(digits);
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        int whole = text.length() - decimals;
        if (decimals > 0) {
            text.insert(whole, '.');
        }
        for (int at = whole - 3; whole > 4 && at > 0; at -= 3) {
            text.insert(at, THIN_SPACE);
        }
        return (value < 0 && digits > 0 ? text.insert(0, MINUS) : text).toString();
    }

    /** {@return a number with at least so many significant digits} */
    static String significant(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        double exponent = Math.floor(Math.log10(Math.abs(value)));
        return exponent >= -3 && exponent < 12
                ? fixed(value, (int) Math.max(0, digits - 1 - exponent))
                : scientific(value);
    }

    /** {@return a number that someone typed: to seven digits, less the zeros at the end} */
    static String plain(double value) {
        String text = significant(value, 7);
        int end = text.length();
        if (text.indexOf('.') >= 0 && text.indexOf('e') < 0) {
            while (text.charAt(end - 1) == '0') {
                end--;
            }
            end -= text.charAt(end - 1) == '.' ? 1 : 0;
        }
        return text.substring(0, end);
    }

    /** {@return a number as three digits and a power of ten} */
    static String scientific(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        if (Math.abs(value) < 1e-300) {
            return "0";
        }
        // The factor moves 9.996 on to the next power, as it rounds to 10.
        double exponent = Math.floor(Math.log10(Math.abs(value) * (10 / 9.995)));
        return fixed(value / Math.pow(10, exponent), 2).concat("e").concat(fixed(exponent, 0));
    }

    /** {@return a number and its unit, which may be empty} */
    static String with(String number, String unit) {
        return unit.isEmpty() ? number : number.concat("\u00a0").concat(unit);
    }

    /** {@return a length of time (s) in the unit that suits it} */
    static String duration(double seconds) {
        if (seconds < 2 * MINUTE) {
            return with(significant(seconds, 3), "s");
        }
        if (seconds < 2 * HOUR) {
            return with(fixed(seconds / MINUTE, 1), "min");
        }
        return seconds < 2 * DAY ? with(fixed(seconds / HOUR, 2), "h") : with(fixed(seconds / DAY, 2), "days");
    }

    /** {@return a range of angles (rad) in degrees} */
    static String degrees(double min, double max) {
        return fixed(Math.toDegrees(min), 1).concat(" to ").concat(fixed(Math.toDegrees(max), 1));
    }

    /** {@return the UTC date and time, to the second, of a time since the epoch (s)} */
    static String utc(Departure departure, double time) {
        if (!(Math.abs(time) < 1e12)) {
            return NONE;
        }
        return departure
                .epoch()
                .shiftedBy(time)
                .toStringWithoutUtcOffset(departure.environment().utc(), 0)
                .replace('T', ' ');
    }
}
