package org.volute.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code volute solve}. */
@Command(description = "Finds the optimal transfer, verifies it and writes it to a folder.")
final class SolveCommand extends RunCommand {
    @Option(names = "--solver", paramLabel = "ID", description = "The solver, in place of the scenario's.")
    private @Nullable String solver;

    SolveCommand(Session session) {
        super(session);
    }

    @Override
    TransferProblem adjust(TransferProblem problem) {
        String id = solver;
        return id == null ? problem : problem.with(problem.solver().withId(id));
    }

    @Override
    TransferResult run(Planner planner, TransferProblem problem, RunOptions options, Progress progress)
            throws RefusedException {
        return planner.solve(problem, options, progress).result();
    }
}
