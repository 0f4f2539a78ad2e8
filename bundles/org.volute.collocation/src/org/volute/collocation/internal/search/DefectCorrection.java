package org.volute.collocation.internal.search;

import org.volute.collocation.internal.program.Accuracy;
import org.volute.core.Limit;
import org.volute.collocation.internal.limits.TableSteering;
import org.volute.core.TransferProblem;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Makes a solution arrive under all the forces. Every new mesh has them as they were along the path that it was filled
 * from. Here they are sampled along the solution's own, and its controls are flown under that, to see if it still arrives.
 */
final class DefectCorrection {
    /** The miss that is left, in the elements: this, and this share of the transfer's size. A tenth of the flight's limits. */
    private static final double LEAST = 1.6e-6;

    private static final double OF_SIZE = 4.8e-5;

    /** The same for the time, as a share of it; and for a slot, as an angle along the orbit (rad). */
    private static final double OF_TIME = 4e-5;

    private static final double ALONG_ORBIT = 3e-4;

    /** The solution's subproblem, with the forces along its own path. */
    final Subproblem renewed;

    /** By how much its controls miss under those, over what is allowed. */
    final double miss;

    /** Whether that has the steering of its table too, which holds only on the same mesh. */
    final boolean steered;

    /** What the slew filter changes is flown too if the arrival is delicate, as a mesh finer than the scenario's tells. */
    DefectCorrection(MeshSolver solver, Solution solution, Accuracy accuracy, boolean meshIsFinal) {
        TransferProblem problem = solver.model.problem();
        steered = meshIsFinal && problem.limits().has(Limit.MAX_SLEW_RATE) && accuracy.mesh() < problem.solver().meshTolerance();
        Mesh mesh = solution.mesh();
        Subproblem forced = solver.along(solution.subproblem(), mesh.source(), true, mesh.layout());
        renewed = steered ? forced.with(TableSteering.of(solver.context(forced).model(), mesh, solver.table(solution, accuracy))) : forced;
        MeshContext context = solver.context(renewed);
        miss = context.model() == solution.program().model() ? 0 : miss(solution, fly(mesh, context));
    }

    /** {@return the final state of a mesh's controls; NaN if the flight breaks down} */
    private static double[] fly(Mesh mesh, MeshContext context) {
        SegmentIntegrator integrator = new SegmentIntegrator(context.model().equations(context.gain()));
        double[] shift = new double[SIZE];
        for (int k = 0; k < mesh.segments().size(); k++) {
            SegmentValues old = mesh.values().get(k);
            double[] states = new double[old.states().length];
            Arrays.setAll(states, i -> old.states()[i] + shift[i % SIZE]);
            boolean solved = integrator.solve(
                    mesh.segments().get(k),
                    new SegmentValues(states, old.directions(), old.throttles(), old.costates()),
                    mesh.stretch());
            Arrays.setAll(shift, r -> solved ? states[old.end() + r] - old.states()[old.end() + r] : Double.NaN);
        }
        return MathArrays.ebeAdd(mesh.finalState(), shift);
    }

    private static double miss(Solution solution, double[] flown) {
        Model model = solution.program().model();
        double[] planned = solution.state();
        double a = State.semiMajorAxis(planned, 0);
        double orbit = Math.abs(State.semiMajorAxis(flown, 0) / a - 1);
        for (int r = State.EX; r <= State.SIGMA; r++) {
            orbit = Math.max(orbit, Math.abs(flown[r] - planned[r]));
        }
        double days = model.problem().target().isSlot()
                ? ALONG_ORBIT * a * Math.sqrt(a) * model.timeUnit()
                : Double.POSITIVE_INFINITY;
        double late = Math.abs(flown[State.TIME] - planned[State.TIME]) / Math.min(days, OF_TIME * planned[State.TIME]);
        return Math.max(late, orbit / (LEAST + OF_SIZE * solution.size()));
    }
}
