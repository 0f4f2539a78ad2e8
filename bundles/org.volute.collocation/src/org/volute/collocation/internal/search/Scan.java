package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;

/**
 * Finds the best final angle of a short transfer. Its local minima differ too much for a formula, and its meshes are
 * small, so the angles on both sides of the envelope are tried in turn.
 */
final class Scan {
    private static final int MAX_STEPS = 16;
    /** A side is left after this many steps without gain. */
    private static final int PATIENCE = 4;
    /** Two minima closer than this (rad) and of equal cost are the same. */
    private static final double NEAR = 0.8;

    private static final int FINALISTS = 3;
    /** A soft solution may overtake one that is this much cheaper, once both are sharp. */
    private static final double CONTENDER = 1.01;

    private final Stages stages;
    private final Bounds longitude;
    private final ActiveSet limits;
    private final Envelope envelope;
    private final Finish finish;
    private final List<Solved> seen = new ArrayList<>();
    private final List<Solved> found = new ArrayList<>();
    private final List<Solved> bases = new ArrayList<>();

    Scan(Stages stages, Aim aim) {
        this.stages = stages;
        this.longitude = aim.longitude();
        this.limits = new ActiveSet(stages, aim);
        this.envelope = new Envelope(stages, aim);
        this.finish = new Finish(stages, aim);
    }

    /** Adds a real solution, and returns whether it is new. */
    boolean add(Solved real) {
        if (seen.stream().anyMatch(other -> alike(other, real, NEAR, 2e-4))) {
            return false;
        }
        seen.add(real);
        Solved bounded = limits.enforce(real);
        if (limits.isMet(bounded)) {
            found.add(bounded);
        }
        return true;
    }

    private boolean alike(Solved one, Solved other, double angle, double cost) {
        return Math.abs(one.mesh().angle() - other.mesh().angle()) < angle
                && Math.abs(limits.cost(one) / limits.cost(other) - 1) < cost;
    }

    /** Tries the angles round an envelope. */
    void explore(Solved developed) {
        if (!found.isEmpty() && bases.stream().anyMatch(other -> alike(other, developed, 1, 1e-3))) {
            return;
        }
        bases.add(developed);
        stages.engine.journal.stage("Choosing the revolutions");
        Solved base = Math.abs(developed.mesh().stretch()) < 0.1
                ? developed
                : stages.move(developed, developed.setup()).orElse(developed);
        exploreSide(base, 1);
        exploreSide(base, -1);
        if (base.mesh().angle() > TURN) {
            // Under J2 a small transfer can end only in narrow ranges of phase, which the steps may have straddled.
            new Ripple(stages.engine, base)
                    .landings(longitude, 0).stream()
                            .filter(landing -> landing.angle() > base.mesh().angle() / 2)
                            .limit(FINALISTS)
                            .filter(landing -> limits.cost(base)
                                            * (1
                                                    + landing.change()
                                                            / base.scale().cost())
                                    < leastCost())
                            .filter(landing -> seen.stream()
                                    .noneMatch(other -> Math.abs(other.mesh().angle() - landing.angle()) < NEAR / 2))
                            .forEach(landing -> stages.move(
                                            base,
                                            base.setup(),
                                            Layout.real(
                                                    landing.angle(),
                                                    base.mesh().layout().plan()))
                                    .ifPresent(this::add));
        }
    }

    private void exploreSide(Solved base, int side) {
        double centre = base.mesh().angle();
        double stride = side * Math.min(TURN / 4, centre / 5);
        Solved from = base;
        int idle = 0;
        for (int step = side > 0 ? 0 : 1; step < MAX_STEPS && idle < PATIENCE; step++) {
            double angle = centre + step * stride;
            if (angle < centre / 2) {
                break;
            }
            idle += found.isEmpty() && side > 0 ? 0 : 1;
            Layout layout = Layout.virtual(
                    Schedule.plain(angle),
                    from.mesh().angle(),
                    base.mesh().layout().plan());
            Optional<Solved> virtual = stages.move(from, from.setup(), layout, Accuracy.LOOSE, new Bounds(0, 0));
            if (virtual.isPresent()) {
                from = virtual.get();
                double best = leastCost();
                // A try that slides back into ground already covered is dropped.
                Bounds leash = found.isEmpty() || step == 0
                        ? Bounds.FREE
                        : side > 0 ? new Bounds(angle - NEAR, 2 * angle) : new Bounds(0, angle + NEAR);
                stages.move(from, from.setup(), Layout.real(angle, layout.plan()), Accuracy.LOOSE, leash)
                        .ifPresent(this::add);
                idle = leastCost() < best * (1 - 1e-4) ? 0 : idle;
            }
        }
    }

    double leastCost() {
        return found.stream().mapToDouble(limits::cost).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Sharpens the best few solutions and finishes the best of those; then the next few, if none can be finished. */
    Optional<Solved> complete() {
        found.sort(Comparator.comparingDouble(limits::cost));
        while (!found.isEmpty()) {
            List<Solved> finalists = new ArrayList<>();
            double bar = Double.POSITIVE_INFINITY;
            while (!found.isEmpty() && finalists.size() < FINALISTS && limits.cost(found.get(0)) < bar) {
                Solved soft = found.remove(0);
                finish.sharpen(soft)
                        .map(limits::enforce)
                        .map(envelope::stiffenFloor)
                        .filter(limits::isMet)
                        .ifPresent(finalists::add);
                bar = finalists.isEmpty() ? bar : Math.min(bar, CONTENDER * limits.cost(soft));
            }
            finalists.sort(Comparator.comparingDouble(limits::cost));
            for (Solved finalist : finalists) {
                Optional<Solved> done = finish.complete(finalist);
                if (done.isPresent()) {
                    return done;
                }
            }
        }
        return Optional.empty();
    }
}
