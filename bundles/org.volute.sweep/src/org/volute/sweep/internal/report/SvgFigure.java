package org.volute.sweep.internal.report;

import java.util.Optional;
import java.util.function.Function;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Figure.Heat;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.sweep.figure.Figure.Series;
import org.volute.sweep.figure.Measure;
import org.volute.sweep.figure.Scale.Tick;

/** Paints a figure as SVG. A mark names its point when the mouse rests on it, and leads to it when clicked. */
final class SvgFigure {
    private static final double WIDTH = 1092;
    private static final double LEFT = 104;
    private static final double TOP = 12;
    private static final double BOTTOM = 52;
    private static final int BAR_STEPS = 64;

    private final Html out;
    private final Study study;
    private final Figure figure;
    private final Function<Point, Optional<String>> links;
    private final double width;
    private final double height;

    /** Marks for which the function has no link stay mute, which keeps the page of a large study small. */
    SvgFigure(Html out, Study study, Figure figure, Function<Point, Optional<String>> links) {
        this.out = out;
        this.study = study;
        this.figure = figure;
        this.links = links;
        this.width = WIDTH - LEFT - (figure.heat().isPresent() ? 124 : 30);
        this.height = figure.heat().isPresent() ? 420 : 340;
    }

    void append() {
        out.add("<h2>%s</h2>\n<figure><figcaption>", figure.title());
        for (int i = 0; i < figure.series().size() && figure.series().size() > 1; i++) {
            out.add(
                    "<span style=\"--ink: var(--series%s)\">%s</span>",
                    i, figure.series().get(i).label());
        }
        out.add(figure.misses().isEmpty() ? "" : "<span class=\"miss\">no transfer</span>");
        out.add(
                "</figcaption><svg aria-label=\"%s\" viewBox=\"0 0 %s %s\">\n",
                figure.title(), WIDTH, TOP + height + BOTTOM);
        axes();
        if (figure.heat().isPresent()) {
            cells(figure.heat().get());
        } else {
            for (int i = 0; i < figure.series().size(); i++) {
                line(i, figure.series().get(i));
            }
        }
        for (Mark miss : figure.misses()) {
            mark(
                    miss,
                    "<path class=\"miss\" pointer-events=\"all\" d=\"M%s %sm-4-4l8 8m0-8l-8 8\"/>",
                    x(miss.x()),
                    y(miss.y()));
        }
        out.add("</svg></figure>\n");
    }

    private void axes() {
        double base = TOP + height;
        for (Tick tick : figure.x().ticks(14)) {
            out.add("<path class=\"grid\" d=\"M%s %sv%s\"/>", x(tick.value()), TOP, height + 4);
            out.add("<text x=\"%s\" y=\"%s\">%s</text>\n", x(tick.value()), base + 20, tick.label());
        }
        for (Tick tick : figure.y().ticks(9)) {
            out.add("<path class=\"grid\" d=\"M%s %sh%s\"/>", LEFT - 4, y(tick.value()), width + 4);
            out.add("<text class=\"end\" x=\"%s\" y=\"%s\">%s</text>\n", LEFT - 9, y(tick.value()) + 4, tick.label());
        }
        out.add("<path class=\"grid\" d=\"M%s %sv%sh%s\"/>", LEFT, TOP, height, width);
        out.add(
                "<text class=\"title\" x=\"%s\" y=\"%s\">%s</text>",
                LEFT + width / 2, base + 44, figure.x().label());
        upright(figure.y().origin().isPresent() ? 12 : 36, figure.y().label());
    }

    private void upright(double x, String text) {
        out.add(
                "<text class=\"title\" transform=\"translate(%s %s) rotate(-90)\">%s</text>\n",
                x, TOP + height / 2, text);
    }

    private void line(int colour, Series series) {
        out.add("<g style=\"--ink: var(--series%s)\"><path class=\"line\" d=\"", colour);
        for (Mark mark : series.marks()) {
            out.add(mark.joined() ? "L%s %s" : "M%s %s", x(mark.x()), y(mark.y()));
        }
        out.add("\"/>\n");
        double radius = series.marks().size() > 150 ? 1.8 : 3;
        for (Mark mark : series.marks()) {
            mark(mark, "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>", x(mark.x()), y(mark.y()), radius);
        }
        out.add("</g>\n");
    }

    private void cells(Heat heat) {
        String rectangle = "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>";
        // Cells overlap by the rounding of their places, so that no seam shows.
        double wide = x(heat.width()) - x(0) + 0.2;
        double high = y(0) - y(heat.height()) + 0.2;
        out.add("<g class=\"cells\">");
        for (Mark cell : figure.series().get(0).marks()) {
            String colour = Html.colour(heat.colour(cell.value()));
            mark(cell, rectangle, x(cell.x()) - wide / 2, y(cell.y()) - high / 2, wide, high, colour);
        }
        out.add("</g>\n");
        double bar = LEFT + width + 18;
        double step = height / BAR_STEPS;
        for (int i = 0; i < BAR_STEPS; i++) {
            double value =
                    heat.scale().max() - (heat.scale().max() - heat.scale().min()) * (i + 0.5) / BAR_STEPS;
            out.add(rectangle, bar, TOP + i * step, 16, step + 0.2, Html.colour(heat.colour(value)));
        }
        for (Tick tick : heat.scale().ticks(9)) {
            double y = TOP + height * (1 - heat.scale().share(tick.value()));
            out.add("<text class=\"start\" x=\"%s\" y=\"%s\">%s</text>", bar + 22, y + 4, tick.label());
        }
        upright(WIDTH - 14, heat.scale().label());
    }

    private void mark(Mark mark, String shape, Object... values) {
        Optional<String> link = links.apply(mark.point());
        link.ifPresent(to -> out.add("<a href=\"%s\"><title>%s</title>", to, Measure.caption(study, mark.point())));
        out.add(shape, values).add(link.isPresent() ? "</a>\n" : "");
    }

    private double x(double value) {
        return LEFT + width * figure.x().share(value);
    }

    private double y(double value) {
        return TOP + height * (1 - figure.y().share(value));
    }
}
