package org.volute.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.Scenario;

class ImportCommandTest {
    /** With μ = 400,000 km³/s², 5 km/s at 16,000 km is a circle; its 3 and 4 give tan i = 4/3. */
    private static final String OPM = """
            CCSDS_OPM_VERS = 2.0
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = GPS
            EPOCH = 2030-03-01T00:00:18
            X = 16000
            Y = 0
            Z = 0
            X_DOT = 0
            Y_DOT = 3
            Z_DOT = 4
            MASS = 1500
            MAN_DURATION = 10
            """;

    private static final String TEMPLATE = """
            <scenario xmlns="urn:volute:scenario:1" epoch="2000-01-01">
              <centralBody muKm3S2="4e5"/> <!-- a round number -->
              <spacecraft massKg="1200" thrustN="0.50" ispS="1800" dryMassKg="1000"/>
              <initial><equinoctial pKm="7000"/></initial>
              <target><keplerian aKm="42164"/></target>
            </scenario>
            """;

    /** The same circle at 1/3200 rad/s, 0.001 rad either side of 00:00:00 UTC. */
    private static final String OEM = """
            CCSDS_OEM_VERS = 2.0
            META_START
            OBJECT_NAME = R&D <1>
            OBJECT_ID = 2030-001A
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            META_STOP
            2030-02-28T23:59:56.8 15999.992 -9.5999984 -12.7999979 0.005 2.9999985 3.999998
            2030-03-01T00:00:03.2 15999.992 9.5999984 12.7999979 -0.005 2.9999985 3.999998
            """;

    private final StringWriter messages = new StringWriter();

    @TempDir
    Path folder;

    private int run(String opm, String out) throws IOException {
        return run(opm, TEMPLATE, out);
    }

    private Scenario copy() throws ScenarioException {
        return ScenarioDocument.read(folder.resolve("copy")).scenario();
    }

    /** Without J2, a target keeps its circle as it coasts. */
    private static String startingAt(String epoch) {
        return TEMPLATE.replace("2000-01-01", epoch).replace("\"4e5\"", "\"4e5\" j2=\"0\"");
    }

