package org.volute.collocation.internal.search;

import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;

/** What the routes and the stages work with, for one cost and its bounds. */
final class Steps {
    final MeshSolver solver;
    final Model model;
    final AttemptLog log;
    final CostAndBounds aim;
    final Remesher remesher;
    final ActiveSet limits;
    final Barrier barrier;

    Steps(MeshSolver solver, AttemptLog log, CostAndBounds aim) {
        this.solver = solver;
        this.model = solver.model;
        this.log = log;
        this.aim = aim;
        this.remesher = new Remesher(solver);
        this.limits = new ActiveSet(remesher, aim);
        this.barrier = new Barrier(remesher);
    }

    /** {@return the cost of a solution, with what it would take to keep its limits exactly} */
    double cost(Solution solution) {
        return aim.cost(model, solution.state()) * (1 + solution.limits().imbalance() / solution.cost());
    }

    /** {@return a solution's subproblem, with the problem's own shadow} */
    Subproblem sharp(Solution soft) {
        return barrier.atMost(soft, Barrier.SHARP)
                .withGain(model.problem().eclipse().gain());
    }

    /** The first stage: from a guess to the optimum with continuous revolutions, a soft shadow and a relaxed throttle. */
    Solution relax(Guess guess, boolean compressed) throws Failure {
        log.guess(guess.description());
        log.stage(Stage.RELAXED_SOLVE);
        double angle = guess.angle();
        Layout layout = compressed || angle > Revolutions.MANY
                ? remesher.compression.compressed(guess.path(), angle, angle, aim.plan())
                : Compression.plain(angle, angle, aim.plan());
        return remesher.start(guess, layout, Accuracy.LOOSE, Bounds.FREE);
    }

    /** Brings a relaxed solution to its bounds and above the floor, and its barrier down. */
    Solution develop(Solution first) throws Failure {
        Solution held = first.subproblem().held().isEmpty() ? first : limits.approach(first);
        Solution lowered = limits.approach(barrier.lower(held, Barrier.ROUGH));
        Solution derated = Failure.asFarAsPossible(lowered, () -> new LimitKeeper(remesher, aim).derate(lowered));
        Solution bounded = derated == lowered ? lowered : limits.approach(derated);
        return Failure.asFarAsPossible(bounded, () -> limits.enforcePath(bounded));
    }

    /** Takes a developed solution to its best final angle, and through the last stages. */
    void complete(Solution relaxed, Attempts attempts) throws Failure {
        log.stage(Stage.FINAL_ANGLE);
        boolean timed = relaxed.subproblem().holds(FinalQuantity.LEAD)
                && relaxed.subproblem().isTied();
        if (relaxed.mesh().angle() < Revolutions.SHORT && !timed) {
            attempts.finishCheapest(new FinalAngleScan(this).candidates(relaxed), Optional.empty());
        } else if (cost(relaxed) > attempts.bar()) {
            throw attempts.dearer(relaxed, attempts.bar());
        } else {
            new FinalAngleSelection(this).complete(relaxed, attempts);
        }
    }
}
