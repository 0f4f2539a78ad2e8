package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The option that says where leap seconds, ephemerides and the gravity field come from, and the reading of a scenario with them. */
@Command
final class DataOption {
    @Option(
            names = "--orekit-data",
            paramLabel = "DIR",
            description =
                    "An orekit-data folder, for JPL ephemerides, Earth orientation, higher gravity degrees and newer leap seconds.")
    private Optional<Path> folder = Optional.empty();

    /** {@return the folder that the user named} */
    Optional<Path> folder() {
        return folder;
    }

    /** {@return the environment that the user asked for} */
    Environment environment() throws IOException {
        return folder.isPresent() ? Environment.fromFolder(folder.get()) : Environment.builtIn();
    }

    /** {@return the problem, if this data and the installed bundles have all of its forces} */
    TransferProblem problem(ScenarioDocument document, Session session) throws ScenarioException, IOException {
        boolean contributed = !document.scenario().getForce().isEmpty();
        return document.toFlyableProblem(
                contributed ? environment().withForces(session.planner().forces()) : environment());
    }

    /** Reads and checks a scenario, and prints its warnings. */
    Loaded load(Path file, Session session) throws ScenarioException, IOException {
        ScenarioDocument document = ScenarioDocument.read(file);
        TransferProblem problem = problem(document, session);
        for (Finding warning : document.findings()) {
            session.err().println("Warning: " + warning.format(file.toString()));
        }
        return new Loaded(file, document, problem);
    }
}
