package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.volute.core.Environment;
import org.volute.core.text.Numbers;
import org.volute.core.text.PendingFile;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.Scenarios;
import org.volute.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute import}. */
@Command(description = "Copies a scenario with the epoch, initial orbit and mass from an orbit file.")
final class ImportCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "A CCSDS OPM, OMM or OEM, as KVN or XML, or two-line elements.")
    private Path file = Path.of("");

    @Option(
            names = "--object",
            paramLabel = "ID",
            description = "The catalogue number, designator or name, if the file has several objects.")
    private Optional<String> object = Optional.empty();

    @Option(names = "--into", paramLabel = "SCENARIO", required = true, description = "The scenario to copy.")
    private Path into = Path.of("");

    @Option(names = "--out", paramLabel = "NEW", required = true, description = "The scenario to write.")
    private Path out = Path.of("");

    @Mixin
    private DataOption data = new DataOption();

    ImportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, IOException {
        if (Files.exists(file) && Files.exists(out) && Files.isSameFile(file, out)) {
            throw new BadInputException("--out is the orbit file itself, but must name the scenario to write.");
        }
        Environment environment = data.environment();
        ScenarioDocument document = ScenarioDocument.read(into);
        if (!document.isReadable()) {
            throw new BadInputException(errors(document.findings(), into.toString()));
        }
        Scenario scenario = document.scenario();
        try {
            OrbitFile orbits = OrbitFile.read(file);
            OrbitObject chosen = orbits.choose(object);
            ImportedState state = orbits.state(chosen, environment);
            Scenarios.setDeparture(scenario, state.departure(Scenarios.axes(scenario), Scenarios.body(scenario)));
            state.mass().ifPresent(mass -> Scenarios.setMass(scenario, mass));
            save(document);
            session.err().println("Read the " + orbits.format() + " of " + chosen.label() + ".");
            state.notes().forEach(note -> session.err().println("Note: " + note));
            session.out()
                    .println("Wrote " + out + ": epoch " + scenario.getEpoch() + ", mass "
                            + Numbers.format(scenario.getSpacecraft().getMassKg()) + " kg"
                            + (state.mass().isPresent() ? "." : " as before, since the file gives none."));
        } catch (ImportException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
        return Exit.OK;
    }

    private void save(ScenarioDocument document) throws BadInputException, IOException {
        List<Finding> findings = document.findings();
        if (findings.stream().anyMatch(Finding::isError)) {
            throw new BadInputException("With the orbit from " + file + " the scenario is not valid, so " + out
                    + " was not written.\n" + errors(findings, into.toString()));
        }
        findings.forEach(warning -> session.err().println("Warning: " + warning.format(into.toString())));
        try (PendingFile pending = PendingFile.write(out, stream -> stream.write(document.bytes()))) {
            session.uninterrupted(pending::commit);
        }
    }

    private static String errors(List<Finding> findings, String source) {
        return findings.stream()
                .filter(Finding::isError)
                .map(finding -> finding.format(source))
                .collect(Collectors.joining("\n"));
    }
}
