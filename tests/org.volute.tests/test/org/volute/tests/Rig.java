package org.volute.tests;

import java.nio.file.Path;
import org.volute.collocation.internal.RadauCollocation;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Environment;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.guidance.internal.LyapunovGuidance;
import org.volute.model.ScenarioDocument;
import org.volute.planner.Planner;
import org.volute.planner.RunOptions;
import org.volute.planner.internal.DefaultPlanner;
import org.volute.solver.riccati.internal.RiccatiSolver;
import org.volute.verification.internal.OrekitVerifier;

/** The real services, wired by their plain constructors. */
public final class Rig {
    public static final Environment ENVIRONMENT = Environment.builtIn();

    private Rig() {}

    public static Planner planner(NlpSolver... others) {
        DefaultPlanner planner = new DefaultPlanner(
                new IdealDynamics(), new LyapunovGuidance(), new RadauCollocation(), new OrekitVerifier());
        planner.addSolver(new RiccatiSolver());
        for (NlpSolver solver : others) {
            planner.addSolver(solver);
        }
        return planner;
    }

    public static TransferProblem example(String name) throws Exception {
        return ScenarioDocument.read(Path.of("../../examples", name + ".volute"))
                .toProblem(ENVIRONMENT);
    }

    public static TransferResult solve(TransferProblem problem) throws Exception {
        return planner().solve(problem, RunOptions.defaults(), Progress.SILENT).result();
    }
}
