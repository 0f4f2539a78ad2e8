package org.volute.core;

import java.util.Locale;

/** Argument checks of the value types. Each is written so that NaN fails. */
final class Require {
    private Require() {}

    static void positive(String what, double value, String unit) {
        that(value > 0 && Double.isFinite(value), what, value, unit, "positive and finite");
    }

    static void finite(String what, double value, String unit) {
        that(Double.isFinite(value), what, value, unit, "finite");
    }

    static void within(String what, double value, String unit, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            that(false, what, value, unit, String.format(Locale.ROOT, "from %s to %s", lowest, highest));
        }
    }

    static void that(boolean holds, String what, double value, String unit, String allowed) {
        if (!holds) {
            throw new IllegalArgumentException(
                    what + " is " + (value + " " + unit).strip() + ", but must be " + allowed + ".");
        }
    }
}
