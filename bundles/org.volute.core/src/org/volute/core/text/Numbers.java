package org.volute.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Decimal numbers as text, the same in every locale. */
public final class Numbers {
    private static final String DECIMAL = "[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile(DECIMAL);

    private Numbers() {}

    /**
     * Reads a finite number. Spaces around it, a typographic minus and a Fortran exponent are accepted.
     *
     * @throws TextException with a clause that says what is wrong, such as "is not a number"
     */
    public static double parse(String text) throws TextException {
        String plain = Words.trim(text).replace('\u2212', '-').replace('\u2013', '-');
        if (!NUMBER.matcher(plain).matches()) {
            throw new TextException(fault(plain));
        }
        double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw new TextException("is too large to be a finite number");
        }
        return value + 0.0; // no negative zero
    }

    private static String fault(String text) {
        if (text.isEmpty()) {
            return "is empty, but must be a number";
        }
        if (text.matches("(?i)[+-]?(nan|inf|infinity|\u221E)")) {
            return "is not a finite number";
        }
        if (text.matches("[+-]?[\\d.]*+,[\\d.,]++([eE][+-]?\\d++)?")) {
            return "has a decimal comma or a thousands separator: write a decimal point and no separators, as in 1200.5";
        }
        if (text.matches("[+-]?\\d{1,3}[\\h'\u2019_.]\\d{3}[\\h'\u2019_.,\\d]*+")) {
            return "has a thousands separator: write the digits together, as in 42164.2";
        }
        if (text.matches(DECIMAL + "\\h*+[\\[(]?[\\p{L}%°][\\p{L}/²³]*+[\\])]?")) {
            return "has text after the number: write the number alone, without a unit";
        }
        return "is not a number";
    }

    /** {@return the shortest text that reads back as the same number, with an exponent only for extreme sizes} */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -3 && exponent < 10
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** {@return the number rounded to so many significant digits} */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** {@return the number as text, rounded to so many significant digits} */
    public static String format(double value, int digits) {
        return format(round(value, digits));
    }
}
