package org.volute.solver.riccati.internal;

import org.osgi.service.component.annotations.Component;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.core.Limit;

/** The default solver service. */
@Component
public final class RiccatiSolver implements NlpSolver {
    @Override
    public String id() {
        return "riccati";
    }

    @Override
    public String description() {
        return "Newton's method by a Riccati recursion; pure Java, linear in the size of the mesh";
    }

    @Override
    public boolean supports(Limit limit) {
        return true;
    }

    @Override
    public Outcome solve(MeshProblem problem, Iterate start, Request request) {
        return new Newton(problem, start, request).solve();
    }
}
