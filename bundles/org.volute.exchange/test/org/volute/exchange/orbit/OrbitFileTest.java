package org.volute.exchange.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.core.Orbit;
import org.volute.core.text.Epoch;

class OrbitFileTest {
    private static final Environment ENVIRONMENT = Environment.builtIn();

    static final String OPM = """
            CCSDS_OPM_VERS = 2.0
            CREATION_DATE =
            ORIGINATOR =
            OBJECT_NAME = Étoile [2]
            OBJECT_ID = 2030-001A
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            EPOCH = 2030-03-01T06:00:00.000
            X = 7000.0 [km]
            Y = 0.0
            Z = 0.0
            X_DOT = 0.0
            Y_DOT = 6.0 [km/s]
            Z_DOT = 8.0
            MASS = 1500 [kg]
            """;

    static final String OEM = """
            CCSDS_OEM_VERS = 2.0
            META_START
            OBJECT_NAME = A
            CENTER_NAME = Earth
            REF_FRAME = TOD
            TIME_SYSTEM = TAI
            META_STOP
            2030-03-01T05:00:00 1 2 3 4 5 6
            META_START
            OBJECT_NAME = A
            CENTER_NAME = Earth
            REF_FRAME = J2000
            TIME_SYSTEM = UTC
            STOP_TIME = 2030-03-01T06:00:00
            META_STOP
            2030-03-01T05:30:00 1 2 3 4 5 6
            2030-060 06:00:00 7000 0 0 0 6 8 -0.008 0 0
            COVARIANCE_START
            EPOCH = 2030-03-01T05:30:00
            1.0
            COVARIANCE_STOP
            """;

    static final String OMM = """
            CCSDS_OMM_VERS = 2.0
            OBJECT_NAME = TRANSFER
            OBJECT_ID =
            CENTER_NAME = EARTH
            REF_FRAME = TEME
            TIME_SYSTEM = UTC
            MEAN_ELEMENT_THEORY = SGP4
            EPOCH = 2030-03-01T06:00:00
            MEAN_MOTION = 2.28
            ECCENTRICITY = .72
            INCLINATION = 27
            RA_OF_ASC_NODE = 300
            ARG_OF_PERICENTER = 180
            MEAN_ANOMALY = 9.5
            NORAD_CAT_ID = 270001
            BSTAR = .1E-3
            """;

    private static final String ONE = summed("1 T0001U 30001A   30060.25000000  .00001000  00000-0  10000-3 0  999");
    private static final String TWO = summed("2 T0001  27.0000 300.0000 7200000 180.0000   9.5000  2.28000000   12");
    private static final String OTHER = summed("1 00042U 29010BC  30059.50000000 -.00000100  00000-0 -20000-4 0  999")
            + "\n" + summed("2 00042  98.0000  10.0000 0010000  90.0000 270.0000 14.3000000012345") + "\n";
    static final String CATALOGUE = "0 TRANSFER\n" + ONE + "\n" + TWO + "\nPOLAR SAT   \n" + OTHER;

    private static String summed(String line) {
        return line
                + line.chars()
                                .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                                .sum()
                        % 10;
    }

    static ImportedState read(String text) throws ImportException {
        OrbitFile file = OrbitFile.parse(text, "f");
        return file.state(file.objects().get(0), ENVIRONMENT);
    }

    static void assertSameState(ImportedState expected, ImportedState actual) {
        assertEquals(0, expected.epoch().durationFrom(actual.epoch()), 1e-6);
        assertEquals(
                0, expected.eme2000().getPosition().distance(actual.eme2000().getPosition()), 1e-3);
        assertEquals(
                0, expected.eme2000().getVelocity().distance(actual.eme2000().getVelocity()), 1e-6);
    }

    private static String xml(String kind, String kvn) {
        return kvn.lines()
                .filter(line -> line.contains("=") && !line.startsWith("CCSDS"))
                .map(line -> line.replaceFirst("(\\w+) = ?(.*?)(?: \\[(k.*)])?$", "<$1 units='$3'>$2</$1>\n"))
                .collect(Collectors.joining(
                        "", "<ndm><" + kind + "><body><segment>\n", "</segment></body></" + kind + "></ndm>"));
    }

