package org.volute.cli.internal;

import java.nio.file.Path;
import org.volute.core.Progress;
import org.volute.exchange.RunWriter;
import picocli.CommandLine.Option;

/** The options of a command that writes a run folder. */
final class RunFolderOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the result. An earlier result in it is replaced.")
    private Path out = Path.of("");

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Shows every iteration.")
    private boolean verbose;

    /** {@return the run folder} */
    Path out() throws BadInputException {
        if (out.toString().isEmpty()) {
            throw new BadInputException("--out is empty, but must name a folder.");
        }
        return out;
    }

    /** {@return what shows the run, and hands its candidates to the writer} */
    Progress progress(Session session, RunWriter writer) {
        ConsoleProgress.Detail detail = quiet
                ? ConsoleProgress.Detail.NONE
                : verbose ? ConsoleProgress.Detail.ITERATIONS : ConsoleProgress.Detail.STAGES;
        return new ConsoleProgress(session, detail, writer::prepare);
    }
}
