package org.volute.collocation.internal.search;

import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Scale;
import org.volute.dynamics.State;

/**
 * The result of one solve. Immutable, so the search can go back to it.
 *
 * @param setup the problem
 * @param mesh the mesh, with the last iterate
 * @param outcome what the solver said
 * @param scale the magnitudes that it was solved with
 * @param state the final state, in the mesh's own frame
 * @param costate the final costate for the last multipliers, in the same frame
 * @param normals the gradients of the terminal rows by the final state, as columns
 * @param residual the norm of the terminal residuals, relative to the transfer's size
 * @param dip how far the path goes below the raised floor (m); negative if it does not
 * @param pushes the floor's multipliers
 */
record Solved(
        Setup setup,
        Mesh mesh,
        Outcome outcome,
        Scale scale,
        double[] state,
        double[] costate,
        RealMatrix normals,
        double residual,
        double dip,
        Pushes pushes) {

    /** A path leans on the floor if it touches it this often a revolution. */
    private static final double LEANING = 0.3;

    boolean converged() {
        return outcome.ending() == Outcome.Ending.CONVERGED;
    }

    Optional<Solved> ifConverged() {
        return converged() ? Optional.of(this) : Optional.empty();
    }

    /**
     * {@return where a new mesh should take its controls from} Along a floor the primer vector all but vanishes and the
     * costates jump at every contact, so there they are a poor guide.
     */
    Seeding seeding() {
        boolean leans = pushes.byTau().size() > LEANING * mesh.end() / Schedule.TURN;
        return converged() && !leans ? Seeding.COSTATES : Seeding.CONTROLS;
    }

    double days() {
        return state[State.TIME];
    }

    double value(Limit limit) {
        return limit.value(mesh, state);
    }

    /** {@return the curvature of the cost by the relative change of a virtual mesh's angle, if the solver told} */
    double stiffness() {
        double factor = 1 + mesh.stretch();
        return outcome.sensitivity()
                .map(known -> Math.max(known.stretchCurvature() * factor * factor, 0.1 * scale.cost()))
                .orElse(100 * scale.cost());
    }
}
