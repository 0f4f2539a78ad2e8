package org.volute.exchange.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.exchange.orbit.Samples.ENVIRONMENT;
import static org.volute.exchange.orbit.Samples.RATE;
import static org.volute.exchange.orbit.Samples.START;
import static org.volute.exchange.orbit.Samples.assertNote;
import static org.volute.exchange.orbit.Samples.assertOnCircle;
import static org.volute.exchange.orbit.Samples.assertRefused;
import static org.volute.exchange.orbit.Samples.assertState;
import static org.volute.exchange.orbit.Samples.at;
import static org.volute.exchange.orbit.Samples.circle;
import static org.volute.exchange.orbit.Samples.date;
import static org.volute.exchange.orbit.Samples.last;
import static org.volute.exchange.orbit.Samples.minutes;
import static org.volute.exchange.orbit.Samples.numbers;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.ReferenceFrames;

/** The expected states are those of {@link Samples#circle}, unless a test says otherwise. */
class EphemerisTest {
    private static final String META = """
            META_START
            OBJECT_NAME = RING
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            META_STOP
            """;

    private static final String OEM =
            "CCSDS_OEM_VERS = 2.0\n" + META + minutes(0, 20, t -> date(t) + numbers(circle(t), 1e3));

    private static final String OCM_HEAD = """
            CCSDS_OCM_VERS = 3.0
            META_START
            OBJECT_NAME = RING
            OBJECT_DESIGNATOR = 123456789
            INTERNATIONAL_DESIGNATOR = 2030-001A
            EPOCH_TZERO = 2030-03-01T00:00:00
            META_STOP
            TRAJ_START
            TRAJ_REF_FRAME = EME2000
            """;

    private static final String OCM = OCM_HEAD + minutes(0, 20, t -> t + numbers(circle(t), 1e3)) + """
            TRAJ_STOP
            PHYS_START
            WET_MASS = 500 [kg]
            PHYS_STOP
            """;

    private static final String BURN = """
            MAN_START
            MAN_COMPOSITION = TIME_RELATIVE, MAN_DURA, DELTA_MASS
            MAN_UNITS = [s,kg]
            100 400 -2
            MAN_STOP
            """;

    private static final String STK = stk("", minutes(0, 20, t -> t + numbers(circle(t), 1)));

    private static final List<String> ALL =
            List.of(OEM, OCM + BURN, xml(OCM + BURN), STK, sp3("c", "L51", true), sp3("d", "L51", false));

    private static String stk(String header, String rows) {
        return "stk.v.12.0\nBEGIN Ephemeris\nScenarioEpoch 1 Mar 2030 00:00:00.000\nCoordinateSystem J2000\n" + header
                + "EphemerisTimePosVel\n" + rows + "END Ephemeris\n";
    }

    /** The circle in Orekit's Earth-fixed frame, in the columns of SP3. GPS time is 18 s ahead of UTC. */
    private static String sp3(String version, String id, boolean velocity) {
        Frame eme2000 = ENVIRONMENT.frame(Axes.EME2000, START);
        Frame fixed = ENVIRONMENT.context().getFrames().getITRF(ReferenceFrames.CONVENTIONS, true);
        String head = "#" + version + (velocity ? "V" : "P")
                + "2030  3  1  0  0 18.00000000      21 ORBIT IGS20 FIT  XYZ\n" + "+    1   " + id + "\n%c "
                + (version.equals("a") ? "cc cc ccc" : "L  cc GPS") + " ccc cccc\n/* a circle\n";
        return head
                + minutes(0, 20, t -> {
                    PVCoordinates state =
                            eme2000.getTransformTo(fixed, START.shiftedBy(t)).transformPVCoordinates(circle(t));
                    return String.format(Locale.ROOT, "*  2030  3  1  0 %2d 18.00000000", t / 60)
                            + sp3Line("P" + id, state.getPosition().scalarMultiply(1e-3))
                            + (velocity ? sp3Line("V" + id, state.getVelocity().scalarMultiply(10)) : "");
                })
                + "EOF\n";
    }

    private static String sp3Line(String start, Vector3D v) {
        return String.format(Locale.ROOT, "\n%s%14.6f%14.6f%14.6f 999999.999999", start, v.getX(), v.getY(), v.getZ());
    }

