package org.volute.sweep.internal.store;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Percentile;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.SampleFigure;

/** Writes a simulation's table and summary. They hold no timing, so the same simulation always gives the same bytes. */
final class SampleFiles {
    private static final int FORMAT_VERSION = 1;

    private SampleFiles() {}

    static void writeTable(Dispersion dispersion, OutputStream out) throws IOException {
        line(out, "sample,status", SampleFigure::key, "message");
        for (Sample sample : dispersion.samples()) {
            line(
                    out,
                    sample.number() + "," + sample.ending().label(),
                    figure -> Double.isFinite(sample.get(figure)) ? Numbers.format(sample.get(figure)) : "",
                    SweepTable.text(sample.message()));
        }
    }

    private static void line(OutputStream out, String head, Function<SampleFigure, String> cell, String tail)
            throws IOException {
        out.write(Arrays.stream(SampleFigure.values())
                .map(cell)
                .collect(Collectors.joining(",", head + ",", "," + tail + "\n"))
                .getBytes(StandardCharsets.UTF_8));
    }

    static void writeSummary(Dispersion dispersion, OutputStream out) throws IOException {
        TransferProblem problem = dispersion.problem();
        JsonObject root = new JsonObject();
        root.addProperty("formatVersion", FORMAT_VERSION);
        root.addProperty("name", problem.name());
        root.addProperty("message", dispersion.headline());
        root.addProperty("seed", dispersion.seed());
        root.addProperty("samples", dispersion.samples().size());
        root.addProperty("arrived", dispersion.arrived().size());
        root.addProperty("failed", dispersion.failed().size());
        JsonObject statuses = child(root, "statuses");
        dispersion.endings().forEach((ending, count) -> statuses.addProperty(ending.label(), count));
        root.addProperty("errors", problem.provenance().errors().describe());
        root.addProperty("arrivalBox", problem.provenance().box().describe(problem.target()));
        for (SampleFigure figure : SampleFigure.OUTCOMES) {
            JsonObject spread = child(root, figure.key());
            number(
                    spread,
                    "plan",
                    dispersion.plan().map(plan -> plan.get(figure)).orElse(Double.NaN));
            for (Percentile percentile : dispersion.percentiles(figure)) {
                number(spread, percentile.key(), percentile.value());
                number(spread, percentile.key() + "Error", percentile.error());
            }
            JsonObject drivers = child(spread, "varianceShares");
            dispersion.drivers(figure).forEach((source, share) -> number(drivers, source.key(), share));
        }
        JsonArray warnings = new JsonArray();
        dispersion.warnings().forEach(warnings::add);
        root.add("warnings", warnings);
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(root);
        out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static JsonObject child(JsonObject parent, String key) {
        JsonObject child = new JsonObject();
        parent.add(key, child);
        return child;
    }

    private static void number(JsonObject parent, String key, double value) {
        parent.addProperty(key, Double.isFinite(value) ? Double.valueOf(value) : null);
    }
}
