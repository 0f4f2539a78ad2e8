package org.volute.cli.internal;

import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import picocli.CommandLine.Command;

/** {@code volute guess}. */
@Command(description = "Flies the guidance law alone, and writes the same files as solve.")
final class GuessCommand extends RunCommand {
    GuessCommand(Session session) {
        super(session);
    }

    @Override
    TransferResult run(Planner planner, TransferProblem problem, RunOptions options, Progress progress)
            throws RefusedException {
        return planner.guess(problem, options, progress);
    }
}
