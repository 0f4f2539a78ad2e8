package org.volute.report.internal.html;

/**
 * Builds HTML or SVG. {@link #raw} is for our own markup only; anything else goes through {@link #text}. Numbers are
 * written here too, as {@code String.format} on a few thousand cells takes a cold JVM longer than the whole page.
 */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    /** Appends text, safe in an element or a quoted attribute. */
    Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return this;
    }

    /** Appends an element that holds only text. */
    Markup element(String name, String text) {
        return raw("<").raw(name).raw(">").text(text).raw("</").raw(name).raw(">");
    }

    /** Appends a table cell that holds only text. */
    Markup cell(String text) {
        return element("td", text);
    }

    /** Opens a table and its body. */
    Markup table(String style, String... headings) {
        raw("<table class=\"").raw(style).raw("\"><thead><tr>");
        for (String heading : headings) {
            element("th", heading);
        }
        return raw("</tr></thead><tbody>\n");
    }

    /** Appends a term and its meaning to a description list. */
    Markup fact(String term, String meaning) {
        return element("dt", term).element("dd", meaning);
    }

    /** Appends a picture coordinate, to a tenth of a unit. */
    Markup coordinate(double value) {
        long tenths = Math.round(10 * Math.max(-1e6, Math.min(1e6, value)));
        if (tenths < 0) {
            out.append('-');
        }
        out.append(Math.abs(tenths) / 10);
        if (tenths % 10 != 0) {
            out.append('.').append(Math.abs(tenths) % 10);
        }
        return this;
    }

    /** Appends a command of an SVG path, with a point. */
    Markup point(String command, double x, double y) {
        return raw(command).coordinate(x).raw(" ").coordinate(y);
    }

    /** Appends a space and an attribute that is a coordinate. */
    Markup attribute(String name, double value) {
        return raw(" ").raw(name).raw("=\"").coordinate(value).raw("\"");
    }

    /** Appends SVG text. */
    Markup label(String style, double x, double y, String text) {
        raw("<text class=\"").raw(style).raw("\"").attribute("x", x).attribute("y", y);
        return raw(">").text(text).raw("</text>");
    }

    /** Appends an SVG circle. */
    Markup circle(String style, double x, double y, double radius) {
        raw("<circle class=\"").raw(style).raw("\"");
        return attribute("cx", x).attribute("cy", y).attribute("r", radius).raw("/>");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