    /** At perigee, p = (r v)²/μ and e = r v²/μ - 1; the velocity's 6 and 8 give tan(i/2) = 1/2. */
    @Test
    void anOpmGivesItsOrbitEpochAndMass() throws ImportException {
        ImportedState state = read(OPM);
        Orbit orbit = state.departure(Axes.EME2000, CentralBody.EARTH).orbit();
        assertEquals(7e10 * 7e10 / CentralBody.EARTH.mu(), orbit.p(), 1e-6);
        assertEquals(7e14 / CentralBody.EARTH.mu() - 1, orbit.f(), 1e-14);
        assertEquals(0.5, orbit.h(), 1e-14);
        assertEquals(0, Math.abs(orbit.g()) + Math.abs(orbit.k()) + Math.abs(orbit.trueLongitude()), 1e-14);
        assertEquals(
                "2030-03-01T06:00:00",
                Epoch.of(state.epoch(), ENVIRONMENT.utc()).toString());
        assertEquals(OptionalDouble.of(1500), state.mass());
        assertEquals(List.of(), state.notes());
    }

    @Test
    void xmlAndTheLastRowOfAnEphemerisGiveTheSameState() throws ImportException {
        assertSameState(read(OPM), read(xml("opm", OPM)));
        assertSameState(read(OPM), read(OPM.replaceAll("(EARTH|UTC|8.0)", "\"$1\"")));
        assertSameState(read(OPM), read(OEM));
        assertTrue(read(OEM).notes().contains("Ignored: covariance."));
        String rows = xml("oem", OPM).replace("<EPOCH", "<stateVector><EPOCH");
        assertSameState(read(OPM), read(rows.replace("<MASS", "</stateVector><MASS")));
        assertTrue(read(OEM.replace("= 2030-03-01T06", "= 2030-03-02T06"))
                .notes()
                .toString()
                .contains("cut short"));
    }

    @Test
    void anEphemerisThatBreaksOffInARowIsRefused() {
        String cut = OEM.replace("= 2030-03-01T06", "= 2030-03-02T06").replaceFirst("(?s) -0.008.*", "");
        assertTrue(assertThrows(ImportException.class, () -> read(cut))
                .getMessage()
                .contains("was cut short"));
    }

    /** In 2030 TAI is 37 s ahead of UTC, GPS 19 s behind TAI, and TT 32.184 s ahead of it. */
    @ParameterizedTest
    @CsvSource({"TAI,-37", "GPS,-18", "tt,-69.184"})
    void timeScalesAreConverted(String scale, double seconds) throws ImportException {
        assertEquals(
                seconds,
                read(OPM.replace("UTC", scale)).epoch().durationFrom(read(OPM).epoch()),
                1e-9);
    }

    /** The equinox moves 50.3" a year; nutation adds less than 20". The frame bias is 0.02". */
    @ParameterizedTest
    @CsvSource({"TOD,1517,20", "TEME,1517,20", "MOD,1517,1", "GCRF,0.022,0.003", "ICRF,0.022,0.003", "J2000,0,0"})
    void inertialFramesAreConverted(String frame, double arcseconds, double tolerance) throws ImportException {
        Vector3D position = read(OPM.replace("EME2000", frame)).eme2000().getPosition();
        assertEquals(arcseconds, 3600 * Math.toDegrees(Vector3D.angle(position, Vector3D.PLUS_I)), tolerance);
    }

    @Test
    void aFrameEpochFreezesTheAxesAndATodScenarioKeepsTodElements() throws ImportException {
        Vector3D frozen = read(OPM.replace("EME2000", "MOD\nREF_FRAME_EPOCH = 2000-01-01T12:00:00"))
                .eme2000()
                .getPosition();
        assertEquals(0, frozen.distance(new Vector3D(7e6, 0, 0)), 0.01);
        Orbit orbit = read(OPM.replace("EME2000", "TOD"))
                .departure(Axes.TOD, CentralBody.EARTH)
                .orbit();
        assertEquals(0.5, orbit.h(), 1e-8);
        assertEquals(0, orbit.trueLongitude(), 1e-8);
    }

    /** Frozen axes add nothing to the speed, and lag by the Earth's turn in an hour. */
    @Test
    void aFrameEpochFreezesEarthFixedAxesToo() throws ImportException {
        ImportedState turning = read(OPM.replace("EME2000", "ITRF"));
        ImportedState frozen = read(OPM.replace("EME2000", "ITRF\nREF_FRAME_EPOCH = 2030-03-01T05:00:00"));
        assertEquals(10_000, frozen.eme2000().getVelocity().getNorm(), 1e-6);
        assertEquals(
                15.041,
                Math.toDegrees(Vector3D.angle(
                        turning.eme2000().getPosition(), frozen.eme2000().getPosition())),
                1e-3);
        Samples.assertNote("frozen at REF_FRAME_EPOCH", frozen);
    }

