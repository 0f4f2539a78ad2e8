package org.volute.collocation.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in messages. */
final class Wording {
    private Wording() {}

    /** {@return a value as the user would have typed it} */
    static String plain(double value) {
        return rounded(value, 6);
    }

    /** {@return a value to four digits, or as many more as tell it from another} */
    static String apart(double value, double other) {
        int digits = 4;
        while (digits < 10 && rounded(value, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return rounded(value, digits);
    }

    private static String rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
