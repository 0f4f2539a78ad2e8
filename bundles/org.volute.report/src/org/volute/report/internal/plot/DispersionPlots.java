package org.volute.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.volute.report.internal.Extremes;
import org.volute.report.internal.plot.Axis.Scale;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.Sample.Waypoint;
import org.volute.report.simulation.SampleFigure;

/** Defines the charts of a simulation. */
public final class DispersionPlots {
    private static final int MOST_BINS = 40;

    /** The room round the values, as a share of their range. */
    private static final double MARGIN = 0.06;

    /** Values that differ by less than this share of their size are drawn as one. */
    private static final double FLAT = 1e-5;

    private DispersionPlots() {}

    /** {@return the histogram of a figure over the missions that arrived, with the plan's value if it has one} */
    public static Plot histogram(Dispersion dispersion, SampleFigure figure) {
        double[] values = dispersion.arrived().stream()
                .mapToDouble(sample -> sample.get(figure))
                .sorted()
                .toArray();
        double planned = dispersion.plan().map(plan -> plan.get(figure)).orElse(Double.NaN);
        Axis x = around(figure.title(), DoubleStream.concat(Arrays.stream(values), DoubleStream.of(planned)));
        // Rice's rule.
        int[] counts = new int[(int) Math.min(MOST_BINS, Math.max(5, Math.ceil(2 * Math.cbrt(values.length))))];
        double first = values.length > 0 ? values[0] : x.min();
        double span = values.length > 0 ? values[values.length - 1] - first : 0;
        double width = Math.max(span, MARGIN * (x.max() - x.min()) / 2) / counts.length;
        for (double value : values) {
            counts[(int) Math.min(counts.length - 1, (value - first) / width)]++;
        }
        List<Line> bars = new ArrayList<>();
        for (int bin = 0; bin < counts.length; bin++) {
            double left = first + bin * width;
            bars.add(line(left, 0, left, counts[bin], left + width, counts[bin], left + width, 0));
        }
        double top = 1.1 * Math.max(1, Arrays.stream(counts).max().orElseThrow());
        List<Curve> curves = new ArrayList<>(List.of(new Curve("Arrived", 0, bars, bars)));
        if (Double.isFinite(planned)) {
            curves.add(new Curve("Plan", 1, List.of(line(planned, 0, planned, top)), List.of()));
        }
        return new Plot(x, new Axis("Missions", 0, top, Scale.COUNT), curves, false, "");
    }

    /** {@return the fans of paths: the size itself, and then size, shape and inclination less the plan's} */
    public static List<Plot> fans(Dispersion dispersion) {
        return List.of(
                fan(dispersion, "Mean semi-major axis (km)", Waypoint::size, false),
                sizeOffPlan(dispersion),
                fan(dispersion, "Eccentricity less the plan’s", Waypoint::eccentricity, true),
                fan(dispersion, "Inclination less the plan’s (deg)", Waypoint::inclination, true));
    }

    /** {@return the fan of the semi-major axis about the plan's} */
    public static Plot sizeOffPlan(Dispersion dispersion) {
        return fan(dispersion, "Semi-major axis less the plan’s (km)", Waypoint::size, true);
    }

    private static Plot fan(Dispersion dispersion, String label, ToDoubleFunction<Waypoint> element, boolean relative) {
        List<Waypoint> plan = dispersion.plan().map(Sample::path).orElse(List.of());
        ToDoubleFunction<Waypoint> shown =
                point -> element.applyAsDouble(point) - (relative ? at(plan, element, point.day()) : 0);
        List<List<Waypoint>> paths = dispersion.samples().stream()
                .map(Sample::path)
                .filter(path -> !path.isEmpty())
                .toList();
        List<Waypoint> all = Stream.concat(plan.stream(), paths.stream().flatMap(List::stream))
                .toList();
        double end = all.stream()
                .mapToDouble(Waypoint::day)
                .filter(day -> day > 0)
                .max()
                .orElse(1);
        List<Curve> curves = List.of(
                new Curve(
                        "Missions",
                        0,
                        paths.stream().map(path -> line(path, shown)).toList(),
                        List.of()),
                new Curve("Plan", 1, plan.isEmpty() ? List.of() : List.of(line(plan, shown)), List.of()));
        return new Plot(
                new Axis("Days", 0, end, Scale.LINEAR),
                around(label, all.stream().mapToDouble(shown)),
                curves,
                false,
                "");
    }

    /** A path's element on a day. It stays as it is after the end. */
    private static double at(List<Waypoint> path, ToDoubleFunction<Waypoint> element, double day) {
        for (int i = 1; i < path.size(); i++) {
            Waypoint from = path.get(i - 1);
            Waypoint to = path.get(i);
            if (day < to.day()) {
                double share = (day - from.day()) / (to.day() - from.day());
                return (1 - share) * element.applyAsDouble(from) + share * element.applyAsDouble(to);
            }
        }
        return path.isEmpty() ? 0 : element.applyAsDouble(path.get(path.size() - 1));
    }

    private static Axis around(String label, DoubleStream values) {
        Extremes range = new Extremes();
        values.filter(Double::isFinite).forEach(range::include);
        if (range.isEmpty()) {
            return new Axis(label, 0, 1, Scale.LINEAR);
        }
        double room = Math.max(MARGIN * range.width(), FLAT * Math.max(0.1, Math.abs(range.max())));
        return new Axis(label, range.min() - room, range.max() + room, Scale.LINEAR);
    }

    private static Line line(List<Waypoint> path, ToDoubleFunction<Waypoint> value) {
        Line line = new Line();
        path.forEach(point -> line.add(point.day(), value.applyAsDouble(point)));
        return line;
    }

    private static Line line(double... interleaved) {
        Line line = new Line();
        for (int i = 0; i < interleaved.length; i += 2) {
            line.add(interleaved[i], interleaved[i + 1]);
        }
        return line;
    }
}