    private int run(String orbit, String template, String out, String... options) throws IOException {
        Session.Services none = new Session.Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return List.of();
            }
        };
        List<String> words = new ArrayList<>(List.of(
                "import",
                Files.writeString(folder.resolve("state"), orbit).toString(),
                "--into",
                Files.writeString(folder.resolve("template"), template).toString(),
                "--out",
                folder.resolve(out).toString()));
        words.addAll(List.of(options));
        return new Dispatcher(new Session(new PrintWriter(messages), new PrintWriter(messages), none), "")
                .run(words.toArray(String[]::new));
    }

    private void assertSaid(String words) {
        assertTrue(messages.toString().contains(words), messages.toString());
    }

    @Test
    void theCopyDiffersOnlyInEpochOrbitMassAndSource() throws IOException {
        assertEquals(Exit.OK, run(OPM, "new/copy"), messages.toString());
        String orbit = "<keplerian aKm=\"16000\" e=\"0\" iDeg=\"53.13010235416\" raanDeg=\"0\" argPeriapsisDeg=\"0\""
                + " trueAnomalyDeg=\"0\"/>";
        assertEquals(
                TEMPLATE.replace("2000-01-01", "2030-03-01T00:00:00Z")
                        .replace("1200", "1500")
                        .replace("<initial>", "<initial source=\"state\">")
                        .replace("<equinoctial pKm=\"7000\"/>", orbit),
                Files.readString(folder.resolve("new/copy")));
        assertTrue(messages.toString().contains("Ignored: manoeuvres"), messages.toString());
    }

    @Test
    void anEphemerisIsTakenAtTheDateAndItsObjectIsRecorded() throws IOException, ScenarioException {
        assertEquals(Exit.OK, run(OEM, TEMPLATE, "copy", "--epoch", "1 Mar 2030"), messages.toString());
        assertEquals("2030-03-01T00:00:00Z", copy().getEpoch());
        assertEquals(16_000, copy().getInitial().getKeplerian().getAKm(), 0.01);
        assertEquals("R&D <1>", copy().getInitial().getObjectName());
        assertEquals("2030-001A", copy().getInitial().getObjectId());
    }

    @Test
    void aDateOutsideTheSpanOrNoDateAtAllIsBadInput() throws IOException {
        assertEquals(Exit.BAD_INPUT, run(OEM, TEMPLATE, "copy", "--epoch", "2030-03-02"));
        assertSaid("useable from 2030-02-28T23:59:56.8Z to 2030-03-01T00:00:03.2Z");
        assertEquals(Exit.BAD_INPUT, run(OEM, TEMPLATE, "copy", "--epoch", "soon"));
        assertSaid("\"soon\", is not a date");
        assertEquals(Exit.BAD_INPUT, run(OEM, TEMPLATE, "copy", "--target", "orbit"));
        assertEquals(Exit.BAD_INPUT, run(OEM, startingAt("?"), "copy", "--target", "plane"));
        assertSaid("the scenario has no valid one");
        assertFalse(Files.exists(folder.resolve("copy")));
    }

    @Test
    void aTargetIsTheFilesOwnStateAtTheEpochAndTheRestStays() throws IOException, ScenarioException {
        String template = startingAt("2030-03-01");
        assertEquals(Exit.OK, run(OEM, template, "copy", "--target", "plane"), messages.toString());
        assertSaid("interpolated");
        assertEquals(Moving.PLANE, copy().getTarget().getMoving());
        assertEquals("state", copy().getTarget().getSource());
        assertEquals(53.1301, copy().getTarget().getKeplerian().getIDeg(), 1e-4);
        String target = "(?s)<target.*</target>";
        assertEquals(
                template.replaceFirst(target, ""),
                Files.readString(folder.resolve("copy")).replaceFirst(target, ""));
    }

    /** Two days at 1/3200 rad/s are 54 rad. */
    @Test
    void aSlotCoastsToTheEpochAndFollowsANewOne() throws IOException, ScenarioException {
        assertEquals(Exit.OK, run(OPM, startingAt("2030-03-03"), "copy", "--target", "slot"), messages.toString());
        assertSaid("the target coasted 2 days");
        assertEquals(1200, copy().getSpacecraft().getMassKg());
        assertEquals(0, slotMiss(54), 1e-6);

        String higher = OPM.replace("16000", "17000");
        assertEquals(Exit.OK, run(higher, Files.readString(folder.resolve("copy")), "copy"), messages.toString());
        assertSaid("coasted 2 days to the new one");
        assertEquals(0, slotMiss(0), 1e-6);
    }

    private double slotMiss(double angle) throws ScenarioException {
        var slot = copy().getTarget().getKeplerian();
        return Math.IEEEremainder(
                Math.toRadians(slot.getArgPeriapsisDeg() + slot.getTrueAnomalyDeg()) - angle, 2 * Math.PI);
    }

    @Test
    void nothingIsWrittenForABadFileOrAnInvalidOutcome() throws IOException {
        assertEquals(Exit.BAD_INPUT, run(OPM.replace("EARTH", "MARS"), "copy"));
        assertTrue(messages.toString().contains("state:2: CENTER_NAME = \"MARS\""), messages.toString());
        assertEquals(Exit.BAD_INPUT, run(OPM.replace("1500", "900"), "copy"));
        assertTrue(messages.toString().contains("template:3: Spacecraft: dryMassKg is 1000"), messages.toString());
        assertFalse(Files.exists(folder.resolve("copy")));
        assertEquals(Exit.BAD_INPUT, run(OPM, "state"));
        assertEquals(OPM, Files.readString(folder.resolve("state")));
    }
}
