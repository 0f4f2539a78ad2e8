package org.volute.tests.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.Departure;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Outage;
import org.volute.core.Progress;
import org.volute.core.ProtonFlux;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Epoch;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.SavedRun;
import org.volute.exchange.ScenarioCopy;
import org.volute.exchange.replan.Replan;
import org.volute.exchange.replan.ReplanRequest;
import org.volute.flight.ClockFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Thruster;
import org.volute.model.ScenarioDocument;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.replan.RemainingTransfer;
import org.volute.tests.Rig;

/** By Bellman's principle the rest of an optimal plan is optimal, so the old plan gives the expected figures. */
class ReplanTest {
    /** Eleven revolutions from GTO to GEO. */
    static final String SCENARIO = """
            <scenario xmlns="urn:volute:scenario:1" epoch="2030-03-01T00:00:00Z" frame="TOD">
              <spacecraft massKg="1500" thrustN="4" ispS="2000"/>
              <initial objectName="Sat"><keplerian aKm="26571" e="0.7" iDeg="7" trueAnomalyDeg="180"/></initial>
              <target><keplerian aKm="42165" e="0" iDeg="0"/></target>
            </scenario>
            """;

    private static final RunOptions OPTIONS = RunOptions.defaults().withThreads(1);

    @TempDir
    static Path folder;

    private static Flown whole;

    /** A run folder, read back. */
    private record Flown(Path folder, TransferProblem problem, TransferResult result) {
        static Flown read(Path folder) throws Exception {
            SavedRun run = RunFolder.read(folder);
            return new Flown(
                    folder, ScenarioDocument.read(run.scenario().bytes(), "").toProblem(Rig.ENVIRONMENT), run.result());
        }

        double duration() {
            return result.figures().orElseThrow().duration();
        }

        FlightState at(double share) {
            return ClockFlight.stateOf(new ForceModels(problem), result.trajectory(), share * duration());
        }

        JsonObject replan() throws IOException {
            return JsonParser.parseString(Files.readString(folder.resolve(RunFolder.SUMMARY)))
                    .getAsJsonObject()
                    .getAsJsonObject("replan");
        }
    }

    @BeforeAll
    static void solveTheWhole() throws Exception {
        whole = solve(SCENARIO);
    }

    private static Flown solve(String text) throws Exception {
        ScenarioDocument document = ScenarioDocument.parse(text, "");
        TransferProblem problem = document.toProblem(Rig.ENVIRONMENT);
        Path out = Files.createTempDirectory(folder, "run");
        try (RunWriter writer = RunWriter.open(out, problem, new ScenarioCopy("", document.bytes()))) {
            writer.commit(Rig.planner().solve(problem, OPTIONS, Progress.SILENT).result());
        }
        return Flown.read(out);
    }

    private static ReplanRequest request(Flown run, FlightState state, String name, boolean adopt) throws IOException {
        Departure start = run.problem().departure();
        AbsoluteDate date = start.epoch().shiftedBy(state.time());
        PVCoordinates pv = start.frame()
                .getTransformTo(Rig.ENVIRONMENT.frame(Axes.EME2000, date), date)
                .transformPVCoordinates(state.coordinates());
        Vector3D r = pv.getPosition().scalarMultiply(1e-3);
        Vector3D v = pv.getVelocity().scalarMultiply(1e-3);
        String opm = """
                CCSDS_OPM_VERS = 2.0
                OBJECT_NAME = %s
                CENTER_NAME = EARTH
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                EPOCH = %s
                X = %s
                Y = %s
                Z = %s
                X_DOT = %s
                Y_DOT = %s
                Z_DOT = %s
                """.formatted(
                        name,
                        Epoch.of(date, Rig.ENVIRONMENT.utc()),
                        r.getX(),
                        r.getY(),
                        r.getZ(),
                        v.getX(),
                        v.getY(),
                        v.getZ());
        return new ReplanRequest(
                run.folder(),
                Files.writeString(Files.createTempFile(folder, "state", ".opm"), opm),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                adopt,
                Files.createTempDirectory(folder, "rest"));
    }

    private static Flown replan(Flown run, FlightState state, boolean adopt) throws Exception {
        ReplanRequest request = request(run, state, "Sat", adopt);
        Replan replan = Replan.prepare(request, Rig.ENVIRONMENT);
        try (RunWriter writer = replan.openWriter()) {
            TransferResult result = replan.solve(Rig.planner(), OPTIONS, Progress.SILENT);
            assertEquals(Status.OPTIMAL, result.status(), result.message());
            writer.commit(result, Optional.of(replan.compare(result)));
        }
        return Flown.read(request.out());
    }

    private static void assertRefused(ReplanRequest request, String words) {
        String message = assertThrows(RefusedException.class, () -> Replan.prepare(request, Rig.ENVIRONMENT))
                .getMessage();
        assertTrue(String.valueOf(message).contains(words), message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9, 0.99})
    void thePlansOwnStateGivesItsRemainder(double share) throws Exception {
        Flown rest = replan(whole, whole.at(share), false);
        assertEquals(1, rest.duration() / ((1 - share) * whole.duration()), 1e-3);
        assertEquals(0, rest.replan().get("distanceKm").getAsDouble(), 1e-3);
        assertEquals(4, rest.replan().get("suggestedThrustN").getAsDouble(), 4e-3);
        assertEquals(whole.folder().toString(), rest.replan().get("parent").getAsString());
    }