    /** The same path, with the sign of z changed. */
    private static PVCoordinates mirrored(double time) {
        UnaryOperator<Vector3D> mirror = v -> new Vector3D(v.getX(), v.getY(), -v.getZ());
        return new PVCoordinates(
                mirror.apply(circle(time).getPosition()),
                mirror.apply(circle(time).getVelocity()));
    }

    private static String xml(String ocm) {
        return ocm.lines()
                .skip(1)
                .map(line -> line.replaceFirst("^(\\w+) = (.*?)(?: \\[(kg)])?$", "<$1 units='$3'>$2</$1>")
                        .replaceFirst("^\\d+ 400 .*", "<manLine>$0</manLine>")
                        .replaceFirst("^\\d.*", "<trajLine>$0</trajLine>")
                        .replaceFirst("^(\\w+)_START", "<$1>")
                        .replaceFirst("^(\\w+)_STOP", "</$1>"))
                .collect(Collectors.joining("\n", "<ocm><body><segment>", "</segment></body></ocm>"));
    }

    @Property(seed = "11", tries = 40)
    void everyFormatGivesTheCircleAtAnyDate(@ForAll @DoubleRange(min = 0, max = 1200) double time)
            throws ImportException {
        for (String text : List.of(OEM, OCM, xml(OCM), STK, sp3("c", "L51", true), sp3("a", "  7", true))) {
            assertOnCircle(time, at(text, time));
        }
    }

