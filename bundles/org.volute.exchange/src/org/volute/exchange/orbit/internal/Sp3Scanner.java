package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/**
 * Splits an SP3 file, versions a to d, into the unbroken arcs of each satellite. An absent position or a manoeuvre flag
 * ends an arc. Fields are found by their shape, so their columns need not have survived.
 */
final class Sp3Scanner {
    private static final Pattern FIRST =
            Pattern.compile("(?m)^\\h*+#[a-dA-D][PV ]?\\h*\\d{4}\\h+\\d\\d?\\h+\\d\\d?\\h+\\d");
    private static final Pattern RECORD = Pattern.compile("([PV])\\h*([A-Z]?)\\h*(\\d\\d?)(?=[\\h\u2212-])(.*)");
    private static final Pattern GAP = Pattern.compile("\\h+|(?<=\\d)(?=[\u2212-])");
    private static final Pattern INERTIAL = Pattern.compile("J2000|EME00|EME2K|GCRF|ICRF");
    private static final Pattern ZERO = Pattern.compile("[-+]?0*[.,]0*");
    private static final Pattern MANOEUVRE = Pattern.compile("\\d[\\hEP]+M[\\hP]*$");

    /** Fewer positions than this give no sound velocity. */
    private static final int SHORTEST_ARC = 6;

    /** The rows of one satellite since its last break. */
    private static final class Arc {
        final Keywords keywords;
        int lastEpoch;
        boolean hasVelocity;

        Arc(Keywords keywords) {
            this.keywords = keywords;
        }
    }

    private final String source;
    private final Keywords header;
    private final Map<String, List<Arc>> satellites = new LinkedHashMap<>();
    private String time = "";
    private int epochs;
    private boolean ended;

    private Sp3Scanner(String source) {
        this.source = source;
        this.header = new Keywords(Sp3Entry.FORMAT, source, 1);
    }

    /** {@return whether the start of a file is that of an SP3 file} */
    static boolean recognises(String start) {
        return FIRST.matcher(start).find();
    }

    /** {@return an entry for each arc} */
    static List<Entry> scan(String text, String source) throws ImportException {
        Sp3Scanner scanner = new Sp3Scanner(source);
        for (Row row : Row.linesOf(text)) {
            scanner.accept(row);
        }
        List<Entry> entries = new ArrayList<>();
        scanner.satellites.forEach((id, arcs) -> {
            List<Arc> sound = arcs.stream()
                    .filter(arc -> arc.hasVelocity || arc.keywords.rows.size() >= SHORTEST_ARC)
                    .toList();
            (sound.isEmpty() ? arcs : sound)
                    .forEach(arc -> entries.add(new Sp3Entry(id, scanner.header, arc.keywords, scanner.ended)));
        });
        if (entries.isEmpty()) {
            throw new ImportException(source, 0, "The SP3 file has no position of any satellite.");
        }
        return entries;
    }

    private void accept(Row row) throws ImportException {
        String line = row.text();
        Matcher fields = RECORD.matcher(line);
        if (fields.matches() && epochs > 0) {
            // Version a has only GPS satellites, and no letter.
            String id = (fields.group(2).isEmpty() ? "G" : fields.group(2))
                    + (fields.group(3).length() < 2 ? "0" : "")
                    + fields.group(3);
            add(id, fields.group(1).equals("V"), Words.trim(fields.group(4)), row);
        } else if (line.startsWith("*")) {
            time = time(row);
            epochs++;
            ended = false;
        } else if (line.startsWith("%c")) {
            String[] words = GAP.split(line);
            if (words.length > 3 && !words[3].equals("ccc")) {
                header.put(Sp3Entry.TIME_SYSTEM, words[3], "", row.line());
            }
        } else if (recognises(line)) {
            Matcher inertial = INERTIAL.matcher(line);
            header.put(
                    Sp3Entry.FRAME,
                    inertial.find() ? inertial.group().replaceFirst("EME..", "EME2000") : "ITRF",
                    "",
                    row.line());
        } else if (line.equals("EOF")) {
            ended = true;
        } else if (epochs > 0 && !ended && !line.matches("|(E[PV]|/\\*|#).*")) {
            throw new ImportException(
                    source,
                    row.line(),
                    Words.quote(line) + " is not a record of an SP3 file, which starts with *, P, V, EP or EV.");
        }
    }

    private String time(Row row) throws ImportException {
        String[] part = GAP.split(Words.trim(row.text().substring(1)));
        if (part.length != 6) {
            throw new ImportException(
                    source,
                    row.line(),
                    "The epoch, " + Words.quote(row.text()) + ", must be a year, month, day, hour, minute and second.");
        }
        String second = part[5].replaceFirst("^(?=\\d(\\D|$))", "0").replaceFirst("^(?=[.,])", "00");
        return part[0] + "-" + part[1] + "-" + part[2] + "T" + part[3] + ":" + (part[4].length() < 2 ? "0" : "")
                + part[4] + ":" + second;
    }

    private void add(String id, boolean velocity, String numbers, Row row) throws ImportException {
        List<String> xyz = GAP.splitAsStream(numbers).limit(4).toList();
        if (xyz.size() < 3 || xyz.size() == 3 && row.open()) {
            throw new ImportException(
                    source,
                    row.line(),
                    "The record, " + Words.quote(row.text())
                            + ", must have three whole coordinates. The file may be cut short.");
        }
        if (xyz.stream().limit(3).allMatch(cell -> ZERO.matcher(cell).matches())) {
            return; // the mark of a bad or absent value
        }
        String cells = " " + String.join(" ", xyz.subList(0, 3));
        List<Arc> arcs = satellites.computeIfAbsent(id, key -> new ArrayList<>());
        int lastEpoch = arcs.isEmpty() ? -1 : arcs.get(arcs.size() - 1).lastEpoch;
        if (!velocity) {
            if (lastEpoch < epochs - 1 || MANOEUVRE.matcher(numbers).find()) {
                arcs.add(new Arc(new Keywords(Sp3Entry.FORMAT, source, row.line())));
            }
            Arc arc = arcs.get(arcs.size() - 1);
            arc.keywords.add(new Row(row.line(), time + cells, false));
            arc.lastEpoch = epochs;
        } else if (lastEpoch == epochs) {
            Arc arc = arcs.get(arcs.size() - 1);
            Row position = arc.keywords.rows.remove(arc.keywords.rows.size() - 1);
            arc.keywords.add(new Row(position.line(), position.text() + cells, false));
            arc.hasVelocity = true;
        }
    }
}
