package org.volute.exchange.orbit.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** Recognises the format of a text by its content. */
public final class Formats {
    /** How much of a text shows its format (characters). */
    private static final int START = 1 << 16;

    /** What copying adds: the marks of a quoted mail, the fence of a Markdown block, and a terminal's colours. */
    private static final Pattern QUOTED = Pattern.compile("(?m)^\\h*+(?:>[>\\h]*+|```\\w*+\\h*+$)|\\e\\[[\\d;]*+m");

    /** An object or a list of them, perhaps after comments. */
    private static final Pattern JSON =
            Pattern.compile("(?:(?://|#)[^\\r\\n]*+\\s*+|/\\*[^*]*+\\*/\\s*+){0,20}+[\\[\\s\\h]*+(?:\\{|(?<=\\[)\\])");

    private Formats() {}

    /**
     * {@return the entries of a text, at least one}
     *
     * @throws ImportException if it is in no format that is read
     */
    public static List<Entry> scan(String given, String source) throws ImportException {
        String text =
                start(given).startsWith("<") ? given : QUOTED.matcher(given).replaceAll("");
        String start = start(text);
        boolean markup = start.startsWith("<");
        List<Entry> found = markup ? List.of() : KvnScanner.scan(text, source);
        if (found.isEmpty()) {
            found = withoutVersionLine(text, start, source);
        }
        if (found.isEmpty()) {
            throw new ImportException(
                    source,
                    0,
                    (start.isEmpty() ? "The file is empty." : "No orbit was found in the file.")
                            + " Allowed: a CCSDS OPM, OMM, OEM or OCM, as KVN or XML; an OMM as CSV or JSON, with the"
                            + " standard's keywords; two-line elements; an STK ephemeris; SP3.");
        }
        return found;
    }

    private static List<Entry> withoutVersionLine(String text, String start, String source) throws ImportException {
        // An STK satellite may have an ephemeris inside it, so the other formats come first.
        OtherFormats.refuse(start, source);
        if (start.startsWith("<")) {
            return XmlScanner.scan(text, source);
        } else if (StkScanner.recognises(start)) {
            return StkScanner.scan(text, source);
        } else if (Sp3Scanner.recognises(start)) {
            return Sp3Scanner.scan(text, source);
        }
        List<Entry> found =
                JSON.matcher(start).lookingAt() ? JsonScanner.scan(text, source) : CsvScanner.scan(text, source);
        if (found.isEmpty()) {
            found = KvnScanner.scanHeadless(text, source);
        }
        return found.isEmpty() ? ElementSets.scan(text, source) : found;
    }

    private static String start(String text) {
        return Words.trim(text.substring(0, Math.min(text.length(), START)));
    }
}
