package org.volute.ui.internal;

import java.util.Locale;

/** Writes numbers for people, the same way in every locale. */
public final class Digits {
    private Digits() {}

    /** {@return the value with so many decimals, and the unit if there is one} */
    public static String fixed(double value, int decimals, String unit) {
        return String.format(Locale.ROOT, "%." + decimals + "f %s", value, unit).strip();
    }

    /** {@return the value with about so many significant digits, and the unit if there is one} */
    public static String significant(double value, int digits, String unit) {
        double size = Math.abs(value);
        if (size == 0 || !Double.isFinite(size)) {
            return fixed(size, 0, unit);
        }
        if (size < 1e-4) {
            return (String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-") + " " + unit).strip();
        }
        return fixed(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))), unit);
    }
}
