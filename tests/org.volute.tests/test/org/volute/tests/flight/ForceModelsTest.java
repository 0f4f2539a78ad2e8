package org.volute.tests.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.DateDetector;
import org.orekit.propagation.events.EventDetector;
import org.orekit.propagation.numerical.TimeDerivativesEquations;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.RotatingEarth;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceException;
import org.volute.flight.ForceModels;

/** The expected accelerations are those of {@link PlainForces}, unless a test says otherwise. */
class ForceModelsTest {
    private static final Environment ENVIRONMENT = Environment.builtIn();
    private static final Orbit LOW = Orbit.keplerian(6.8e6, 0.01, 1, 1, 1, 1);

    @Property(tries = 30, seed = "12", shrinking = ShrinkingMode.OFF)
    void theTablesChangeNoTermByMoreThanATenThousandth(@ForAll long seed) {
        Random random = new Random(seed * 7919 + 13);
        Orbit orbit = Orbit.keplerian(
                random.nextBoolean() ? random.nextDouble(6.7e6, 7.5e6) : random.nextDouble(1e7, 9e7),
                0.01,
                random.nextDouble(3),
                random.nextDouble(6),
                0,
                random.nextDouble(6));
        TransferProblem problem = Forced.problem(ENVIRONMENT, orbit, 1, Axes.values()[random.nextInt(2)], Forced.ALL);
        ForceModels models = new ForceModels(problem);
        PlainForces plain = new PlainForces(problem);
        double time = random.nextDouble(3e6);
        PVCoordinates pv = orbit.state(problem.body());
        assertEquals(
                List.copyOf(plain.models.keySet()),
                models.terms().stream().map(ForceModels.Term::key).toList());
        for (ForceModels.Term term : models.terms()) {
            Vector3D expected =
                    plain.acceleration(term.key(), problem.departure().frame(), time, pv, 700);
            double share = term.key().equals("gravityField") ? 2e-6 : 1e-4;
            assertEquals(
                    0,
                    models.acceleration(term, models.state(time, pv, 700)).distance(expected),
                    share * expected.getNorm(),
                    term.key());
        }
    }

    /** The expected values are the environment's Sun and {@link RotatingEarth}'s pole. */
    @Test
    void theSunAndThePoleFollowTheirSources() {
        TransferProblem problem = Forced.problem(ENVIRONMENT, LOW, 1, Axes.TOD, Forces.NONE);
        Departure start = problem.departure();
        ForceModels models = new ForceModels(problem);
        for (double time = 0; time < 400 * 86_400; time += 3_123_456) {
            Vector3D sun = ENVIRONMENT.sun().getPosition(start.epoch().shiftedBy(time), start.frame());
            assertEquals(0, Vector3D.angle(sun, models.sun(time)), 1e-7);
            assertEquals(
                    0, new RotatingEarth(start).fixed(time, models.pole(time)).distance(Vector3D.PLUS_K), 1e-6);
        }
    }

    /** The US Standard Atmosphere has 2.8e-12 kg/m³ at 400 km, and day and night differ by a factor of two or three. */
    @Test
    void thereIsADensityWithoutDragUpToTheCeiling() {
        ForceModels models = new ForceModels(Forced.problem(ENVIRONMENT, LOW, 1, Axes.TOD, Forces.NONE));
        assertEquals(0, Math.log(models.density(0, new Vector3D(0, 6_778_137, 0)) / 2.8e-12), Math.log(3));
        assertEquals(0, models.density(0, new Vector3D(0, 8_879_000, 0)));
        assertTrue(Double.isFinite(models.density(0, new Vector3D(0, 5e6, 0))));
    }

    private static Vector3D push(Map<String, String> parameters, DoubleFunction<ForceModel> model) {
        ForceModels models = new ForceModels(
                Forced.problem(Forced.with(ENVIRONMENT, model), LOW, 1, Axes.TOD, Forced.contributed(parameters)));
        return models.acceleration(models.terms().get(1), models.state(0, LOW.state(CentralBody.EARTH), 1000));
    }

    private static void assertRefused(String words, Executable use) {
        String message = assertThrows(ForceException.class, use).getMessage();
        assertTrue(message.contains(Forced.ID) && message.contains(words), message);
    }

    @Test
    void aContributedForceIsInitialisedAndGetsItsParametersOrTheirFallbacks() {
        assertEquals(1e-6, push(Map.of(), Forced.Push::new).getNorm(), 1e-18);
        Vector3D set = push(Map.of("size", "3e-6"), size -> new Forced.Push(0) {
            @Override
            public void init(SpacecraftState start, AbsoluteDate end) {
                getParametersDrivers().get(0).setValue(size);
            }
        });
        assertEquals(3e-6, set.getNorm(), 1e-18);
    }

    @Test
    void aContributedForceThatIsMissingOrBadlyGivenIsRefusedByName() {
        assertRefused(
                "not installed",
                () -> new ForceModels(Forced.problem(ENVIRONMENT, LOW, 1, Axes.TOD, Forced.contributed(Map.of()))));
        assertRefused("no parameter colour", () -> push(Map.of("colour", "red"), Forced.Push::new));
        assertRefused("much", () -> push(Map.of("size", "much"), Forced.Push::new));
    }

    @Test
    void aContributedForceThatFailsIsNamed() {
        assertRefused("not a finite number", () -> push(Map.of(), size -> new Forced.Push(Double.NaN)));
        assertRefused(
                "no albedo map",
                () -> push(Map.of(), size -> new Forced.Push(size) {
                    @Override
                    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
                        throw new IllegalStateException("no albedo map");
                    }
                }));
    }

    @Test
    void eventsAndMassFlowAreRefusedNotIgnored() {
        assertRefused(
                "event detectors",
                () -> push(Map.of(), size -> new Forced.Push(size) {
                    @Override
                    public Stream<EventDetector> getEventDetectors() {
                        return Stream.of(new DateDetector(AbsoluteDate.ARBITRARY_EPOCH));
                    }
                }));
        assertRefused(
                "changes the mass",
                () -> push(Map.of(), size -> new Forced.Push(size) {
                    @Override
                    public void addContribution(SpacecraftState state, TimeDerivativesEquations equations) {
                        equations.addMassDerivative(-1e-9);
                    }
                }));
    }
}
