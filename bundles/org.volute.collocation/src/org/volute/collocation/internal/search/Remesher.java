package org.volute.collocation.internal.search;

import org.volute.collocation.internal.burns.Caution;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import org.volute.collocation.internal.burns.Timetable;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.Burns;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Precision;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.AltitudeFloor;
import org.volute.collocation.internal.program.DualStart;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.MarginalCosts;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.RingPins;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.solver.Outcome;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Stretch;

/** The moves of the search. Each goes from one solution to that of a nearby subproblem or layout, or fails. */
final class Remesher {
    private static final double MAX_ANGLE = 1.5 * TURN * TransferProblem.MAX_REVOLUTIONS;
    /** How often one move may follow θ onto a new mesh, not counting a real end that comes sooner and saves this share. */
    private static final int MAX_SLIDES = 12;

    private static final double PAYING = 1e-4;

    /** An end beside the shadow has little room to slide. After so many slides, it is given an arc (rad) across the edge. */
    private static final int PATIENT_SLIDES = 2;

    private static final double ROOMY_ARC = 1;

    /** On a singular arc, a slight error of the costates switches the engine on all along it. It then burns this much more. */
    private static final double RUNAWAY = 2;

    final MeshSolver solver;
    final Compression compression;

    Remesher(MeshSolver solver) {
        this.solver = solver;
        this.compression = new Compression(solver.model);
    }

    /** Solves from a guess. */
    Solution start(Guess guess, Layout layout, Accuracy accuracy, Bounds angles) throws Failure {
        double[] end = guess.finalState();
        Source source = guess.path().on(layout.schedule(), Rescaling.NONE);
        Precision precision = accuracy.precision(solver.size(end));
        Subproblem subproblem =
                solver.along(guess.subproblem(), source, layout.kind() != Stretch.VIRTUAL, layout);
        Mesh mesh = Mesher.build(source, Seeding.CONTROLS, layout, precision, solver.context(subproblem));
        return settle(solver.solve(subproblem, mesh, DualStart.of(guess), accuracy), accuracy, angles);
    }

    /** Solves loosely on a new mesh of the same kind. */
    Solution move(Solution from, Subproblem to) throws Failure {
        return move(from, to, sameKind(from), Accuracy.LOOSE, Bounds.FREE);
    }

    /**
     * Solves on a new mesh.
     *
     * @param angles the move fails if the final angle (rad) slides out of these bounds
     */
    Solution move(Solution from, Subproblem to, Layout layout, Accuracy accuracy, Bounds angles) throws Failure {
        return settle(remesh(from, to, layout, accuracy, Rescaling.NONE), accuracy, angles);
    }

    /** Solves on a new mesh, from the solution of another problem. */
    Solution carry(Solution foreign, Subproblem to, Layout layout, Accuracy accuracy, Rescaling change) throws Failure {
        return settle(remesh(foreign, to, layout, accuracy, change), accuracy, Bounds.FREE);
    }

    /** {@return a virtual solution on a mesh with about its own revolutions} */
    Solution refitted(Solution from) {
        boolean fits = Math.abs(from.mesh().stretch()) < Compression.REFIT;
        return fits ? from : Failure.asFarAsPossible(from, () -> move(from, from.subproblem()));
    }

    /** Solves on the same mesh. */
    Solution adjust(Solution from, Subproblem to, Accuracy accuracy) throws Failure {
        return settle(solver.again(from, to, accuracy), accuracy, Bounds.FREE);
    }

    /** Follows θ from mesh to mesh until it comes to rest, then moves the pins of the terminal orbit. */
    Solution settle(Solution first, Accuracy accuracy, Bounds angles) throws Failure {
        Solution solution = first;
        int slides = 0;
        while (solution.outcome().ending() == Outcome.Ending.STRETCH_AT_LIMIT) {
            Solution last = solution;
            double angle = solution.mesh().angle();
            double allowed = Math.min(MAX_ANGLE, angles.clamp(angle));
            if (allowed != angle || slides == MAX_SLIDES) {
                throw new Failure(Ending.ANGLE_DRIFTED, angle / TURN, allowed == angle ? Double.NaN : allowed / TURN);
            }
            Layout next = sameKind(solution).withLeastArc(slides < PATIENT_SLIDES ? 0 : ROOMY_ARC);
            solution = remesh(solution, solution.subproblem(), next, accuracy, Rescaling.NONE);
            boolean pays = !solution.mesh().isVirtual() && solution.cost() < (1 - PAYING) * last.cost();
            slides += pays && slides >= PATIENT_SLIDES && solution.mesh().angle() < angle ? 0 : 1;
        }
        return RingPins.settle(solver, solution.orFail(), accuracy);
    }

    private Solution remesh(Solution from, Subproblem wanted, Layout layout, Accuracy accuracy, Rescaling given) {
        Subproblem to = from.dip() > AltitudeFloor.DEEP && from.converged() ? wanted.withFloorPenaltyTimes(3) : wanted;
        Rescaling change = given;
        // With the longitude held too, the multiplier of time mostly balances that of the longitude, and is no price.
        boolean repriced =
                to.holds(FinalQuantity.DURATION) ? !to.holds(FinalQuantity.LONGITUDE) : to.holds(FinalQuantity.MASS);
        if (repriced && from.converged() && from.mesh().isVirtual()) {
            MarginalCosts costs = from.marginalCosts(given);
            change = given.withCostTimes(1 / costs.total());
            to = to.withTimePrice(costs.timeShare());
        }
        Source source = from.mesh().source().on(layout.schedule(), change);
        to = solver.along(
                to,
                source,
                from.mesh().layout().schedule().isPlain() && layout.schedule().isPlain(), layout);
        Precision precision = accuracy.precision(from.size());
        Mesh mesh = Mesher.build(source, from.seeding(), layout, precision, solver.context(to));
        if (layout.plan() == ThrottlePlan.FREE
                && mesh.burnt() > RUNAWAY * from.mesh().burnt()) {
            mesh = Mesher.build(source, Seeding.CONTROLS, layout, precision, solver.context(to));
        }
        return solver.solve(to, mesh, DualStart.of(from, change), accuracy);
    }

    /** {@return a layout like that of the solution, centred on where θ has got to} */
    Layout sameKind(Solution from) {
        Mesh mesh = from.mesh();
        if (mesh.isVirtual()) {
            return compression.like(from, mesh.angle(), mesh.end());
        }
        ThrottlePlan plan = mesh.layout().plan();
        return Layout.real(
                mesh.angle(), plan.isSwitched() ? switches(from, Switching.Windows.MIDDLE, 0, Caution.SLIDING) : plan);
    }

    /**
     * {@return the burns of a real solution, made to keep their limits, with a window round each switch}
     *
     * @param window their width (rad)
     * @param threshold see {@link Rounding#burns(Mesh, double, MeshContext)}
     */
    ThrottlePlan switches(Solution from, double window, double threshold, Caution caution) {
        Mesh mesh = from.mesh();
        MeshContext context = solver.context(from.subproblem());
        Burns burns = Rounding.burns(mesh, threshold, context);
        if (BurnRules.apply(solver.model.problem())) {
            context = solver.ungated(from.subproblem());
            burns = new Timetable(context).legal(mesh.source(), from.program().model(), burns, caution);
        }
        return burns.windows(window, mesh.source(), context);
    }
}
