package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Words;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.export.Exported;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute export}. */
@Command(description = "Writes a result for another tool.")
final class ExportCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "DIR", description = "The folder of a result.")
    private Path folder = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            required = true,
            description =
                    "oem, oem2 (version 2.0), ocm, aem (the attitude), stk, or gmat (a thrust history, with a script beside it).")
    private String format = "";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The file to write.")
    private Path out = Path.of("");

    @Option(
            names = "--allow-not-optimal",
            description = "Also writes a guess or a failed run, marked as not to be flown.")
    private boolean anyStatus;

    @Mixin
    private DataOption data = new DataOption();

    ExportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, IOException {
        ExportFormat chosen = format();
        SavedRun run = RunFolder.read(folder);
        TransferResult result = run.result();
        if (result.status() != Status.OPTIMAL && result.trajectory().size() > 0 && !anyStatus) {
            throw new BadInputException(
                    folder + ": the status is " + result.status().label() + ", not optimal, so this"
                            + " is not a plan to fly. With --allow-not-optimal it is written all the same, marked as such.");
        }
        for (Path file : chosen.files(out)) {
            requireNotOfTheRun(file);
        }
        TransferProblem problem =
                data.problem(ScenarioDocument.read(run.scenario().bytes(), "The scenario in " + folder), session);
        Exported exported = Export.markedAsNotOptimal(problem, result).write(chosen, out, session::isCancelled);
        String leapSeconds = problem.departure().environment().sources().get(0);
        if (data.folder().isEmpty() && !run.sources().contains(leapSeconds)) {
            session.err()
                    .println("Note: The result was solved with a data folder, but the UTC times here use the"
                            + " built-in leap seconds. Add --orekit-data if that folder has newer ones.");
        }
        exported.notes().forEach(note -> session.err().println((note.startsWith("WARNING") ? "" : "Note: ") + note));
        exported.files().forEach(file -> session.err().println("Wrote " + file + "."));
        return Exit.OK;
    }

    private ExportFormat format() throws BadInputException {
        try {
            return ExportFormat.valueOf(format.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--format is " + Words.quote(format) + ", but must be oem, oem2, ocm, aem, stk or gmat.");
        }
    }

    private void requireNotOfTheRun(Path file) throws BadInputException, IOException {
        if (Files.isRegularFile(file)) {
            Path real = file.toRealPath();
            if (folder.toRealPath().equals(real.getParent())
                    && real.toString().matches(".*\\.(json|csv|html|volute)")) {
                throw new BadInputException(file + " is a part of the result. Choose another name for --out.");
            }
        }
    }
}
