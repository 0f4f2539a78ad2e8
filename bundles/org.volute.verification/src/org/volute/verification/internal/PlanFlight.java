package org.volute.verification.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Departure;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.CartesianFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Shadow;
import org.volute.flight.ThrustLaw;

/** One open-loop flight of a sound table. It advances in swept angle, so it ends exactly on the last row. */
final class PlanFlight {
    /** A flight that takes this many times as long as its plan has diverged. */
    private static final double OVERDUE = 2;

    private final TransferProblem problem;
    private final Trajectory plan;
    private final ForceModels forces;
    private final Shadow shadow;

    PlanFlight(TransferProblem problem, Trajectory plan, ForceModels forces) {
        this.problem = problem;
        this.plan = plan;
        this.forces = forces;
        this.shadow = new Shadow(problem.eclipse(), problem.body().radius());
    }

    /** {@return the position and velocity at the epoch} */
    static PVCoordinates initialState(TransferProblem problem) {
        Departure departure = problem.departure();
        Orbit orbit = departure.orbit();
        return new EquinoctialOrbit(
                        orbit.semiMajorAxis(),
                        orbit.f(),
                        orbit.g(),
                        orbit.h(),
                        orbit.k(),
                        orbit.trueLongitude(),
                        PositionAngleType.TRUE,
                        departure.frame(),
                        departure.epoch(),
                        problem.body().mu())
                .getPVCoordinates();
    }

    /**
     * Flies until the last row, an impact or divergence.
     *
     * @param stepScale 1, or less to shorten every step and so measure the flight's own error
     * @param cancelled polled at every step
     * @param follower hears of the first state, and of that after each step
     */
    FlightEnd fly(double stepScale, BooleanSupplier cancelled, Consumer<FlightState> follower) {
        double end = plan.last(Column.ANGLE);
        double latest = OVERDUE * plan.last(Column.TIME);
        double ground = problem.body().radius() - Tolerances.FLOOR;
        FlightState state =
                FlightState.atEpoch(initialState(problem), problem.spacecraft().mass());
        CartesianFlight flight = new CartesianFlight(forces, state, end, stepScale);
        PathLog log = new PathLog(problem, state);
        ControlFit control = new ControlFit(plan);
        StepRule rule = new StepRule(problem, plan, shadow, forces);
        ThrustLaw law = at -> thrust(control, at);
        follower.accept(state);

        while (state.angle() < end && log.lowestRadius() > ground) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            double next = Math.min(Math.min(end, flight.nextStop()), state.angle() + stepScale * rule.step(state));
            control.fit(state.angle(), next);
            flight.stepTo(next, law);
            state = flight.state();
            if (!state.isSound() || Math.abs(state.time()) > latest) {
                break;
            }
            log.add(state);
            follower.accept(state);
        }
        return log.arrival();
    }

    private ThrustLaw.Thrust thrust(ControlFit control, FlightState at) {
        double light = problem.eclipse().enabled() ? shadow.light(forces.sun(at.time()), at.position()) : 1;
        double full = light * problem.spacecraft().thrust();
        double[] u = control.at(at.angle());
        return new ThrustLaw.Thrust(
                at.fromLocal(full * u[ControlFit.RADIAL], full * u[ControlFit.TRANSVERSE], full * u[ControlFit.NORMAL]),
                full * u[ControlFit.THROTTLE]);
    }
}
