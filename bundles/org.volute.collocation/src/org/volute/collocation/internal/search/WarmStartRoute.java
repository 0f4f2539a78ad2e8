package org.volute.collocation.internal.search;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.collocation.Restart;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Starts from the optimum of a nearby problem. Its relaxed solution is solved again, which is cheap and finds the
 * revolutions and the phase as a fresh solve would; the old optimum is then moved straight there.
 *
 * <p>A short transfer, or one that waits for the drift, is solved afresh: its best local minimum changes too easily.
 */
final class WarmStartRoute implements Route {
    /** The largest change of an element, and the largest relative change of the duration, that counts as near. */
    private static final double NEAR = 0.3;
    /** Burns carried over may miss one that the new problem wants, so they must meet the minimum principle closely. */
    private static final double MOST_GAIN = 6e-4;

    /** An optimum and its physics, kept for a nearby problem. */
    record KeptOptimum(Model model, Transfer transfer) implements Restart {
        Solution relaxed() {
            return transfer.origin().orElseThrow().relaxed();
        }
    }

    private final Steps steps;
    private final TerminalOrbit orbit;
    private final CostAndBounds aim;
    private final Optional<KeptOptimum> kept;

    WarmStartRoute(Steps steps, TerminalOrbit orbit) {
        this.steps = steps;
        this.orbit = orbit;
        this.aim = steps.aim;
        this.kept =
                steps.solver.job.restart().filter(KeptOptimum.class::isInstance).map(KeptOptimum.class::cast);
    }

    @Override
    public String name() {
        return "warm start";
    }

    @Override
    public boolean applies(Attempts attempts) {
        return kept.filter(old -> old.transfer().origin().isPresent() && isNear(old))
                .isPresent();
    }

    private boolean isNear(KeptOptimum old) {
        double[] was = old.model().initialState();
        double[] is = steps.model.initialState();
        return Math.abs(is[State.RHO] / was[State.RHO] - 1) < NEAR
                && IntStream.rangeClosed(State.EX, State.SIGMA).allMatch(r -> Math.abs(is[r] - was[r]) < NEAR)
                && orbit.hasShapeOf(old.relaxed().subproblem().orbit())
                && aim.throttled() == old.transfer().aim().throttled()
                && aim.isFuelOnly() == old.transfer().aim().isFuelOnly()
                && aim.lowestMass() + old.transfer().aim().lowestMass() == 0
                && !(DriftRoute.hasAngle(orbit) && DriftRoute.matters(steps.model, old.relaxed()))
                && Math.abs(Math.log(timeFactor(old))) < NEAR;
    }

    /** {@return the bound on the days that matches the one held before, or NaN} */
    private double heldDays(KeptOptimum old) {
        double held = old.relaxed().subproblem().heldAt(FinalQuantity.DURATION);
        double bound = held == old.transfer().aim().days().max()
                ? aim.days().max()
                : aim.days().min();
        return !isNaN(held) && Double.isFinite(bound) ? bound : Double.NaN;
    }

    private double timeFactor(KeptOptimum old) {
        double held = heldDays(old);
        return isNaN(held)
                ? old.model().thrust() / steps.model.thrust()
                : held / old.relaxed().days();
    }

    private Rescaling change(KeptOptimum old, double timeFactor) {
        Model was = old.model();
        return new Rescaling(
                timeFactor, was.thrust() / steps.model.thrust(), was.massRate() / steps.model.massRate(), 1);
    }

    @Override
    public void run(Attempts attempts) throws Failure {
        steps.log.guess("The optimum of a nearby problem");
        steps.log.stage(Stage.RELAXED_SOLVE);
        KeptOptimum old = kept.orElseThrow();
        Solution was = old.relaxed();
        TerminalOrbit pinned = was.subproblem().orbit();
        Subproblem subproblem = was.subproblem()
                .with(orbit.withPins(pinned.ePin(), pinned.nodePin()))
                .holding(FinalQuantity.DURATION, heldDays(old))
                .holding(FinalQuantity.LONGITUDE, Double.NaN)
                .holding(FinalQuantity.LEAD, Double.NaN)
                .withGain(steps.solver.softGain());
        subproblem = subproblem.holds(FinalQuantity.DURATION) ? subproblem : subproblem.withTimePrice(aim.timePrice());
        double factor = timeFactor(old);
        Layout layout = steps.remesher.compression.like(
                was, factor * was.mesh().angle(), was.mesh().phase());
        FinalAngleSelection selection = new FinalAngleSelection(steps);
        Solution relaxed = selection.choosePhase(
                steps.develop(steps.remesher.carry(was, subproblem, layout, Accuracy.LOOSE, change(old, factor))));
        boolean jumps = selection.isInsensitive(relaxed)
                && aim.longitude().isFree()
                && steps.model.problem().limits().isNone()
                && !steps.model.problem().target().isSlot();
        if (!(jumps && attempts.recording(() -> attempts.offer(jump(old, relaxed))))) {
            steps.complete(relaxed, attempts);
        }
    }

    /** Takes the old optimum to the final angle that the new relaxed solution points to. */
    private Transfer jump(KeptOptimum old, Solution relaxed) throws Failure {
        double ratio = old.transfer().origin().orElseThrow().angleRatio();
        double angle = new PhaseCostModel(steps.model, relaxed)
                .finalAngles(Bounds.FREE, (ratio - 1) * relaxed.mesh().angle())
                .get(0)
                .angle();
        Solution was = old.transfer().solution();
        Accuracy accuracy = Accuracy.of(steps.model.problem());
        Subproblem subproblem =
                steps.sharp(relaxed).withBarrier(was.subproblem().barrier());
        Rescaling change = change(old, relaxed.days() / old.relaxed().days());
        Solution real = aim.throttled()
                ? new Switching(steps).carry(was, subproblem, angle, change, accuracy)
                : steps.remesher.carry(was, subproblem, Layout.real(angle, ThrottlePlan.FULL), accuracy, change);
        Solution refined = new Refinement(steps).refine(real, accuracy);
        if (Math.abs(refined.mesh().angle() - angle) > TURN / 8 || !steps.limits.isMet(refined)) {
            throw new Failure(Ending.ANGLE_DRIFTED, refined.mesh().angle() / TURN, angle / TURN);
        }
        Transfer transfer = Optimality.certify(refined, steps);
        if (transfer.certificate().gain() > MOST_GAIN) {
            throw new Failure(Ending.NOT_MINIMAL, 100 * transfer.certificate().gain(), 100 * MOST_GAIN);
        }
        return transfer.from(Optional.of(new Transfer.Origin(relaxed, ratio)));
    }
}
