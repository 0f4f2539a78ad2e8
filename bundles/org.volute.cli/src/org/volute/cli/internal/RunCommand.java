package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.exchange.RunWriter;
import org.volute.model.ScenarioException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code guess} share: read a scenario, run it, write the folder and say how it went. */
abstract class RunCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path scenario = Path.of("");

    @Mixin
    private RunFolderOptions folder = new RunFolderOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private DataOption data = new DataOption();

    RunCommand(Session session) {
        this.session = session;
    }

    /** {@return the problem with the command's options applied} */
    TransferProblem adjust(TransferProblem problem) {
        return problem;
    }

    /** Does the work. */
    abstract TransferResult run(Planner planner, TransferProblem problem, RunOptions options, Progress progress)
            throws RefusedException;

    @Override
    public Integer call() throws BadInputException, ScenarioException, RefusedException, IOException {
        RunOptions options = threads.options();
        Path out = folder.out();
        Loaded loaded = data.load(scenario, session);
        Planner planner = session.planner();
        TransferProblem problem = adjust(loaded.problem());
        try (RunWriter writer = RunWriter.open(out, problem, loaded.copy())) {
            TransferResult result = run(planner, problem, options, folder.progress(session, writer));
            if (result.status() == Status.CANCELLED) {
                throw new CancellationException();
            }
            session.uninterrupted(() -> writer.commit(result));
            Outcome.print(problem, result, writer.survey().orElseThrow(), out, session);
            return Exit.of(result.status());
        }
    }
}