    @Test
    void anOpmHoldsOnlyAtItsEpoch() throws ImportException {
        assertSameState(read(OPM), Samples.at(OPM, 6 * 3600));
        Samples.assertRefused("holds only for 2030-03-01T06:00:00Z", () -> Samples.at(OPM, 0));
    }

    /** Orekit's own reading of the lines, with their drag term, is the reference. */
    @Test
    void elementsAreTakenToADateWithTheirDrag() throws ImportException {
        var frames = ENVIRONMENT.context().getFrames();
        double month = 30 * 86_400;
        var expected = TLEPropagator.selectExtrapolator(new TLE(ONE, TWO, ENVIRONMENT.utc()), frames.getTEME())
                .getPVCoordinates(Samples.START.shiftedBy(month), frames.getEME2000());
        Samples.assertState(expected, month, Samples.at(CATALOGUE, month));
        Samples.assertState(expected, month, Samples.at(OMM, month));
        Samples.assertNote("29.8 days on", Samples.at(OMM, month));
    }

    /** A point at rest over the equator at 42,164.17 km is on a circular orbit. */
    @Test
    void anEarthFixedStateGainsTheEarthsTurnAndUsesOrientationDataIfThereIsAny(@TempDir Path folder)
            throws ImportException, IOException {
        String geo = OPM.replace("EME2000", "ITRF-2014")
                .replace("7000.0", "42164.17")
                .replaceAll("= [68].0", "= 0");
        ImportedState plain = read(geo);
        assertEquals(0, plain.departure(Axes.TOD, CentralBody.EARTH).orbit().eccentricity(), 1e-5);
        assertTrue(
                plain.notes().get(0).contains("may be off by 3 km"),
                plain.notes().get(0));

        StringBuilder days = new StringBuilder();
        for (int day = 20; day <= 40; day++) { // IERS C04 columns, with only UT1 - UTC = 0.5 s
            days.append(String.format(
                    Locale.ROOT, "2030%4d%4d%7d", day > 28 ? 3 : 2, day > 28 ? day - 28 : day, 62_532 + day));
            days.append("   0.000000   0.000000   0.5000000" + "   0.0000000" + "   0.000000".repeat(4))
                    .append("  0.0000000".repeat(2) + "    0.000000".repeat(2) + "\n");
        }
        Files.writeString(
                folder.resolve("eopc04_14.30"),
                "  EOP (IERS) 14 C04 TIME SERIES\n      Date      MJD      x          y        UT1-UTC       LOD"
                        + "         dPsi      dEps       x Err     y Err   UT1-UTC Err  LOD Err    dPsi Err   dEpsilon Err\n"
                        + days);
        OrbitFile file = OrbitFile.parse(geo, "f");
        ImportedState turned = file.state(file.objects().get(0), Environment.fromFolder(folder));
        assertEquals(
                0.5 * 3074.66,
                turned.eme2000().getPosition().distance(plain.eme2000().getPosition()),
                10);
        assertFalse(turned.notes().toString().contains("Approximate"));
    }

    @Test
    void meanElementsGoThroughSgp4InEveryForm() throws ImportException {
        TLE elements = new TLE(ONE, TWO, ENVIRONMENT.utc());
        var frames = ENVIRONMENT.context().getFrames();
        Vector3D expected = TLEPropagator.selectExtrapolator(elements, frames.getTEME())
                .getPosition(elements.getDate(), frames.getEME2000());
        assertEquals(0, read(CATALOGUE).eme2000().getPosition().distance(expected), 1e-3);
        assertSameState(read(CATALOGUE), read(OMM));
        assertSameState(read(CATALOGUE), read(xml("omm", OMM)));
        assertSameState(read(CATALOGUE), read(OMM.replaceAll("= (EARTH|TEME|UTC|SGP4)", "=")));
    }

    @Test
    void anObjectIsChosenByNumberDesignatorOrName() throws ImportException {
        OrbitFile file = OrbitFile.parse(CATALOGUE, "f");
        OrbitObject polar = new OrbitObject("42", "2029-010BC", "POLAR SAT");
        assertEquals(List.of(new OrbitObject("270001", "2030-001A", "TRANSFER"), polar), file.objects());
        for (String id : List.of("42", "00042", "2029-010BC", "29010bc", " polar  sat")) {
            assertEquals(polar, file.choose(Optional.of(id)));
        }
        for (Optional<String> id : List.of(Optional.<String>empty(), Optional.of("43"))) {
            assertTrue(assertThrows(ImportException.class, () -> file.choose(id))
                    .getMessage()
                    .contains(polar.label()));
        }
    }

