package org.volute.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.ScenarioCopy;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.model.ScenarioDocument;
import org.volute.model.Scenarios;
import org.volute.tests.Rig;

/** The whole way: mean elements in, the real planner, a run folder, and every export flown or interpolated. */
class ElementSetToPlanTest {
    private static final String ELEMENTS = """
            CCSDS_OMM_VERS = 2.0
            CENTER_NAME = EARTH
            REF_FRAME = TEME
            TIME_SYSTEM = UTC
            MEAN_ELEMENT_THEORY = SGP4
            EPOCH = 2030-03-21T06:00:00.654321
            MEAN_MOTION = 2.28
            ECCENTRICITY = .725
            INCLINATION = 18
            RA_OF_ASC_NODE = 350
            ARG_OF_PERICENTER = 179
            MEAN_ANOMALY = 160
            """;

    private static final String TEMPLATE = """
            <scenario xmlns="urn:volute:scenario:1" frame="TOD">
              <spacecraft massKg="1000" thrustN="2.5" ispS="1800"/>
              <target><keplerian aKm="42164" e="0" iDeg="0"/></target>
              <objective alpha="1" maxDays="15"/>
            </scenario>""";

    @Test
    void anImportedOrbitIsSolvedAndItsExportsReachTheTarget(@TempDir Path folder) throws Exception {
        ScenarioDocument document = ScenarioDocument.parse(TEMPLATE, "template");
        OrbitFile orbits = OrbitFile.parse(ELEMENTS, "elements");
        Scenarios.setDeparture(
                document.scenario(),
                orbits.state(orbits.choose(Optional.empty()), ReadBack.ENVIRONMENT)
                        .departure(Scenarios.axes(document.scenario()), Scenarios.body(document.scenario())));
        TransferProblem problem = document.toProblem(ReadBack.ENVIRONMENT);
        try (RunWriter writer = RunWriter.open(folder, problem, new ScenarioCopy("", document.bytes()))) {
            writer.commit(Rig.solve(problem));
        }
        TransferResult result = RunFolder.read(folder).result();
        assertEquals(Status.OPTIMAL, result.status(), result.message());
        Trajectory plan = result.trajectory();

        Export export = new Export(problem, result);
        for (ExportFormat format : List.of(ExportFormat.OEM, ExportFormat.STK, ExportFormat.OCM)) {
            Path file = folder.resolve("plan." + format.extension());
            export.write(format, file, () -> false);
            assertEquals(0, ExportChecks.interpolationMiss(problem, plan, format, file), 100, format.name());
        }
        export.write(ExportFormat.GMAT, folder.resolve("plan.script"), () -> false);
        for (Pilot pilot : List.of(
                Pilot.gmat(problem, folder.resolve("plan.script")),
                Pilot.ocm(problem, ReadBack.ocm(folder.resolve("plan.ocm"))))) {
            // 0.06 % of the delta-v, which is about 0.65 of the orbital speed.
            assertEquals(1, pilot.orbit().getA() / 42_164_000, 4e-4);
            assertEquals(0, pilot.orbit().getE(), 4e-4);
            assertEquals(0, pilot.orbit().getI(), 4e-4);
            assertEquals(0, ExportChecks.arrivalMiss(problem, plan, pilot), 6e-4);
        }
    }
}
