package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Eclipse;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.model.scenario.ScenarioPackage.Literals;

class ReadingTest {
    @Test
    void everyValueReachesTheProblemInSiUnits() throws ScenarioException {
        TransferProblem problem = Samples.problem(Samples.document());
        assertEquals("Étoile & co", problem.name());
        assertEquals(
                new AbsoluteDate(2030, 3, 1, 6, 0, 0.0, Samples.ENVIRONMENT.utc()),
                problem.departure().epoch());
        assertEquals(Axes.TOD, problem.departure().axes());
        assertEquals(
                new Orbit(11_359_070, 0.7306, 0, 0.25, 0, Math.toRadians(400)),
                problem.departure().orbit());
        OptionalDouble zero = OptionalDouble.of(0);
        OptionalDouble free = OptionalDouble.empty();
        assertEquals(new Target(OptionalDouble.of(42_164_000), zero, zero, free, free), problem.target());
        assertEquals(new Spacecraft(1200, 0.3, 1800, 900), problem.spacecraft());
        assertEquals(new CentralBody(3.986004418e14, 6_378_137, 1e-3, -2.5e-6, 0), problem.body());
        assertEquals(new Eclipse(false, 100), problem.eclipse());
        Bounds longitude = new Bounds(Double.NEGATIVE_INFINITY, Math.toRadians(72_000));
        assertEquals(new Objective(0.5, new Bounds(8_640_000, 17_280_000), longitude), problem.objective());
        assertEquals(150_000, problem.minAltitude());
        assertEquals(
                new GuidanceSettings(OptionalDouble.of(Math.PI / 2), free, OptionalDouble.of(0.25)),
                problem.guidance());
        assertEquals(new SolverSettings("ipopt", 1e-6, 1e-8, 60), problem.solver());
    }

    @Test
    void theModelsDefaultsAreTheCores() throws ScenarioException {
        String bare = Samples.TEXT.replaceAll("<(solver|objective|limits|guidance|centralBody|eclipse) .*", "");
        TransferProblem problem = Samples.problem(ScenarioDocument.parse(bare, ""));
        assertEquals(CentralBody.EARTH, problem.body());
        assertEquals(Eclipse.DEFAULT, problem.eclipse());
        assertEquals(Objective.MINIMUM_TIME, problem.objective());
        assertEquals(GuidanceSettings.AUTOMATIC, problem.guidance());
        assertEquals(SolverSettings.DEFAULT, problem.solver());
        assertEquals(100_000, problem.minAltitude());
        Field inclination = new Field(Literals.KEPLERIAN__IDEG);
        assertTrue(inclination.allows(179.9) && !inclination.allows(179.9001));
        assertEquals(Orbit.MAX_INCLINATION, Math.toRadians(179.9));
    }

