package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.volute.core.Environment;
import org.volute.core.text.Numbers;
import org.volute.core.text.PendingFile;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.OrbitFile;
import org.volute.exchange.orbit.OrbitObject;
import org.volute.exchange.orbit.scenario.Imported;
import org.volute.exchange.orbit.scenario.Role;
import org.volute.exchange.orbit.scenario.ScenarioImport;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute import}. */
@Command(
        description =
                "Copies a scenario with the epoch, initial orbit and mass, or else the target, from an orbit file.")
final class ImportCommand implements Callable<Integer> {
    /** The values of {@code --target}. */
    enum Target {
        PLANE,
        SLOT
    }

    private final Session session;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A CCSDS OPM, OMM, OEM or OCM, an OMM as CSV or JSON, two-line elements, an STK ephemeris, or SP3.")
    private Path file = Path.of("");

    @Option(
            names = "--object",
            paramLabel = "ID",
            description = "The catalogue number, designator or name, if the file has several objects.")
    private Optional<String> object = Optional.empty();

    @Option(
            names = "--epoch",
            paramLabel = "DATE",
            description =
                    "The date of the state to take, in UTC. By default the last useable one, or for a target the scenario's epoch.")
    private Optional<String> epoch = Optional.empty();

    @Option(
            names = "--target",
            paramLabel = "plane|slot",
            description =
                    "Take the target, and not the initial orbit: the object's drifting orbit, or its place in it.")
    private Optional<Target> target = Optional.empty();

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
            Role role = target.map(kind -> kind == Target.SLOT ? Role.SLOT : Role.PLANE)
                    .orElse(Role.INITIAL);
            Imported imported = new ScenarioImport(file, orbits, chosen, epoch, role).applyTo(scenario, environment);
            save(document);
            session.err().println("Read the " + orbits.format() + " of " + chosen.label() + ".");
            imported.notes().forEach(note -> session.err().println("Note: " + note));
            session.out().println("Wrote " + out + ": " + summary(scenario, role, imported));
        } catch (ImportException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
        return Exit.OK;
    }

    private static String summary(Scenario scenario, Role role, Imported imported) {
        if (role != Role.INITIAL) {
            return role.label().toLowerCase(Locale.ROOT) + " at the epoch " + scenario.getEpoch()
                    + ". The initial orbit and the mass are as before.";
        }
        return "epoch " + scenario.getEpoch() + ", mass "
                + Numbers.format(scenario.getSpacecraft().getMassKg()) + " kg"
                + (imported.mass().isPresent() ? "." : " as before, since the file gives none.");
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
