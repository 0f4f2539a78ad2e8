package org.volute.sweep.internal.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.flight.ClockFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Thruster;
import org.volute.report.simulation.Sample.Waypoint;

/** The real spacecraft of one mission, which the planner never sees. Times are seconds since the epoch. Not thread-safe. */
final class TrueFlight {
    private final TransferProblem problem;
    private final Draws draws;
    private final ClockFlight flight;
    private final double waypointInterval;
    private final List<Waypoint> path = new ArrayList<>();

    private double nextOutage;
    private double outageEnd;
    private double timeOut;
    private double noiseIntegral;

    /** Injects the spacecraft. Its path gets a waypoint every so often (s). */
    TrueFlight(TransferProblem problem, Draws draws, double waypointInterval) {
        this.problem = problem;
        this.draws = draws;
        this.waypointInterval = waypointInterval;
        PVCoordinates injected =
                new PVCoordinates(1, problem.departure().orbit().state(problem.body()), 1, draws.injection);
        flight = new ClockFlight(
                new ForceModels(problem),
                FlightState.atEpoch(injected, problem.spacecraft().mass()));
        nextOutage = draws.nextTimeToOutage();
    }

    /** Follows a plan that starts at one time until another, or until it is lost or has no propellant. */
    void fly(Trajectory plan, double start, double until) {
        double noise = draws.nextNoise();
        Thruster thruster =
                new Thruster((draws.thrustFactor + noise) * problem.spacecraft().thrust(), draws.pitch, draws.yaw);
        while (time() < until && isAloft() && hasPropellant()) {
            double now = time();
            if (now >= path.size() * waypointInterval) {
                path.add(waypoint());
            }
            if (now >= nextOutage) {
                outageEnd = nextOutage + problem.provenance().errors().outageDuration();
                nextOutage += draws.nextTimeToOutage();
            }
            boolean out = now < outageEnd;
            double stop = Math.min(
                    Math.min(until, path.size() * waypointInterval),
                    out ? Math.min(outageEnd, nextOutage) : nextOutage);
            flight.follow(plan, start, out ? Thruster.aligned(0) : thruster, stop);
            timeOut += out ? stop - now : 0;
            noiseIntegral += noise * (stop - now);
        }
    }

    /** {@return the position (m) and velocity (m/s) as the ground measures them} */
    PVCoordinates track() {
        return new PVCoordinates(1, flight.state().coordinates(), 1, draws.nextTrackingError());
    }

    /** {@return whether it is above the ground, on an ellipse that stays there} */
    boolean isAloft() {
        PVCoordinates state = flight.state().coordinates();
        return flight.isAloft()
                && state.getVelocity().getNormSq() * flight.state().radius()
                        < 2 * problem.body().mu()
                && orbit().periapsisRadius() > problem.body().radius();
    }

    boolean hasPropellant() {
        return flight.state().mass() >= problem.spacecraft().dryMass();
    }

    double time() {
        return flight.state().time();
    }

    /** {@return the propellant burnt (kg)} */
    double fuel() {
        return problem.spacecraft().mass() - flight.state().mass();
    }

    Orbit orbit() {
        return Orbit.of(flight.state().coordinates(), problem.body());
    }

    /** {@return the time spent in unplanned outages} */
    double timeOut() {
        return timeOut;
    }

    /** {@return the noise of the thrust factor, averaged over the time} */
    double meanNoise() {
        return time() > 0 ? noiseIntegral / time() : 0;
    }

    /** {@return the waypoints so far, and the present one} */
    List<Waypoint> path() {
        return Stream.concat(path.stream(), isAloft() ? Stream.of(waypoint()) : Stream.empty())
                .toList();
    }

    private Waypoint waypoint() {
        return Waypoint.of(time(), orbit(), problem.body());
    }
}
