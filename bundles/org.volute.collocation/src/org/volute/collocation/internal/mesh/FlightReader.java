package org.volute.collocation.internal.mesh;

import java.util.Arrays;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/** Reads a guidance flight, linearly between its samples. */
public final class FlightReader implements Source.Reader {
    private final Flight flight;
    private final double[] angles;
    private final double throttleFactor;

    private FlightReader(Flight flight, double[] angles, double throttleFactor) {
        this.flight = flight;
        this.angles = angles;
        this.throttleFactor = throttleFactor;
    }

    /** {@return the flight as a source, given the share of the real thrust that it was flown with} */
    public static Source source(Flight flight, double thrustShare) {
        double[] angles = new double[flight.size()];
        Arrays.setAll(angles, flight::angle);
        FlightReader reader = new FlightReader(flight, angles, thrustShare);
        return new Source(Schedule.plain(angles[angles.length - 1]), () -> reader);
    }

    @Override
    public void state(double tau, double[] y) {
        int i = Schedule.interval(angles, tau);
        double x = (tau - angles[i]) / (angles[i + 1] - angles[i]);
        for (int r = 0; r < State.SIZE; r++) {
            y[r] = (1 - x) * flight.state(i, r) + x * flight.state(i + 1, r);
        }
    }

    @Override
    public void costate(double tau, double[] costate) {
        Arrays.fill(costate, 0);
    }

    @Override
    public double control(double tau, double[] direction) {
        int i = Schedule.interval(angles, tau);
        double x = (tau - angles[i]) / (angles[i + 1] - angles[i]);
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] = (1 - x) * flight.direction(i, axis) + x * flight.direction(i + 1, axis);
        }
        Polynomials.normalise(direction);
        return throttleFactor * Math.max(0.1, flight.throttle(x < 0.5 ? i : i + 1));
    }
}
