package org.volute.planner.replan;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.volute.core.CentralBody;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.flight.ClockFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Thruster;

/**
 * The constant thrust with which a plan, flown by the clock, best leads from one state to a later one. It is a least-squares
 * fit of the five slow mean elements, by the secant form of the Gauss-Newton method.
 *
 * @param thrust that thrust (N)
 * @param leverage the change of the orbit (m/s) for each share of the thrust: an error of tracking over this is the fit's
 * @param mass the mass at the later state that goes with it (kg)
 */
public record ThrustFit(double thrust, double leverage, double mass) {
    /** The first trial differs by this share. */
    private static final double PROBE = 2e-3;

    /** The fit ends with a correction below this share. */
    private static final double SETTLED = 1e-3;

    private static final int MOST_FLIGHTS = 8;

    /** A thrust that differs by a larger share from the plan's is no bias, but another story. */
    private static final double FARTHEST = 0.5;

    /** Below this leverage (m/s), no tracking can tell anything. */
    private static final double LEAST_LEVERAGE = 0.01;

    /**
     * {@return the fit; empty if the engine has hardly fired, or no thrust near the plan's explains the state}
     *
     * @param forces of the flight, from whose epoch all times count
     * @param start the time (s) of the plan's first row
     * @param planned the plan's thrust (N)
     */
    public static Optional<ThrustFit> of(
            ForceModels forces, Trajectory plan, double start, double planned, FlightState from, FlightState to) {
        CentralBody body = forces.problem().body();
        DoubleFunction<FlightState> flown = factor -> {
            ClockFlight flight = new ClockFlight(forces, from);
            flight.follow(plan, start, Thruster.aligned(factor * planned), to.time());
            return flight.state();
        };
        try {
            double speed =
                    Math.sqrt(body.mu() / Orbit.of(to.coordinates(), body).semiMajorAxis());
            RealVector tracked = elements(to, body);
            double before = 1;
            double factor = 1 + PROBE;
            RealVector earlier = elements(flown.apply(before), body);
            for (int flights = 1; flights < MOST_FLIGHTS && Math.abs(factor - 1) < FARTHEST; flights++) {
                FlightState end = flown.apply(factor);
                RealVector reached = elements(end, body);
                RealVector slope = reached.subtract(earlier).mapDivide(factor - before);
                double leverage = speed * slope.getNorm();
                if (!(leverage > LEAST_LEVERAGE)) {
                    break;
                }
                double step = tracked.subtract(reached).dotProduct(slope) / slope.dotProduct(slope);
                if (Math.abs(step) < SETTLED) {
                    double burnt = (from.mass() - end.mass()) * (factor + step) / factor;
                    return Optional.of(new ThrustFit((factor + step) * planned, leverage, from.mass() - burnt));
                }
                earlier = reached;
                before = factor;
                factor += step;
            }
            return Optional.empty();
        } catch (IllegalArgumentException noLongerAnOrbit) {
            return Optional.empty();
        }
    }

    /** Each is scaled to the share of the orbital speed that it takes to change it. */
    private static RealVector elements(FlightState state, CentralBody body) {
        Orbit mean = MeanElements.of(Orbit.of(state.coordinates(), body), body);
        double tilt = 2 / (1 + mean.h() * mean.h() + mean.k() * mean.k());
        return new ArrayRealVector(new double[] {
            Math.log(mean.semiMajorAxis()) / 2, mean.f() / 2, mean.g() / 2, tilt * mean.h(), tilt * mean.k(), tilt
        });
    }
}
