package org.volute.sweep.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.model.Variables;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.figure.Figure.Heat;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.sweep.figure.Figure.Series;
import org.volute.sweep.internal.Grid;
import org.volute.sweep.internal.Variation;

/** Chooses and lays out the pictures of a study. Which there are depends on the study alone, except that the
 * fluence has its own, last, once a point meets protons. */
public final class Gallery {
    private static final Set<String> TIMES = Set.of(Variables.FIXED_DAYS, Variation.MIN_DAYS, Variation.MAX_DAYS);
    private static final int MOST_FRONTS = 4;
    private static final double MARGIN = 0.05;

    private final Study study;
    private final Grid grid;
    private final List<Point> points;
    private final List<Integer> axes;

    private Gallery(Study study, List<Point> points) {
        this.study = study;
        this.grid = Grid.of(study.ranges());
        this.points = points;
        List<Integer> moving = IntStream.range(0, grid.axes())
                .filter(axis -> grid.length(axis) > 1)
                .boxed()
                .toList();
        this.axes = moving.isEmpty() ? List.of(0) : moving;
    }

    /**
     * {@return the pictures, the most telling first; there is at least one}
     *
     * @param points the points that have a result, in the study's order
     */
    public static List<Figure> of(Study study, List<Point> points) {
        return new Gallery(study, points).figures();
    }

    private List<Figure> figures() {
        Optional<Integer> trade = axes.stream()
                .filter(axis -> TIMES.contains(study.variable(axis))
                        || study.variable(axis).equals(Variation.ALPHA) && !study.isTimeFixed())
                .findFirst();
        List<Measure> measures = new ArrayList<>(
                study.isTimeFixed()
                        ? List.of(Measure.FUEL)
                        : trade.isPresent()
                                ? List.of(Measure.FUEL, Measure.DAYS)
                                : List.of(Measure.DAYS, Measure.FUEL));
        if (Measure.shownFor(points).contains(Measure.FLUENCE)) {
            measures.add(Measure.FLUENCE);
        }
        List<Figure> figures = new ArrayList<>();
        if (axes.size() > 1) {
            measures.forEach(measure -> figures.add(map(measure)));
        }
        trade.ifPresent(axis -> figures.add(front("Time-fuel front", axis, Measure.DAYS, Measure.FUEL)));
        axes.stream()
                .filter(axis -> study.variable(axis).equals(Variation.MAX_FLUENCE))
                .forEach(axis -> figures.add(doseFront(axis)));
        if (axes.size() == 1) {
            // Over a fixed time of flight, the curve of the fuel is the front.
            boolean timed = study.variable(axes.get(0)).equals(Variables.FIXED_DAYS);
            measures.stream()
                    .filter(measure -> !timed || measure == Measure.FLUENCE)
                    .forEach(measure -> figures.add(curve(axes.get(0), measure)));
        }
        return figures;
    }

    /** A lower dose is paid for in time, unless only the fuel counts. */
    private Figure doseFront(int axis) {
        return study.countsFuelAlone()
                ? front("Fuel-dose front", axis, Measure.FLUENCE, Measure.FUEL)
                : front("Time-dose front", axis, Measure.FLUENCE, Measure.DAYS);
    }

    private List<Point> having(Measure measure) {
        return points.stream().filter(measure::isKnown).toList();
    }

    private Figure curve(int axis, Measure measure) {
        Scale x = scaleOf(axis, 0.02 * Math.max(1, grid.length(axis) - 1));
        Scale y = Scale.around(measure.label(), having(measure).stream().mapToDouble(measure::of), MARGIN);
        Series line = line("", having(measure), axis, point -> study.value(point.index(), axis), measure);
        return new Figure(measure.title(), x, y, List.of(line), misses(axis, y), Optional.empty());
    }

