package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** Decides which costs to minimise for a problem's objective and bounds. A bound is blamed only by a converged solve. */
final class Strategy {
    /** With less than this many times the guess's days allowed, the fastest transfer is found first. */
    private static final double TIGHT = 1.03;
    /** With no limit on the time, the cheapest transfer is looked for at these multiples of the first one's days. */
    private static final double[] PATIENCE = {3, 10};
    /** Savings fall off quickly with time: a second probe adds at most this share to those of the first. */
    private static final double FURTHER_SAVINGS = 0.3;
    /** A limit on the days that only guides the search is this many times those that are needed at most. */
    private static final double ROOM = 1.2;

    /** The price of time that makes a transfer the fastest, yet leaves its throttle something to decide. */
    private static final double HASTE = 0.999;

    private final MeshSolver solver;
    private final AttemptLog log;
    private final Guesses guesses;
    private final Model model;
    private final CostAndBounds stated;

    Strategy(MeshSolver solver, AttemptLog log) {
        this.solver = solver;
        this.log = log;
        this.guesses = new Guesses(solver, log);
        this.model = solver.model;
        this.stated = CostAndBounds.stated(model);
    }

    Transfer solve() throws Failure {
        Transfer best = model.problem().objective().alpha() == 0 ? minimumTime() : weighted();
        Spacecraft spacecraft = model.problem().spacecraft();
        double lowestMass = spacecraft.dryMass() / spacecraft.mass();
        return best.solution().state()[State.MASS] < lowestMass ? withinPropellant(best, lowestMass) : best;
    }

    private Transfer minimise(CostAndBounds aim) throws Failure {
        return new Faces(new Steps(solver, log, aim), guesses).solve();
    }

    private Transfer minimumTime() throws Failure {
        Transfer fastest = fastestInTime();
        double earliest = stated.days().min();
        // Every transfer that arrives on the first day allowed is as fast as can be, so the cheapest is chosen.
        return fastest.solution().days() < earliest
                ? minimise(stated.cheapestIn(new Bounds(earliest, earliest)))
                : fastest;
    }

    private Transfer weighted() throws Failure {
        TerminalOrbit target = solver.targets.nearest();
        boolean limited = Double.isFinite(stated.days().max());
        boolean flown = solver.job.restart().isEmpty() && !LinearRoute.isSmall(model, target);
        boolean tight = limited && flown && stated.days().max() < TIGHT * guesses.days(target);
        if (tight) {
            requireTimeEnough();
        }
        try {
            return minimise(stated);
        } catch (Failure failure) {
            if (limited && !tight) {
                requireTimeEnough();
            }
            throw failure;
        }
    }

    private void requireTimeEnough() throws Failure {
        try {
            fastestInTime();
        } catch (Failure failure) {
            if (failure.isInfeasibility()) {
                throw failure;
            }
        }
    }

    private Transfer fastestInTime() throws Failure {
        Transfer fastest = fastest();
        double days = fastest.solution().days();
        if (days > stated.days().max()) {
            throw new Failure(Ending.TOO_SLOW, days, stated.days().max()).after(fastest.solution());
        }
        return fastest;
    }

    private Transfer fastest() throws Failure {
        Limits limits = model.problem().limits();
        CostAndBounds throttled = new CostAndBounds(HASTE, true, Bounds.FREE, stated.longitude(), Bounds.FREE, 0);
        if (limits.has(Limit.DUTY_CYCLE)) {
            return minimise(throttled);
        }
        try {
            return minimise(CostAndBounds.fastest(model));
        } catch (Failure failure) {
            boolean tooLate = failure.ending == Ending.OUTSIDE_LONGITUDE && failure.figure > failure.threshold;
            boolean mayCoast = !stated.longitude().isFree()
                    || model.problem().target().isSlot()
                    || !limits.isNone() && !failure.isInfeasibility();
            if (!mayCoast || tooLate) {
                throw failure;
            }
            // Arriving at a late longitude, at a slot or within a limit may take a coast.
            return minimise(throttled);
        }
    }

    /** The best transfer burns more than there is: see whether a slower one would do, then hold the final mass. */
    private Transfer withinPropellant(Transfer best, double lowestMass) throws Failure {
        Solution greedy = best.solution();
        Solution cheapest = greedy;
        double mostTimes =
                TransferProblem.MAX_REVOLUTIONS * TURN / greedy.mesh().angle();
        for (int i = 0; i < PATIENCE.length && !best.aim().isFuelOnly(); i++) {
            double days = Math.min(stated.days().max(), Math.min(PATIENCE[i], mostTimes) * greedy.days());
            double missing = lowestMass - cheapest.state()[State.MASS];
            double saved = cheapest.state()[State.MASS] - greedy.state()[State.MASS];
            if (missing > 0 && days > 1.001 * cheapest.days() && (i == 0 || missing < FURTHER_SAVINGS * saved)) {
                double least = model.problem().target().isSlot()
                        ? days
                        : Math.min(days, stated.days().min());
                cheapest = minimise(stated.cheapestIn(new Bounds(least, days))).solution();
            }
        }
        if (cheapest.state()[State.MASS] < lowestMass) {
            double mass = model.problem().spacecraft().mass();
            throw new Failure(Ending.TOO_MUCH_FUEL, (1 - cheapest.state()[State.MASS]) * mass, (1 - lowestMass) * mass)
                    .after(cheapest);
        }
        // The probe has propellant to spare, so the optimum is no slower.
        return minimise(stated.withLowestMass(lowestMass).within(ROOM * cheapest.days()));
    }
}
