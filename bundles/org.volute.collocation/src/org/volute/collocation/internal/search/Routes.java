package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.search.Envelope.Start;
import org.volute.guidance.Flight;

/** Solves one aim by trying one route after another: several guesses, compressed and in full, directly and by drift. */
final class Routes {
    private static final int MAX_SEEDS = 5;
    /** An envelope is followed only if it costs less than this many times the cheapest one. */
    private static final double RIVAL = 1.03;
    /** After this many routes have ended at a limit, the limit is taken to be the cause. */
    private static final int MAX_BLOCKAGES = 2;
    /** A short transfer is always tried from this many guesses. */
    private static final int SHORT_SEEDS = 2;
    /** Under this many revolutions, a guess is also solved as it stands. */
    private static final double VERY_SHORT = 5;
    /** Up to this many revolutions, every other guess is solved without compression. */
    private static final double AFFORDABLE = 400;

    private final Stages stages;
    private final Seeds seeds;
    private final Aim aim;
    private final Goal goal;
    private final Envelope envelope;
    private final ActiveSet limits;
    private final Scan scan;

    private Optional<Solved> nearest = Optional.empty();
    private double cheapestEnvelope = Double.POSITIVE_INFINITY;
    private int blockages;
    private boolean walked;
    private boolean carriedPast;

    Routes(Stages stages, Seeds seeds, Aim aim, Goal goal) {
        this.stages = stages;
        this.seeds = seeds;
        this.aim = aim;
        this.goal = goal;
        this.envelope = new Envelope(stages, aim);
        this.limits = new ActiveSet(stages, aim);
        this.scan = new Scan(stages, aim);
    }

    /** {@return the last envelope that could not be brought within the bounds, if any} */
    Optional<Solved> nearest() {
        return nearest;
    }

    /** {@return whether a walk to the goal's angles was tried under J2, and did not arrive} */
    boolean isCarriedPast() {
        return carriedPast;
    }

    Optional<Found> solve() {
        for (int rank = 0; rank < MAX_SEEDS && blockages < MAX_BLOCKAGES; rank++) {
            Optional<Seed> seed = seeds.get(aim, goal, rank, false);
            if (seed.isEmpty() && rank >= SHORT_SEEDS) {
                break;
            }
            List<Solved> envelopes =
                    envelopes(seed.or(() -> seeds.get(aim, goal, 0, false)).orElseThrow(), rank);
            Optional<Found> done = envelopes.stream()
                    .flatMap(developed -> follow(developed).stream())
                    .findFirst();
            if (done.isEmpty() && rank + 1 >= SHORT_SEEDS && scan.leastCost() < RIVAL * cheapestEnvelope) {
                done = scan.complete().map(Found::alone);
            }
            if (done.isPresent()) {
                return rightHalf(done.get());
            }
        }
        return Optional.empty();
    }

    /** Lands a long envelope, or hands a short one to the scan. */
    private Optional<Found> follow(Solved developed) {
        if (Envelope.isShort(developed)) {
            scan.explore(developed);
            nearest = limits.isMet(developed) && developed.dip() < 4 * Floor.MARGIN ? nearest : Optional.of(developed);
            return Optional.empty();
        }
        // If a much cheaper transfer is known to exist, failing to finish it is no reason to call this one optimal.
        if (limits.cost(developed) > Math.min(scan.leastCost(), RIVAL * cheapestEnvelope)) {
            return Optional.empty();
        }
        Landing landing = new Landing(stages, aim);
        boolean hopeless = limits.isHopeless(developed);
        Optional<Found> done = hopeless ? Optional.empty() : landing.complete(developed);
        if (hopeless || landing.blocked().isPresent()) {
            nearest = Optional.of(landing.blocked().orElse(developed));
            blockages++;
        } else {
            cheapestEnvelope = Math.min(cheapestEnvelope, limits.cost(developed));
        }
        return done;
    }

    private Optional<Found> rightHalf(Found found) {
        Optional<Goal> corrected = goal.ifOnWrongHalf(found.solved().state());
        return corrected.isEmpty() ? Optional.of(found) : new Routes(stages, seeds, aim, corrected.get()).solve();
    }

    /** {@return the envelopes that one guess leads to, best first} */
    private List<Solved> envelopes(Seed seed, int rank) {
        stages.engine.journal.stage("Optimising");
        List<Solved> envelopes = new ArrayList<>();
        Flight flight = seed.flight();
        double revolutions = flight.angle(flight.size() - 1) / TURN;
        Start start = rank % 2 == 1 && revolutions < AFFORDABLE ? Start.VIRTUAL : Start.COMPRESSED;
        boolean byDrift = Precession.applies(goal);
        if (!byDrift || flight.remaining() < 0.3 || rank > 0) {
            if (revolutions < VERY_SHORT) {
                envelope.start(seed, Start.REAL).flatMap(envelope::develop).ifPresent(scan::add);
            }
            envelope.start(seed, start).flatMap(envelope::develop).ifPresent(envelopes::add);
        }
        Precession precession = new Precession(stages, aim);
        if (byDrift
                && !walked
                && envelopes.stream().allMatch(direct -> Precession.matters(stages, direct) || !limits.isMet(direct))) {
            double bar = envelopes.stream()
                    .filter(limits::isMet)
                    .mapToDouble(limits::cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            seeds.get(aim, goal, rank, true)
                    .flatMap(free -> envelope.start(free, start))
                    .map(limits::enforce)
                    .ifPresent(free -> {
                        List<Solved> arrived = precession.walk(free, goal, aim.throttled() ? 1.3 * bar : bar);
                        arrived.forEach(solved -> envelope.develop(solved).ifPresent(envelopes::add));
                        carriedPast = envelopes.isEmpty()
                                && stages.engine.model.problem().body().j2() != 0;
                    });
            walked = !envelopes.isEmpty() || rank > 0;
        }
        envelopes.sort(Comparator.<Solved, Boolean>comparing(solved -> !limits.isMet(solved))
                .thenComparingDouble(limits::cost));
        return envelopes;
    }
}
