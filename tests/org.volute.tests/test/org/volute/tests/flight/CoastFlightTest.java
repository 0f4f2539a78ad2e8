package org.volute.tests.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.Departure;
import org.volute.core.Environment;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.flight.CoastFlight;

/** The expected states are those of Orekit's numerical propagator under {@link PlainForces}. */
class CoastFlightTest {
    private static final Environment ENVIRONMENT = Environment.builtIn();

    @ParameterizedTest
    @CsvSource({
        "6800, 0.001, 98, 8",
        "6800, 0.001, 98, -3",
        "26560, 0.72, 63, 8",
        "42164, 0, 0, 10",
        "48400, 0.86, 27, 6"
    })
    void itFollowsOrekitUnderGravityAlone(double aKm, double e, double iDeg, double revolutions) {
        Orbit orbit = Orbit.keplerian(1e3 * aKm, e, Math.toRadians(iDeg), 1, 2, 3);
        TransferProblem problem = Forced.problem(ENVIRONMENT, orbit, 1, Axes.EME2000, Forced.ALL);
        Departure departure = problem.departure();
        PVCoordinates start = orbit.state(problem.body());
        CartesianOrbit first = new CartesianOrbit(
                start, departure.frame(), departure.epoch(), problem.body().mu());
        double[][] tolerances =
                ToleranceProvider.getDefaultToleranceProvider(1e-5).getTolerances(first, OrbitType.EQUINOCTIAL);
        NumericalPropagator propagator =
                new NumericalPropagator(new DormandPrince853Integrator(1e-3, 3000, tolerances[0], tolerances[1]));
        new PlainForces(problem.with(problem.body(), Forced.ALL.gravity()))
                .models
                .values()
                .forEach(propagator::addForceModel);
        propagator.setInitialState(new SpacecraftState(first));
        double time = revolutions * orbit.period(problem.body());
        Vector3D expected =
                propagator.propagate(departure.epoch().shiftedBy(time)).getPosition();

        // A slot is judged within 1.7e-3 rad.
        Vector3D flown = new CoastFlight(problem, start).at(time).getPosition();
        assertEquals(0, flown.distance(expected) / expected.getNorm(), 5e-7);
    }

    @Test
    void aStateDoesNotDependOnWhatWasAskedBefore() {
        Orbit orbit = Orbit.keplerian(9e6, 0.2, 1, 1, 2, 3);
        TransferProblem problem = Forced.problem(ENVIRONMENT, orbit, 1, Axes.TOD, Forced.ALL);
        PVCoordinates start = orbit.state(problem.body());
        CoastFlight used = new CoastFlight(problem, start);
        for (double time : new double[] {5e4, 1234, -700, 0, 2e4}) {
            assertEquals(
                    new CoastFlight(problem, start).at(time).getVelocity(),
                    used.at(time).getVelocity());
        }
        assertEquals(start.getPosition(), used.at(0).getPosition());
    }

    @Test
    void anObjectThatFallsIsRefused() {
        TransferProblem problem =
                Forced.problem(ENVIRONMENT, Orbit.keplerian(9e6, 0, 1, 1, 2, 3), 1, Axes.TOD, Forced.ALL);
        CoastFlight stone =
                new CoastFlight(problem, new PVCoordinates(new Vector3D(9e6, 0, 0), new Vector3D(0, 500, 0)));
        assertThrows(IllegalArgumentException.class, () -> stone.at(1e4));
    }
}