    /** One front for each setting of the other variables, or bare dots if those are too many to tell apart. */
    private Figure front(String title, int axis, Measure across, Measure up) {
        Range range = study.ranges().get(axis);
        List<Point> optimal = having(across);
        // The variable is a limit on what runs across, so its own values have a place there.
        boolean bounding = !study.variable(axis).equals(Variation.ALPHA);
        DoubleStream ends = bounding ? DoubleStream.of(range.value(0), range.last()) : DoubleStream.empty();
        Scale x = Scale.around(
                across.label(), DoubleStream.concat(ends, optimal.stream().mapToDouble(across::of)), 0.02);
        Scale y = Scale.around(up.label(), optimal.stream().mapToDouble(up::of), MARGIN);
        List<Series> series = new ArrayList<>();
        if (study.size() / range.size() > MOST_FRONTS) {
            series.add(new Series(
                    "",
                    optimal.stream()
                            .map(point -> new Mark(point, across.of(point), up.of(point), 0, false))
                            .toList()));
        } else {
            IntStream.range(0, study.size())
                    .filter(first -> grid.place(first, axis) == 0)
                    .forEach(first -> {
                        List<Point> own = optimal.stream()
                                .filter(point ->
                                        point.index() - grid.place(point.index(), axis) * grid.stride(axis) == first)
                                .toList();
                        series.add(line(others(first, axis), own, axis, across::of, up));
                    });
        }
        return new Figure(title, x, y, series, bounding ? misses(axis, y) : List.of(), Optional.empty());
    }

    private String others(int index, int except) {
        return axes.stream()
                .filter(axis -> axis != except)
                .map(axis -> study.ranges().get(axis).name() + " = " + Numbers.format(study.value(index, axis)))
                .collect(Collectors.joining(", "));
    }

    /** A line that breaks where a point lacks. */
    private Series line(String label, List<Point> own, int axis, ToDoubleFunction<Point> x, Measure y) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Point point = own.get(i);
            boolean joined = i > 0 && own.get(i - 1).index() + grid.stride(axis) == point.index();
            marks.add(new Mark(point, x.applyAsDouble(point), y.of(point), 0, joined));
        }
        return new Series(label, marks);
    }

    private List<Mark> misses(int axis, Scale y) {
        return points.stream()
                .filter(point -> !point.isOptimal())
                .map(point -> new Mark(
                        point, study.value(point.index(), axis), y.min() + 0.02 * (y.max() - y.min()), 0, false))
                .toList();
    }

    /** With more than two variables, a cell shows its best point. */
    private Figure map(Measure measure) {
        int across = axes.get(0);
        int up = axes.get(1);
        Comparator<Point> better =
                Comparator.comparingDouble(point -> measure.isKnown(point) ? measure.of(point) : Double.MAX_VALUE);
        Map<Integer, Point> cells = new LinkedHashMap<>();
        for (Point point : points) {
            if (measure.isKnown(point) || !point.isOptimal()) {
                cells.merge(point.index() / grid.stride(up), point, (a, b) -> better.compare(a, b) <= 0 ? a : b);
            }
        }
        List<Mark> marks = new ArrayList<>();
        List<Mark> misses = new ArrayList<>();
        for (Point point : cells.values()) {
            double value = point.isOptimal() ? measure.of(point) : 0;
            (point.isOptimal() ? marks : misses)
                    .add(new Mark(
                            point, study.value(point.index(), across), study.value(point.index(), up), value, false));
        }
        Heat heat = new Heat(
                Scale.around(measure.label(), marks.stream().mapToDouble(Mark::value), 0),
                Math.abs(study.ranges().get(across).step()),
                Math.abs(study.ranges().get(up).step()));
        String title = measure.title() + (axes.size() > 2 ? ", least over the other variables" : "");
        return new Figure(
                title,
                scaleOf(across, 0.5),
                scaleOf(up, 0.5),
                List.of(new Series("", marks)),
                misses,
                Optional.of(heat));
    }

    /** The axis of a range, with a margin of so many steps. */
    private Scale scaleOf(int axis, double steps) {
        Range range = study.ranges().get(axis);
        double room = Math.max(steps * Math.abs(range.step()), 1e-9 * Math.abs(range.last()));
        double min = Math.min(range.value(0), range.last()) - room;
        double max = Math.max(range.value(0), range.last()) + room;
        if (range.name().equals(Variables.EPOCH_OFFSET) && max - min < 1e5 && max - min > 0.01) {
            Epoch epoch = study.epoch();
            return new Scale(
                    "Launch date (UTC)", min, max, Optional.of(epoch.minute().plusNanos(epoch.nanos())));
        }
        boolean fixed = study.variable(axis).equals(Variables.FIXED_DAYS);
        return new Scale(fixed ? Measure.DAYS.label() : label(range), min, max, Optional.empty());
    }

    /** {@return a range's variable for people, with its unit} */
    public static String label(Range range) {
        String unit = range.variable().unit();
        return range.variable().label() + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
