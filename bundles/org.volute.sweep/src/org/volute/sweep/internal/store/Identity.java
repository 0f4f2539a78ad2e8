package org.volute.sweep.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.volute.core.Environment;
import org.volute.model.ScenarioDocument;
import org.volute.model.scenario.Scenario;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.simulation.Simulation;

/**
 * All that the points of a study, or the samples of a simulation, depend on.
 *
 * @param format the version of the journal and of the algorithm that it records
 * @param scenario a digest of the scenario's values, blind to comments and layout
 * @param grid the ranges, or the seed
 * @param data where the Sun and the leap seconds come from
 * @param orekitData the data folder, or empty
 */
record Identity(String format, String scenario, String grid, String data, String orekitData) {
    static final String FORMAT = "1";

    static Identity of(Study study) {
        return of(
                study.document().scenario(),
                study.ranges().stream().map(Range::toString).collect(Collectors.joining(" ")),
                study.environment(),
                study.orekitData());
    }

    static Identity of(Simulation simulation) {
        return of(
                simulation.document().scenario(),
                Long.toString(simulation.seed()),
                simulation.environment(),
                simulation.orekitData());
    }

    private static Identity of(Scenario values, String grid, Environment environment, Optional<Path> orekitData) {
        values.setStudy(null);
        return new Identity(
                FORMAT,
                digest(ScenarioDocument.of(values, "").text().replace("\r", "")),
                grid,
                String.join(". ", environment.sources()),
                orekitData.map(Path::toString).orElse(""));
    }

    Optional<Path> dataFolder() {
        return Optional.of(orekitData).filter(path -> !path.isEmpty()).map(Path::of);
    }

    static Identity read(Path file) throws IOException {
        Properties saved = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            saved.load(in);
        } catch (IllegalArgumentException damaged) {
            saved.clear();
        }
        return new Identity(
                saved.getProperty("format", ""),
                saved.getProperty("scenario", ""),
                saved.getProperty("grid", ""),
                saved.getProperty("data", ""),
                saved.getProperty("orekitData", ""));
    }

    void write(Campaign kind, OutputStream out) throws IOException {
        Properties saved = new Properties();
        saved.setProperty("format", format);
        saved.setProperty("scenario", scenario);
        saved.setProperty("grid", grid);
        saved.setProperty("data", data);
        saved.setProperty("orekitData", orekitData);
        saved.store(out, "What the " + kind.items() + " of this " + kind.noun() + " depend on");
    }

    /** {@return what this saved study has that another has not, as the end of "holds the points of"} */
    Optional<String> difference(Campaign kind, Identity wanted, boolean withData) {
        if (!format.equals(wanted.format)) {
            return Optional.of("a " + kind.noun() + " that is damaged, or from another version of Volute");
        } else if (!scenario.equals(wanted.scenario)) {
            return Optional.of("another scenario, or of this one before it was changed");
        } else if (!grid.equals(wanted.grid)) {
            return Optional.of("another " + kind.design() + ", " + grid);
        } else if (withData && !data.equals(wanted.data)) {
            return Optional.of("a " + kind.noun() + " with other Orekit data (" + data + ")");
        }
        return Optional.empty();
    }

    String fingerprint() {
        return digest(String.join("\n", format, scenario, grid, data));
    }

    private static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
