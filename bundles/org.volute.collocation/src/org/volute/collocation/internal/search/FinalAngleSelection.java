package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.core.Bounds;

/** Takes the relaxed solution of a long transfer to a real number of revolutions, by a {@link PhaseCostModel}. */
final class FinalAngleSelection {
    private static final int MAX_PHASE_MOVES = 4;
    private static final int MAX_CANDIDATES = 6;
    /**
     * Above this curvature by the angle, relative to the cost, a real angle leaves too little freedom to absorb the
     * sharpening of the shadow. That is so between near-circular orbits, where time is proportional to the angle.
     */
    private static final double STIFF = 30;
    /** The factor by which one step lowers the pace of a path on the floor. */
    private static final double EXPANSION = 3.5;

    /** What another try must promise, as a share of the cost: a phase, and a final angle by the length of the transfer. */
    private static final class Worth {
        static final double PHASE = 5e-5;
        /** Negative, since the model may understate the promise. */
        static final double IF_FEW = -5e-4;

        static final double IF_LONG = 2e-4;
        /** Also for a held duration, where the model is poor and a try is slow. */
        static final double IF_MANY = 0.01;
        /** A relaxed cost is uncertain by this much. */
        static final double NOISE = 1e-3;
    }

    private final Steps steps;
    private final Remesher remesher;

    FinalAngleSelection(Steps steps) {
        this.steps = steps;
        this.remesher = steps.remesher;
    }

    void complete(Solution relaxed, Attempts attempts) throws Failure {
        Solution phased = choosePhase(steps.limits.requireNear(relaxed));
        steps.solver.audit("Envelope", phased);
        attempts.recording(steps.limits.isMet(phased) ? steps.cost(phased) : Attempts.UNKNOWN, () -> {
            Solution expanded = expand(phased);
            Solution plain = steps.model.problem().target().isSlot() ? steps.limits.approach(expanded) : expanded;
            Optional<Transfer.Origin> origin = Optional.of(new Transfer.Origin(
                    phased, plain.mesh().angle() / phased.mesh().angle()));
            double before = attempts.bestCost();
            if (isInsensitive(plain)) {
                attempts.finishCheapest(candidates(plain).subList(0, 1), origin);
            }
            if (attempts.bestCost() == before) {
                attempts.finishCheapest(candidates(sharpen(plain)), origin);
            }
        });
    }

    /** Moves the end of a virtual solution to the cheapest phase. */
    Solution choosePhase(Solution from) {
        Solution solution = remesher.refitted(from);
        for (int i = 0; i < MAX_PHASE_MOVES && !steps.aim.longitude().isFixed() && !isTimed(from); i++) {
            Solution last = solution;
            PhaseCostModel.Minimum best = new PhaseCostModel(steps.model, last).bestPhase();
            double angle = last.mesh().angle();
            if (-best.change() > Worth.PHASE * last.scale().cost()) {
                Layout layout = remesher.compression.like(last, angle, best.angle());
                solution = Failure.asFarAsPossible(
                        last,
                        () -> remesher.move(last, last.subproblem(), layout, Accuracy.LOOSE, new Bounds(0, angle)));
            }
            if (solution == last || steps.cost(solution) > (1 + Worth.NOISE) * steps.cost(last)) {
                return last;
            }
        }
        return solution;
    }

    /**
     * Gives a compressed solution all its revolutions. Compression magnifies the ripple of the thrust, so a path that leans
     * on the floor changes a good deal on the way, and is let out in steps.
     */
    private Solution expand(Solution from) throws Failure {
        Mesh mesh = from.mesh();
        if (mesh.layout().schedule().isPlain()) {
            return from;
        }
        double pace = mesh.angle() / mesh.end() / EXPANSION;
        Layout next = from.dip() < 0 || pace < 2
                ? Compression.plain(mesh.angle(), mesh.phase(), mesh.layout().plan())
                : Layout.virtual(
                        Schedule.compressed(mesh.angle(), mesh.phase(), share -> pace),
                        mesh.angle(),
                        mesh.layout().plan());
        Subproblem soft =
                from.subproblem().withFloorPenaltyTimes(1 / from.subproblem().floorPenalty());
        return expand(remesher.move(from, soft, next, Accuracy.LOOSE, Bounds.FREE));
    }

