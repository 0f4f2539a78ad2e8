package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** Splits a table of OMMs into its rows, by RFC 4180. The headings show the separator; what is above them is skipped. */
final class CsvScanner {
    private static final String SEPARATORS = ",;\t|";

    /** The headings must be this near the start (characters). */
    private static final int PREAMBLE = 1 << 14;

    private final String text;
    private final char separator;
    private int at;
    private int line = 1;

    /** Whether the last row read ended in a bare value at the end of the file. */
    private boolean open;

    /** Whether it ended inside quotes. */
    private boolean unclosed;

    private CsvScanner(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** {@return an entry for each row; none if the text has no such headings} */
    static List<Entry> scan(String text, String source) throws ImportException {
        for (char separator : SEPARATORS.toCharArray()) {
            CsvScanner scanner = new CsvScanner(text, separator);
            while (scanner.at < Math.min(text.length(), PREAMBLE)) {
                int line = scanner.line;
                List<String> keys = keywords(scanner.row());
                if (areHeadings(keys)) {
                    List<Entry> entries = scanner.records(keys, source);
                    if (entries.isEmpty()) {
                        throw new ImportException(source, line, "The table has the headings of an OMM, but no rows.");
                    }
                    return entries;
                }
            }
        }
        return List.of();
    }

    private static List<String> keywords(List<String> headings) {
        return headings.stream()
                .map(heading -> CatalogueRecord.keyword(heading).orElse(""))
                .toList();
    }

    private static boolean areHeadings(List<String> keys) {
        return CatalogueRecord.areElements(keys::contains)
                && keys.stream().filter(key -> !key.isEmpty()).count() > 3;
    }

    private List<Entry> records(List<String> firstKeys, String source) throws ImportException {
        List<Entry> entries = new ArrayList<>();
        List<String> keys = firstKeys;
        while (at < text.length()) {
            int start = line;
            List<String> cells = row();
            if (unclosed) {
                throw new ImportException(
                        source, start, "A quote in this row is never closed. The file may be cut short.");
            }
            if (cells.stream().filter(cell -> !cell.isEmpty()).count() < 2
                    || cells.get(0).startsWith("#") && cells.size() != keys.size()) {
                continue;
            }
            if (cells.stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                    && areHeadings(keywords(cells))) {
                keys = keywords(cells); // another download, joined to the first
            } else if (!isUnitsOrTotals(keys, cells)) {
                entries.add(entry(keys, cells, new CatalogueRecord(source, start)));
            }
        }
        return entries;
    }

    /** A spreadsheet's row of units or totals has no epoch, and either no mean motion or a label. */
    private static boolean isUnitsOrTotals(List<String> keys, List<String> cells) {
        Predicate<String> filled = key -> keys.contains(key)
                && keys.indexOf(key) < cells.size()
                && cells.get(keys.indexOf(key)).chars().anyMatch(Character::isDigit);
        return cells.size() == keys.size()
                && !filled.test("EPOCH")
                && (!filled.test("MEAN_MOTION")
                        || cells.stream().anyMatch(cell -> cell.matches("(?i)(totals?|sum|average):?")));
    }

    private Entry entry(List<String> keys, List<String> cells, CatalogueRecord omm) {
        int start = omm.keywords.line;
        if (cells.size() < keys.size() || cells.stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
            omm.keywords.damage(
                    start,
                    "The row has " + cells.size() + " values, but there are " + keys.size() + " headings. "
                            + (cells.size() < keys.size()
                                    ? "It may be cut short."
                                    : "Put quotes around a value that has the separator in it."));
        }
        for (int i = 0; i < Math.min(keys.size(), cells.size()); i++) {
            if (!keys.get(i).isEmpty()) {
                omm.put(keys.get(i), cells.get(i), start);
            }
        }
        if (open && cells.size() == keys.size()) {
            omm.keywords.endIn(keys.get(keys.size() - 1));
        }
        return omm.entry();
    }

    private List<String> row() {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean blank = true;
        open = false;
        while (at < text.length()) {
            char c = text.charAt(at++);
            boolean lineEnd = c == '\n' || c == '\r' && !text.startsWith("\n", at);
            line += lineEnd ? 1 : 0;
            if (quoted && c == '"' && text.startsWith("\"", at)) {
                cell.append(text.charAt(at++));
            } else if (c == '"' && (quoted || blank)) {
                quoted = !quoted;
                blank = false;
            } else if (!quoted && lineEnd) {
                break;
            } else if (!quoted && c == separator) {
                cells.add(Words.trim(cell.toString()));
                cell.setLength(0);
                blank = true;
            } else if (c != '\u001A') {
                cell.append(c);
                blank &= Words.isSpace(c);
                open = at == text.length() && !Words.isSpace(c);
            }
        }
        unclosed = quoted;
        cells.add(Words.trim(cell.toString()));
        return cells;
    }
}
