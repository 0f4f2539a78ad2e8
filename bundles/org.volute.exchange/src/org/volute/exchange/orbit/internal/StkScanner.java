package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.core.text.Words;

/** Splits an STK ephemeris into its keywords, its segment boundaries and its rows. */
final class StkScanner {
    private static final Pattern BEGIN = Pattern.compile("(?im)^\\h*+BEGIN\\h+Ephemeris\\b");
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z]\\w*)[\\h=]*(.*)");

    /** STK has no keyword for the object, so Volute's exports name it in comments. */
    private static final Pattern OBJECT = Pattern.compile("#\\h*(OBJECT_NAME|OBJECT_ID)\\h*=(.*)");

    private enum Part {
        OUTSIDE,
        HEADER,
        BOUNDARIES,
        OTHER_BLOCK,
        ROWS,
        OTHER_ROWS
    }

    private final String source;
    private final List<Entry> entries = new ArrayList<>();
    private Keywords keywords;
    private List<Row> boundaries = new ArrayList<>();
    private Part part = Part.OUTSIDE;

    private StkScanner(String source) {
        this.source = source;
        this.keywords = new Keywords(StkEntry.FORMAT, source, 1);
    }

    /** {@return whether the start of a file is that of an STK ephemeris} */
    static boolean recognises(String start) {
        return BEGIN.matcher(start).find();
    }

    /** {@return an entry for each ephemeris} */
    static List<Entry> scan(String text, String source) {
        StkScanner scanner = new StkScanner(source);
        for (Row row : Row.linesOf(text)) {
            int comment = row.text().indexOf('#');
            Matcher object = OBJECT.matcher(row.text());
            if (comment == 0 && object.matches()) {
                scanner.keywords.put(object.group(1), object.group(2), "", row.line());
            } else if (comment > 0) {
                scanner.accept(new Row(row.line(), Words.trim(row.text().substring(0, comment)), false));
            } else if (comment < 0 && !row.text().isEmpty()) {
                scanner.accept(row);
            }
        }
        if (scanner.part != Part.OUTSIDE) {
            scanner.finish(false, 0);
        }
        return scanner.entries;
    }

    private void accept(Row row) {
        Matcher words = KEYWORD.matcher(row.text());
        String key = words.matches() ? words.group(1).toUpperCase(Locale.ROOT) : "";
        String value = key.isEmpty() ? "" : words.group(2);
        if (part == Part.OUTSIDE) {
            part = recognises(row.text()) ? Part.HEADER : part;
        } else if (key.equals("END") && value.equalsIgnoreCase("Ephemeris")) {
            finish(true, row.line() + 1);
        } else if (key.equals("END")) {
            part = keywords.rows.isEmpty() ? Part.HEADER : Part.OTHER_ROWS;
        } else if (key.equals("BEGIN")) {
            part = value.equalsIgnoreCase("SegmentBoundaryTimes") ? Part.BOUNDARIES : Part.OTHER_BLOCK;
        } else if (part == Part.BOUNDARIES) {
            boundaries.add(row);
        } else if (key.startsWith("COVARIANCETIME") || key.startsWith("STATEERRORTRANSITION")) {
            keywords.ignore("covariance");
            part = Part.OTHER_ROWS;
        } else if (key.startsWith("EPHEMERIS") && value.isEmpty()) {
            keywords.put(StkEntry.COLUMNS, words.group(1), "", row.line());
            part = Part.ROWS;
        } else if (key.startsWith("COVARIANCE") || key.equals("NUMBEROFCOVARIANCEPOINTS")) {
            keywords.ignore("covariance");
        } else if (part == Part.ROWS) {
            keywords.add(row);
        } else if (part == Part.HEADER && !key.isEmpty()) {
            keywords.put(words.group(1), value, "", row.line());
        } else if (part == Part.HEADER) {
            keywords.damage(
                    row.line(),
                    Words.quote(row.text())
                            + " is not a keyword, and no line such as EphemerisTimePosVel comes before it.");
        }
    }

    private void finish(boolean ended, int nextLine) {
        entries.add(new StkEntry(keywords, boundaries, ended));
        keywords = new Keywords(StkEntry.FORMAT, source, nextLine);
        boundaries = new ArrayList<>();
        part = Part.OUTSIDE;
    }
}
