package org.volute.report.internal.html;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.report.internal.plot.DispersionPlots;
import org.volute.report.internal.plot.Plot;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.ErrorSource;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.SampleFigure;

/** The report of a simulation: one file, with inline SVG and no script. */
public final class DispersionPage {
    /** The most failed missions that are listed. */
    private static final int MOST_ROWS = 200;

    private static final List<SampleFigure> COSTS = List.of(SampleFigure.DAYS, SampleFigure.FUEL);

    private final Dispersion dispersion;
    private final Markup out;

    private DispersionPage(Dispersion dispersion) {
        this.dispersion = dispersion;
        this.out = Page.begin(
                dispersion.problem().name(),
                "simulation",
                dispersion.failed().isEmpty() ? Status.OPTIMAL : Status.GUESS);
    }

    /** {@return the whole page} */
    public static String of(Dispersion dispersion) {
        return new DispersionPage(dispersion).write();
    }

    private String write() {
        TransferProblem problem = dispersion.problem();
        out.raw("<header><p class=\"brand\">Volute simulation</p>").element("h1", problem.name());
        note("From " + Format.utc(problem.departure(), 0) + " UTC, with seed " + dispersion.seed());
        out.raw("</header><div class=\"status\" role=\"status\">").element("b", dispersion.headline());
        out.element("p", "Errors, one sigma: " + problem.provenance().errors().describe() + ".");
        out.element("p", "Arrival box: " + problem.provenance().box().describe(problem.target()) + ".")
                .raw("</div>\n");
        Page.appendWarnings(out, dispersion.warnings());
        margins();
        drivers();
        out.raw("<section><h2>Paths</h2>");
        note("The first "
                + dispersion.samples().stream()
                        .filter(sample -> !sample.path().isEmpty())
                        .count() + " missions, in mean elements.");
        plots("pairs fan", DispersionPlots.fans(dispersion));
        failures();
        out.raw("<footer><p>samples.csv has every mission. ")
                .text(String.join(". ", problem.departure().environment().sources()));
        return out.raw("</p></footer></main></body></html>\n").toString();
    }

    private void note(String text) {
        out.raw("<p class=\"note\">").text(text).raw("</p>");
    }

    private void plots(String style, List<Plot> plots) {
        out.raw("<div class=\"facts ").raw(style).raw("\">");
        plots.forEach(plot -> new SvgPlot(out, plot, SvgPlot.NARROW).append("", List.of()));
        out.raw("</div></section>\n");
    }

    private void margins() {
        out.raw("<section><h2>Margins</h2>");
        note(
                "Each figure has its sampling error, one sigma. A mission that did not arrive counts as worse than all that did.");
        out.raw("<div class=\"scroll\">").table("named", "", "Plan", "Median", "95th percentile", "99th percentile");
        for (SampleFigure figure : dispersion.outcomes()) {
            out.raw("<tr>").cell(figure.title());
            out.cell(dispersion
                    .plan()
                    .map(plan -> Format.significant(plan.get(figure), 5))
                    .orElse(Format.NONE));
            dispersion
                    .percentiles(figure)
                    .forEach(percentile -> out.cell(percentile.text().replace("+/-", "±")));
            out.raw("</tr>\n");
        }
        out.raw("</tbody></table></div>");
        plots(
                "pairs",
                Stream.of(SampleFigure.DAYS, SampleFigure.FUEL, SampleFigure.MISS, SampleFigure.MISS_SIZE)
                        .map(figure -> DispersionPlots.histogram(dispersion, figure))
                        .toList());
    }

    private void drivers() {
        out.raw("<section><h2>What drives the spread</h2>");
        note(
                "The share of the variance that each error explains, by a linear fit over the missions that arrived. The rest is"
                        + " from tracking, from effects that are not linear, and from the revolution in which a mission ends.");
        out.raw("<div class=\"pairs\">");
        for (SampleFigure figure : COSTS) {
            Map<ErrorSource, Double> shares = dispersion.drivers(figure);
            if (shares.isEmpty()) {
                note(figure.label()
                        + (dispersion.arrived().size() < ErrorSource.SAMPLES_NEEDED
                                ? ": this needs " + ErrorSource.SAMPLES_NEEDED + " missions that arrived."
                                : ": there is no spread to explain."));
                continue;
            }
            out.table("named", figure.label(), "Share");
            shares.entrySet().stream()
                    .sorted(Map.Entry.<ErrorSource, Double>comparingByValue().reversed())
                    .forEach(entry -> share(entry.getKey().label(), entry.getValue()));
            share(
                    "The rest",
                    Math.max(
                            0,
                            1
                                    - shares.values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum()));
            out.raw("</tbody></table>");
        }
        out.raw("</div></section>\n");
    }

    private void share(String label, double share) {
        out.raw("<tr>")
                .cell(label)
                .raw("<td style=\"width:70%;text-align:left\"><span class=\"bar\"><i style=\"width:")
                .coordinate(100 * share);
        out.raw("%\"></i></span>")
                .text(Format.with(Format.fixed(100 * share, 1), "%"))
                .raw("</td></tr>\n");
    }

    private void failures() {
        List<Sample> failed = dispersion.failed();
        if (failed.isEmpty()) {
            return;
        }
        out.raw("<section><h2>Missions that did not arrive</h2>");
        if (failed.size() > MOST_ROWS) {
            note("These are the first " + MOST_ROWS + " of " + failed.size() + ".");
        }
        out.raw("<div class=\"scroll tall\">").table("attempts", "Sample", "Status", "Why", "Day", "Thrust factor");
        for (Sample sample : failed.subList(0, Math.min(MOST_ROWS, failed.size()))) {
            out.raw("<tr>")
                    .cell(Integer.toString(sample.number()))
                    .cell(sample.ending().label())
                    .cell(sample.message());
            out.cell(Format.fixed(sample.get(SampleFigure.DAYS), 2))
                    .cell(Format.fixed(sample.get(SampleFigure.THRUST_FACTOR), 4))
                    .raw("</tr>\n");
        }
        out.raw("</tbody></table></div></section>\n");
    }
}
