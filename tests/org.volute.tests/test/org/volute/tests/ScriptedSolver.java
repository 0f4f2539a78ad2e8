package org.volute.tests;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Stop;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RunOptions;
import org.volute.solver.riccati.internal.RiccatiSolver;

/** The real solver, with a fault written into it. It drives the search down paths that real problems seldom take. */
public record ScriptedSolver(Script script) implements NlpSolver {
    public static final NlpSolver REAL = new RiccatiSolver();

    /** What to answer to one solve. */
    public interface Script {
        Outcome solve(MeshProblem problem, Iterate start, Request request);
    }

    /** Makes no progress wherever the test holds for the problem and for its real solution. */
    public static ScriptedSolver failingWhere(BiPredicate<MeshProblem, Iterate> test) {
        return new ScriptedSolver((problem, start, request) -> {
            Outcome real = REAL.solve(problem, start, request);
            Optional<Stop> stop = Optional.of(new Stop(Stop.Reason.NO_DESCENT, 1e-3, request.residualTolerance()));
            return test.test(problem, real.iterate())
                    ? new Outcome(Outcome.Ending.FAILED, start, Optional.empty(), stop)
                    : real;
        });
    }

    public TransferResult run(TransferProblem problem) throws Exception {
        return Rig.planner(this)
                .solve(problem.with(problem.solver().withId(id())), RunOptions.defaults(), Progress.SILENT)
                .result();
    }

    @Override
    public String id() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Follows a script";
    }

    @Override
    public Outcome solve(MeshProblem problem, Iterate start, Request request) {
        return script.solve(problem, start, request);
    }
}
