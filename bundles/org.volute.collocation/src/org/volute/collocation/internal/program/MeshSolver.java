package org.volute.collocation.internal.program;

import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.collocation.internal.mesh.Sampler;
import org.volute.collocation.internal.limits.SlewFilter;
import org.volute.collocation.internal.limits.TableSteering;
import org.volute.core.Trajectory;
import org.volute.collocation.internal.mesh.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.volute.collocation.Job;
import org.volute.collocation.internal.limits.GatedModel;
import org.volute.collocation.internal.limits.LimitRows;
import org.volute.collocation.internal.limits.RowContext;
import org.volute.collocation.internal.mesh.Audit;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.terminal.TerminalOrbits;
import org.volute.collocation.solver.Cost;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Scale;
import org.volute.collocation.solver.Terminal;
import org.volute.dynamics.Course;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** States one subproblem on one mesh as a nonlinear program, and has the solver solve it. */
public final class MeshSolver {
    /** A softer shadow biases the number of revolutions; a sharper one moves off its segments while the guess is poor. */
    private static final double SOFT_GAIN = 30;
    /** At first the floor gives by about this much (radii) under a transfer that leans on it all the way. */
    private static final double FLOOR_GIVE = 1.5e-3;

    public final Job job;
    public final Model model;
    public final TerminalOrbits targets;
    public final WorkLog work;

    public MeshSolver(Job job) {
        this.job = job;
        this.model = job.dynamics().model(job.problem());
        this.targets = new TerminalOrbits(model);
        this.work = new WorkLog(job);
    }

    public MeshContext context(Subproblem subproblem) {
        return new MeshContext(
                subproblem.corrected().orElse(model), subproblem.gain(), subproblem.barrier(), job.workers());
    }

    /** {@return the context with the problem's own shadow, and no gates} */
    public MeshContext ungated(Subproblem subproblem) {
        return new MeshContext(model, model.problem().eclipse().gain(), subproblem.barrier(), job.workers());
    }

    /**
     * {@return a subproblem with the forces as they are along a path, from which a mesh is about to be filled} Until that
     * mesh has switches, gates stand for the limits on them.
     */
    public Subproblem along(Subproblem subproblem, Source path, boolean real, Layout layout) {
        Course course = new Course(path.schedule().end(), real, () -> path.reader()::state);
        Model corrected = model.correctedAlong(course, job.workers());
        return subproblem.with(
                layout.plan().isSwitched() ? corrected
                        : GatedModel.along(corrected, path, subproblem.easing().derating()));
    }

    /** {@return the table of a real solution, within the slew limit if there is one} */
    public Trajectory table(Solution solution, Accuracy accuracy) {
        Limits limits = model.problem().limits();
        Trajectory table = Sampler.table(solution.mesh(), accuracy.table(model.problem()), context(solution.subproblem()));
        return limits.has(Limit.MAX_SLEW_RATE) ? SlewFilter.apply(table, limits.get(Limit.MAX_SLEW_RATE)) : table;
    }

    /** {@return the gain of the shadow in the first solves} */
    public double softGain() {
        return Math.min(SOFT_GAIN, model.problem().eclipse().gain());
    }

    /** Measures a solution's mesh, and adds its line to the mesh history. */
    public Audit audit(String purpose, Solution solution) {
        Audit audit = Audit.of(solution.mesh(), context(solution.subproblem()));
        work.record(purpose, solution.mesh(), audit.error());
        return audit;
    }

    /** {@return the days at full thrust that burn the propellant missing from a state} */
    public double burnDays(double[] y) {
        return (1 - y[State.MASS]) / model.massRate();
    }

    /** {@return the delta-v up to a state over the circular speed, at most 1} */
    public double size(double[] y) {
        double a = Math.sqrt(State.semiMajorAxis(model.initialState(), 0) * Math.abs(State.semiMajorAxis(y, 0)));
        return Math.max(1e-6, Math.min(1, model.deltaV(y[State.MASS]) * Math.sqrt(a)));
    }

    /** Solves on the same mesh. When the barrier changes, the switching function is kept rather than the throttle. */
    public Solution again(Solution from, Subproblem to, Accuracy accuracy) {
        Mesh mesh = from.mesh().withThrottleSlopesTimes(from.subproblem().barrier() / to.barrier());
        return solve(to, mesh, DualStart.of(from, Rescaling.NONE), accuracy);
    }

    /**
     * Solves. At the bottom of a narrow window, the mesh's own error decides whether the target is in reach. So a dead end
     * that misses by less than that error is solved again, with that much slack.
     */
    public Solution solve(Subproblem subproblem, Mesh mesh, DualStart start, Accuracy accuracy) {
        Solution exact = solveOnce(subproblem, mesh, start, accuracy);
        boolean deadEnd = exact.outcome().ending() == Outcome.Ending.FAILED
                && exact.failure().isDeadEnd();
        double allowed = Accuracy.of(model.problem())
                .slack(exact.size(), model.problem().target().isMean());
        if (!deadEnd
                || mesh.isVirtual()
                || !subproblem.slack().isEmpty()
                || !(exact.residual() * exact.size() < allowed)) {
            return exact;
        }
        RealVector miss = new ArrayRealVector(exact.terminal().misses(exact.state()));
        double[] slack =
                miss.mapMultiply(allowed / (miss.getNorm() + Double.MIN_NORMAL)).toArray();
        return solveOnce(subproblem.withSlack(Arrays.stream(slack).boxed().toList()), mesh, start, accuracy);
    }

