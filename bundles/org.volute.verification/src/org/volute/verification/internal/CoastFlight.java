package org.volute.verification.internal;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.MathArrays;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Orbit;

/** Flights without thrust, by Orekit's numerical propagator: to follow a moving target, and to average an orbit. */
final class CoastFlight {
    /** The error allowed in a step (m). */
    private static final double TOLERANCE = 1e-3;

    /** The samples of one period, on a circular orbit. */
    private static final int SAMPLES = 24;

    private final Departure departure;
    private final CentralBody body;

    CoastFlight(Departure departure, CentralBody body) {
        this.departure = departure;
        this.body = body;
    }

    /** {@return the position (m) and velocity (m/s), some time (s) after another} */
    PVCoordinates after(PVCoordinates start, double time) {
        return propagator(start, body)
                .propagate(departure.epoch().shiftedBy(time))
                .getPVCoordinates();
    }

    /** {@return the mean orbit of a state on an ellipse, as core's MeanElements defines it} Its place is of no use. */
    Orbit mean(PVCoordinates state) {
        Orbit osculating = Orbit.of(state, body);
        CentralBody oblate = new CentralBody(body.mu(), body.radius(), body.j2(), 0, 0);
        double period = osculating.period(body);
        int samples = (int) Math.min(1e5, SAMPLES / Math.pow(1 - osculating.eccentricity(), 1.5));
        double[] sums = new double[6];
        for (int side = -1; side <= 1; side += 2) {
            NumericalPropagator propagator = propagator(state, oblate);
            propagator.setStepHandler(period / samples, sample -> {
                double time = sample.getDate().durationFrom(departure.epoch());
                double weight = Math.abs(time) < period / samples / 2 ? 1 : 1 + Math.cos(Math.PI * time / period);
                EquinoctialOrbit orbit = new EquinoctialOrbit(sample.getOrbit());
                double[] values = {
                    orbit.getA(), orbit.getEquinoctialEx(), orbit.getEquinoctialEy(), orbit.getHx(), orbit.getHy(), 1
                };
                Arrays.setAll(sums, i -> sums[i] + weight * values[i]);
            });
            propagator.propagate(departure.epoch().shiftedBy(side * period));
        }
        double[] x = MathArrays.scale(1 / sums[5], sums);
        return new Orbit(x[0] * (1 - x[1] * x[1] - x[2] * x[2]), x[1], x[2], x[3], x[4], 0);
    }

    /** Gravity does not change with the time, so every flight starts at the departure's epoch. */
    private NumericalPropagator propagator(PVCoordinates start, CentralBody gravity) {
        EquinoctialOrbit orbit = new EquinoctialOrbit(
                new PVCoordinates(start.getPosition(), start.getVelocity()),
                departure.frame(),
                departure.epoch(),
                body.mu());
        double[][] tolerances =
                ToleranceProvider.getDefaultToleranceProvider(TOLERANCE).getTolerances(orbit, OrbitType.EQUINOCTIAL);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-6, orbit.getKeplerianPeriod() / 8, tolerances[0], tolerances[1]),
                new FixedAttitude(departure.frame()));
        propagator.addForceModel(new Perturbations(gravity));
        propagator.setInitialState(new SpacecraftState(orbit));
        return propagator;
    }
}
