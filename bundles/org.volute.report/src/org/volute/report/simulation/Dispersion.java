package org.volute.report.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.volute.core.FlightErrors;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.report.Palette;
import org.volute.report.internal.html.DispersionPage;
import org.volute.report.internal.plot.ChartPainter;
import org.volute.report.internal.plot.DispersionPlots;

/**
 * The missions of a simulation that have ended, and their statistics.
 *
 * @param problem what they flew, with its errors and its arrival box
 * @param seed of their random draws
 * @param asked how many there are to be
 * @param plan the first plan, as sample 0; empty until it is solved
 * @param samples in the order of their numbers
 */
public record Dispersion(TransferProblem problem, long seed, int asked, Optional<Sample> plan, List<Sample> samples) {
    /** Copies the list. */
    public Dispersion {
        samples = List.copyOf(samples);
    }

    /** {@return the missions that arrived} */
    public List<Sample> arrived() {
        return samples.stream().filter(Sample::hasArrived).toList();
    }

    /** {@return the others} */
    public List<Sample> failed() {
        return samples.stream().filter(sample -> !sample.hasArrived()).toList();
    }

    /** {@return how many missions ended in each way that any did} */
    public Map<Sample.Ending, Integer> endings() {
        Map<Sample.Ending, Integer> counts = new EnumMap<>(Sample.Ending.class);
        samples.forEach(sample -> counts.merge(sample.ending(), 1, Integer::sum));
        return counts;
    }

    /** {@return the figures whose percentiles mean something for this target} */
    public List<SampleFigure> outcomes() {
        return SampleFigure.OUTCOMES.stream()
                .filter(figure -> figure != SampleFigure.MISS_LONGITUDE
                        || problem.target().isSlot())
                .toList();
    }

    /** {@return the reported percentiles of a figure} A mission that did not arrive counts as worse than all that did. */
    public List<Percentile> percentiles(SampleFigure figure) {
        double[] sorted = samples.stream()
                .mapToDouble(sample -> sample.hasArrived() ? sample.get(figure) : Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return Percentile.REPORTED.stream()
                .map(percent -> Percentile.of(percent, sorted))
                .toList();
    }

    /** {@return what drives the spread of a figure among the missions that arrived} See {@link ErrorSource#shares}. */
    public Map<ErrorSource, Double> drivers(SampleFigure figure) {
        return ErrorSource.shares(arrived(), figure);
    }

    /** {@return how many arrived and how the others ended, in a sentence or two} */
    public String headline() {
        String others = endings().entrySet().stream()
                .filter(count -> count.getKey() != Sample.Ending.ARRIVED)
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        return arrived().size() + " of " + samples.size() + " missions arrived"
                + (others.isEmpty() ? "." : "; " + others + ".")
                + (samples.size() < asked ? " Still to fly: " + (asked - samples.size()) + "." : "");
    }

    /** {@return what to know before relying on the figures, a sentence or two each} */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (problem.provenance().errors().equals(FlightErrors.NONE)) {
            warnings.add("The scenario has no <errors>, so every mission is the same.");
        }
        Percentile.REPORTED.stream()
                .filter(percent -> samples.size() < Percentile.samplesNeeded(percent))
                .forEach(percent -> warnings.add("Too few samples for the " + percent + "th percentile, which needs "
                        + Percentile.samplesNeeded(percent) + "."));
        long late = count(SampleFigure.LATE);
        if (late > 0) {
            warnings.add("Missions that ended after maxDays: " + late + ", by up to "
                    + Numbers.format(
                            samples.stream()
                                    .mapToDouble(sample -> sample.get(SampleFigure.LATE))
                                    .max()
                                    .orElseThrow(),
                            3)
                    + " days. Plan for an earlier date to have a margin.");
        }
        long troubled = count(SampleFigure.FAILED_REPLANS);
        if (troubled > 0) {
            warnings.add("Missions in which a replan failed, so that the old plan was flown on: " + troubled + ".");
        }
        return warnings;
    }

    private long count(SampleFigure figure) {
        return samples.stream().filter(sample -> sample.get(figure) > 0).count();
    }

    /** {@return the report, to be saved as UTF-8} */
    public String html() {
        return DispersionPage.of(this);
    }

    /** {@return the histogram of a figure} */
    public JFreeChart histogram(SampleFigure figure, Palette palette) {
        return new ChartPainter(palette).paint(DispersionPlots.histogram(this, figure));
    }

    /** {@return the fan of the semi-major axis about the plan's} */
    public JFreeChart fan(Palette palette) {
        return new ChartPainter(palette).paint(DispersionPlots.sizeOffPlan(this));
    }
}