    private Solution solveOnce(Subproblem asked, Mesh filled, DualStart start, Accuracy accuracy) {
        Mesh mesh = asked.corrected().filter(TableSteering.class::isInstance).isPresent() ? filled : LimitRows.tamed(filled, context(asked));
        Subproblem subproblem = asked.with(asked.orbit().exactAt(mesh.finalState(), mesh.end(), !mesh.isVirtual()));
        double[] typical = start.state().length > 0 ? start.state() : mesh.finalState();
        double price = subproblem.timePrice();
        Scale scale = new Scale(price * typical[State.TIME] + (1 - price) * burnDays(typical), size(typical));
        Cost cost = new Cost(price, (1 - price) / model.massRate(), subproblem.barrier());
        TerminalConstraints terminal = new TerminalConstraints(subproblem, mesh, typical, scale.residual());
        double give = Math.min(FLOOR_GIVE, scale.residual() / 15);
        double revolutions = 1 + mesh.angle() / Schedule.TURN;
        double penalty = scale.cost() / (scale.residual() * revolutions * give);
        AltitudeFloor floor =
                new AltitudeFloor(model, mesh, penalty, subproblem.floorPenalty(), start.pathMultipliers());
        LimitRows limits = new LimitRows(new RowContext(
                mesh,
                context(subproblem),
                scale,
                start.limitMultipliers(),
                subproblem.easing()));
        MeshProblem problem = new MeshProblem(
                subproblem.corrected().orElse(model),
                subproblem.gain(),
                mesh.segments(),
                cost,
                terminal,
                floor,
                mesh.range(),
                scale,
                limits.terms());

        double[] multipliers = start.costate().length == 0 ? new double[0] : multipliers(problem, start);
        Request request = new Request(
                accuracy.cost() * scale.cost(),
                accuracy.residualTolerance(scale.residual()),
                accuracy.iterations(),
                job.workers(),
                work.listener(mesh));

        Outcome outcome = job.solver()
                .solve(problem, new Iterate(mesh.values(), mesh.stretch(), multipliers, start.damping()), request);

        Iterate iterate = outcome.iterate();
        Mesh solvedMesh = mesh.with(List.copyOf(iterate.values()), iterate.stretch());
        double[] state = iterate.finalState();
        RealMatrix normals = normals(terminal, state);
        double[] pull = normals.operate(Arrays.copyOf(iterate.multipliers(), terminal.size()));
        double residual =
                new ArrayRealVector(terminal.expand(state, 0, iterate.stretch()).values()).getNorm() / scale.residual();
        AltitudeFloor reached = new AltitudeFloor(model, solvedMesh, penalty, 1, PathMultipliers.NONE);
        // The solver's word alone does not make a solution.
        if (outcome.ending() == Outcome.Ending.CONVERGED
                && !(residual * scale.residual() < 10 * request.residualTolerance())) {
            outcome = new Outcome(Outcome.Ending.FAILED, iterate, Optional.empty());
        }
        Solution solution = new Solution(
                subproblem,
                solvedMesh,
                outcome,
                problem,
                terminal,
                state,
                plusCost(pull, 1, cost),
                normals,
                residual,
                reached.worstDip(solvedMesh) * model.problem().body().radius(),
                floor.pathMultipliers(solvedMesh),
                limits.standing(solvedMesh, outcome.ending() != Outcome.Ending.FAILED));
        work.offer(solution);
        return solution;
    }

    /** {@return the multipliers of a program's terminal rows that best give a final costate} */
    private static double[] multipliers(MeshProblem program, DualStart start) {
        return new SingularValueDecomposition(normals(program.terminal(), start.state()))
                .getSolver()
                .solve(MatrixUtils.createRealVector(plusCost(start.costate(), -1, program.cost())))
                .toArray();
    }

    /** {@return the gradients of the terminal rows by the state at y, as columns} */
    private static RealMatrix normals(Terminal terminal, double[] y) {
        return MatrixUtils.createRealMatrix(terminal.expand(y, 0, 0).gradients())
                .getSubMatrix(0, terminal.size() - 1, 0, State.SIZE - 1)
                .transpose();
    }

    /** {@return a costate plus a multiple of the cost's gradient} */
    private static double[] plusCost(double[] costate, double factor, Cost cost) {
        double[] sum = costate.clone();
        sum[State.TIME] += factor * cost.time();
        sum[State.MASS] -= factor * cost.mass();
        return sum;
    }
}
