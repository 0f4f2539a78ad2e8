package org.volute.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.Status;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;

/** The exports of an exactly known flight from GTO, in TOD, across a leap second, from an epoch between milliseconds. */
class ExportTest {
    private static final String SCENARIO = """
            <scenario xmlns="urn:volute:scenario:1" epoch="2016-12-30T10:00:00.1234567Z" frame="TOD"
                name="Étoile'; Sat.X = 0 [km]&#10;META_STOP&#13;END Ephemeris 卫星">
              <centralBody j3="-2.53e-6" j4="-1.62e-6"/>
              <spacecraft massKg="1000" thrustN="1.5" ispS="1800"/>
              <initial><keplerian aKm="24500" e="0.725" iDeg="27" raanDeg="250" argPeriapsisDeg="178"/></initial>
              <target><keplerian aKm="42164"/></target>
            </scenario>""";

    private static TransferProblem problem;
    private static Spiral spiral;

    @TempDir
    Path folder;

    @BeforeAll
    static void fly() throws ScenarioException {
        problem = ScenarioDocument.parse(SCENARIO, "").toProblem(ReadBack.ENVIRONMENT);
        spiral = new Spiral(problem, 6);
    }

    private List<Path> write(ExportFormat format) throws IOException {
        return new Export(problem, spiral.result(Status.OPTIMAL))
                .write(format, folder.resolve("plan." + format.extension()), () -> false)
                .files();
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GMAT", "AEM"},
            mode = EnumSource.Mode.EXCLUDE)
    void anEphemerisInterpolatesToTheTruthBetweenThePlansRows(ExportFormat format) throws IOException {
        assertEquals(
                0,
                ExportChecks.interpolationMiss(
                        problem, spiral.truth, format, write(format).get(0)),
                100);
    }

    /** A plan is accepted within 6e-4 of its delta-v, so an export may take only a small part of that. */
    @Test
    void theGmatHistoryFliesToThePlansOrbit() throws IOException {
        Pilot pilot = Pilot.gmat(problem, write(ExportFormat.GMAT).get(1));
        assertEquals(0, ExportChecks.arrivalMiss(problem, spiral.plan, pilot), 1.5e-4);
    }

    /** In 2100 the true pole is 0.56° from that of EME2000, which turns the node's drift by 1 %. */
    @Test
    void theScriptWarnsWhenGmatsPoleWouldSpoilTheFlight() throws IOException, ScenarioException {
        assertFalse(Files.readString(write(ExportFormat.GMAT).get(1)).contains("WARNING"));
        String tilted =
                SCENARIO.replace("2016", "2100").replace("TOD", "EME2000").replace("\"1.5\"", "\"0.05\"");
        TransferProblem other = ScenarioDocument.parse(tilted, "").toProblem(ReadBack.ENVIRONMENT);
        var exported = new Export(other, new Spiral(other, 4).result(Status.OPTIMAL))
                .write(ExportFormat.GMAT, folder.resolve("other"), () -> false);
        assertTrue(
                exported.notes().toString().contains("DOES NOT ARRIVE"),
                exported.notes().toString());
        assertTrue(Files.readString(exported.files().get(1)).contains("% WARNING"));
    }

    @Test
    void theOcmThrustFliesToThePlansOrbit() throws IOException {
        Pilot pilot = Pilot.ocm(problem, ReadBack.ocm(write(ExportFormat.OCM).get(0)));
        assertEquals(0, ExportChecks.arrivalMiss(problem, spiral.plan, pilot), 1.5e-4);
    }

    @Test
    void anOemHasItsVersionAndImportsAsTheFinalState() throws IOException, ImportException {
        assertEquals(
                2.0, ReadBack.oem(write(ExportFormat.OEM2).get(0)).getHeader().getFormatVersion());
        Path file = write(ExportFormat.OEM).get(0);
        assertEquals(3.0, ReadBack.oem(file).getHeader().getFormatVersion());
        OrbitFile read = OrbitFile.read(file);
        var last = read.state(read.choose(Optional.empty()), ReadBack.ENVIRONMENT);
        var segment = ReadBack.oem(file).getSegments().get(0);
        assertEquals(
                problem.departure().environment().frame(Axes.EME2000, last.epoch()),
                segment.getMetadata().getReferenceFrame().asFrame());
        assertEquals(segment.getStop(), last.epoch());
        assertEquals(
                segment.getCoordinates()
                        .get(segment.getCoordinates().size() - 1)
                        .getPosition(),
                last.eme2000().getPosition());
    }

    private static TransferProblem named(String attributes) throws ScenarioException {
        return ScenarioDocument.parse(SCENARIO.replace("<initial>", "<initial " + attributes + ">"), "")
                .toProblem(ReadBack.ENVIRONMENT);
    }

    private List<Path> write(TransferProblem other, ExportFormat format) throws IOException {
        return new Export(other, spiral.result(Status.OPTIMAL))
                .write(format, folder.resolve("other"), () -> false)
                .files();
    }

