package org.volute.benchmark.internal;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;

/** Stands in for a solver during one run, and keeps each problem that it solved, so that others can be given the same. */
final class Recorder implements NlpSolver {
    /** The arguments of one call. */
    record Call(MeshProblem problem, Iterate start, Request request) {
        /** {@return this call with the relative tolerances of another} */
        Call asExactAs(Call other) {
            double cost = problem.scale().cost() / other.problem.scale().cost();
            double residual = problem.scale().residual() / other.problem.scale().residual();
            return new Call(
                    problem,
                    start,
                    new Request(
                            cost * other.request.costTolerance(),
                            residual * other.request.residualTolerance(),
                            request.maxIterations(),
                            request.workers(),
                            request.listener()));
        }
    }

    private final NlpSolver solver;
    private final List<Call> calls = new ArrayList<>();

    Recorder(NlpSolver solver) {
        this.solver = solver;
    }

    /** {@return the calls that converged, in order} The others end at no defined point, so there is nothing to compare. */
    synchronized List<Call> calls() {
        return List.copyOf(calls);
    }

    @Override
    public String id() {
        return solver.id();
    }

    @Override
    public String description() {
        return solver.description();
    }

    @Override
    public synchronized Outcome solve(MeshProblem problem, Iterate start, Request request) {
        Outcome outcome = solver.solve(problem, start, request);
        if (outcome.ending() == Outcome.Ending.CONVERGED) {
            calls.add(new Call(problem, start, request));
        }
        return outcome;
    }
}
