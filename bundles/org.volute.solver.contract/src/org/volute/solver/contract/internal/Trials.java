package org.volute.solver.contract.internal;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.core.Workers;
import org.volute.solver.contract.Sample;

/** How the clauses call a solver, and how they complain. */
final class Trials {
    /** Both tolerances, relative to a problem's scale. */
    static final double TOLERANCE = 1e-8;

    static final Request.Listener DEAF = (days, mass, infeasibility, optimality) -> {};

    private static final int MAX_ITERATIONS = 60;

    private Trials() {}

    static Outcome solve(NlpSolver solver, Sample sample) {
        return solve(solver, sample.problem(), sample.start());
    }

    static Outcome solve(NlpSolver solver, MeshProblem problem, Iterate start) {
        return solve(solver, problem, start, 1, () -> false, DEAF);
    }

    static Outcome solve(
            NlpSolver solver,
            MeshProblem problem,
            Iterate start,
            int threads,
            BooleanSupplier stop,
            Request.Listener listener) {
        try (Workers workers = new Workers(threads, stop)) {
            double cost = TOLERANCE * problem.scale().cost();
            double residual = TOLERANCE * problem.scale().residual();
            return solver.solve(problem, start, new Request(cost, residual, MAX_ITERATIONS, workers, listener));
        }
    }

    static void require(boolean condition, String format, Object... values) {
        if (!condition) {
            throw new AssertionError(String.format(Locale.ROOT, format, values));
        }
    }

    /** Fails for NaN too. */
    static void atMost(String what, double value, double limit) {
        require(value <= limit, "%s is %.3g, but must be at most %.3g.", what, value, limit);
    }
}
