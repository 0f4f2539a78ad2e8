package org.volute.tests.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.core.TransferProblem;
import org.volute.exchange.RunFolder;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;
import org.volute.sweep.simulation.SimulationListener;
import org.volute.tests.Rig;

/** Whole missions of nine days, with the real planner. */
class SimulationTest {
    @TempDir
    Path folder;

    private static Simulation simulation(String errors, int samples) throws Exception {
        return of(ReplanTest.SCENARIO, errors, samples, 1);
    }

    private static Simulation of(String scenario, String errors, int samples, long seed) throws Exception {
        return new Simulation(
                ScenarioDocument.parse(scenario.replace("</scenario>", "<errors " + errors + "/></scenario>"), ""),
                samples,
                seed,
                Optional.empty());
    }

    private Dispersion run(String name, Simulation simulation, int threads, Planner planner) throws Exception {
        try (SimulationFolder open = SimulationFolder.start(folder.resolve(name), simulation, false)) {
            return open.run(planner, threads, SimulationListener.QUIET);
        }
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static double overPlan(Dispersion dispersion, Sample sample, SampleFigure figure) {
        return sample.get(figure) / dispersion.plan().orElseThrow().get(figure);
    }

    @Test
    void withNoErrorsAMissionIsThePlan() throws Exception {
        Dispersion found = run("a", simulation("", 1), 1, Rig.planner());
        Sample sample = found.samples().get(0);
        assertTrue(sample.hasArrived(), sample.message());
        assertTrue(sample.get(SampleFigure.REPLANS) > 1);
        assertEquals(1, overPlan(found, sample, SampleFigure.DAYS), 3e-3);
        assertEquals(1, overPlan(found, sample, SampleFigure.FUEL), 3e-3);
    }

    /** The delta-v of a fastest spiral does not depend on the thrust, and neither does its propellant. */
    @Test
    void aFastestTransfersDaysVaryInverselyWithTheThrust() throws Exception {
        Dispersion found = run(
                "a",
                of(ReplanTest.SCENARIO.replace("thrustN=\"4\"", "thrustN=\"1\""), "thrustBiasPercent='3'", 1, 5),
                1,
                Rig.planner());
        Sample sample = found.samples().get(0);
        assertTrue(sample.hasArrived(), sample.message());
        assertTrue(
                Math.abs(sample.get(SampleFigure.THRUST_FACTOR) - 1) > 0.02, "The seed must draw a bias that shows.");
        assertEquals(1, overPlan(found, sample, SampleFigure.DAYS) * sample.get(SampleFigure.THRUST_FACTOR), 0.01);
    }

    @Test
    void theFilesDependNeitherOnTheThreadsNorOnAKill() throws Exception {
        String errors =
                "thrustBiasPercent='1' pointingDeg='0.5' injectionMS='1' trackingKm='0.05' outagesPerYear='50' outageHours='1'";
        assertEquals(
                2,
                run("whole", simulation(errors, 2), 2, Rig.planner()).arrived().size());
        run("parts", simulation(errors, 1), 1, Rig.planner());
        Files.writeString(folder.resolve("parts/simulation.state/journal/1.log"), "\n1234\t2\tARRI");
        run("parts", simulation(errors, 2), 1, Rig.planner());
        for (String file : List.of("samples.csv", "summary.json", "report.html")) {
            assertEquals(read("whole/" + file), read("parts/" + file), file);
        }
        assertTrue(read("whole/samples.csv").startsWith("sample,status,days,fuelKg,replans,thrustFactor,"));
        String clash = assertThrows(
                        OtherStudyException.class,
                        () -> run("parts", of(ReplanTest.SCENARIO, errors, 2, 5), 1, Rig.planner()))
                .getMessage();
        assertTrue(String.valueOf(clash).contains("samples of another seed"), clash);
        assertFalse(RunFolder.exists(folder.resolve("whole")));
    }

    @Test
    void aMissionWhoseReplansFailIsCountedAndExplained() throws Exception {
        Planner real = Rig.planner();
        List<Double> thrusts = new ArrayList<>();
        Planner refusing = (Planner) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Planner.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("replan")) {
                        thrusts.add(
                                ((TransferProblem) arguments[0]).spacecraft().thrust());
                        throw new RefusedException("<b>No</b>, \"never\".");
                    }
                    return method.invoke(real, arguments);
                });
        Dispersion found = run("a", simulation("thrustBiasPercent='3'", 1), 1, refusing);
        assertEquals(Map.of(Sample.Ending.NO_PLAN, 1), found.endings());
        assertEquals(
                4 * found.samples().get(0).get(SampleFigure.THRUST_FACTOR),
                thrusts.get(0),
                1e-3,
                "the thrust estimated from tracking");
        assertTrue(read("a/samples.csv").contains("<b>No</b>, \"\"never\"\"."));
        assertTrue(read("a/report.html").contains("&lt;b&gt;No&lt;/b&gt;"));
    }

    @Test
    void tooManySamplesAreRefusedAtOnce() {
        String message = assertThrows(ScenarioException.class, () -> simulation("", 100_001))
                .getMessage();
        assertEquals("The number of samples is 100001, but must be from 1 to 100000.", message);
    }
}