    @Test
    void theLatestSetOfAnObjectIsTakenAndADamagedNeighbourDoesNotMatter() throws ImportException {
        String older = summed(ONE.substring(0, 68).replace("30060", "30001")) + "\n" + TWO + "\n";
        assertSameState(read(CATALOGUE), read(CATALOGUE.replace("14.3", "14.4") + older));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\\r\\n", "UTF-16,\\r\\n", "UTF-16LE,\\n", "UTF-8,\\r", "windows-1252,\\s\\n\\n\\t"})
    void savedVariantsGiveTheCleanState(String charset, String newline, @TempDir Path folder)
            throws ImportException, IOException {
        for (String clean : List.of(OPM, OEM, OMM, CATALOGUE, xml("opm", OPM))) {
            for (String spaced : List.of(
                    clean, clean.replaceAll(" +", " "), clean.replace(' ', '\u00A0'), clean.replace(' ', '\t'))) {
                String text = ("\n" + spaced).replace("\n", newline.translateEscapes());
                OrbitFile file =
                        OrbitFile.read(Files.write(folder.resolve("f"), text.getBytes(Charset.forName(charset))));
                assertSameState(read(clean), file.state(file.objects().get(0), ENVIRONMENT));
            }
        }
        assertSameState(
                read(OPM), read(OPM.replace("7000.0 [km]", "7.0D6 [m]").replace("06:00:00.000", "08:00+02:00")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OPM|EARTH|MOON|f:6: CENTER_NAME = "MOON" is another central body
            OPM|EME2000|RTN|f:7: REF_FRAME = "RTN" is not a known frame
            OPM|UTC|MET|f:8: TIME_SYSTEM = "MET" is not a known time scale
            OPM|2030-03-01T|03/04/2030 T|f:9: EPOCH = "03/04/2030 T06:00:00.000" is ambiguous
            OPM|7000.0|7000,5|f:10: X = "7000,5" has a decimal comma
            OPM|[km]|[kg]|f:10: X = "7000.0" has the unit [kg]
            OPM|Z_DOT|ZDOT|f:15: ZDOT = "8.0" is not a keyword. Did you mean Z_DOT?
            OPM|Y = 0.0|X = 0.0|f:11: X is given twice
            OPM|MASS =|MASS|f:16: "MASS 1500 [kg]" is neither
            OPM|8.0|12|hyperbolic
            OPM|7000.0|700|inside the Earth
            OPM|OPM|CDM|f:1: This is a CCSDS CDM
            OPM|_|-|No orbit was found
            OEM|6 8 -0.008 0 0|6|f:17: The last row
            OMM|SGP4|DSST|f:7: MEAN_ELEMENT_THEORY = "DSST" is not SGP4
            OMM|TEME|TOD|f:5: REF_FRAME = "TOD" cannot be right
            OMM|.72|1.2|f:10: ECCENTRICITY = "1.2" must be at least 0 and below 1
            TLE|27.0000|28.0000|f:3: The checksum is
            TLE|27.0000|27,0000|decimal comma
            TLE|2 T0001|x|f:2: Line 2 of this element set is missing
            XML|<ndm>|<!DOCTYPE ndm SYSTEM "ndm.dtd"><ndm>|f:1: A DOCTYPE is not allowed
            """)
    void aFaultIsRefusedWithItsLineAndCause(String kind, String from, String to, String words) {
        String clean =
                switch (kind) {
                    case "OPM" -> OPM;
                    case "OEM" -> OEM;
                    case "OMM" -> OMM;
                    case "TLE" -> CATALOGUE;
                    default -> xml("opm", OPM);
                };
        String message = assertThrows(ImportException.class, () -> read(clean.replace(from, to))
                        .departure(Axes.EME2000, CentralBody.EARTH))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Property(seed = "6", tries = 1000)
    void aDamagedFileGivesAnEllipseOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                List.of(OPM, OEM, OMM, CATALOGUE, xml("omm", OMM)).get(random.nextInt(5)));
        String junk = "0123456789 \n.-=e[]/*<";
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(junk.charAt(random.nextInt(junk.length()))));
        }
        try {
            assertTrue(read(text.toString())
                            .departure(Axes.EME2000, CentralBody.EARTH)
                            .orbit()
                            .apoapsisRadius()
                    > 6e6);
        } catch (ImportException refused) {
            assertTrue(refused.getMessage().matches("f(:\\d+)?: \\S.*"), refused.getMessage());
        }
    }
}
