package org.volute.flight;

import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Coast;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;

/**
 * An object that coasts from the epoch under a problem's {@linkplain Forces#gravity gravity}, such as a moving target. It
 * is flown once, as far as it is asked for, and its state at a time does not depend on what was asked before. Not
 * thread-safe.
 */
public final class CoastFlight {
    private final ForceModels forces;
    private final ZonalMotion motion;
    private final CartesianFlight forwards;
    private final CartesianFlight backwards;

    /** The states at the ends of panels, by their times. */
    private final NavigableMap<Double, FlightState> passed = new TreeMap<>();

    /** Starts from a position (m) and velocity (m/s) at the epoch, in the problem's axes. */
    public CoastFlight(TransferProblem problem, PVCoordinates start) {
        forces = new ForceModels(problem.with(problem.body(), problem.forces().gravity()));
        motion = new ZonalMotion(problem);
        FlightState first = FlightState.atEpoch(start, problem.spacecraft().mass());
        forwards = new CartesianFlight(forces, first, Double.POSITIVE_INFINITY, 1);
        backwards = new CartesianFlight(forces, first, Double.NEGATIVE_INFINITY, 1);
        passed.put(0.0, first);
    }

    /**
     * {@return the position (m) and velocity (m/s) at a time (s) after the epoch, or before it}
     *
     * @throws IllegalArgumentException if the object has left its orbit by then
     */
    public PVCoordinates at(double time) {
        CartesianFlight flight = time < 0 ? backwards : forwards;
        while (Math.abs(flight.state().time()) < Math.abs(time) && flight.isAloft()) {
            flight.finishPanel();
            if (flight.isAloft()) {
                passed.put(flight.state().time(), flight.state());
            }
        }
        if (!(time >= passed.firstKey() && time <= passed.lastKey())) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "The coasting object is no longer in orbit on day %.2f.", time / Objective.DAY));
        }
        FlightState from = (time < 0 ? passed.ceilingEntry(time) : passed.floorEntry(Math.abs(time))).getValue();
        // A first flight finds the angle, so that a last, shorter panel can end within moments of the time.
        CartesianFlight first =
                new CartesianFlight(forces, from, time < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, 1);
        first.flyUntil(time, ThrustLaw.COAST);
        if (forces.isZonalOnly() || first.state().angle() == from.angle()) {
            return first.state().coordinates();
        }
        double angle = first.state().angle();
        CartesianFlight last = new CartesianFlight(forces, from, angle, 1);
        do {
            last.finishPanel();
        } while (last.isAloft() && last.state().angle() != angle);
        return motion.toTime(last.state(), time, ThrustLaw.COAST).coordinates();
    }

    /**
     * {@return an object's osculating orbit by the time (s), for one thread} Under the zonals alone it comes from Gauss's
     * equations, which are much quicker.
     *
     * @param start its osculating orbit at the epoch
     */
    public static DoubleFunction<Orbit> orbits(TransferProblem problem, Orbit start) {
        CentralBody body = problem.body();
        if (problem.forces().gravity().isNone()) {
            return new Coast(start, body)::at;
        }
        CoastFlight flight = new CoastFlight(problem, start.state(body));
        return time -> Orbit.of(flight.at(time), body);
    }
}