    /** Positions are rounded to a millimetre, which the derivative at a file's end magnifies to under 2 mm/s. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 600, 615.5, 1200})
    void positionsAloneGiveTheVelocityToo(double time) throws ImportException {
        String positions = minutes(0, 20, t -> t + numbers(circle(t).getPosition(), 1e3));
        for (String text : List.of(
                sp3("d", "L51", false),
                OCM_HEAD + "TRAJ_TYPE = CARTP\n" + positions + "TRAJ_STOP\n",
                stk("DistanceUnit Kilometers\n", positions).replace("PosVel", "Pos"))) {
            PVCoordinates state = at(text, time).eme2000();
            assertEquals(0, state.getPosition().distance(circle(time).getPosition()), 0.02);
            assertEquals(0, state.getVelocity().distance(circle(time).getVelocity()), 2e-3);
        }
    }

    @Test
    void onlyTheUseableSpanIsTaken() throws ImportException {
        String limits = "USEABLE_START_TIME = " + date(120) + "\nUSEABLE_STOP_TIME = " + date(390) + "\n";
        for (String text :
                List.of(OEM.replace("META_STOP", limits + "META_STOP"), OCM.replace("TRAJ_REF", limits + "TRAJ_REF"))) {
            assertOnCircle(390, last(text));
            assertOnCircle(120, at(text, 120));
            assertRefused("useable from 2030-03-01T00:02:00Z to 2030-03-01T00:06:30Z", () -> at(text, 391));
            assertRefused("no state at 2030-03-01T00:01:59Z", () -> at(text, 119));
        }
    }

    @Test
    void noSegmentBorrowsRowsFromAnother() throws ImportException {
        String first = minutes(0, 10, t -> t + numbers(circle(t), 1));
        String second = minutes(10, 20, t -> t + numbers(mirrored(t), 1));
        String oem = "CCSDS_OEM_VERS = 2.0\n" + META + minutes(0, 10, t -> date(t) + numbers(circle(t), 1e3)) + META
                + minutes(10, 20, t -> date(t) + numbers(mirrored(t), 1e3));
        for (String text : List.of(oem, stk("", first + second))) {
            assertOnCircle(590, at(text, 590));
            assertState(mirrored(600), 600, at(text, 600));
            assertState(mirrored(610), 610, at(text, 610));
        }
        String parted = stk(
                "BEGIN SegmentBoundaryTimes\n0\n630\nEND SegmentBoundaryTimes\n",
                first + second.substring(second.indexOf('\n') + 1));
        assertOnCircle(590, at(parted, 590));
        assertState(mirrored(670), 670, at(parted, 670));
        assertRefused("A segment ends between this row and the next", () -> at(parted, 620));
    }

    @Test
    void anAbsentPositionOrAManoeuvreEndsAnArcOfSp3() {
        String clean = sp3("c", "G07", true);
        String tenth = "(0 10 18.00000000\nPG07)(.*)";
        assertRefused(
                "00:09:00Z, and 2030-03-01T00:11:00Z to",
                () -> at(clean.replaceFirst(tenth, "$1" + "      0.000000".repeat(4)), 600));
        assertRefused(
                "00:09:00Z, and 2030-03-01T00:10:00Z to",
                () -> at(clean.replaceFirst(tenth, "$1$2" + " ".repeat(18) + "M"), 570));
    }

    @Test
    void sp3NamesItsSatellitesAndItsTimeSystem() throws ImportException {
        String two = sp3("a", "  7", false).replaceAll("P  7(.*)", "$0\nP 12$1");
        assertEquals(
                List.of("G07", "G12"),
                OrbitFile.parse(two, "f").objects().stream()
                        .map(OrbitObject::name)
                        .toList());
        String clean = sp3("d", "C01", true);
        // BeiDou time is 14 s behind GPS time.
        assertEquals(1214, last(clean.replace("GPS", "BDT")).epoch().durationFrom(START), 1e-9);
        assertEquals(1218, last(clean.replace("GPS", "UTC")).epoch().durationFrom(START), 1e-9);
        assertRefused("f:3: The time system = \"GLO\" is ambiguous", () -> last(clean.replace("GPS", "GLO")));
        assertRefused("cut short", () -> last(clean.substring(0, clean.length() - 22)));
    }

    @Test
    void rowsTooFarApartAreRefusedOrNoted() throws ImportException {
        IntFunction<String> every = factor -> stk("", minutes(0, 5, t -> factor * t + numbers(circle(factor * t), 1)));
        assertRefused("cannot be interpolated", () -> at(every.apply(60), 5000));
        assertOnCircle(3600, at(every.apply(60), 3600));
        assertNote("may be off by", at(every.apply(15), 2250));
    }

    /** The circle has i = acos 0.6, so tan(i/2) = 1/2, and its node is at 0. */
    @Test
    void anOcmMayGiveElementsInUnitsOfItsOwn() throws ImportException {
        String i = Double.toString(Math.toDegrees(Math.acos(0.6)));
        String angle = Double.toString(Math.toDegrees(RATE * 60));
        for (String block : List.of(
                "TRAJ_TYPE = KEPLERIAN\n60 7000 0 " + i + " 0 " + angle + " 0",
                "TRAJ_TYPE = KEPLERIANMEAN\nTRAJ_UNITS = [m, n/a, deg, deg, deg, rad]\n60 7e6 0 " + i + " 0 0 "
                        + RATE * 60,
                "TRAJ_TYPE = EQUINOCTIAL\n60 7000 0 0 " + angle + " 0 0.5 1",
                "TRAJ_TYPE = EQUINOCTIALMOD\n" + date(60) + " 7000 0 0 " + angle + " 0 0.5 1")) {
            assertOnCircle(60, last(OCM_HEAD + block + "\nTRAJ_STOP\n"));
        }
        assertEquals(
                List.of(new OrbitObject("123456789", "2030-001A", "RING")),
                OrbitFile.parse(OCM, "f").objects());
    }

    /** The burn takes 2 kg between 100 and 500 s. */
    @Test
    void anOcmsMassFollowsItsManoeuvres() throws ImportException {
        assertEquals(OptionalDouble.of(500), last(OCM).mass());
        for (String text : List.of(OCM + BURN, xml(OCM + BURN))) {
            assertEquals(OptionalDouble.of(500), at(text, 60).mass());
            assertEquals(OptionalDouble.of(499), at(text, 300).mass());
            assertEquals(OptionalDouble.of(498), last(text).mass());
        }
        ImportedState unknown = last(OCM + BURN + BURN);
        assertEquals(OptionalDouble.empty(), unknown.mass());
        assertNote("was not taken", unknown);
    }

