package org.volute.tests;

import java.util.Optional;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;

/** A solver that returns its start, and claims the given ending. */
public record IdleSolver(Outcome.Ending ending) implements NlpSolver {
    @Override
    public String id() {
        return "idle";
    }

    @Override
    public String description() {
        return "Returns its start";
    }

    @Override
    public Outcome solve(MeshProblem problem, Iterate start, Request request) {
        return new Outcome(ending, start, Optional.empty());
    }
}
