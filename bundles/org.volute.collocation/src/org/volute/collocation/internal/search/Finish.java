package org.volute.collocation.internal.search;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.volute.collocation.internal.mesh.Audit;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.search.Engine.Legacy;
import org.volute.core.Bounds;

/** The last part of the search: the real shadow, the switches, and hp refinement until every tolerance and limit is met. */
final class Finish {
    /** The barrier, in its unit, with the real shadow; and for a stiff landing, which a barrier would bias. */
    private static final double SHARP_BARRIER = 1e-3;

    static final double LAST_BARRIER = 3e-4;
    /** The most indecision of a relaxed throttle from which burns are read. */
    private static final double UNDECIDED = 0.08;

    private static final int MAX_PASSES = 12;

    /** No solution is accepted whose controls leave more than this share of the cost to gain, to first order. */
    private static final double MOST_REGRET = 2e-3;

    private final Stages stages;
    private final Engine engine;
    private final Aim aim;
    private final Envelope envelope;
    private final ActiveSet limits;

    Finish(Stages stages, Aim aim) {
        this.stages = stages;
        this.engine = stages.engine;
        this.aim = aim;
        this.envelope = new Envelope(stages, aim);
        this.limits = new ActiveSet(stages, aim);
    }

    /** {@return the setup with the problem's own shadow} */
    Setup sharp(Solved soft) {
        return envelope.withBarrier(soft, Math.min(SHARP_BARRIER, envelope.relativeBarrier(soft)))
                .withGain(engine.model.problem().eclipse().gain());
    }

    /** Gives a real solution the problem's own shadow, in steps if one jump fails. */
    Optional<Solved> sharpen(Solved soft) {
        Setup sharp = sharp(soft);
        return stages.move(soft, sharp).or(() -> stages.move(
                        soft,
                        soft.setup()
                                .withGain(Math.sqrt(sharp.gain() * soft.setup().gain())))
                .flatMap(halfway -> stages.move(halfway, halfway.setup().withGain(sharp.gain())))
                .flatMap(done -> envelope.lowerBarrier(done, SHARP_BARRIER)));
    }

    /** Finishes a real solution with the problem's own shadow. */
    Optional<Solved> complete(Solved landed) {
        Solved solved = limits.enforce(landed);
        for (int round = 0; round < 2 && limits.isMet(solved); round++) {
            Optional<Solved> done = finish(solved);
            if (done.isEmpty() || limits.isMet(done.get())) {
                return done;
            }
            // The last meshes moved a free quantity just past its bound.
            Setup setup = solved.setup();
            for (Limit limit : Limit.values()) {
                double value = done.get().value(limit);
                double allowed = aim.bounds(limit).clamp(value);
                setup = setup.holds(limit) || allowed == value ? setup : setup.holding(limit, allowed);
            }
            Optional<Solved> held = stages.move(solved, setup);
            if (held.isEmpty()) {
                break;
            }
            solved = held.get();
        }
        return Optional.empty();
    }

    private Optional<Solved> finish(Solved landed) {
        Accuracy accuracy = Accuracy.of(engine.model.problem().solver());
        if (!aim.throttled()) {
            return remesh(landed, landed.setup(), accuracy);
        }
        Solved relaxed = decide(landed);
        return new Switching(stages)
                .place(relaxed, accuracy)
                .flatMap(switched -> refine(
                        switched, accuracy, (solved, regret) -> regret < MOST_REGRET || matches(solved, relaxed)))
                .or(() -> remesh(relaxed, relaxed.setup(), accuracy));
    }

    /**
     * A few narrow windows may fix the multipliers poorly, so that burns seem to break the minimum principle. They are good
     * all the same if they cost no more than a relaxed solution that meets it.
     */
    private boolean matches(Solved switched, Solved relaxed) {
        return limits.cost(switched) < limits.cost(relaxed) * (1 + MOST_REGRET / 10)
                && regret(relaxed, Audit.of(relaxed.mesh(), engine.shop(relaxed.setup()), true)) < MOST_REGRET;
    }

    /**
     * {@return the share of the cost that other controls could save, to first order} Revolutions on the floor are left out:
     * there a few metres of height change the multipliers altogether, so first order says nothing.
     */
    private static double regret(Solved solved, Audit audit) {
        double sum = 0;
        for (int k = 0; k < audit.regrets().length; k++) {
            sum += solved.pushes().isNear(solved.mesh().segments().get(k).span()) ? 0 : audit.regrets()[k];
        }
        return sum / solved.scale().cost();
    }

    /** Where the switching function is shallow, the barrier must go lower before the burns show. That is also when it can. */
    private Solved decide(Solved from) {
        Solved solved = from;
        for (int i = 0; i < 4 && Rounding.indecision(solved.mesh(), engine.shop(solved.setup())) > UNDECIDED; i++) {
            Optional<Solved> next = stages.adjust(
                    solved, solved.setup().withBarrier(solved.setup().barrier() / 4), Accuracy.LOOSE.within(8));
            if (next.isEmpty()) {
                break;
            }
            solved = next.get();
        }
        return solved;
    }

    private Optional<Solved> remesh(Solved from, Setup setup, Accuracy accuracy) {
        engine.journal.stage("Refining the mesh");
        return stages.move(from, setup, stages.sameKind(from), accuracy, Bounds.FREE)
                .flatMap(moved -> refine(moved, accuracy));
    }

    /** Adapts the mesh and the floor until the solution is good by our own measures. */
    Optional<Solved> refine(Solved from, Accuracy accuracy) {
        return refine(from, accuracy, (solved, regret) -> regret < MOST_REGRET);
    }

    /** The test gets the refined solution, and its regret as a share of the cost. */
    Optional<Solved> refine(Solved from, Accuracy accuracy, BiPredicate<Solved, Double> isOptimal) {
        engine.journal.stage("Refining the mesh");
        Solved solved = from;

        for (int pass = 0; pass < MAX_PASSES; pass++) {
            Audit audit = record("Refinement", solved);
            double size = solved.scale().residual();
            boolean low = solved.dip() > Floor.MARGIN;
            if (audit.error() <= accuracy.meshTolerance(size) && !low) {
                return isOptimal.test(solved, regret(solved, audit)) ? Optional.of(solved) : Optional.empty();
            }
            Setup setup = low ? solved.setup().stiffer(2) : solved.setup();
            Mesh mesh =
                    Mesher.adapt(solved.mesh(), audit, solved.seeding(), accuracy.precision(size), engine.shop(setup));
            Solved next = engine.solve(setup, mesh, Legacy.of(solved, Rescaling.NONE), accuracy);
            Optional<Solved> settled = stages.settle(next, accuracy, Bounds.FREE);
            if (settled.isEmpty()) {
                break;
            }
            solved = settled.get();
        }
        return Optional.empty();
    }

    /** Refines a finished solution further. */
    Optional<Solved> tighten(Solved finished, Accuracy accuracy) {
        return refine(
                        finished,
                        accuracy,
                        (solved, regret) -> limits.cost(solved) < limits.cost(finished) * (1 + MOST_REGRET))
                .filter(limits::isMet);
    }

    /** Measures a solution, and adds its line to the mesh history. */
    Audit record(String purpose, Solved solved) {
        Audit audit = Audit.of(solved.mesh(), engine.shop(solved.setup()), aim.throttled());
        engine.journal.record(purpose, solved.mesh(), audit.error());
        return audit;
    }
}