    @Test
    void stkFilesMayHaveOtherTimesUnitsAndTables() throws ImportException {
        assertOnCircle(
                90,
                at(
                        stk(
                                "TimeFormat UTCG\n",
                                minutes(0, 9, t -> "1 Mar 2030 " + date(t).substring(11) + numbers(circle(t), 1))),
                        90));
        assertOnCircle(
                90,
                at(
                        stk(
                                "TimeFormat EpMin\nDistanceUnit Feet\n",
                                minutes(0, 9, t -> t / 60 + numbers(circle(t), 0.3048))),
                        90));
        assertOnCircle(1200, last(STK.replace("END Eph", "CovarianceTimePos\n0 1 0 0 1 0 1\nEND Eph")));
        assertOnCircle(1200, last(STK.replace("J2000", "MeanOfEpoch\nCoordinateSystemEpoch 1 Jan 2000 11:58:55.816")));
        assertNote("so it is Fixed", last(STK.replace("CoordinateSystem J2000", "")));
    }

    @Test
    void savedAndPastedVariantsGiveTheSameState() throws ImportException {
        for (String clean : List.of(OEM, OCM, STK, sp3("c", "L51", true))) {
            for (String text : List.of(
                    clean.replace("\n", "\r"),
                    clean.replace("\n", " \r\n\r\n"),
                    clean.replaceAll(" +", "\t"),
                    clean.replaceAll(" +", "\u00A0"),
                    clean.replace(" -", " \u2212"),
                    "Here it is:\n" + clean.replaceAll("(?m)^", "> > "))) {
                assertOnCircle(90, at(text, 90));
            }
        }
        for (String separator : List.of(",", ", ", ";")) {
            assertOnCircle(90, at(STK.replaceAll(" (?=-?\\d+\\.\\d{10})", separator), 90));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OEM|00:19:00|00:21:00|f:28: This row's time is before that on line 27
            OEM|META_STOP|USEABLE_START_TIME = 2031-01-01|leaves no useable state
            OCM|TRAJ_REF_FRAME = EME2000|TRAJ_TYPE = DELAUNAY|f:9: TRAJ_TYPE = "DELAUNAY" is not read
            OCM|TRAJ_REF_FRAME = EME2000|ORB_AVERAGING = BROUWER|gives mean elements
            OCM|TRAJ_REF_FRAME = EME2000|TRAJ_UNITS = [km,km]|has 2 units, but TRAJ_TYPE has 6
            OCM|TRAJ_REF_FRAME = EME2000|CENTER_NAME = MOON|another central body
            OCM|TRAJ_REF_FRAME|TRAJ_REFFRAME|Did you mean TRAJ_REF_FRAME?
            OCM|TRAJ_START|COV_START|has no trajectory block
            STK|J2000|B1950|f:4: CoordinateSystem = "B1950" is not a known frame
            STK|J2000|TrueOfEpoch|has no CoordinateSystemEpoch
            STK|CoordinateSystem J2000|DistanceUnits Kilometers|Did you mean DistanceUnit?
            STK|CoordinateSystem J2000|CentralBody Mars|another central body
            STK|TimePosVel|LLATimePosVel|"EphemerisLLATimePosVel" is not read
            STK|\\nEND Ephemeris\\n|''|f:26: The file ends within this row
            STK|\\n1200 |\\n1200 1 |f:26: The last row
            """)
    void aFaultIsRefusedWithItsLineAndCause(String kind, String from, String to, String words) {
        String clean = kind.equals("OEM") ? OEM : kind.equals("OCM") ? OCM : STK;
        assertRefused(words, () -> last(clean.replace(from.translateEscapes(), to.translateEscapes())));
    }

    @Property(seed = "12", tries = 1500)
    void aDamagedEphemerisGivesAnEllipseOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(ALL.get(random.nextInt(ALL.size())));
        String junk = "0123456789 \n.,-=e[]*#P";
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextBoolean() ? random.nextInt(500) : text.length() - 1 - random.nextInt(400);
            text.replace(at, at + random.nextInt(3), String.valueOf(junk.charAt(random.nextInt(junk.length()))));
        }
        try {
            (random.nextBoolean() ? last(text.toString()) : at(text.toString(), 30))
                    .departure(Axes.EME2000, CentralBody.EARTH);
        } catch (ImportException refused) {
            assertTrue(refused.getMessage().matches("f(:\\d+)?: \\S.*"), refused.getMessage());
        }
    }
}
