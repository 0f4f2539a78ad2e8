package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.core.Bounds;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** Decides which aims to solve for a problem's objective and bounds, and explains it when the bounds cannot be met. */
final class Strategy {
    /** With less than this many times the guess's days allowed, the fastest transfer is found first. */
    private static final double TIGHT = 1.03;
    /** With no limit on the time, the cheapest transfer is looked for at these multiples of the first one's days. */
    private static final double[] PATIENCE = {3, 10};

    private final Stages stages;
    private final Seeds seeds;
    private final Model model;
    private final Aim stated;
    private Optional<Verdict> fastest = Optional.empty();
    /** The optimum of a nearby problem, until it has been tried. */
    private Optional<Memory> memory;

    Strategy(Stages stages) {
        this.stages = stages;
        this.seeds = new Seeds(stages.engine);
        this.model = stages.engine.model;
        this.stated = Aim.stated(model);
        this.memory =
                stages.engine.job.restart().filter(Memory.class::isInstance).map(Memory.class::cast);
    }

    Verdict solve() {
        Verdict verdict = model.problem().objective().alpha() == 0 ? minimumTime() : weighted();
        Spacecraft spacecraft = model.problem().spacecraft();
        double lowestMass = spacecraft.dryMass() / spacecraft.mass();
        return verdict.solved()
                .filter(solved -> verdict.isConverged() && solved.state()[State.MASS] < lowestMass)
                .map(solved -> withinPropellant(verdict.aim(), solved, lowestMass))
                .orElse(verdict);
    }

    private Verdict minimumTime() {
        Verdict verdict = fastestInTime();
        double earliest = stated.days().min();
        // Every transfer that arrives on the first day allowed is as fast as can be, so the cheapest is chosen.
        return verdict.isConverged() && verdict.solved().orElseThrow().days() < earliest
                ? run(stated.cheapestIn(new Bounds(earliest, earliest)))
                : verdict;
    }

    private Verdict weighted() {
        Optional<Found> resumed = resume(stated);
        if (resumed.isPresent()) {
            return Verdict.converged(stated, resumed.get());
        }
        if (stated.days().max() < TIGHT * seeds.days(false) && fastestInTime().status() == Status.INFEASIBLE) {
            return fastestInTime();
        }
        Verdict verdict = run(stated);
        if (verdict.isConverged() || Double.isInfinite(stated.days().max())) {
            return verdict;
        }
        return fastestInTime().status() == Status.INFEASIBLE ? fastestInTime() : verdict;
    }

    private Verdict fastestInTime() {
        if (fastest.isEmpty()) {
            Verdict found = run(Aim.fastest(model));
            boolean tooLate = found.solved()
                    .filter(nearest ->
                            nearest.value(Limit.LONGITUDE) > stated.longitude().max())
                    .isPresent();
            if (!found.isConverged() && !stated.longitude().isFree() && !tooLate) {
                // Arriving at a late longitude may take a coast.
                found = run(new Aim(0.999, true, Bounds.FREE, stated.longitude(), 0));
            }
            fastest = Optional.of(found);
        }
        Verdict verdict = fastest.orElseThrow();
        return verdict.solved()
                .filter(solved ->
                        verdict.isConverged() && solved.days() > stated.days().max())
                .map(solved -> tooSlow(verdict.aim(), solved))
                .orElse(verdict);
    }

    private Verdict tooSlow(Aim aim, Solved solved) {
        double allowed = stated.days().max();
        String needed = Wording.apart(solved.days(), allowed);
        return Verdict.infeasible(
                aim,
                solved,
                "The transfer needs at least %s days, but maxDays is %s. Allow more time, or give more thrust.",
                needed,
                Wording.plain(allowed));
    }

    /** The best transfer burns more than there is: see whether a slower one would do, then hold the final mass. */
    private Verdict withinPropellant(Aim aim, Solved greedy, double lowestMass) {
        Solved cheapest = greedy;
        double longest = stated.days().max();
        double revolutionsPerDay = greedy.mesh().angle() / (2 * Math.PI) / greedy.days();
        for (int i = 0; i < PATIENCE.length && !aim.isFuelOnly() && cheapest.days() < longest * (1 - 1e-6); i++) {
            double days = Math.min(
                    longest,
                    Math.min(PATIENCE[i] * greedy.days(), TransferProblem.MAX_REVOLUTIONS / revolutionsPerDay));
            double missing = lowestMass - cheapest.state()[State.MASS];
            // Savings fall off quickly with time, so a second probe is pointless if the first left much missing.
            if (missing <= 0
                    || days < 1.001 * cheapest.days()
                    || i > 0 && missing > 0.3 * (cheapest.state()[State.MASS] - greedy.state()[State.MASS])) {
                break;
            }
            Verdict probe = run(
                    stated.cheapestIn(new Bounds(Math.min(days, stated.days().min()), days)));
            cheapest = probe.isConverged() ? probe.solved().orElseThrow() : cheapest;
        }
        if (cheapest.state()[State.MASS] >= lowestMass) {
            return run(stated.withLowestMass(lowestMass));
        }
        double mass = model.problem().spacecraft().mass();
        double available = (1 - lowestMass) * mass;
        return Verdict.infeasible(
                stated,
                cheapest,
                "Not enough propellant: the cheapest transfer found burns %s kg, in %s days, but massKg less dryMassKg"
                        + " is %s kg.",
                Wording.apart((1 - cheapest.state()[State.MASS]) * mass, available),
                Wording.apart(cheapest.days(), 0),
                Wording.plain(available));
    }

    private Verdict run(Aim aim) {
        Routes routes = new Routes(stages, seeds, aim, Goal.of(model));
        return resume(aim)
                .or(routes::solve)
                .map(found -> Verdict.converged(aim, found))
                .or(() -> routes.nearest().map(nearest -> outOfBounds(aim, nearest)))
                .orElse(routes.isCarriedPast() ? Verdict.carriedPast(aim) : Verdict.lost(aim));
    }

    private Optional<Found> resume(Aim aim) {
        Optional<Memory> usable = memory.filter(old -> old.aim().throttled() == aim.throttled());
        memory = usable.isPresent() ? Optional.empty() : memory;
        return usable.flatMap(old -> new Resume(stages, aim, old).solve());
    }

    private Verdict outOfBounds(Aim aim, Solved nearest) {
        if (nearest.dip() > 2 * Floor.MARGIN) {
            double floor = model.problem().minAltitude();
            return Verdict.infeasible(
                    aim,
                    nearest,
                    "No transfer was found that stays above minAltitudeKm, which is %s: the best one dips to %.0f km. In"
                            + " low orbit, J2 alone takes a path up to 20 km below its osculating periapsis.",
                    Wording.plain(floor / 1000),
                    (floor - nearest.dip()) / 1000);
        }
        double longitude = nearest.value(Limit.LONGITUDE);
        double allowed = aim.longitude().clamp(longitude);
        if (Math.abs(allowed - longitude) < 1e-3) {
            return Verdict.lost(aim);
        }
        return Verdict.infeasible(
                aim,
                nearest,
                "No transfer was found that ends at a longitude of %s degrees, as %s asks; the nearest ends at %.0f degrees."
                        + " The longitude is counted on through every revolution.",
                Wording.plain(Math.toDegrees(allowed)),
                allowed < longitude ? "maxLongitudeDeg" : "minLongitudeDeg",
                Math.toDegrees(longitude));
    }
}
