package org.volute.verification.internal;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.flight.CoastFlight;

/** Mean elements as core's MeanElements defines them, from a Cartesian coast under J2 alone. */
final class MeanOrbit {
    /** The samples of one period, on a circular orbit. */
    private static final int SAMPLES = 24;

    private MeanOrbit() {}

    /** {@return the mean orbit of a state on an ellipse} Its place is of no use. */
    static Orbit of(PVCoordinates state, TransferProblem problem) {
        CentralBody body = problem.body();
        Orbit osculating = Orbit.of(state, body);
        double period = osculating.period(body);
        int samples = (int) Math.min(1e5, SAMPLES / Math.pow(1 - osculating.eccentricity(), 1.5));
        // J2 does not change with the time, so the coast may start at the epoch.
        CoastFlight coast = new CoastFlight(
                problem.with(new CentralBody(body.mu(), body.radius(), body.j2(), 0, 0), Forces.NONE), state);
        Departure departure = problem.departure();
        double[] sums = new double[6];
        for (int sample = 1 - samples; sample < samples; sample++) {
            double weight = 1 + Math.cos(Math.PI * sample / samples);
            EquinoctialOrbit orbit = new EquinoctialOrbit(
                    coast.at(period * sample / samples), departure.frame(), departure.epoch(), body.mu());
            double[] values = {
                orbit.getA(), orbit.getEquinoctialEx(), orbit.getEquinoctialEy(), orbit.getHx(), orbit.getHy(), 1
            };
            Arrays.setAll(sums, i -> sums[i] + weight * values[i]);
        }
        double[] x = MathArrays.scale(1 / sums[5], sums);
        return new Orbit(x[0] * (1 - x[1] * x[1] - x[2] * x[2]), x[1], x[2], x[3], x[4], 0);
    }
}
