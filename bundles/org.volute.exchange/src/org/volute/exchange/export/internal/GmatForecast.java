package org.volute.exchange.export.internal;

import java.util.Optional;
import org.volute.core.Axes;
import org.volute.core.Trajectory.Column;
import org.volute.flight.CartesianFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.ThrustLaw;

/**
 * Flies a thrust history once more, under Volute's copy of the {@link GmatForces}. They are never quite the scenario's, and
 * a long spiral from low orbit, flown by the clock, can magnify the tenth of a degree between the EME2000 pole and the true
 * one into a total miss.
 */
final class GmatForecast {
    /** The share of the plan's delta-v from which a miss is worth a warning. */
    private static final double SERIOUS = 2e-3;

    private final Job job;
    private final GmatForces forces;
    private final CartesianFlight flight;

    /** Whether the script's forces are the scenario's, so that there is nothing to fly. */
    private final boolean same;

    GmatForecast(Job job, GmatForces forces, FlightState start) {
        this.job = job;
        this.forces = forces;
        same = forces.isPointMass() && forces.gaps().isEmpty();
        flight = new CartesianFlight(
                ForceModels.withZonalsAboutTruePole(forces.asScripted()), start, job.plan.last(Column.ANGLE), 1);
    }

    /** Flies the next stretch of the history, and the coast before it. */
    void follow(Ramp ramp) {
        if (!same) {
            flight.flyUntil(ramp.from(), ThrustLaw.COAST);
            flight.flyUntil(ramp.to(), ramp);
        }
    }

    /** {@return a sentence on where the flight ends at that time since the epoch (s)} */
    String at(double end) {
        if (same) {
            return "The script's gravity is the scenario's own.";
        }
        flight.flyUntil(end, ThrustLaw.COAST);
        Optional<Miss> miss = Optional.of(flight.state())
                .filter(state ->
                        state.isSound() && state.radius() > job.problem.body().radius())
                .map(state -> Miss.of(job, state));
        String opening =
                (forces.isPointMass() ? "" : "GMAT's gravity is " + forces.gravityName() + " about the true pole. ")
                        + "Under Volute's copy of the script's forces, the history ";
        if (miss.isPresent() && miss.get().share() < SERIOUS) {
            return opening + "misses the plan by " + miss.get() + ".";
        }
        return "WARNING: " + opening + "DOES NOT ARRIVE"
                + miss.map(by -> ": it misses by " + by).orElse("") + ". " + advice();
    }

    private String advice() {
        boolean tilted = job.problem.forces().gravityDegree() == 0
                && job.problem.departure().axes() != Axes.TOD;
        return "Solve with " + (tilted ? "frame=\"TOD\" and " : "")
                + (forces.gaps().isEmpty() ? "the Earth's own constants" : "forces that GMAT has")
                + ", or fly it in parts and plan again between them.";
    }
}
