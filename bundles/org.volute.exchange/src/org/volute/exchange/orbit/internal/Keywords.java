package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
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
import org.orekit.files.ccsds.ndm.odm.ocm.OcmMetadataKey;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitPhysicalPropertiesKey;
import org.orekit.files.ccsds.ndm.odm.ocm.PerturbationsKey;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistoryMetadataKey;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadataKey;
import org.orekit.files.ccsds.ndm.odm.omm.OmmMetadataKey;
import org.orekit.files.ccsds.ndm.odm.omm.OmmTleKey;
import org.orekit.files.ccsds.section.HeaderKey;
import org.orekit.files.ccsds.section.MetadataKey;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.OrbitObject;

/** The keywords and rows of one message, block or ephemeris segment, as text. A blank value counts as absent. */
final class Keywords {
    /** Far more than the standard has. */
    private static final int MOST = 500;

    /** A value, its unit if one is written, and its line. */
    record Value(String key, String text, String unit, int line) {
        /** {@return the items of a list, as in [km,km,km]} */
        List<String> items() {
            return Stream.of(text.replaceAll("[\\[\\]\\h]", "")
                            .toUpperCase(Locale.ROOT)
                            .split(","))
                    .toList();
        }
    }

    final String format;
    final String source;
    final int line;

    final List<Row> rows = new ArrayList<>();

    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private Optional<ImportException> fault = Optional.empty();
    private String lastInFile = "";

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
        } else if (key.startsWith("MAN_") && !format.equals("OCM")) {
            ignore("manoeuvres");
        } else if (key.startsWith("COV_") || key.startsWith("CX_") || key.startsWith("CY_") || key.startsWith("CZ_")) {
            ignore("covariance");
        } else if (key.startsWith("USER_DEFINED")) {
            ignore("user-defined parameters");
        } else if (!value.isEmpty() && values.size() < MOST) {
            Value earlier = values.put(key, new Value(keyword, value, Words.trim(unit), at));
            if (earlier != null && !earlier.text().equals(value)) {
                damage(at, keyword + " is given twice, here and on line " + earlier.line() + ". Keep one.");
            }
        }
    }

    /** Adds a row. Headings above the first are left out. */
    void add(Row row) {
        if (!rows.isEmpty() || row.text().chars().anyMatch(Character::isDigit)) {
            rows.add(row);
        }
    }

    /** Records that the file ends in a keyword's value, with no line end. */
    void endIn(String key) {
        lastInFile = key;
    }

    boolean endsIn(Value value) {
        return value.key().equalsIgnoreCase(lastInFile);
    }

    /** {@return the object that the keywords of an OPM, OMM or OEM name} */
    OrbitObject object() {
        return new OrbitObject(CatalogueNumbers.plain(text("NORAD_CAT_ID")), text("OBJECT_ID"), text("OBJECT_NAME"));
    }

    void ignore(String what) {
        ignored.add(what);
    }

    /** Records a fault, which matters only if this message is chosen. */
    void damage(int at, String message) {
        if (fault.isEmpty()) {
            damage(new ImportException(source, at, message));
        }
    }

    void damage(ImportException cause) {
        fault = fault.or(() -> Optional.of(cause));
    }

    Optional<ImportException> fault() {
        return fault;
    }

    void requireRows() throws ImportException {
        requireWhole();
        if (rows.isEmpty()) {
            throw new ImportException(source, line, "The ephemeris segment has no states.");
        }
    }

    void requireWhole() throws ImportException {
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key.toUpperCase(Locale.ROOT)));
    }

    String text(String key) {
        return find(key).map(Value::text).orElse("");
    }

    Value require(String key) throws ImportException {
        refuseMisspelling(key);
        return find(key)
                .orElseThrow(() ->
                        new ImportException(source, line, "The " + format + " has no " + key + ", but needs one."));
    }

    /** Refuses an unknown keyword that is close to one that is absent. */
    void refuseMisspelling(String key) throws ImportException {
        Optional<Value> slip = find(key).isPresent()
                ? Optional.empty()
                : Words.closest(key, unknown()).flatMap(this::find);
        if (slip.isPresent()) {
            throw fault(slip.get(), "is not a keyword. Did you mean " + key + "?");
        }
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
        return values.values().stream()
                .map(Value::key)
                .filter(key -> known.stream().noneMatch(key::equalsIgnoreCase))
                .sorted()
                .toList();
    }

    private List<String> known() {
        return switch (format) {
            case StkEntry.FORMAT -> StkEntry.KEYWORDS;
            case "OCM" ->
                names(
                        HeaderKey.values(),
                        MetadataKey.values(),
                        OdmMetadataKey.values(),
                        OcmMetadataKey.values(),
                        TrajectoryStateHistoryMetadataKey.values(),
                        OrbitPhysicalPropertiesKey.values(),
                        PerturbationsKey.values());
            default ->
                names(
                        HeaderKey.values(),
                        MetadataKey.values(),
                        OdmMetadataKey.values(),
                        CommonMetadataKey.values(),
                        OemMetadataKey.values(),
                        OmmMetadataKey.values(),
                        StateVectorKey.values(),
                        KeplerianElementsKey.values(),
                        SpacecraftParametersKey.values(),
                        OmmTleKey.values());
        };
    }

    private static List<String> names(Enum<?>[]... keys) {
        return Stream.of(keys).flatMap(Stream::of).map(Enum::name).toList();
    }
}
