package org.volute.collocation.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/** Asks the guidance service for guesses, once for each variant of the problem. */
final class Seeds {
    /** A free throttle starts no higher than this, to be inside its bounds. */
    private static final double HIGHEST_SHARE = 0.9;

    private record Variant(double thrustShare, boolean freeAngles) {}

    private final Engine engine;
    private final Map<Variant, List<Supplier<Flight>>> offers = new HashMap<>();
    private final Map<Supplier<Flight>, Flight> flown = new HashMap<>();

    Seeds(Engine engine) {
        this.engine = engine;
    }

    /** {@return the days that the best guess at full thrust would need to arrive} */
    double days(boolean freeAngles) {
        Flight flight = flight(new Variant(1, freeAngles), 0).orElseThrow();
        return flight.finalState(State.TIME) / (1 - Math.min(0.9, flight.remaining()));
    }

    /**
     * Makes a guess that suits the aim: if the transfer is to last longer than it must, it is flown with less thrust.
     *
     * @param rank 0 for the best
     * @param freeAngles whether to leave the goal's node and periapsis free
     */
    Optional<Seed> get(Aim aim, Goal goal, int rank, boolean freeAngles) {
        Optional<Seed> phasing = rank > 0
                ? Optional.empty()
                : new Phasing(engine.model)
                        .seed(aim, goal, flight(new Variant(1, false), 0).orElseThrow());
        if (phasing.isPresent()) {
            return phasing;
        }
        double wanted =
                Math.max(0, aim.isFuelOnly() ? aim.days().max() : aim.days().min());
        double share = aim.throttled() ? Math.min(HIGHEST_SHARE, days(freeAngles) / wanted) : 1;
        Goal aimedAt = freeAngles ? goal.withAngles(Goal.FREE, Goal.FREE) : goal;
        return flight(new Variant(share, freeAngles), rank).map(flight -> new Seed(flight, share, aimedAt, Double.NaN));
    }

    private Optional<Flight> flight(Variant variant, int rank) {
        List<Supplier<Flight>> list = offers.computeIfAbsent(variant, this::ask);
        return rank < list.size()
                ? Optional.of(flown.computeIfAbsent(list.get(rank), Supplier::get))
                : Optional.empty();
    }

    private List<Supplier<Flight>> ask(Variant variant) {
        engine.journal.stage("Guessing");
        TransferProblem problem = engine.model.problem();
        Spacecraft spacecraft = problem.spacecraft();
        problem = problem.with(spacecraft.withThrust(variant.thrustShare() * spacecraft.thrust()));
        if (variant.freeAngles()) {
            Target target = problem.target();
            OptionalDouble free = OptionalDouble.empty();
            problem = problem.with(
                    new Target(target.semiMajorAxis(), target.eccentricity(), target.inclination(), free, free));
        }
        boolean same = problem.equals(engine.model.problem());
        return engine.job
                .guidance()
                .seeds(same ? engine.model : engine.job.dynamics().model(problem), engine.job.workers());
    }
}
