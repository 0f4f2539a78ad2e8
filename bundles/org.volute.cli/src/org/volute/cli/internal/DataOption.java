package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import picocli.CommandLine.Command;

/** The option that says where leap seconds and the Sun come from, and the reading of a scenario with them. */
@Command
final class DataOption {
    /** {@return the environment that the user asked for} */
    Environment environment() {
        return Environment.builtIn();
    }

    /** Reads and checks a scenario, and prints its warnings. */
    Loaded load(Path file, Session session) throws ScenarioException, IOException {
        ScenarioDocument document = ScenarioDocument.read(file);
        TransferProblem problem = document.toProblem(environment());
        for (Finding warning : document.findings()) {
            session.err().println("Warning: " + warning.format(file.toString()));
        }
        return new Loaded(file, document, problem);
    }
}
