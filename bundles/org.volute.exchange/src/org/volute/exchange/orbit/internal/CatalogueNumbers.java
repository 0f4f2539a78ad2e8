package org.volute.exchange.orbit.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a catalogue number, which may have any length. */
public final class CatalogueNumbers {
    /** In the Alpha-5 scheme a letter other than I and O stands for 10 to 33 ten-thousands. */
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private static final Pattern ALPHA5 = Pattern.compile("(?i)[" + LETTERS + "]\\d{4}");

    /** Spreadsheets add thousands separators, and data frames a decimal point. */
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[,.'\\h]\\d{3}){1,5}");

    private static final Pattern DIGITS = Pattern.compile("\\+?0*(\\d{1,40})(?:[.,]0+)?");

    private CatalogueNumbers() {}

    /** {@return the number in digits, with no leading zero; any other text as it is} */
    public static String plain(String text) {
        if (ALPHA5.matcher(text).matches()) {
            return 10 + LETTERS.indexOf(Character.toUpperCase(text.charAt(0))) + text.substring(1);
        }
        Matcher digits = DIGITS.matcher(GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text);
        return digits.matches() ? digits.group(1) : text;
    }
}
