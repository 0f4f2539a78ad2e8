package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.core.text.Epoch;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** Splits keyword = value text into its messages. Of an ephemeris segment it keeps only the last row. */
public final class KvnScanner {
    private static final Pattern VERSION = Pattern.compile("(?i)CCSDS_([A-Z]{3})_VERS\\b.*");
    private static final int LONGEST_ROW = 1000;

    private final String source;
    private final List<Entry> entries = new ArrayList<>();
    private Keywords current;
    private boolean inCovariance;
    private String lastRow = "";
    private int lastRowLine;

    private KvnScanner(String source) {
        this.source = source;
        this.current = new Keywords("", source, 0);
    }

    /** {@return the messages and segments; none if the text is not KVN} */
    public static List<Entry> scan(String text, String source) throws ImportException {
        KvnScanner scanner = new KvnScanner(source);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            scanner.accept(Words.trim(line), ++number);
        }
        scanner.current.endsInRow = scanner.lastRowLine == number && !text.endsWith("\n") && !text.endsWith("\r");
        scanner.finish();
        return scanner.entries;
    }

    private void accept(String line, int number) throws ImportException {
        if (line.regionMatches(true, 0, "CCSDS_", 0, 6)) {
            Matcher version = VERSION.matcher(line);
            if (version.matches()) {
                finish();
                current = new Keywords(CcsdsEntry.requireKnown(version.group(1), source, number), source, number);
                return;
            }
        }
        if (current.format.isEmpty() || line.isEmpty() || line.startsWith("#") || line.equals("\u001A")) {
            return;
        }
        int equals = line.indexOf('=');
        if (line.regionMatches(true, 0, "COMMENT", 0, 7)) {
            current.put("COMMENT", line.substring(7), "", number);
        } else if (equals < 0) {
            marker(line, number);
        } else if (!inCovariance) {
            String value = line.substring(equals + 1);
            String key = Words.trim(line.substring(0, equals));
            boolean named = key.toUpperCase(Locale.ROOT).startsWith("OBJECT_");
            int unit = value.endsWith("]") && !named ? value.lastIndexOf('[') : -1;
            current.put(
                    key,
                    unit < 0 ? value : value.substring(0, unit),
                    unit < 0 ? "" : value.substring(unit + 1, value.length() - 1),
                    number);
        }
    }

    private void marker(String line, int number) {
        boolean ephemeris = current.format.equals("OEM");
        if (line.equalsIgnoreCase("META_START")) {
            if (ephemeris && current.find("TIME_SYSTEM").isPresent()) {
                finish();
                current = new Keywords("OEM", source, number);
            }
        } else if (line.equalsIgnoreCase("COVARIANCE_START") || line.equalsIgnoreCase("COVARIANCE_STOP")) {
            inCovariance = line.equalsIgnoreCase("COVARIANCE_START");
            current.ignore("covariance");
        } else if (!inCovariance && !line.equalsIgnoreCase("META_STOP")) {
            if (ephemeris) {
                lastRow = line;
                lastRowLine = number;
            } else {
                current.damage(number, Words.quote(line) + " is neither KEYWORD = value nor a COMMENT.");
            }
        }
    }

    private void finish() {
        if (!lastRow.isEmpty()) {
            splitRow();
        } else if (current.format.equals("OEM")) {
            current.damage(current.line, "The ephemeris segment has no states.");
        }
        if (!current.format.isEmpty()) {
            entries.add(new CcsdsEntry(current));
        }
        lastRow = "";
        inCovariance = false;
    }

    /** An epoch may itself hold spaces, so the six or nine numbers are counted from the end. */
    private void splitRow() {
        String[] cells = lastRow.length() > LONGEST_ROW ? new String[0] : lastRow.split("\\h+");
        int first = cells.length > 9 && !isDate(join(cells, cells.length - 6)) ? cells.length - 9 : cells.length - 6;
        if (first < 1 || cells[first].contains(":")) {
            current.damage(
                    lastRowLine,
                    "The last row, " + Words.quote(lastRow) + ", must be an epoch and six or nine numbers, with spaces"
                            + " between. The file may be cut short.");
            return;
        }
        for (int i = 0; i < Keywords.STATE.size(); i++) {
            current.put(Keywords.STATE.get(i), i == 0 ? join(cells, first) : cells[first + i - 1], "", lastRowLine);
        }
    }

    private static String join(String[] cells, int count) {
        return String.join(" ", Arrays.copyOf(cells, count));
    }

    private static boolean isDate(String text) {
        try {
            Epoch.parse(text);
            return true;
        } catch (TextException e) {
            return false;
        }
    }
}
