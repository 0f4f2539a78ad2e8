package org.volute.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Rows of figures, printed as a Markdown table that also reads well in a terminal. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final int columns;

    /** Starts a table with these column headings. */
    public Table(String... headings) {
        columns = headings.length;
        row(headings);
    }

    /** {@return a number with a fixed count of decimals} */
    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Adds a row. Cells left out at its end stay empty. */
    public void row(String... cells) {
        if (cells.length > columns) {
            throw new IllegalArgumentException(cells.length + " cells do not fit " + columns + " columns.");
        }
        rows.add(Arrays.stream(cells).map(cell -> cell.replace("|", "\\|")).toList());
    }

    /** Adds a sentence below the table. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    @Override
    public String toString() {
        int[] widths = new int[columns];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(line(widths, i -> i < row.size() ? row.get(i) : ""));
        }
        lines.add(1, line(widths, i -> "-".repeat(widths[i])));
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static String line(int[] widths, IntFunction<String> cells) {
        StringBuilder line = new StringBuilder("|");
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.apply(i);
            line.append(' ')
                    .append(cell)
                    .append(" ".repeat(widths[i] - cell.length()))
                    .append(" |");
        }
        return line.toString();
    }
}
