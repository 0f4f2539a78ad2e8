package org.volute.report.internal.html;

import java.util.List;
import org.volute.core.Objective;
import org.volute.report.Timeline.Span;
import org.volute.report.internal.plot.Axis;
import org.volute.report.internal.plot.Axis.Scale;
import org.volute.report.internal.plot.Curve;
import org.volute.report.internal.plot.Line;
import org.volute.report.internal.plot.Plot;

/** Paints a plot as an HTML figure that holds SVG. The style sheet gives the colours. */
final class SvgPlot {
    /** The width inside the axes of a chart in one of the page's two columns. */
    static final int NARROW = 456;

    /** The same for a chart across both. */
    static final int WIDE = 1022;

    private static final int HEIGHT = 176;
    private static final int LEFT = 56;
    private static final int TOP = 6;
    private static final int RIGHT = 14;
    private static final int BOTTOM = 38;
    private static final int BASE = TOP + HEIGHT;

    private final Markup out;
    private final Plot plot;
    private final int width;

    SvgPlot(Markup out, Plot plot, int width) {
        this.out = out;
        this.plot = plot;
        this.width = width;
    }

    /** Appends the figure, with a few words beside its title and the given eclipses shaded. */
    void append(String remark, List<Span> eclipses) {
        out.raw(width == WIDE ? "<figure class=\"wide\">" : "<figure>");
        out.raw("<figcaption>").element("b", plot.y().label());
        if (plot.curves().size() > 1) {
            for (Curve curve : plot.curves()) {
                out.raw("<span class=\"key ")
                        .raw(colour(curve))
                        .raw("\">")
                        .text(curve.label())
                        .raw("</span>");
            }
        }
        out.element("small", remark)
                .raw("</figcaption><svg role=\"img\" aria-label=\"")
                .text(plot.y().label());
        out.point("\" viewBox=\"0 0 ", LEFT + width + RIGHT, BASE + BOTTOM).raw("\">");
        grid();
        // An inner picture clips what lies outside the axes.
        out.raw("<svg").attribute("x", LEFT).attribute("y", TOP);
        out.attribute("width", width).attribute("height", HEIGHT).raw(">");
        shade(eclipses);
        for (Curve curve : plot.curves()) {
            out.raw("<g class=\"").raw(colour(curve)).raw("\">");
            path("area", curve.areas());
            path("line", curve.lines());
            if (plot.dots()) {
                dots(curve.lines());
            }
            out.raw("</g>");
        }
        out.raw("</svg></svg></figure>\n");
    }

    private void grid() {
        Markup lines = new Markup();
        for (double tick : ticks(plot.x(), width / 56)) {
            lines.point("M", LEFT + x(tick), TOP).raw("V").coordinate(BASE);
            out.label("middle", LEFT + x(tick), BASE + 16, label(plot.x(), width / 56, tick));
        }
        for (double tick : ticks(plot.y(), 6)) {
            lines.point("M", LEFT, TOP + y(tick)).raw("h").coordinate(width);
            out.label("end", LEFT - 7, TOP + y(tick) + 4, label(plot.y(), 6, tick));
        }
        out.raw("<path class=\"grid\" d=\"").raw(lines.toString()).raw("\"/>");
        out.point("<path class=\"axis\" d=\"M", LEFT, BASE)
                .raw("h")
                .coordinate(width)
                .raw("\"/>");
        out.label("middle", LEFT + width / 2.0, BASE + 32, plot.x().label());
    }

    private void shade(List<Span> eclipses) {
        for (Span eclipse : eclipses) {
            double from = x(eclipse.start() / Objective.DAY);
            double to = x(eclipse.end() / Objective.DAY);
            if (to > 0 && from < width) {
                out.raw("<rect class=\"shade\"").attribute("x", from).attribute("width", to - from);
                out.attribute("height", HEIGHT).raw("/>");
            }
        }
    }

    private void path(String style, List<Line> lines) {
        if (lines.isEmpty()) {
            return;
        }
        out.raw("<path class=\"").raw(style).raw("\" d=\"");
        for (Line line : lines) {
            for (int i = 0; i < line.size(); i++) {
                out.point(i == 0 ? "M" : " ", x(line.x(i)), y(line.y(i)));
            }
            out.raw(line.size() == 1 ? "h0" : "");
        }
        out.raw("\"/>");
    }

    private void dots(List<Line> lines) {
        for (Line line : lines) {
            for (int i = 0; i < line.size(); i++) {
                out.circle("dot", x(line.x(i)), y(line.y(i)), 3);
            }
        }
    }

    private static double[] ticks(Axis axis, int count) {
        boolean logarithmic = axis.scale() == Scale.LOGARITHMIC;
        double step = axis.tickStep(count);
        double first = Math.ceil((logarithmic ? Math.log10(axis.min()) : axis.min()) / step - 1e-9);
        double last = Math.floor((logarithmic ? Math.log10(axis.max()) : axis.max()) / step + 1e-9);
        double[] ticks = new double[(int) Math.max(0, last - first + 1)];
        for (int i = 0; i < ticks.length; i++) {
            ticks[i] = logarithmic ? Math.pow(10, (first + i) * step) : (first + i) * step;
        }
        return ticks;
    }

    private static String label(Axis axis, int count, double tick) {
        if (axis.scale() == Scale.LOGARITHMIC) {
            return "1e".concat(Format.fixed(Math.log10(tick), 0));
        }
        return Format.fixed(tick, (int) Math.max(0, Math.ceil(-Math.log10(axis.tickStep(count)) - 1e-9)));
    }

    private static String colour(Curve curve) {
        return "series".concat(Integer.toString(curve.colour()));
    }

    private double x(double value) {
        return width * plot.x().share(value);
    }

    private double y(double value) {
        return HEIGHT * (1 - plot.y().share(value));
    }
}
