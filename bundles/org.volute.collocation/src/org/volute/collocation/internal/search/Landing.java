package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;

/** Takes the envelope of a long transfer to a real number of revolutions, and finishes it. */
final class Landing {
    private static final int MAX_TRIES = 6;
    /** The first step of a walk in phase (rad). */
    private static final double PHASE_STEP = 0.8;
    /**
     * Above this curvature by the angle, relative to the cost, a real angle leaves too little freedom to absorb the
     * sharpening of the shadow. That is so between near-circular orbits, where time is proportional to the angle.
     */
    private static final double STIFF = 30;
    /** Another landing is tried only if it promises this share of the cost. */
    private static final double WORTH = 2e-4;

    /** With few revolutions, a promise may be understated by this share of the cost. */
    private static final double DOUBT = 5e-4;

    private final Stages stages;
    private final Aim aim;
    private final Envelope envelope;
    private final ActiveSet limits;
    private final Finish finish;

    private Optional<Solved> blocked = Optional.empty();

    Landing(Stages stages, Aim aim) {
        this.stages = stages;
        this.aim = aim;
        this.envelope = new Envelope(stages, aim);
        this.limits = new ActiveSet(stages, aim);
        this.finish = new Finish(stages, aim);
    }

    Optional<Found> complete(Solved developed) {
        stages.engine.journal.stage("Choosing the revolutions");
        Solved phased = envelope.choosePhase(developed);
        finish.record("Envelope", phased);
        return stages.expand(phased).flatMap(full -> fromPlain(full)
                .map(done -> new Found(
                        done,
                        Optional.of(phased),
                        full.mesh().angle() / phased.mesh().angle())));
    }

    /** {@return whether a virtual solution can go to a real angle and the sharp shadow in one move} */
    boolean isSupple(Solved virtual) {
        return virtual.stiffness() < STIFF * virtual.scale().cost()
                && limits.isMet(virtual)
                && virtual.dip() < 0
                && !virtual.setup().holds(Limit.MASS);
    }

    /** {@return whether the revolutions are so many that neighbouring landings cost practically the same} */
    static boolean isLong(Solved virtual) {
        return virtual.mesh().angle() > 100 * TURN;
    }

    private Optional<Solved> fromPlain(Solved plain) {
        Optional<Solved> direct = isSupple(plain) && isLong(plain) ? land(plain, 1) : Optional.empty();
        return direct.or(() -> stages.move(plain, finish.sharp(plain))
                .map(limits::enforce)
                .map(sharp -> isSupple(sharp)
                        ? sharp
                        : envelope.lowerBarrier(sharp, Finish.LAST_BARRIER).orElse(sharp))
                .map(envelope::stiffenFloor)
                .flatMap(this::landIfAllowed));
    }

    private Optional<Solved> landIfAllowed(Solved sharp) {
        if (limits.isMet(sharp) && sharp.dip() < 4 * Floor.MARGIN) {
            return land(sharp, MAX_TRIES);
        }
        blocked = Optional.of(sharp);
        return Optional.empty();
    }

    /** {@return the solution that could not be brought within the limits, if that is why the landing failed} */
    Optional<Solved> blocked() {
        return blocked;
    }

    /** Tries landings in the order of their promise, until the best one found is as good as the next promises. */
    private Optional<Solved> land(Solved base, int tries) {
        Ripple ripple = new Ripple(stages.engine, base);
        List<Ripple.Candidate> candidates = ripple.landings(aim.longitude(), 0);
        if (tries > 1 && base.setup().holds(Limit.DURATION) && aim.longitude().isFree()) {
            // A held duration leaves little choice of the angle, less than the parabola says; this one is always there.
            candidates.add(Math.min(1, candidates.size()), ripple.at(base.mesh().angle()));
        }
        int count = Math.min(tries, candidates.size());
        List<Solved> landed = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            touchDown(base, candidates.get(i))
                    .map(limits::enforce)
                    .filter(limits::isMet)
                    .ifPresent(landed::add);
            landed.sort(Comparator.comparingDouble(limits::cost));
            double promise = i + 1 < count
                    ? limits.cost(base)
                            * (1
                                    + (isLong(base) ? WORTH : -DOUBT)
                                    + candidates.get(i + 1).change()
                                            / base.scale().cost())
                    : Double.POSITIVE_INFINITY;
            while (!landed.isEmpty() && limits.cost(landed.get(0)) < promise) {
                Optional<Solved> done = finish.complete(landed.remove(0));
                if (done.isPresent()) {
                    return done;
                }
            }
        }
        return Optional.empty();
    }

    /** {@return the sharp setup for a landing, which holds the longitude if the landing is on one of its bounds} */
    Setup setupAt(Solved base, double angle) {
        double longitude = base.value(Limit.LONGITUDE) + angle - base.mesh().angle();
        Bounds bounds = aim.longitude();
        double nearest = longitude - bounds.min() < bounds.max() - longitude ? bounds.min() : bounds.max();
        return finish.sharp(base).holding(Limit.LONGITUDE, Math.abs(longitude - nearest) < 0.02 ? nearest : Double.NaN);
    }

    private Optional<Solved> touchDown(Solved base, Ripple.Candidate landing) {
        double angle = landing.angle();
        Setup setup = setupAt(base, angle);
        Layout real = Layout.real(angle, base.mesh().layout().plan());
        Bounds leash = new Bounds(angle - TURN, angle + TURN);
        double turn = Math.IEEEremainder(angle - base.mesh().phase(), TURN);
        boolean near = Math.abs(turn) < PHASE_STEP / 2;
        Optional<Solved> direct = near || landing.change() < 0.01 * base.scale().cost()
                ? stages.move(base, setup, real, Accuracy.LOOSE, leash)
                : Optional.empty();
        if (direct.isPresent() || near) {
            return direct;
        }
        // A much dearer phase has another solution altogether, which is reached more surely while still virtual.
        return Walk.until(
                        base,
                        angle - turn,
                        angle,
                        new Walk.Stride(PHASE_STEP, 2 * PHASE_STEP),
                        solved -> Math.abs(solved.mesh().angle() - angle) > 4 * TURN,
                        (solved, end) -> stages.move(
                                solved,
                                solved.setup(),
                                Layout.virtual(
                                        Schedule.plain(end), solved.mesh().angle(), real.plan()),
                                Accuracy.LOOSE,
                                leash))
                .ifArrived()
                .filter(moved ->
                        leash.clamp(moved.mesh().angle()) == moved.mesh().angle())
                .flatMap(moved -> stages.move(moved, setup.with(moved.setup().goal()), real, Accuracy.LOOSE, leash));
    }
}
