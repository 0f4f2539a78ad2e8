package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Starts from the optimum of a nearby problem. The old envelope is solved again, which is cheap and finds the revolutions
 * and the phase as a fresh solve would; the old solution is then moved straight there.
 *
 * <p>A short transfer, or one that waits for the drift, is solved afresh: its best local minimum changes too easily.
 */
final class Resume {
    /** The largest change of an element, and the largest relative change of the duration, that counts as near. */
    private static final double NEAR = 0.3;

    /** Burns carried over may miss one that the new problem wants, so they must meet the minimum principle closely. */
    private static final double MOST_REGRET = 6e-4;

    private final Stages stages;
    private final Model model;
    private final Aim aim;
    private final Memory memory;

    Resume(Stages stages, Aim aim, Memory memory) {
        this.stages = stages;
        this.model = stages.engine.model;
        this.aim = aim;
        this.memory = memory;
    }

    Optional<Found> solve() {
        Goal goal = Goal.of(model);
        return memory.found()
                .envelope()
                .filter(old -> isNear(old, goal))
                .flatMap(old -> solveEnvelope(old, goal))
                .filter(solved -> !Envelope.isShort(solved))
                .flatMap(solved -> jump(solved).or(() -> new Landing(stages, aim).complete(solved)))
                .filter(found -> goal.ifOnWrongHalf(found.solved().state()).isEmpty());
    }

    private boolean isNear(Solved old, Goal goal) {
        double[] was = memory.model().initialState();
        double[] is = model.initialState();
        boolean near = Math.abs(is[State.RHO] / was[State.RHO] - 1) < NEAR;
        for (int r = State.EX; r <= State.SIGMA; r++) {
            near &= Math.abs(is[r] - was[r]) < NEAR;
        }
        return near
                && goal.hasShapeOf(old.setup().goal())
                && aim.throttled() == memory.aim().throttled()
                && aim.isFuelOnly() == memory.aim().isFuelOnly()
                && !old.setup().holds(Limit.MASS)
                && !(Precession.applies(goal) && Precession.matters(stages, old))
                && Math.abs(Math.log(timeFactor(old))) < NEAR;
    }

    private double heldDays(Solved old) {
        Bounds days = aim.days();
        boolean atMax =
                old.setup().heldAt(Limit.DURATION) == memory.aim().days().max();
        double bound = atMax ? days.max() : days.min();
        return old.setup().holds(Limit.DURATION) && Double.isFinite(bound) ? bound : Double.NaN;
    }

    private double timeFactor(Solved old) {
        double held = heldDays(old);
        return Double.isNaN(held) ? memory.model().thrust() / model.thrust() : held / old.days();
    }

    private Optional<Solved> solveEnvelope(Solved old, Goal goal) {
        stages.engine.journal.stage("Optimising");
        Goal was = old.setup().goal();
        Setup setup = old.setup()
                .with(goal.withPins(was.ePin(), was.nodePin()))
                .holding(Limit.DURATION, heldDays(old))
                .holding(Limit.LONGITUDE, Double.NaN)
                .withGain(Math.min(Envelope.SOFT_GAIN, model.problem().eclipse().gain()));
        setup = setup.holds(Limit.DURATION) ? setup : setup.withTimePrice(aim.timePrice());
        double factor = timeFactor(old);
        Layout layout =
                stages.virtual(old, factor * old.mesh().angle(), old.mesh().phase());
        Envelope envelope = new Envelope(stages, aim);
        return stages.carry(old, setup, layout, Accuracy.LOOSE, change(factor))
                .flatMap(envelope::develop)
                .map(envelope::choosePhase);
    }

    private Rescaling change(double timeFactor) {
        return new Rescaling(
                timeFactor,
                memory.model().thrust() / model.thrust(),
                memory.model().massRate() / model.massRate(),
                1);
    }

    /** Takes the old solution to the landing that the new envelope points to. */
    private Optional<Found> jump(Solved envelope) {
        Landing landing = new Landing(stages, aim);
        Found old = memory.found();
        double bias = (old.angleRatio() - 1) * envelope.mesh().angle();
        List<Ripple.Candidate> candidates = new Ripple(stages.engine, envelope).landings(aim.longitude(), bias);
        if (!landing.isSupple(envelope)
                || !Landing.isLong(envelope)
                || candidates.isEmpty()
                || !aim.longitude().isFree()) {
            return Optional.empty();
        }
        double angle = candidates.get(0).angle();
        Finish finish = new Finish(stages, aim);
        Accuracy accuracy = Accuracy.of(model.problem().solver());
        Setup setup = landing.setupAt(envelope, angle)
                .withBarrier(old.solved().setup().barrier());
        Rescaling change = change(envelope.days() / old.envelope().orElseThrow().days());
        Optional<Solved> landed = aim.throttled()
                ? new Switching(stages).carry(old.solved(), setup, angle, change, accuracy)
                : stages.carry(old.solved(), setup, Layout.real(angle, ThrottlePlan.FULL), accuracy, change);
        return landed.filter(solved -> Math.abs(solved.mesh().angle() - angle) < TURN / 8)
                .flatMap(solved -> finish.refine(solved, accuracy, (refined, regret) -> regret < MOST_REGRET))
                .filter(new ActiveSet(stages, aim)::isMet)
                .map(done -> new Found(done, Optional.of(envelope), old.angleRatio()));
    }
}