    @Test
    void aWeakEngineIsFoundAndAdoptedAndTheNewPlanIsReplannedInTurn() throws Exception {
        ClockFlight flight = new ClockFlight(new ForceModels(whole.problem()), whole.at(0));
        flight.follow(whole.result().trajectory(), 0, Thruster.aligned(3.92), 0.3 * whole.duration());
        Flown rest = replan(whole, flight.state(), true);
        assertEquals(3.92, rest.problem().spacecraft().thrust(), 1e-4);
        assertEquals(flight.state().mass(), rest.problem().spacecraft().mass(), 1e-3);
        assertTrue(rest.replan().get("arrivalChangeDays").getAsDouble() > 0);
        Flown last = replan(rest, rest.at(0.8), false);
        assertEquals(0.2, last.duration() / rest.duration(), 2e-4);
        assertEquals(
                whole.problem().departure().epoch(), last.problem().departure().axesEpoch());
    }

    @Test
    void aStateAtTheTargetIsASuccessWithNothingToFly() throws Exception {
        Flown rest = replan(whole, whole.at(1.01), false);
        assertEquals(0, rest.duration());
        assertEquals(0, rest.result().trajectory().size());
    }

    @Test
    void theDeadlineTheLongitudeAndTheOutagesKeepTheirDatesAndTheDoseCounts() throws Exception {
        TransferProblem free = whole.problem();
        Trajectory plan = whole.result().trajectory();
        AbsoluteDate epoch = free.departure().epoch();
        Outage later = new Outage(epoch.shiftedBy(whole.duration()), 3600, Double.POSITIVE_INFINITY);
        double dose = ProtonFlux.fluence(free, plan);
        double end = whole.result().figures().orElseThrow().finalLongitude();
        TransferProblem limited = free.with(new Objective(0, new Bounds(1, 2e6), new Bounds(end, end)))
                .with(Limits.NONE
                        .with(Limit.MAX_PROTON_FLUENCE, 2 * dose)
                        .with(later)
                        .with(new Outage(epoch, 3600, Double.POSITIVE_INFINITY)));
        FlightState state = whole.at(0.3);
        TransferProblem rest = RemainingTransfer.of(
                        limited, plan, state.time(), Orbit.of(state.coordinates(), free.body()), state.mass(), 4)
                .problem();
        TransferResult solved = replan(whole, state, false).result();
        assertEquals(
                new Bounds(Double.NEGATIVE_INFINITY, 2e6 - state.time()),
                rest.objective().duration());
        assertEquals(List.of(later), rest.limits().outages());
        assertEquals(
                dose + ProtonFlux.fluence(rest, solved.trajectory()),
                rest.limits().get(Limit.MAX_PROTON_FLUENCE),
                0.01 * dose);
        assertEquals(
                2 * Math.PI * solved.figures().orElseThrow().revolutions(),
                rest.objective().finalLongitude().max()
                        - rest.departure().orbit().trueLongitude(),
                0.05);
    }

    @Test
    void aMovingSlotStaysTheSameObject() throws Exception {
        Flown chase = solve("""
                <scenario xmlns="urn:volute:scenario:1" epoch="2030-03-01T00:00:00Z" frame="TOD">
                  <spacecraft massKg="200" thrustN="0.1" ispS="1500"/>
                  <initial><keplerian kind="mean" aKm="7000" iDeg="53" raanDeg="100"/></initial>
                  <target moving="slot"><keplerian kind="mean" aKm="7000" iDeg="53" raanDeg="100" meanAnomalyDeg="3"/></target>
                  <objective alpha="1" maxDays="1"/>
                </scenario>
                """);
        Flown rest = replan(chase, chase.at(0.5), false);
        assertEquals(0.5 * Objective.DAY, rest.duration(), 1);
        assertEquals(0, rest.at(1).position().distance(chase.at(1).position()), 200);
        FlightState astray = chase.at(0);
        assertRefused(
                request(
                        chase,
                        new FlightState(astray.position(), astray.velocity(), 200, 1.02 * Objective.DAY, 0),
                        "Sat",
                        false),
                "maxDays");
    }

    @Test
    void statesThatCannotBelongToTheRunAreRefusedWithTheirFigures() throws Exception {
        FlightState start = whole.at(0);
        assertRefused(
                request(whole, new FlightState(start.position(), start.velocity(), 1, -Objective.DAY, 0), "Sat", false),
                "1 days before");
        assertRefused(
                request(
                        whole,
                        new FlightState(new Vector3D(7e6, 0, 0), new Vector3D(0, 0, 7600), 1, 100, 0),
                        "Sat",
                        false),
                "another object");
        ReplanRequest good = request(whole, start, "Sat", false);
        assertRefused(
                new ReplanRequest(
                        good.parent(),
                        good.state(),
                        good.object(),
                        good.date(),
                        Optional.of(Double.NaN),
                        false,
                        good.out()),
                "the mass is NaN");
        assertRefused(
                new ReplanRequest(
                        good.parent(),
                        good.state(),
                        good.object(),
                        good.date(),
                        good.mass(),
                        false,
                        good.parent().resolve(".")),
                "Name another folder");
    }

    @Test
    void anotherNameIsWarnedOf() throws Exception {
        TransferResult result = Replan.prepare(request(whole, whole.at(1.01), "Other", false), Rig.ENVIRONMENT)
                .solve(Rig.planner(), OPTIONS, Progress.SILENT);
        assertTrue(
                result.warnings().toString().contains("Other"),
                result.warnings().toString());
    }
}
