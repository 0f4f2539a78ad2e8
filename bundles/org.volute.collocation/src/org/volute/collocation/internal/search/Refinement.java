package org.volute.collocation.internal.search;

import org.volute.collocation.internal.limits.Standing;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.Audit;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.AltitudeFloor;
import org.volute.collocation.internal.program.DualStart;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.TransferProblem;

/** The last stage: the switches, and hp refinement until every tolerance and limit is met. */
final class Refinement {
    private static final int MAX_PASSES = 12;
    /** How often a relaxed throttle is refined, each time with a lower barrier. */
    private static final int MAX_BARRIERS = 3;

    private final Steps steps;
    private final Remesher remesher;
    private final Accuracy accuracy;

    Refinement(Steps steps) {
        this.steps = steps;
        this.remesher = steps.remesher;
        this.accuracy = Accuracy.of(steps.model.problem());
    }

    /** Finishes a real solution that has the problem's own shadow, and meets the bounds. */
    Transfer complete(Solution real) throws Failure {
        Transfer done = finish(Failure.asFarAsPossible(real, () -> steps.limits.settleOnFloor(real)));
        if (steps.limits.isMet(done.solution())) {
            return done;
        }
        // The last meshes moved a free quantity just past its bound.
        Subproblem held = real.subproblem();
        for (FinalQuantity quantity : FinalQuantity.values()) {
            double value = done.solution().value(quantity);
            double allowed = steps.aim.bounds(quantity).clamp(value);
            held = allowed == value ? held : held.holding(quantity, allowed);
        }
        return finish(remesher.move(real, held));
    }

    private Transfer finish(Solution real) throws Failure {
        TransferProblem problem = steps.model.problem();
        if (!steps.aim.throttled() && !BurnRules.apply(problem)) {
            steps.log.stage(Stage.REFINEMENT);
            return certify(onFineMesh(real));
        }
        Switching switching = new Switching(steps);
        try {
            return certify(switching.place(switching.decide(real), accuracy));
        } catch (Failure failure) {
            if (!steps.aim.throttled() || failure.ending == Ending.LIMITS_UNSETTLED) {
                throw failure;
            }
            steps.log.ended(failure);
        }
        // A loose mesh can hide a short burn, and cannot be refined once its barrier is low.
        Solution relaxed = switching.decide(Failure.asFarAsPossible(real, () -> onFineMesh(real)));
        try {
            return certify(switching.place(relaxed, accuracy));
        } catch (Failure failure) {
            if (BurnRules.curtail(problem)) {
                throw failure;
            }
            steps.log.ended(failure);
            return withoutSwitches(relaxed, 1);
        }
    }

    private Solution onFineMesh(Solution real) throws Failure {
        return remesher.move(real, real.subproblem(), remesher.sameKind(real), accuracy, Bounds.FREE);
    }

    /** On a singular arc there are no switches to find, and the throttle stays relaxed. */
    private Transfer withoutSwitches(Solution relaxed, int pass) throws Failure {
        try {
            return certify(
                    remesher.adjust(relaxed, pass == 1 ? relaxed.subproblem() : Barrier.lowered(relaxed), accuracy));
        } catch (Failure failure) {
            if (failure.ending != Ending.NOT_MINIMAL || pass == MAX_BARRIERS) {
                throw failure;
            }
            return withoutSwitches(failure.reached.orElseThrow(), pass + 1);
        }
    }

    private Transfer certify(Solution solution) throws Failure {
        return Optimality.certify(refine(solution, accuracy), steps);
    }

    /** Adapts the mesh, the penalties and the forces, until the collocation error, the excesses and the defect are small. */
    Solution refine(Solution from, Accuracy wanted) throws Failure {
        steps.log.stage(Stage.REFINEMENT);
        Solution solution = from;
        Standing before = Standing.KEPT;
        for (int pass = 1; ; pass++) {
            Audit audit = steps.solver.audit("Refinement", solution);
            double tolerance = wanted.meshTolerance(solution.size());
            boolean low = solution.dip() > AltitudeFloor.MARGIN;
            DefectCorrection forces = new DefectCorrection(steps.solver, solution, wanted, audit.error() <= tolerance);
            Standing limits = solution.limits();
            if (audit.error() <= tolerance && !low && forces.miss <= 1 && limits.breaches().isEmpty()) {
                return solution;
            }
            if (pass == MAX_PASSES && !limits.breaches().isEmpty()) {
                throw LimitKeeper.broken(solution);
            } else if (pass == MAX_PASSES) {
                throw low
                        ? AltitudeFloor.broken(solution)
                        : audit.error() <= tolerance
                                ? new Failure(Ending.FORCES_UNSETTLED, forces.miss, 1)
                                : new Failure(Ending.MESH_TOO_COARSE, audit.error(), tolerance);
            }
            if (!limits.mendable()) {
                solution = new Switching(steps).mend(solution, wanted);
                continue;
            }
            Subproblem next = forces.renewed.withFloorPenaltyTimes(low ? 2 : 1);
            next = next.with(next.easing().after(before, limits));
            before = limits;
            Mesh mesh = forces.steered ? solution.mesh() : Mesher.adapt(
                    solution.mesh(),
                    audit,
                    solution.seeding(),
                    wanted.precision(solution.size()),
                    steps.solver.context(next));
            solution = remesher.settle(
                    steps.solver.solve(next, mesh, DualStart.of(solution, Rescaling.NONE), wanted),
                    wanted,
                    Bounds.FREE);
        }
    }
}
