package org.volute.exchange.orbit.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.core.text.Words;

/**
 * An OMM as a row of CSV or an object of JSON, in the forms of CelesTrak and Space-Track. Only the fields that bear on the
 * orbit are kept, since a whole catalogue has millions of others.
 */
final class CatalogueRecord {
    private static final List<String> NUMBERS = List.of(
            "MEAN_MOTION",
            "ECCENTRICITY",
            "INCLINATION",
            "RA_OF_ASC_NODE",
            "ARG_OF_PERICENTER",
            "MEAN_ANOMALY",
            "BSTAR",
            "MASS",
            "EPHEMERIS_TYPE");

    /** Each keyword, by its letters alone. */
    private static final Map<String, String> KEYS = Stream.of(
                    NUMBERS, OmmEntry.USUAL.keySet(), List.of("OBJECT_NAME", "OBJECT_ID", "NORAD_CAT_ID", "EPOCH"))
            .flatMap(Collection::stream)
            .collect(Collectors.toUnmodifiableMap(key -> key.replace("_", ""), key -> key));

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^A-Z]+");

    /** No element reaches a thousand, so a lone comma is a decimal one. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^\\d.]?\\d*,\\d+([eE].?\\d+)?");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)null|none|nan|#?n/?a|\\\\N|-");

    final Keywords keywords;

    CatalogueRecord(String source, int line) {
        keywords = new Keywords("OMM", source, line);
    }

    /** {@return the keyword that a heading stands for, in any case and with any separators, if it is one that matters} */
    static Optional<String> keyword(String heading) {
        return Optional.ofNullable(
                KEYS.get(NOT_A_LETTER.matcher(heading.toUpperCase(Locale.ROOT)).replaceAll("")));
    }

    /** {@return whether so many of the keywords are elements that this is meant as an OMM} */
    static boolean areElements(Predicate<String> present) {
        return present.test("MEAN_MOTION") || present.test("RA_OF_ASC_NODE") && present.test("ARG_OF_PERICENTER");
    }

    void put(String keyword, String text, int line) {
        String value = Words.trim(text);
        if (NUMBERS.contains(keyword) && DECIMAL_COMMA.matcher(value).matches()) {
            keywords.put(keyword, value.replace(',', '.'), "", line);
        } else if (keyword.equals("OBJECT_NAME") || !NO_VALUE.matcher(value).matches()) {
            keywords.put(keyword, value, "", line);
        }
    }

    /** {@return the entry} CelesTrak leaves out the settings that all its sets share. */
    Entry entry() {
        if (keywords.find("BSTAR").isPresent() || keywords.find("NORAD_CAT_ID").isPresent()) {
            OmmEntry.USUAL.forEach((key, usual) -> {
                if (keywords.find(key).isEmpty()) {
                    keywords.put(key, usual, "", keywords.line);
                }
            });
        }
        return new OmmEntry(keywords);
    }
}
