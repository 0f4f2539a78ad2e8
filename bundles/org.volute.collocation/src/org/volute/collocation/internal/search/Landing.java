package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;

/** Takes the envelope of a long transfer to a real number of revolutions, and finishes it. */
final class Landing {
    private static final int MAX_TRIES = 5;
    /**
     * Above this curvature by the angle, relative to the cost, a real angle leaves too little freedom to absorb the
     * sharpening of the shadow. That is so between near-circular orbits, where time is proportional to the angle.
     */
    private static final double STIFF = Knob.get("stiff", 30);

    private final Stages stages;
    private final Aim aim;
    private final Envelope envelope;
    private final ActiveSet limits;
    private final Finish finish;

    Landing(Stages stages, Aim aim) {
        this.stages = stages;
        this.aim = aim;
        this.envelope = new Envelope(stages, aim);
        this.limits = new ActiveSet(stages, aim);
        this.finish = new Finish(stages, aim);
    }

    Optional<Solved> complete(Solved developed) {
        stages.engine.journal.stage("Choosing the revolutions");
        Solved phased = envelope.choosePhase(developed);
        finish.record("Envelope", phased);
        Optional<Solved> plain = phased.mesh().layout().schedule().isPlain()
                ? Optional.of(phased)
                : stages.move(
                        phased,
                        phased.setup(),
                        stages.virtual(phased, phased.mesh().phase(), false));
        return plain.flatMap(this::fromPlain);
    }

    /** Goes on from a virtual solution that has all its revolutions. */
    Optional<Solved> fromPlain(Solved plain) {
        if (plain.stiffness() < STIFF * plain.scale().cost() && limits.isMet(plain) && plain.dip() < Floor.MARGIN) {
            Optional<Solved> direct = land(plain, 1);
            if (direct.isPresent()) {
                return direct;
            }
        }
        return stages.move(plain, finish.sharp(plain))
                .map(limits::enforce)
                .flatMap(sharp ->
                        envelope.lowerBarrier(sharp, Finish.LAST_BARRIER).or(() -> Optional.of(sharp)))
                .map(envelope::stiffenFloor)
                .filter(limits::isMet)
                .flatMap(sharp -> land(sharp, MAX_TRIES));
    }

    private Optional<Solved> land(Solved base, int tries) {
        List<Ripple.Candidate> candidates = new Ripple(stages.engine, base).landings(aim.longitude());
        for (Ripple.Candidate candidate : candidates.subList(0, Math.min(tries, candidates.size()))) {
            Optional<Solved> done = touchDown(base, candidate.angle()).flatMap(finish::complete);
            if (done.isPresent()) {
                return done;
            }
        }
        return Optional.empty();
    }

    private Optional<Solved> touchDown(Solved base, double angle) {
        Solved from = base;
        double ripple = Math.abs(Math.IEEEremainder(angle - base.mesh().phase(), TURN));
        Setup setup = finish.sharp(base);
        double longitude = base.value(Limit.LONGITUDE) + angle - base.mesh().angle();
        Bounds bounds = aim.longitude();
        double nearest =
                Math.abs(longitude - bounds.min()) < Math.abs(longitude - bounds.max()) ? bounds.min() : bounds.max();
        setup = setup.holding(Limit.LONGITUDE, Math.abs(longitude - nearest) < 0.02 ? nearest : Double.NaN);
        Layout real = Layout.real(angle, base.mesh().layout().plan());
        Bounds leash = new Bounds(angle - 2 * TURN, angle + 2 * TURN);
        Optional<Solved> landed = stages.move(from, setup, real, Accuracy.LOOSE, leash);
        if (landed.isEmpty() && ripple > 0.3) {
            Layout there = Layout.virtual(Schedule.plain(angle), base.mesh().angle(), real.plan());
            Setup same = setup;
            landed = stages.move(base, base.setup(), there)
                    .flatMap(moved -> stages.move(moved, same, real, Accuracy.LOOSE, leash));
        }
        // A solution whose multipliers have turned round is a maximum along the ripple, or throws thrust away.
        return landed.filter(solved -> limits.cost(solved)
                < 1.5 * limits.cost(base) + 2 * TURN / angle * base.scale().cost());
    }
}
