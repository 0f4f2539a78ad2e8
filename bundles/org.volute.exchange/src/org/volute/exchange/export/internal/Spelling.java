package org.volute.exchange.export.internal;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.ArithmeticUtils;
import org.volute.core.text.Epoch;
import org.volute.core.text.Words;

/** Numbers, dates and names as the other tools read them. */
final class Spelling {
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:", Locale.ROOT);
    private static final DateTimeFormatter GREGORIAN = DateTimeFormatter.ofPattern("dd MMM uuuu HH:mm:", Locale.US);

    /** Leaves room for a keyword within the 254 characters of a CCSDS line. */
    private static final int LONGEST_NAME = 200;

    private Spelling() {}

    /** {@return the number with so many decimals} A format string would take most of an export's time. */
    static String fixed(double value, int decimals) {
        long scale = decimals <= 18 ? ArithmeticUtils.pow(10L, decimals) : 0;
        if (scale == 0 || !(Math.abs(value) * scale < 1e18)) {
            return String.format(Locale.ROOT, "%." + decimals + "f", value);
        }
        long units = Math.round(Math.abs(value) * scale);
        return (value < 0 && units > 0 ? "-" : "") + scaled(units, decimals);
    }

    /** {@return a count of 10^-decimals, as a decimal number} */
    static String scaled(long units, int decimals) {
        String digits = Long.toString(units);
        String padded = "0".repeat(Math.max(0, decimals + 1 - digits.length())) + digits;
        int point = padded.length() - decimals;
        return padded.substring(0, point) + "." + padded.substring(point);
    }

    /** {@return the three components, each after a space} */
    static String fixed(Vector3D vector, int decimals) {
        return " " + fixed(vector.getX(), decimals) + " " + fixed(vector.getY(), decimals) + " "
                + fixed(vector.getZ(), decimals);
    }

    /** {@return the decimals that give values of this size eleven significant digits} */
    static int decimalsFor(double size) {
        return Math.max(1, 10 - (int) Math.floor(Math.log10(size)));
    }

    /** {@return the date as in 2030-03-01T00:00:00.000000} */
    static String iso(Epoch epoch) {
        return date(epoch, ISO, 6);
    }

    /** {@return the date as in 01 Mar 2030 00:00:00.000, with at least so many decimals} */
    static String gregorian(Epoch epoch, int decimals) {
        return date(epoch, GREGORIAN, decimals);
    }

    private static String date(Epoch epoch, DateTimeFormatter layout, int decimals) {
        LocalDateTime minute = epoch.minute();
        String seconds = scaled(epoch.nanos(), 9);
        int end = seconds.length();
        while (end > seconds.length() - 9 + decimals && seconds.charAt(end - 1) == '0') {
            end--;
        }
        return minute.format(layout) + (seconds.indexOf('.') == 1 ? "0" : "") + seconds.substring(0, end);
    }

    /** {@return the user's text as one line of printable ASCII, without the square brackets that mark a CCSDS unit} */
    static String name(String text) {
        String ascii = Normalizer.normalize(Words.oneLine(text), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\p{Pd}", "-")
                .replace('[', '(')
                .replace(']', ')')
                .replaceAll("[^ -~]", "?")
                .replaceAll(" +", " ")
                .strip();
        return ascii.isEmpty()
                ? "UNNAMED"
                : ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME)).strip();
    }
}
