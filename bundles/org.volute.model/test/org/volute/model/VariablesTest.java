package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.volute.core.Bounds;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

class VariablesTest {
    private final Scenario scenario = Samples.document().scenario();

    private TransferProblem with(String name, double value) throws ScenarioException {
        return Scenarios.toProblem(Variables.with(scenario, name, value), Samples.ENVIRONMENT);
    }

    private Scenario geostationary() {
        Scenario copy = EcoreUtil.copy(scenario);
        Restatement.asForm(copy.getInitial(), Literals.ORBIT_ELEMENT__GEOSTATIONARY);
        Restatement.asForm(copy.getTarget(), Literals.ORBIT_ELEMENT__GEOSTATIONARY);
        return copy;
    }

    @Test
    void everyVariableChangesTheCopyAndNotTheOriginal() throws ScenarioException {
        for (Variables.Variable variable : Variables.all()) {
            Scenario from = variable.name().endsWith(".longitudeDeg")
                    ? geostationary()
                    : variable.name().startsWith("outage.")
                            ? LimitsTest.with(LimitsTest.ALL).scenario()
                            : scenario;
            assertFalse(EcoreUtil.equals(from, Variables.with(from, variable.name(), 0.123)), variable.name());
        }
        assertTrue(EcoreUtil.equals(Samples.document().scenario(), scenario));
    }

    @Test
    void theInclinationOfAnEquinoctialOrbitChangesAlone() throws ScenarioException {
        Orbit orbit = with("initial.iDeg", 60).departure().orbit();
        assertEquals(Math.tan(Math.PI / 6), orbit.h(), 1e-15);
        assertEquals(11_359_070, orbit.p(), 1e-5);
        assertEquals(0.7306, orbit.f(), 1e-15);
        assertEquals(Math.toRadians(400), orbit.trueLongitude(), 1e-14);
    }

    @Test
    void theEpochMovesByCalendarDaysAndTheTimeOfFlightIsFixed() throws ScenarioException {
        assertEquals(
                "2030-02-27T18:00:00Z",
                Variables.with(scenario, "epochOffsetDays", -1.5).getEpoch());
        assertEquals(
                new Bounds(864_000, 864_000),
                with("objective.days", 10).objective().duration());
    }

    @Test
    void aFreeElementIsNeverFixedBehindTheUsersBack() {
        scenario.getTarget().getKeplerian().setIDeg(10);
        String message = assertThrows(ScenarioException.class, () -> with("target.pKm", 42_000))
                .getMessage();
        assertTrue(message.contains("leaves elements free"), message);
    }

    @Test
    void aNameWithoutItsElementIsCompleted() {
        String message = assertThrows(ScenarioException.class, () -> Variables.named("thrustN"))
                .getMessage();
        assertTrue(message.endsWith("Did you mean spacecraft.thrustN?"), message);
    }

    @Property(seed = "5", tries = 300)
    void convertingThereAndBackKeepsTheOrbitAndItsWholeTurns(@ForAll long seed) {
        Random random = new Random(seed);
        InitialElement initial = Samples.document().scenario().getInitial();
        var elements = initial.getEquinoctial();
        List<Double> values = random.doubles(4, -0.7, 0.7)
                .map(value -> random.nextInt(3) == 0 ? 0 : value)
                .boxed()
                .toList();
        elements.setF(values.get(0));
        elements.setG(values.get(1));
        elements.setH(5 * values.get(2));
        elements.setK(5 * values.get(3));
        elements.setTrueLongitudeDeg(random.nextDouble(-1000, 1000));
        Orbit before = Orbits.orbit(initial).orElseThrow();

        initial.setKeplerian(Orbits.toKeplerian(initial).orElseThrow());
        initial.setEquinoctial(Orbits.toEquinoctial(initial).orElseThrow());
        initial.setKeplerian(null);
        Orbit after = Orbits.orbit(initial).orElseThrow();
        assertEquals(1, after.p() / before.p(), 1e-11);
        assertEquals(0, Math.hypot(after.f() - before.f(), after.g() - before.g()), 1e-11);
        assertEquals(0, Math.hypot(after.h() - before.h(), after.k() - before.k()), 1e-11);
        assertEquals(before.trueLongitude(), after.trueLongitude(), 1e-11);
    }
}
