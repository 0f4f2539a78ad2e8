package org.volute.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private final StringWriter messages = new StringWriter();

    @TempDir
    Path folder;

    private int run(String opm, String out) throws IOException {
        Session.Services none = new Session.Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return List.of();
            }
        };
        return new Dispatcher(new Session(new PrintWriter(messages), new PrintWriter(messages), none), "")
                .run(
                        "import",
                        Files.writeString(folder.resolve("state"), opm).toString(),
                        "--into",
                        Files.writeString(folder.resolve("template"), TEMPLATE).toString(),
                        "--out",
                        folder.resolve(out).toString());
    }

    @Test
    void theCopyDiffersOnlyInEpochOrbitAndMass() throws IOException {
        assertEquals(Exit.OK, run(OPM, "new/copy"), messages.toString());
        String orbit = "<keplerian aKm=\"16000\" e=\"0\" iDeg=\"53.13010235416\" raanDeg=\"0\" argPeriapsisDeg=\"0\""
                + " trueAnomalyDeg=\"0\"/>";
        assertEquals(
                TEMPLATE.replace("2000-01-01", "2030-03-01T00:00:00Z")
                        .replace("1200", "1500")
                        .replace("<equinoctial pKm=\"7000\"/>", orbit),
                Files.readString(folder.resolve("new/copy")));
        assertTrue(messages.toString().contains("Ignored: manoeuvres"), messages.toString());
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
