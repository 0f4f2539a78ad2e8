package org.volute.sweep.internal.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.volute.core.text.Numbers;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Gallery;
import org.volute.sweep.figure.Measure;
import org.volute.sweep.figure.Verdict;

/** The report of a finished study: one file, with inline SVG and no script. */
public final class StudyPage {
    /** The most rows in the page's table, which has those without a transfer first if it cannot have all. */
    private static final int MOST_ROWS = 2000;

    private final Html out = new Html();
    private final Study study;
    private final List<Point> points;
    private final List<Point> rows;
    private final Verdict verdict;
    private final boolean dosed;
    private final Map<Integer, String> links = new HashMap<>();

    private StudyPage(Study study, List<Point> points, Function<Point, Optional<String>> reports) {
        this.study = study;
        this.points = points;
        this.dosed = Measure.shownFor(points).contains(Measure.FLUENCE);
        this.verdict = Verdict.of(study, points);
        this.rows = points.stream()
                .sorted(Comparator.comparing(Point::isOptimal))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingInt(Point::index))
                .toList();
        rows.forEach(point -> links.put(point.index(), reports.apply(point).orElse("#p" + point.number())));
    }

    /**
     * {@return the page, to be saved as UTF-8}
     *
     * @param reports gives the relative address of a point's own report, if it has one
     */
    public static String of(Study study, List<Point> points, Function<Point, Optional<String>> reports) {
        return new StudyPage(study, points, reports).write();
    }

    private String write() {
        out.add("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        out.add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        StudyStyle.append(out.add("<title>%s: trade study</title>\n<style>\n", study.name()));
        out.add("</style></head><body>\n<p class=\"brand\">Volute trade study</p><h1>%s</h1>\n", study.name());
        out.add(
                "<p class=\"note\">%s.</p>\n",
                study.ranges().stream().map(StudyPage::inWords).collect(Collectors.joining("; ")));
        status();
        extremes();
        for (Figure figure : Gallery.of(study, points)) {
            if (points.stream().anyMatch(Point::isOptimal)) {
                new SvgFigure(out, study, figure, point -> Optional.ofNullable(links.get(point.index()))).append();
            }
        }
        table();
        out.add(
                "<footer>Scenario epoch %s UTC. %s.</footer>\n",
                study.epoch(), String.join(". ", study.environment().sources()));
        return out.add("</body></html>\n").toString();
    }

    private static String inWords(Range range) {
        return range.name() + " from " + Numbers.format(range.value(0)) + " to " + Numbers.format(range.last())
                + " in steps of " + Numbers.format(range.step());
    }

    private void status() {
        boolean whole = points.stream().allMatch(Point::isOptimal);
        out.add("<div class=\"status%s\"><b>%s</b>", whole ? "" : " short", verdict.headline());
        out.add("<p>An optimal point is a local optimum, confirmed by an independent flight.</p><ul>");
        study.notes().forEach(note -> out.add("<li>%s</li>", note));
        verdict.warnings().forEach(warning -> out.add("<li>%s</li>", warning));
        out.add("</ul></div>\n");
    }

    private void extremes() {
        out.add("<div class=\"cards\">");
        for (Measure measure : Measure.shownFor(points)) {
            Comparator<Point> order = Comparator.comparingDouble(measure::of);
            card(measure, "least", order);
            card(measure, "most", order.reversed());
        }
        out.add("</div>\n");
    }

    private void card(Measure measure, String which, Comparator<Point> order) {
        points.stream()
                .filter(measure::isKnown)
                .min(order)
                .ifPresent(point -> out.add(
                        "<div><span>%s, %s</span><b>%s</b> %s<small>Point %s: %s</small></div>",
                        measure.title(),
                        which,
                        measure.text(point),
                        measure.unit(),
                        point.number(),
                        study.describe(point.index())));
    }

    private void table() {
        out.add("<h2>Points</h2>\n<p class=\"note\">");
        if (rows.size() < points.size()) {
            out.add("These are %s of the %s points. ", rows.size(), points.size());
        }
        out.add("<a href=\"%s\">%s</a> has every digit. ", Sweep.TABLE, Sweep.TABLE);
        if (dosed) {
            out.add("The fluence is of protons above 4 MeV, for comparing plans; in low orbit it is not valid. ");
        }
        out.add("<code>volute point FOLDER NUMBER</code> writes a point's trajectory and report.</p>\n");
        out.add("<div class=\"scroll\"><table><thead><tr><th>Point</th>");
        study.ranges().forEach(range -> out.add("<th>%s</th>", range.name()));
        out.add("<th>Days</th><th>Propellant (kg)</th><th>&Delta;v (km/s)</th>");
        out.add(dosed ? "<th>Protons (per cm&sup2;)</th>" : "");
        out.add("<th>Status</th></tr></thead><tbody>\n");
        rows.forEach(this::row);
        out.add("</tbody></table></div>\n");
    }

    private void row(Point point) {
        String link = links.getOrDefault(point.index(), "#");
        out.add("<tr id=\"p%s\"><td>", point.number());
        out.add(link.startsWith("#") ? "%2$s" : "<a href=\"%s\">%s</a>", link, point.number())
                .add("</td>");
        for (int axis = 0; axis < study.ranges().size(); axis++) {
            out.add("<td>%s</td>", Numbers.format(study.value(point.index(), axis)));
        }
        String deltaV = point.figures()
                .map(figures -> String.format(Locale.ROOT, "%.4f", figures.deltaV() / 1000))
                .orElse("");
        out.add("<td>%s</td><td>%s</td><td>%s</td>", Measure.DAYS.text(point), Measure.FUEL.text(point), deltaV);
        out.add(dosed ? "<td>%s</td>" : "", Measure.FLUENCE.text(point));
        out.add(point.isOptimal() ? "<td>%s" : "<td><b>%s</b>", point.state().label());
        out.add(" <small>%s</small></td></tr>\n", verdict.remark(point));
    }
}
