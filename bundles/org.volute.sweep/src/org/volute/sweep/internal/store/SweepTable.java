package org.volute.sweep.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.volute.core.Figures;
import org.volute.core.text.Numbers;
import org.volute.model.Variables;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.figure.Measure;
import org.volute.sweep.figure.Verdict;

/** Writes {@code sweep.csv}. It holds no timing, so the same study always gives the same bytes. */
final class SweepTable {
    private static final List<String> COLUMNS = List.of(
            "status",
            "days",
            "fuelKg",
            "deltaVKmS",
            "revolutions",
            "point",
            "startedFrom",
            "epoch",
            "message",
            "protonFluence");

    private static final List<ToDoubleFunction<Figures>> FIGURES =
            List.of(Figures::days, Figures::fuel, figures -> figures.deltaV() / 1000, Figures::revolutions);

    private SweepTable() {}

    static void write(Study study, List<Point> points, OutputStream out) throws IOException {
        List<String> names = study.ranges().stream().map(Range::name).toList();
        line(out, names, COLUMNS);
        Verdict verdict = Verdict.of(study, points);
        int dateAxis = names.indexOf(Variables.EPOCH_OFFSET);
        for (Point point : points) {
            List<String> values = new ArrayList<>();
            for (int axis = 0; axis < names.size(); axis++) {
                values.add(Numbers.format(study.value(point.index(), axis)));
            }
            List<String> cells = new ArrayList<>(List.of(point.state().label()));
            for (ToDoubleFunction<Figures> figure : FIGURES) {
                cells.add(point.figures()
                        .map(figures -> Numbers.format(figure.applyAsDouble(figures)))
                        .orElse(""));
            }
            List<Integer> route = point.route();
            boolean valid = point.state() != Point.State.INVALID;
            cells.add(Integer.toString(point.number()));
            cells.add(valid && route.size() > 1 ? Integer.toString(route.get(route.size() - 2) + 1) : "");
            cells.add(
                    valid ? study.epoch().plusDays(dateAxis < 0 ? 0 : study.value(point.index(), dateAxis)) + "Z" : "");
            cells.add(text(verdict.remark(point)));
            cells.add(Measure.FLUENCE.isKnown(point) ? Numbers.format(Measure.FLUENCE.of(point)) : "");
            line(out, values, cells);
        }
    }

    private static void line(OutputStream out, List<String> head, List<String> tail) throws IOException {
        out.write((String.join(",", head) + "," + String.join(",", tail) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** A quoted cell, which no spreadsheet takes for a formula. */
    static String text(String text) {
        if (text.isEmpty()) {
            return "";
        }
        return "\"" + ("=+-@".indexOf(text.charAt(0)) < 0 ? "" : "'") + text.replace("\"", "\"\"") + "\"";
    }
}
