package org.volute.collocation.internal.program;

import org.volute.core.Limit;
import org.volute.collocation.internal.limits.Standing;
import org.hipparchus.linear.RealMatrix;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Scale;
import org.volute.collocation.solver.Stop;
import org.volute.core.Attempt.Ending;
import org.volute.dynamics.State;

/**
 * The result of one solve. Immutable, so the search can go back to it.
 *
 * @param subproblem the problem
 * @param mesh the mesh, with the last iterate
 * @param outcome what the solver said
 * @param program what it was asked
 * @param terminal its terminal rows
 * @param state the final state, in the mesh's own frame
 * @param costate the final costate for the last multipliers, in the same frame
 * @param normals the gradients of the terminal rows by the final state, as columns
 * @param residual the norm of the terminal residuals, relative to the transfer's size
 * @param dip how far the path goes below the raised floor (m); negative if it does not
 * @param pathMultipliers the floor's multipliers
 * @param limits how it stands with the spacecraft's limits
 */
public record Solution(
        Subproblem subproblem,
        Mesh mesh,
        Outcome outcome,
        MeshProblem program,
        TerminalConstraints terminal,
        double[] state,
        double[] costate,
        RealMatrix normals,
        double residual,
        double dip,
        PathMultipliers pathMultipliers,
        Standing limits) {

    /** A path leans on the floor if it touches it this often a revolution. */
    private static final double LEANING = 0.3;

    public boolean converged() {
        return outcome.ending() == Outcome.Ending.CONVERGED;
    }

    /** {@return this solution, if it has converged} */
    public Solution orFail() throws Failure {
        if (converged()) {
            return this;
        }
        throw failure();
    }

    Failure failure() {
        return outcome.stop().map(this::failure).orElse(new Failure(Ending.SOLVER_FAILED, residual, Double.NaN));
    }

    private Failure failure(Stop stop) {
        return switch (stop.reason()) {
            case ITERATION_LIMIT -> new Failure(Ending.TOO_MANY_ITERATIONS, stop.value(), stop.threshold());
            case MULTIPLIERS_DIVERGED -> new Failure(Ending.OUT_OF_REACH, stop.value(), stop.threshold());
            case NO_DESCENT, STALLED -> new Failure(Ending.NO_PROGRESS, residual, Double.NaN);
        };
    }

    /** {@return the cost of its time and fuel, at the subproblem's prices} */
    public double cost() {
        return program.finalCost(state, 0);
    }

    public Scale scale() {
        return program.scale();
    }

    /** {@return the transfer's delta-v over the circular speed, at most 1} */
    public double size() {
        return scale().residual();
    }

    /**
     * {@return where a new mesh should take its controls from} Along a floor the primer vector all but vanishes and the
     * costates jump at every contact, so there they are a poor guide. So they are where an outage pins the time, which
     * is a long lever.
     */
    public Seeding seeding() {
        boolean leans = pathMultipliers.byTau().size() > LEANING * mesh.end() / Schedule.TURN;
        boolean pinned = limits.multipliers().pushes().containsKey(Limit.OUTAGES);
        return converged() && !leans && !pinned ? Seeding.COSTATES : Seeding.CONTROLS;
    }

    public double days() {
        return state[State.TIME];
    }

    /** {@return a final quantity; exactly the value at which it is held, if it is} */
    public double value(FinalQuantity quantity) {
        return subproblem.held().getOrDefault(quantity, quantity.value(subproblem.orbit(), mesh, state));
    }

    /** {@return the final state as the target's conditions restate it} */
    public double[] restated() {
        return subproblem.orbit().conditions().restate(state, mesh.end());
    }

    /** {@return what the cost falls by, to first order, if a quantity is held one unit higher; 0 if it is not held} */
    public double multiplier(FinalQuantity quantity) {
        int row = terminal.row(quantity);
        return row < 0 ? 0 : outcome.iterate().multipliers()[row] * terminal.scale(row);
    }

    /** {@return what time and fuel are worth here} The share of the time's costate that a moving target has is no price. */
    public MarginalCosts marginalCosts(Rescaling change) {
        double time = program.cost().time() + multiplier(FinalQuantity.DURATION);
        return new MarginalCosts(
                change.timeCostate() * time,
                -change.massCostate() * costate[State.MASS] * program.model().massRate());
    }

    /** {@return the curvature of the cost by the relative change of a virtual mesh's angle, if the solver told} */
    public double angleCurvature() {
        double factor = 1 + mesh.stretch();
        return outcome.sensitivity()
                .map(known -> Math.max(known.stretchCurvature() * factor * factor, 0.1 * scale().cost()))
                .orElse(100 * scale().cost());
    }
}
