package org.volute.collocation.internal.search;

import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.volute.collocation.internal.limits.Availability;
import org.volute.collocation.internal.limits.Easing;
import org.volute.collocation.internal.mesh.FlightReader;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Bounds;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/** Asks the guidance service for guesses, once for each variant of the problem. */
final class Guesses {
    /** A free throttle starts no higher than this, to be inside its bounds. */
    private static final double HIGHEST_SHARE = 0.9;

    private record Variant(double thrustShare, Target target) {}

    private final MeshSolver solver;
    private final AttemptLog log;
    private final Map<Variant, List<Supplier<Flight>>> offers = new HashMap<>();
    private final Map<Supplier<Flight>, Flight> flown = new HashMap<>();

    Guesses(MeshSolver solver, AttemptLog log) {
        this.log = log;
        this.solver = solver;
    }

    /** {@return the days that the best guess at full thrust would need to arrive} */
    double days(TerminalOrbit orbit) {
        return days(orbit, 1) / availability(orbit);
    }

    /** {@return about the share of its thrust that the limits leave the engine} */
    private double availability(TerminalOrbit orbit) {
        return solver.model.problem().limits().isNone()
                ? 1
                : Availability.of(solver.model, days(orbit, 1)).share();
    }

    private double days(TerminalOrbit orbit, double thrustShare) {
        Flight flight = flight(variant(orbit, thrustShare), 0);
        return flight.finalState(State.TIME) / (1 - Math.min(0.9, flight.remaining()));
    }

    /**
     * Makes a guess that suits the cost: if the transfer is to last longer than it must, it is flown with less thrust.
     *
     * @param rank 0 for the best; past the guidance's last, the best comes again
     */
    Guess get(CostAndBounds aim, TerminalOrbit orbit, int rank) {
        double wanted =
                Math.max(0, aim.isFuelOnly() ? aim.days().max() : aim.days().min());
        double throttle = aim.throttled() ? Math.min(HIGHEST_SHARE, days(orbit) / wanted) : 1;
        double share = throttle * availability(orbit);
        Flight flight = flight(variant(orbit, share), rank);
        double[] end = new double[SIZE];
        Arrays.setAll(end, flight::finalState);
        // A ring that is small beside the transfer, or beside J2's ripple, is pinned.
        TerminalOrbit pinned = orbit.pinnedBelow(
                0.05 * solver.size(end) + 0.003, orbit.conditions().restate(end, flight.angle(flight.size() - 1)));
        Subproblem subproblem =
                new Subproblem(pinned, aim.timePrice(), solver.softGain()).with(Easing.first(solver.model));
        double days = end[State.TIME] / (1 - Math.min(0.5, flight.remaining()));
        if (aim.throttled() && (aim.isFuelOnly() || wanted > 0.9 * days)) {
            // Never less time than the guess needs: a tight bound is approached from above.
            double held = new Bounds(0.95 * days, 1.05 * days).clamp(wanted);
            subproblem = subproblem.holding(FinalQuantity.DURATION, held).withTimePrice(0);
        } else if (aim.lowestMass() > 0) {
            double held = 1 - (1 - end[State.MASS]) * days / end[State.TIME];
            subproblem = subproblem.withTimePrice(0.5).holding(FinalQuantity.MASS, held);
        }
        double barrier = Barrier.FIRST * Subproblem.barrierUnit(solver.burnDays(end) / end[State.TIME], 1);
        return new Guess(
                flight.description(),
                FlightReader.source(flight, throttle * Availability.duty(solver.model)),
                subproblem.withBarrier(barrier),
                false,
                flight.remaining());
    }

    /** An angle that moves is aimed at where it is when a flight with free angles would arrive. */
    private Variant variant(TerminalOrbit orbit, double thrustShare) {
        double radius = solver.model.problem().body().radius();
        boolean moves = DriftRoute.hasAngle(orbit) && !orbit.plain(1, radius).equals(orbit.plain(0, radius));
        return new Variant(thrustShare, orbit.plain(moves ? days(orbit.withoutAngles(), thrustShare) : 0, radius));
    }

    private Flight flight(Variant variant, int rank) {
        List<Supplier<Flight>> list = offers.computeIfAbsent(variant, this::ask);
        return flown.computeIfAbsent(list.get(rank % list.size()), Supplier::get);
    }

    private List<Supplier<Flight>> ask(Variant variant) {
        log.stage(Stage.GUESS);
        TransferProblem problem = solver.model.problem();
        Spacecraft spacecraft = problem.spacecraft();
        problem = problem.with(spacecraft.withThrust(variant.thrustShare() * spacecraft.thrust()));
        Model engine = variant.thrustShare() == 1
                ? solver.model
                : solver.job.dynamics().model(problem);
        return solver.job.guidance().seeds(new AimedModel(engine, variant.target()), solver.job.workers());
    }
}