    private boolean isFlexible(Solution virtual) {
        return (isTimed(virtual)
                        || virtual.angleCurvature() < STIFF * virtual.scale().cost())
                && steps.limits.isMet(virtual)
                && virtual.dip() < 0
                && !virtual.subproblem().holds(FinalQuantity.MASS);
    }

    /** {@return whether a virtual solution can go to its best real angle and the sharp shadow in one move} */
    boolean isInsensitive(Solution virtual) {
        return isFlexible(virtual) && virtual.mesh().angle() > Revolutions.LONG;
    }

    private Solution sharpen(Solution plain) throws Failure {
        Solution sharp = steps.limits.enforce(remesher.move(plain, steps.sharp(plain)));
        return steps.limits.enforcePath(
                isFlexible(sharp)
                        ? sharp
                        : Failure.asFarAsPossible(sharp, () -> steps.barrier.lower(sharp, Barrier.LAST)));
    }

    /** {@return whether a solution meets a slot at a given time, and so at a given phase} */
    private boolean isTimed(Solution solution) {
        return steps.model.problem().target().isSlot() && solution.subproblem().holds(FinalQuantity.DURATION);
    }

    private List<Attempts.Candidate> candidates(Solution base) {
        double angle = base.mesh().angle();
        if (isTimed(base)) {
            return List.of(new Attempts.Candidate(0, steps.cost(base), true, () -> solveAt(base, angle)));
        }
        PhaseCostModel model = new PhaseCostModel(steps.model, base);
        List<PhaseCostModel.Minimum> minima = model.finalAngles(steps.aim.longitude(), 0);
        if (steps.model.problem().target().isMean() && !steps.aim.throttled()) {
            // With no ripple, the other minima lead to the same end. If that falls short, the next sunlit arc is
            // needed.
            PhaseCostModel.Minimum best = minima.get(0);
            minima.removeIf(other -> other != best && Math.abs(other.angle() - best.angle()) < Math.PI / 2);
            double later = best.change() + base.scale().cost() * TURN / angle / 2;
            minima = new ArrayList<>(minima.subList(0, Math.min(2, minima.size())));
            minima.add(new PhaseCostModel.Minimum(best.angle() + TURN, later));
        }
        boolean held = base.subproblem().holds(FinalQuantity.DURATION)
                && steps.aim.longitude().isFree();
        boolean tied = held && !isFlexible(base);
        if (held) {
            // A held duration leaves less choice of the angle than the model says. The present one is always there.
            PhaseCostModel.Minimum present = model.at(angle);
            minima.add(
                    tied
                                    && present.change()
                                            < minima.get(0).change()
                                                    + Worth.NOISE * base.scale().cost()
                            ? 0
                            : 1,
                    present);
        }
        double worth = angle < Revolutions.LONG
                ? Worth.IF_FEW
                : tied || angle > Revolutions.MANY ? Worth.IF_MANY : Worth.IF_LONG;
        List<Attempts.Candidate> candidates = new ArrayList<>();
        for (PhaseCostModel.Minimum minimum : minima.subList(0, Math.min(MAX_CANDIDATES, minima.size()))) {
            double cost =
                    steps.cost(base) * (1 + minimum.change() / base.scale().cost());
            double promise = cost * (1 + (candidates.isEmpty() ? Worth.IF_FEW : worth));
            // If that angle is just out of reach, the same phase a revolution later is not.
            candidates.add(new Attempts.Candidate(
                    promise, cost * (1 + TURN / angle), true, () -> solveAt(base, minimum.angle())));
        }
        return candidates;
    }

    private Solution solveAt(Solution base, double angle) throws Failure {
        // The model's angle for a bound on the longitude is within two of its samples of that bound.
        double longitude =
                base.value(FinalQuantity.LONGITUDE) + angle - base.mesh().angle();
        Bounds bounds = steps.aim.longitude();
        double nearest = longitude - bounds.min() < bounds.max() - longitude ? bounds.min() : bounds.max();
        Subproblem sharp = steps.sharp(base)
                .holding(FinalQuantity.LONGITUDE, Math.abs(longitude - nearest) < 0.02 ? nearest : Double.NaN);
        Layout real = Layout.real(angle, base.mesh().layout().plan());
        return remesher.move(base, sharp, real, Accuracy.LOOSE, new Bounds(angle - TURN, angle + TURN));
    }
}
