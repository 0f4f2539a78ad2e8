package org.volute.exchange.orbit.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orekit.files.ccsds.ndm.odm.CommonMetadataKey;
import org.orekit.files.ccsds.ndm.odm.KeplerianElementsKey;
import org.orekit.files.ccsds.ndm.odm.OdmMetadataKey;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParametersKey;
import org.orekit.files.ccsds.ndm.odm.StateVectorKey;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadataKey;
import org.orekit.files.ccsds.ndm.odm.omm.OmmMetadataKey;
import org.orekit.files.ccsds.ndm.odm.omm.OmmTleKey;
import org.orekit.files.ccsds.section.HeaderKey;
import org.orekit.files.ccsds.section.MetadataKey;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** The keywords of one CCSDS message or ephemeris segment, from either KVN or XML. A blank value counts as absent. */
final class Keywords {
    /** The keywords of a state, in the order of an ephemeris row. */
    static final List<String> STATE = List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    /** Far more than the standard has. */
    private static final int MOST = 500;

    /** A value, its unit if one is written, and its line. */
    record Value(String key, String text, String unit, int line) {}

    final String format;
    final String source;
    final int line;

    /** Whether the file ends in the last row, with no line break after it. */
    boolean endsInRow;

    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private Optional<ImportException> fault = Optional.empty();

    Keywords(String format, String source, int line) {
        this.format = format;
        this.source = source;
        this.line = line;
    }

    void put(String keyword, String text, String unit, int at) {
        String key = keyword.toUpperCase(Locale.ROOT);
        String value = Words.oneLine(Words.trim(text));
        if (value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")) {
            value = Words.trim(value.substring(1, value.length() - 1));
        }
        if (key.equals("COMMENT")) {
            if (value.regionMatches(true, 0, "MASS", 0, 4)) {
                ignore("a mass that is only in a comment");
            }
        } else if (key.startsWith("MAN_")) {
            ignore("manoeuvres");
        } else if (key.startsWith("COV_") || key.startsWith("CX_") || key.startsWith("CY_") || key.startsWith("CZ_")) {
            ignore("covariance");
        } else if (key.startsWith("USER_DEFINED")) {
            ignore("user-defined parameters");
        } else if (!value.isEmpty() && values.size() < MOST) {
            Value earlier = values.put(key, new Value(key, value, Words.trim(unit), at));
            if (earlier != null && !earlier.text().equals(value)) {
                damage(at, key + " is given twice, here and on line " + earlier.line() + ". Keep one.");
            }
        }
    }

    /** Makes room for the next state of an ephemeris. */
    void forgetState() {
        STATE.forEach(values::remove);
        List.of("X_DDOT", "Y_DDOT", "Z_DDOT").forEach(values::remove);
    }

    void ignore(String what) {
        ignored.add(what);
    }

    /** Records a fault, which matters only if this message is chosen. */
    void damage(int at, String message) {
        fault = fault.or(() -> Optional.of(new ImportException(source, at, message)));
    }

    void requireWhole() throws ImportException {
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    String text(String key) {
        return find(key).map(Value::text).orElse("");
    }

    Value require(String key) throws ImportException {
        return find(key).orElseThrow(() -> Words.closest(key, unknown())
                .flatMap(this::find)
                .map(slip -> fault(slip, "is not a keyword. Did you mean " + key + "?"))
                .orElse(new ImportException(source, line, "The " + format + " has no " + key + ", but needs one.")));
    }

    ImportException fault(Value value, String clause) {
        return new ImportException(
                source, value.line(), value.key() + " = " + Words.quote(value.text()) + " " + clause);
    }

    /** {@return what the message has that is not used} */
    Set<String> ignored() {
        Set<String> all = new LinkedHashSet<>(ignored);
        if (format.equals("OPM") && values.containsKey("SEMI_MAJOR_AXIS")) {
            all.add("the Keplerian elements (the state vector is used)");
        }
        if (values.keySet().stream().anyMatch(key -> key.startsWith("DRAG_") || key.startsWith("SOLAR_RAD_"))) {
            all.add("drag and solar pressure parameters");
        }
        for (String key : unknown()) {
            all.add("the unknown keyword " + Words.quote(key)
                    + Words.closest(key, known())
                            .map(meant -> " (did you mean " + meant + "?)")
                            .orElse(""));
        }
        return all;
    }

    private List<String> unknown() {
        List<String> known = known();
        return values.keySet().stream()
                .filter(key -> !known.contains(key))
                .sorted()
                .toList();
    }

    private static List<String> known() {
        return Stream.<Enum<?>[]>of(
                        HeaderKey.values(),
                        MetadataKey.values(),
                        OdmMetadataKey.values(),
                        CommonMetadataKey.values(),
                        OemMetadataKey.values(),
                        OmmMetadataKey.values(),
                        StateVectorKey.values(),
                        KeplerianElementsKey.values(),
                        SpacecraftParametersKey.values(),
                        OmmTleKey.values())
                .flatMap(Stream::of)
                .map(Enum::name)
                .toList();
    }
}
