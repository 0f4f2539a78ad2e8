package org.volute.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.volute.core.Axes;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.Status;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.export.Exported;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.tests.flight.Forced;

/** The exports of a {@link Spiral} under all forces, read by Orekit's parser and flown by the {@link Pilot}. */
class ForcedExportTest {
    private static final Environment ENVIRONMENT = Forced.with(ReadBack.ENVIRONMENT, Forced.Push::new);
    private static final Orbit LOW = Orbit.keplerian(6.9e6, 0.035, 0.9, 1, 2, 3);
    private static final TransferProblem ALL = Forced.problem(ENVIRONMENT, LOW, 1, Axes.EME2000, Forced.ALL);
    private static final Spiral SPIRAL = new Spiral(ALL, 3);

    @TempDir
    Path folder;

    private Exported write(TransferProblem problem, Spiral spiral, ExportFormat format) throws IOException {
        return new Export(problem, spiral.result(Status.OPTIMAL))
                .write(format, folder.resolve("plan." + format.extension()), () -> false);
    }

    /** A plan is accepted within 6e-4 of its delta-v, so an export may take only a small part of that. */
    @Test
    void theOcmStatesTheForcesAndItsThrustArrivesUnderThem() throws IOException, ImportException {
        Path file = write(ALL, SPIRAL, ExportFormat.OCM).files().get(0);
        Ocm ocm = ReadBack.ocm(file);
        var forces = ocm.getData().getPerturbationsBlock();
        assertEquals(
                List.of("EGM-96", 8, 8),
                List.of(forces.getGravityModel(), forces.getGravityDegree(), forces.getGravityOrder()));
        assertEquals(
                List.of("MOON", "SUN"),
                forces.getNBodyPerturbations().stream()
                        .map(body -> body.getName().toUpperCase(Locale.ROOT))
                        .toList());
        assertEquals("NRLMSIS00", forces.getAtmosphericModel());
        assertEquals(180e-22, forces.getFixedF10P7(), 1e-30);
        assertEquals(22e-9, forces.getFixedGeomagneticAp(), 1e-18);
        var craft = ocm.getData().getPhysicBlock();
        assertEquals(
                List.of(20.0, 2.2, 20.0, 1.3),
                List.of(
                        craft.getDragConstantArea(),
                        craft.getDragCoefficient(),
                        craft.getSrpConstantArea(),
                        craft.getSrpCoefficient()));
        assertEquals(0, ExportChecks.arrivalMiss(ALL, SPIRAL.plan, Pilot.ocm(ALL, ocm)), 1.5e-4);

        OrbitFile imported = OrbitFile.read(file);
        assertEquals(
                SPIRAL.plan.last(Column.MASS),
                imported.state(imported.choose(Optional.empty()), ENVIRONMENT)
                        .mass()
                        .orElseThrow(),
                1e-3);
    }

    /** The fields are those of GMAT's manual. Ap 22 is Kp 4-, and 4.56e-6 Pa is 1367.05 W/m². */
    @Test
    void theScriptHasTheForcesAndItsHistoryArrivesUnderThem() throws IOException {
        Exported exported = write(ALL, SPIRAL, ExportFormat.GMAT);
        List<String> script = Files.readAllLines(exported.files().get(1));
        for (String line : List.of(
                "Sat.DragArea = 20;",
                "Sat.Cd = 2.2;",
                "Sat.SRPArea = 20;",
                "Sat.Cr = 1.3;",
                "Gravity.PointMasses = {Sun, Luna};",
                "Gravity.GravityField.Earth.PotentialFile = 'EGM96.cof';",
                "Gravity.GravityField.Earth.Order = 8;",
                "Gravity.Drag.AtmosphereModel = NRLMSISE00;",
                "Gravity.Drag.F107A = 180;",
                "Gravity.Drag.MagneticIndex = 3.667;",
                "Gravity.SRP = On;",
                "Gravity.SRP.Flux = 1367.0536;")) {
            assertTrue(script.contains(line), line);
        }
        assertFalse(exported.notes().toString().contains("WARNING"), exported.notes()::toString);
        assertEquals(
                0,
                ExportChecks.arrivalMiss(
                        ALL, SPIRAL.plan, Pilot.gmat(ALL, exported.files().get(1))),
                1.5e-4);
    }

    @Test
    void theScriptSaysWhenItRoundsAp() throws IOException {
        Forces drag =
                new Forces(false, false, 0, Optional.of(new Forces.Drag(1, 2.2, 150, 16)), Optional.empty(), List.of());
        Exported exported = write(ALL.with(ALL.body(), drag), SPIRAL, ExportFormat.GMAT);
        assertTrue(exported.notes().toString().contains("Ap 15 in place of 16"), exported.notes()::toString);
    }

    @ParameterizedTest
    @EnumSource(names = {"OCM", "GMAT"})
    void aContributedForceIsNamedAsNotCarriedAndMustBeInstalled(ExportFormat format) throws IOException {
        Forces push = Forced.contributed(Map.of("size", "3e-5"));
        TransferProblem problem = Forced.problem(ENVIRONMENT, LOW, 1, Axes.TOD, push);
        Spiral spiral = new Spiral(problem, 1);

        TransferProblem without = Forced.problem(ReadBack.ENVIRONMENT, LOW, 1, Axes.TOD, push);
        String refusal = assertThrows(IOException.class, () -> write(without, spiral, format))
                .getMessage();
        assertTrue(refusal.contains(Forced.ID + "\" is not installed"), refusal);
        assertTrue(Files.exists(write(without, spiral, ExportFormat.OEM).files().get(0)));

        Exported exported = write(problem, spiral, format);
        assertTrue(exported.notes().stream().anyMatch(note -> note.startsWith("WARNING") && note.contains(Forced.ID)));
        assertTrue(Files.readString(exported.files().get(exported.files().size() - 1))
                .contains(Forced.ID));
    }
}
