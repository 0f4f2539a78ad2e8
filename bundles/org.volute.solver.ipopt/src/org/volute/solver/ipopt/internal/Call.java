package org.volute.solver.ipopt.internal;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Optional;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.StretchRange;
import org.volute.dynamics.State;

/** One solve by Ipopt, on the current thread. */
final class Call {
    /** What Ipopt takes for no bound. */
    private static final double FREE = 1e20;
    /** Ipopt's steps are shorter than the request expects, as all are cut when one throttle nears a bound. */
    private static final int STEPS_PER_STEP = 3;
    /** Ipopt's first barrier parameter, where there are throttles to keep from their bounds. */
    private static final double FIRST_MU = 1e-3;

    private final MeshProblem problem;
    private final Iterate start;
    private final Request request;
    private final Indices at;
    private final Scaling scaling;
    private final Unknowns unknowns;

    private final double[] x;
    private final double[] lower;
    private final double[] upper;

    Call(MeshProblem problem, Iterate start, Request request) {
        this.problem = problem;
        this.start = start;
        this.request = request;
        at = new Indices(problem);
        scaling = new Scaling(problem, at, start);
        unknowns = new Unknowns(problem, at);
        x = unknowns.variables(start);
        lower = bounds(-FREE, 0);
        upper = bounds(FREE, 1);
        // θ may leave its range by a step. The monitor then stops, long before Ipopt would have settled on a bound.
        StretchRange range = problem.stretch();
        lower[at.stretch] = range.min() - range.step();
        upper[at.stretch] = range.max() + range.step();
    }

    private double[] bounds(double open, double throttle) {
        double[] bounds = new double[at.variables];
        Arrays.fill(bounds, open);
        System.arraycopy(x, 0, bounds, 0, State.SIZE);
        Arrays.fill(bounds, at.throttle(0, 0), at.stretch, throttle);
        return bounds;
    }

    Outcome solve(IpoptLibrary library) {
        Outcome nowhere = new Outcome(Ending.FAILED, start, Optional.empty());
        if (!isFinite(x) || !isFinite(scaling.variables)) {
            return nowhere;
        }
        Program program = new Program(problem, at, scaling);
        Monitor monitor = new Monitor(problem, request, program, at);
        Callbacks callbacks = new Callbacks(program, at, x.clone(), monitor, request.workers()::checkStop);
        double[] multipliers = new double[at.rows];
        Pointer handle = create(library, callbacks);
        try {
            library.SetIpoptProblemScaling(handle, scaling.cost, scaling.variables, scaling.rows);
            library.SetIntermediateCallback(handle, callbacks.intermediate);
            run(library, handle, monitor.tolerance(), multipliers);
        } finally {
            library.FreeIpoptProblem(handle);
            Reference.reachabilityFence(callbacks);
        }
        callbacks.rethrow();
        if (!isFinite(multipliers) || !Double.isFinite(program.objective(x) + program.infeasibility(x))) {
            return nowhere;
        }
        Ending ending = monitor.ending(x);
        double damping = ending == Ending.CONVERGED ? 0 : start.damping();
        return new Outcome(ending, unknowns.iterate(x, multipliers, start, damping), Optional.empty(), monitor.stop());
    }

    private Pointer create(IpoptLibrary library, Callbacks callbacks) {
        double[] rowLower = new double[at.rows];
        double[] rowUpper = new double[at.rows];
        Arrays.fill(rowLower, at.finalState, at.terminal, -FREE);
        Arrays.fill(rowUpper, at.finalState, at.terminal, 1);
        Pointer handle = library.CreateIpoptProblem(
                at.variables,
                lower,
                upper,
                at.rows,
                rowLower,
                rowUpper,
                callbacks.jacobianEntries,
                callbacks.hessianEntries,
                0,
                callbacks.objective,
                callbacks.constraints,
                callbacks.gradient,
                callbacks.jacobian,
                callbacks.hessian);
        if (handle == null) {
            throw new IllegalStateException("Ipopt refuses a problem of " + at.variables + " variables.");
        }
        return handle;
    }

    /** Leaves Ipopt's last point in x and the multipliers. Its status tells nothing that the monitor does not know. */
    private void run(IpoptLibrary library, Pointer handle, double tolerance, double[] multipliers) {
        double least = tolerance / 10;
        double mu = at.throttle(0, 0) < at.stretch ? Math.max(least, FIRST_MU) : least;
        Options options = new Options(library, handle);
        options.quiet((int) Math.min(Integer.MAX_VALUE, (long) STEPS_PER_STEP * request.maxIterations()));
        options.barrier(mu, least);
        options.linearAlgebra();

        double[] ofLower = new double[at.variables];
        double[] ofUpper = new double[at.variables];
        if (start.multipliers().length == 0) {
            options.coldStart();
        } else {
            options.warmStart();
            unknowns.multipliers(start, multipliers);
            // Those of the inequalities start on Ipopt's central path.
            double product = mu / scaling.cost;
            Arrays.fill(multipliers, at.finalState, at.terminal, product / (1 - Program.REST * Program.REST));
            for (int v = at.throttle(0, 0); v < at.variables; v++) {
                ofLower[v] = product / Math.max(1e-12, x[v] - lower[v]);
                ofUpper[v] = product / Math.max(1e-12, upper[v] - x[v]);
            }
        }
        library.IpoptSolve(handle, x, null, null, multipliers, ofLower, ofUpper, null);
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }
}