    @Test
    void everyExampleIsClean() throws IOException, ScenarioException {
        try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".volute")).toList();
            assertFalse(examples.isEmpty());
            for (Path example : examples) {
                assertEquals(List.of(), Samples.messages(ScenarioDocument.read(example)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            massKg="1200.00"|massKg="-5"|6|massKg is -5, but must be above 0
            massKg="1200.00"|massKg="1200,5"|6|decimal comma
            massKg="1200.00"|massKg="NaN"|6|massKg="NaN" is not a finite number
            massKg="1200.00"|``|6|massKg is missing
            massKg="1200.00"|masKg="1200"|6|Did you mean massKg?
            massKg="1200.00"|mass="1200"|6|Did you mean massKg?
            dryMassKg="900"|dryMassKg="1200"|6|must be below massKg, 1200
            dryMassKg="900"|alpha="1"|6|an attribute of <objective>
            <spacecraft |<spacecarft |6|Did you mean <spacecraft>?
            <equinoctial |<equinoctal |9|Did you mean <equinoctial>?
            iDeg="0"|inclination="0"|5|Did you mean iDeg?
            <limits |<eclipse/><limits |15|given twice, here and on line 12
            aKm="42164"|aKm="42164000"|5|metres typed for km: did you mean 42164?
            aKm="42164"|aKm="500"|5|inside the Earth
            aKm="42164"|aKm="-20000"|5|hyperbolic
            aKm="42164" e="0"|aKm="6500"|5|121.9 km, but must be at least minAltitudeKm, 150 km
            aKm="42164" e="0"|aKm="1e6" e="0.9"|5|apogee
            e="0"|e="1.2"|5|hyperbolic
            iDeg="0"|iDeg="180"|5|singular
            iDeg="0"|trueAnomalyDeg="0"|5|only the initial orbit
            aKm="42164" e="0" iDeg="0"|``|5|every element is free
            <keplerian aKm="42164" e="0" iDeg="0"/>|``|5|must have one <keplerian> or <equinoctial>
            <!-- inside -->|<keplerian aKm="7000"/>|9|exactly one
            f="0.7306"|f="0.8" g="0.8"|9|hyperbolic
            f="0.7306"|f="0,73"|9|decimal comma
            h="0.25"|h="2000"|9|at most 179.9 deg
            minAltitudeKm="150"|minAltitudeKm="200"|9|185.5 km, but must be at least minAltitudeKm, 200 km
            alpha="0.5" minDays="100" maxDays="200"|alpha="1"|11|maxDays is missing
            alpha="0.5" minDays="100" maxDays="200"|alpha="1" maxdays="9"|11|Did you mean maxDays?
            minDays="100"|minDays="300"|11|at most maxDays, 200
            maxLongitudeDeg="72000"|maxLongitudeDeg="90"|11|above the initial true longitude, 400 deg
            maxLongitudeDeg="72000"|minLongitudeDeg="4e6"|11|10000 revolutions
            meshTolerance="1.0E-6"|meshTolerance="0.01"|4|from 1e-10 to 1e-3
            gain="100"|gain="1"|15|from 10 to 5000
            j2="1e-3"|muKm3S2="3.986004418e14"|14|did you mean 398600.4418?
            enabled="false"|enabled="no"|15|true or false
            frame="TOD"|frame="ITRF"|3|EME2000 or TOD
            2030-03-01T06:00:00Z|03/04/2030|3|ambiguous
            2030-03-01T06:00:00Z|2030-06-30T23:59:60Z|3|no leap second
            2030-03-01T06:00:00Z|3030-03-01|3|1950 to 2150
            scenario:1|scenario:2|3|newer version
            xmlns="urn:volute:scenario:1"|``|3|no xmlns
            &amp;|&|3|Write & as &amp;
            <limits minAltitudeKm="150"/>|<limits>150</limits>|12|values go in attributes
            </initial>|``|19|not well-formed
            initial.iDeg|initial.ideg|17|Did you mean initial.iDeg?
            step="-5"|step="5"|17|below 0
            """)
    void oneMistakeGivesOneMessageWithItsLine(String from, String to, int line, String words) {
        ScenarioDocument document = Samples.changed(from, to);
        List<String> messages = Samples.messages(document);
        assertEquals(1, messages.size(), messages.toString());
        assertTrue(messages.get(0).startsWith("a.volute:" + line + ": "), messages.get(0));
        assertTrue(messages.get(0).contains(words), messages.get(0));
        assertEquals(
                messages.get(0),
                assertThrows(ScenarioException.class, () -> Samples.problem(document))
                        .getMessage());
    }

    @Test
    void aFindingLeadsToTheLiveObjectAndToTheEditedText() {
        ScenarioDocument document = Samples.document();
        document.scenario().setSolver(null);
        document.scenario().getSpacecraft().setIspS(-1);
        Finding finding = document.findings().get(0);
        assertSame(document.scenario().getSpacecraft(), finding.object());
        assertEquals(Optional.of(Literals.SPACECRAFT_ELEMENT__ISP_S), finding.feature());
        Location place = finding.location();
        assertEquals(5, place.line());
        assertEquals("ispS=\"-1\"", document.text().substring(place.offset(), place.offset() + place.length()));
    }

    @Test
    void noEntityIsEverLoaded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String doctype = "<!DOCTYPE scenario [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>";
        ScenarioDocument document = ScenarioDocument.parse(
                Samples.TEXT.replace("<!-- before -->", doctype).replace("<!-- inside -->", "&x;"), "a");
        assertEquals(
                List.of("a:2: A DOCTYPE is not allowed: no DTD or entity is ever loaded. Remove it."),
                Samples.messages(document));
    }

    @Test
    void sizeNestingAndTheNumberOfMessagesAreLimited() {
        byte[] large = (Samples.TEXT + " ".repeat(ScenarioDocument.MAX_BYTES)).getBytes(Charset.forName("UTF-8"));
        assertTrue(assertThrows(ScenarioException.class, () -> ScenarioDocument.read(large, "a"))
                .getMessage()
                .contains("1 MiB"));
        List<String> deep = Samples.messages(Samples.changed("<study>", "<a>".repeat(100_000)));
        assertTrue(deep.get(0).contains("limit of 32"), deep.get(0));
        assertEquals(
                50,
                Samples.changed("<study>", "<a/>".repeat(100_000) + "<study>")
                        .findings()
                        .size());
        assertEquals(
                50,
                Samples.changed("<study>", "<study>" + "<vary/>".repeat(100_000))
                        .findings()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\\r\\n", "UTF-16,\\r\\n", "UTF-16LE,\\n", "UTF-8,\\r", "windows-1252,\\n\\n"})
    void savedVariantsGiveTheCleanProblemAndKeepTheirBytes(String charset, String newline) throws ScenarioException {
        String text = "\n <!-- a note -->\n" + Samples.TEXT.replace("=\"0", "= \" 0");
        byte[] bytes = text.replace("\n", newline.translateEscapes()).getBytes(Charset.forName(charset));
        ScenarioDocument document = ScenarioDocument.read(bytes, "a");
        assertEquals(Samples.problem(Samples.document()), Samples.problem(document));
        assertArrayEquals(bytes, document.bytes());
    }

    @Test
    void theLocaleChangesNothing() throws ScenarioException {
        String described = Scenarios.describe(Samples.document().scenario(), Samples.ENVIRONMENT);
        List<String> broken = Samples.messages(Samples.changed("</initial>", ""));
        assertTrue(described.contains("altitude 185.5 x 35786.2 km"), described);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(described, Scenarios.describe(Samples.document().scenario(), Samples.ENVIRONMENT));
                assertEquals(broken, Samples.messages(Samples.changed("</initial>", "")));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Property(seed = "3", tries = 1500)
    void aDamagedFileIsSolvableOrRefusedWithALineAndIsNeverChangedBySaving(@ForAll long seed) throws ScenarioException {
        Random random = new Random(seed);
        String junk = "<>/\"'=&;!-?[] \n\r0.9e,:x\u0001\u00A0";
        StringBuilder text = new StringBuilder(Samples.TEXT);
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + (random.nextInt(4) == 0 ? random.nextInt(80) : random.nextInt(2)));
            int from = random.nextInt(Samples.TEXT.length() - 60);
            text.replace(
                    at,
                    end,
                    switch (random.nextInt(4)) {
                        case 0 -> "";
                        case 1 -> Samples.TEXT.substring(from, from + random.nextInt(60));
                        default -> String.valueOf(junk.charAt(random.nextInt(junk.length())));
                    });
        }
        ScenarioDocument document = ScenarioDocument.parse(text.toString(), "a");
        assertEquals(text.toString(), document.text());
        if (document.findings().stream().noneMatch(Finding::isError)) {
            assertTrue(
                    Scenarios.describe(document.scenario(), Samples.ENVIRONMENT).startsWith("Name"));
        }
        for (Finding finding : document.findings()) {
            assertTrue(finding.location().line() >= 1, finding.message());
            assertTrue(finding.location().offset() + finding.location().length() <= text.length());
            assertFalse(finding.message().contains("Exception"), finding.message());
        }
    }
}
