package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** Splits keyword = value text into its messages. */
final class KvnScanner {
    private static final Pattern VERSION = Pattern.compile("(?i)CCSDS_([A-Z]{3})_VERS\\b.*");
    private static final Pattern MARKER =
            Pattern.compile("(?i)(META|COVARIANCE|TRAJ|PHYS|COV|MAN|PERT|OD|USER)_(START|STOP)");
    private static final Pattern KEYWORD = Pattern.compile("(?i)[A-Z_]{1,40}\\h*=.*|META_START");

    /** The keywords whose square brackets are no unit. */
    private static final Pattern TEXT = Pattern.compile("(?i)OBJECT_.*|.*_UNITS");

    private final String source;
    private final List<Entry> entries = new ArrayList<>();
    private Optional<Message> current = Optional.empty();

    private KvnScanner(String source) {
        this.source = source;
    }

    /** {@return the messages and segments; none if the text has no version line} */
    static List<Entry> scan(String text, String source) throws ImportException {
        KvnScanner scanner = new KvnScanner(source);
        for (Row row : Row.linesOf(text)) {
            Matcher version = VERSION.matcher(row.text());
            if (version.matches()) {
                scanner.start(OtherFormats.requireRead(version.group(1), source, row.line()), row.line());
            } else {
                scanner.current.ifPresent(message -> scanner.accept(message, row));
            }
        }
        return scanner.finish();
    }

    /** {@return a message that was copied without its version line; none unless its keywords tell its kind} */
    static List<Entry> scanHeadless(String text, String source) {
        String format = has(text, "EPOCH_TZERO")
                ? "OCM"
                : has(text, "MEAN_MOTION")
                        ? "OMM"
                        : has(text, "X_DOT") ? "OPM" : has(text, "REF_FRAME") && has(text, "START_TIME") ? "OEM" : "";
        KvnScanner scanner = new KvnScanner(source);
        for (Row row : Row.linesOf(format.isEmpty() ? "" : text)) {
            if (scanner.current.isEmpty() && KEYWORD.matcher(row.text()).matches()) {
                scanner.start(format, row.line());
            }
            scanner.current.ifPresent(message -> scanner.accept(message, row));
        }
        return scanner.finish();
    }

    private static boolean has(String text, String key) {
        return Pattern.compile("(?im)^\\h*+" + key + "\\h*=").matcher(text).find();
    }

    private void start(String format, int line) {
        finish();
        current = Optional.of(new Message(format, source, line));
    }

    private List<Entry> finish() {
        current.ifPresent(message -> entries.addAll(message.entries()));
        return entries;
    }

    private void accept(Message message, Row row) {
        String line = row.text();
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        int equals = line.indexOf('=');
        Matcher marker = MARKER.matcher(line);
        if (line.regionMatches(true, 0, "COMMENT", 0, 7)) {
            message.put("COMMENT", line.substring(7), "", row.line(), false);
        } else if (equals >= 0) {
            String value = line.substring(equals + 1);
            String key = Words.trim(line.substring(0, equals));
            int unit = value.endsWith("]") && !TEXT.matcher(key).matches() ? value.lastIndexOf('[') : -1;
            message.put(
                    key,
                    unit < 0 ? value : value.substring(0, unit),
                    unit < 0 ? "" : value.substring(unit + 1, value.length() - 1),
                    row.line(),
                    row.open() && unit < 0);
        } else if (!marker.matches()) {
            message.add(row);
        } else if (marker.group(2).equalsIgnoreCase("STOP")) {
            message.close();
        } else if (marker.group(1).equalsIgnoreCase("META")
                && message.head.format.equals("OEM")
                && message.head.find("TIME_SYSTEM").isPresent()) {
            start("OEM", row.line());
        } else {
            message.open(marker.group(1), row.line());
        }
    }
}
