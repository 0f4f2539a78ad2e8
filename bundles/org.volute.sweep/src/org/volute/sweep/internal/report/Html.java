package org.volute.sweep.internal.report;

import java.math.BigDecimal;
import java.util.Locale;
import org.volute.core.text.Words;

/** Builds a page from templates. Every value is escaped, so text can never become markup. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    /** Appends our own markup, with each {@code %s} replaced by a text, or by a coordinate to a tenth of a unit. */
    Html add(String template, Object... values) {
        Object[] safe = new Object[values.length];
        for (int i = 0; i < safe.length; i++) {
            safe[i] = values[i] instanceof Double place
                    ? BigDecimal.valueOf(Math.round(10 * place), 1).toPlainString()
                    : escape(String.valueOf(values[i]));
        }
        out.append(values.length == 0 ? template : String.format(Locale.ROOT, template, safe));
        return this;
    }

    /** {@return a colour given as 0xRRGGBB, for CSS} */
    static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }

    private static String escape(String text) {
        return Words.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
