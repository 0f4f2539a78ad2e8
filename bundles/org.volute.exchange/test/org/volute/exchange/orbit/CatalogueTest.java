package org.volute.exchange.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.exchange.orbit.Samples.ENVIRONMENT;
import static org.volute.exchange.orbit.Samples.START;
import static org.volute.exchange.orbit.Samples.assertNote;
import static org.volute.exchange.orbit.Samples.assertRefused;
import static org.volute.exchange.orbit.Samples.assertState;
import static org.volute.exchange.orbit.Samples.at;
import static org.volute.exchange.orbit.Samples.last;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.core.Axes;
import org.volute.core.CentralBody;

/** An OMM as CSV or JSON must give what the same elements give as KVN. */
class CatalogueTest {
    private static final List<String> KEYS = List.of(
            "OBJECT_NAME",
            "EPOCH",
            "MEAN_MOTION",
            "ECCENTRICITY",
            "INCLINATION",
            "RA_OF_ASC_NODE",
            "ARG_OF_PERICENTER",
            "MEAN_ANOMALY",
            "NORAD_CAT_ID",
            "BSTAR",
            "MEAN_MOTION_DOT");
    private static final List<String> VALUES = List.of(
            "LOW",
            "2030-03-01T00:00:00.000000",
            "15.25",
            "0.0012",
            "97.4",
            "20.5",
            "80",
            "200",
            "1234567890",
            "0.0003",
            "0");

    private static final String KVN = "CCSDS_OMM_VERS = 2.0\n" + pairs("%s = %s\n", "");
    private static final String CSV = String.join(",", KEYS) + "\r\n" + String.join(",", VALUES) + "\r\n";
    private static final String QUOTED_JSON = "{" + pairs("\"%s\": \"%s\"", ",\n") + "}";
    private static final String JSON = QUOTED_JSON.replaceAll("\"([\\d.]+)\"", "$1");

    private static String pairs(String layout, String separator) {
        return IntStream.range(0, KEYS.size())
                .mapToObj(i -> String.format(Locale.ROOT, layout, KEYS.get(i), VALUES.get(i)))
                .collect(Collectors.joining(separator));
    }

    @Test
    void everyFormGivesTheStateOfTheKvn() throws ImportException {
        String quoted = CSV.replaceAll("[^,\r\n]+", "\"$0\"");
        for (String text : List.of(
                CSV,
                quoted,
                CSV.replace(',', '\t').toLowerCase(Locale.ROOT).replace("low", "LOW"),
                "sep=;\nFleet, March\n\n" + CSV.replace(',', ';').replace('.', ',') + ";;;\n",
                CSV.replace(",", ", ") + CSV,
                quoted.replace("\"OBJECT_NAME", "COMMENT,\"OBJECT_NAME").replace("\"LOW", "\"a, \"\"b\"\"\nc\",\"LOW"),
                CSV.replace("\r\nLOW", "\r\n,UTC,rev/day,,deg,deg,deg,deg,,1/ER,\r\nLOW") + "Total,,15.25,,,,,,,,\r\n",
                JSON,
                "```json\n" + JSON + "\n```",
                "[" + JSON + "]",
                "["
                        + QUOTED_JSON.replace(
                                "{", "{\"DECAY_DATE\": null, \"REF_FRAME\": \"TEME\", \"TLE_LINE0\": \"0 LOW\",")
                        + "]",
                "{\"request\": {\"count\": 1}, \"data\": [" + JSON + "]}",
                JSON + "\n" + JSON)) {
            assertEquals(
                    List.of(new OrbitObject("1234567890", "", "LOW")),
                    OrbitFile.parse(text, "f").objects(),
                    text);
            assertState(at(KVN, 86_400).eme2000(), 86_400, at(text, 86_400));
        }
    }

    @Test
    void aNameInAGuessedEncodingGetsANote(@TempDir Path folder) throws ImportException, IOException {
        OrbitFile file = OrbitFile.read(
                Files.writeString(folder.resolve("f"), CSV.replace("LOW", "Étoile"), StandardCharsets.ISO_8859_1));
        assertNote("Windows-1252", file.state(file.choose(Optional.of("e\u0301toile")), ENVIRONMENT));
    }

    @Test
    void theSetNearestToTheDateIsTaken() throws ImportException {
        String later = JSON.replace("03-01", "03-11").replace("97.4", "50");
        String both = "[" + JSON + "," + later + "]";
        assertState(at(JSON, 4 * 86_400).eme2000(), 4 * 86_400, at(both, 4 * 86_400));
        assertState(at(later, 6 * 86_400).eme2000(), 6 * 86_400, at(both, 6 * 86_400));
    }

    /** With a hundred times the drag, an orbit at 480 km lasts weeks. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 10, 40})
    void aDecayedObjectHasNoState(double years) throws ImportException {
        String heavy = CSV.replace("0.0003", "0.03");
        double time = years * 365 * 86_400;
        assertRefused("the object has decayed", () -> at(heavy, time));
        OrbitFile file = OrbitFile.parse(heavy, "f");
        assertEquals(
                START,
                file.stateNear(file.objects().get(0), START.shiftedBy(time), ENVIRONMENT)
                        .epoch());
    }

    @Test
    void whatASpreadsheetOrACutDownloadSpoilsIsNamed() throws ImportException {
        assertNote("has no seconds", last(CSV.replace("T00:00:00.000000", " 00:00")));
        assertRefused(
                "f:2: EPOCH = \"3/1/2030 0:00\" is ambiguous", () -> last(CSV.replace(VALUES.get(1), "3/1/2030 0:00")));
        assertRefused("f:2: The row has 12 values, but there are 11 headings", () -> last(CSV.replace("97.4", "97,4")));
        assertRefused("f:2: The row has 10 values", () -> last(CSV.replace("03,0\r\n", "")));
        assertRefused("f:2: A quote in this row is never closed", () -> last(CSV.replace("LOW", "\"LOW")));
        assertRefused("has no INCLINATION", () -> last(CSV.replace("97.4", "")));
        assertRefused("no rows", () -> last(String.join(",", KEYS)));
        assertRefused("f:11: The JSON ends before", () -> last("[" + JSON));
        assertRefused("f:5: The file is not well-formed JSON", () -> last(JSON.replace("97.4", "97.4 1")));
        assertRefused("f:5: INCLINATION = \"north\" is not a number", () -> last(JSON.replace("97.4", "\"north\"")));
        assertRefused("is not SGP4", () -> last(JSON.replace("{", "{\"EPHEMERIS_TYPE\": 4,")));
    }

    @Property(seed = "13", tries = 1000)
    void aDamagedTableGivesAnEllipseOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? CSV : "[" + JSON + "]");
        String junk = "019 \n.,;:-\"\\u{}[]/";
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(junk.charAt(random.nextInt(junk.length()))));
        }
        try {
            at(text.toString(), 3600).departure(Axes.EME2000, CentralBody.EARTH);
        } catch (ImportException refused) {
            assertTrue(refused.getMessage().matches("f(:\\d+)?: \\S.*"), refused.getMessage());
        }
    }
}