    /** The exports promise 20 m at each row of the plan. */
    @ParameterizedTest
    @EnumSource(
            names = {"GMAT", "AEM"},
            mode = EnumSource.Mode.EXCLUDE)
    void anEphemerisImportsWithItsObjectAtAnyDate(ExportFormat format) throws Exception {
        OrbitFile file = OrbitFile.read(
                write(named("objectName='Sat 7' objectId='2030-001A'"), format).get(0));
        OrbitObject object = new OrbitObject("", "2030-001A", "Sat 7");
        assertEquals(List.of(object), file.objects());
        for (int row = 1; row < spiral.plan.size(); row += 17) {
            AbsoluteDate date = problem.departure().epoch().shiftedBy(spiral.plan.get(row, Column.TIME));
            ImportedState state = file.stateAt(object, date, ReadBack.ENVIRONMENT);
            Vector3D position = ReadBack.ENVIRONMENT
                    .frame(Axes.EME2000, date)
                    .getStaticTransformTo(problem.departure().frame(), date)
                    .transformPosition(state.eme2000().getPosition());
            Vector3D planned = new Vector3D(
                    spiral.plan.get(row, Column.X), spiral.plan.get(row, Column.Y), spiral.plan.get(row, Column.Z));
            assertEquals(0, position.distance(planned), 20);
        }
        if (format == ExportFormat.OCM) {
            assertEquals(
                    spiral.plan.last(Column.MASS),
                    file.state(object, ReadBack.ENVIRONMENT).mass().orElseThrow(),
                    0.01);
        }
    }

    @Test
    void theObjectStaysText() throws IOException, ScenarioException {
        TransferProblem odd = named("objectName='END Ephemeris&#10;META_STOP' objectId=\"7'; Sat.X = 0 %\"");
        assertEquals(
                "7'; SAT.X = 0 %",
                ReadBack.ocm(write(odd, ExportFormat.OCM).get(0))
                        .getMetadata()
                        .getObjectDesignator()
                        .toUpperCase(Locale.ROOT));
        assertFalse(Files.readString(write(odd, ExportFormat.STK).get(0)).contains("META_STOP"));
        List<String> script = Files.readAllLines(write(odd, ExportFormat.GMAT).get(1));
        assertTrue(script.containsAll(List.of("% Object: \"END Ephemeris META_STOP\"", "Sat.Id = '7___Sat_X___0__';")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<target><keplerian kind='mean' aKm='42164'/></target>",
                "<target><geostationary longitudeDeg='19.2'/></target>",
                "<target moving='slot'><keplerian aKm='26000' e='0.1' iDeg='20' raanDeg='0' argPeriapsisDeg='0' trueAnomalyDeg='0'/></target>",
                "<target><keplerian/><bound name='perigeeAltitudeKm' min='9000'/></target>"
            })
    void everyFormOfTargetIsExported(String target) throws IOException, ScenarioException {
        TransferProblem other = ScenarioDocument.parse(SCENARIO.replaceFirst("<target>.*</target>", target), "")
                .toProblem(ReadBack.ENVIRONMENT);
        for (ExportFormat format : ExportFormat.values()) {
            assertEquals(
                    Files.size(write(format).get(0)),
                    Files.size(write(other, format).get(0)));
        }
    }

    @Test
    void theNameStaysText() throws IOException {
        String name = "Etoile'; Sat.X = 0 (km) META_STOP END Ephemeris ??";
        String asOrekitReadsIt = name.toUpperCase(Locale.ROOT).replace('_', ' ');
        assertEquals(
                asOrekitReadsIt,
                ReadBack.oem(write(ExportFormat.OEM).get(0))
                        .getSegments()
                        .get(0)
                        .getMetadata()
                        .getObjectName());
        assertEquals(
                asOrekitReadsIt,
                ReadBack.ocm(write(ExportFormat.OCM).get(0)).getMetadata().getObjectName());
        List<Path> gmat = write(ExportFormat.GMAT);
        assertEquals(
                List.of("% Scenario: \"" + name + "\""),
                Files.readAllLines(gmat.get(1)).stream()
                        .filter(line -> line.contains("META_STOP"))
                        .toList());
        assertFalse(Files.readString(write(ExportFormat.STK).get(0)).contains("META_STOP"));
        Export export = new Export(problem, spiral.result(Status.OPTIMAL));
        assertThrows(IOException.class, () -> export.write(ExportFormat.GMAT, folder.resolve("a';b"), () -> false));
    }

    @ParameterizedTest
    @EnumSource
    void aResultThatIsNotOptimalIsRefusedOrMarkedInEveryFile(ExportFormat format) throws IOException {
        Path file = folder.resolve("plan");
        var failed = spiral.result(Status.FAILED);
        assertThrows(IOException.class, () -> new Export(problem, failed).write(format, file, () -> false));
        assertFalse(Files.exists(file));
        for (Path written : Export.markedAsNotOptimal(problem, failed)
                .write(format, file, () -> false)
                .files()) {
            String text = Files.readString(written);
            assertTrue(text.contains("NOT OPTIMAL") || text.contains("{NotOptimal"), written.toString());
            assertFalse(text.contains("verified"));
        }
    }

    @Test
    void aCancelledExportLeavesTheEarlierFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.thrust"), "earlier");
        AtomicInteger polls = new AtomicInteger();
        Export export = new Export(problem, spiral.result(Status.OPTIMAL));
        assertThrows(
                CancellationException.class,
                () -> export.write(ExportFormat.GMAT, file, () -> polls.incrementAndGet() > 50));
        assertEquals("earlier", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void everyLocaleAndTimeZoneGivesTheSameFiles() throws IOException {
        List<String> expected = texts();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertTrue(expected.equals(texts()));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (ExportFormat format : ExportFormat.values()) {
            for (Path file : write(format)) {
                texts.add(Files.readString(file).replaceFirst("CREATION_DATE +=[-\\d T:]+", ""));
            }
        }
        return texts;
    }
}
