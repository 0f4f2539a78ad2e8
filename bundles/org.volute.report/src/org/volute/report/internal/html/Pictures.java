package org.volute.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.table.Rows;
import org.volute.report.History;
import org.volute.report.Phase;
import org.volute.report.Quantity;
import org.volute.report.Timeline;
import org.volute.report.Timeline.Span;
import org.volute.report.Track;
import org.volute.report.internal.plot.Plot;
import org.volute.report.internal.plot.Plots;

/**
 * The parts of the report that are drawn from the trajectory.
 *
 * @param orbits the section with the spiral, as HTML
 * @param histories the sections with the elements and the control, as HTML; empty if there is no trajectory
 */
public record Pictures(String orbits, String histories) {
    private static final List<History> ELEMENTS = List.of(
            History.SEMI_MAJOR_AXIS,
            History.ECCENTRICITY,
            History.INCLINATION,
            History.ALTITUDES,
            History.NODE,
            History.ARGUMENT_OF_PERIGEE);

    private static final List<History> CONTROL =
            List.of(History.IN_PLANE_ANGLE, History.OUT_OF_PLANE_ANGLE, History.THROTTLE);

    private static final int CLOSE_UP_REVOLUTIONS = 3;

    /** One mean orbit for every two pixels of a chart. */
    private static final int MEAN_SAMPLES = SvgPlot.NARROW / 2;

    /** {@return the pictures of a trajectory, which may be empty, and of the orbit that it aims at} */
    public static Pictures draw(TransferProblem problem, Trajectory table, Timeline timeline, Orbit target) {
        Markup histories = new Markup();
        if (table.size() > 1) {
            Track track = new Track("", problem.body(), table).withoutRipple(MEAN_SAMPLES);
            appendElements(histories, track);
            appendControl(histories, track, timeline);
        }
        return new Pictures(orbits(problem, table, target), histories.toString());
    }

    private static String orbits(TransferProblem problem, Trajectory table, Orbit target) {
        Spiral spiral = Spiral.of(table, problem.body().mu());
        Markup out = new Markup().raw("<section><h2>").raw(spiral.drawn() > 0 ? "Trajectory" : "Orbits");
        out.raw("</h2><p class=\"keys\">");
        if (spiral.drawn() > 0) {
            for (Phase phase : Phase.values()) {
                out.raw("<span class=\"key ")
                        .raw(Style.name(phase))
                        .raw("\">")
                        .text(phase.title())
                        .raw("</span>");
            }
        }
        out.raw("<span class=\"key initial\">Initial orbit</span><span class=\"key target\">Target orbit</span>");
        if (spiral.drawn() > 0) {
            out.raw("<span class=\"key spot hollow\">Departure</span><span class=\"key spot\">End</span>");
        }
        out.raw("<small>").text(problem.departure().axes().name()).raw(" axes");
        if (spiral.drawn() < spiral.revolutions()) {
            out.raw("; ").raw(Format.fixed(spiral.drawn(), 0)).raw(" of ");
            out.raw(Format.fixed(spiral.revolutions(), 0)).raw(" turns drawn");
        }
        out.raw("</small></p><div class=\"orbits\">");
        new SvgOrbits(problem, target, spiral).append(out);
        return out.raw("</div></section>\n").toString();
    }

    private static void appendElements(Markup out, Track track) {
        List<Plot> plots = new ArrayList<>();
        for (History history : ELEMENTS) {
            Plot plot = whole(history, track, SvgPlot.NARROW);
            if (!plot.isEmpty()) {
                plots.add(plot);
            }
        }
        // The mass fills what is left of the last row.
        int width = plots.size() % 2 == 0 ? SvgPlot.WIDE : SvgPlot.NARROW;
        boolean mean = track.drawsMean(Quantity.SEMI_MAJOR_AXIS);
        out.raw("<section><h2>").raw(mean ? "Mean" : "Osculating").raw(" elements and mass</h2>");
        if (mean) {
            out.raw("<p class=\"note\">J2’s ripple would show in these charts, so they draw mean elements: averages"
                    + " over one revolution of coasting.</p>");
        } else if (!plots.isEmpty() && !plots.get(0).note().isEmpty()) {
            out.raw("<p class=\"note\">Where an element swings within a revolution, a band shows its range.</p>");
        }
        out.raw("<div class=\"pairs\">");
        for (Plot plot : plots) {
            new SvgPlot(out, plot, SvgPlot.NARROW).append("", List.of());
        }
        new SvgPlot(out, whole(History.MASS, track, width), width).append("", List.of());
        out.raw("</div></section>\n");
    }

    /** A long transfer gets a close-up beside each chart, since the control repeats with every revolution. */
    private static void appendControl(Markup out, Track track, Timeline timeline) {
        out.raw("<section><h2>Thrust direction and throttle</h2><p class=\"note\">The angle in the plane counts from"
                + " the transverse direction towards the outward radial, and the angle out of it towards the angular"
                + " momentum. The throttle is the share of full thrust delivered.");
        out.raw(timeline.eclipses().isEmpty() ? "" : " Grey bands are eclipses.")
                .raw("</p><div class=\"pairs\">");
        Span span = closeUp(track.trajectory(), timeline);
        for (History history : CONTROL) {
            Plot plot = whole(history, track, SvgPlot.NARROW);
            if (plot.note().isEmpty()) {
                new SvgPlot(out, whole(history, track, SvgPlot.WIDE), SvgPlot.WIDE).append("", timeline.eclipses());
            } else {
                new SvgPlot(out, plot, SvgPlot.NARROW).append(plot.note(), List.of());
                new SvgPlot(out, plot(history, track, span, SvgPlot.NARROW), SvgPlot.NARROW)
                        .append("close-up of three revolutions", timeline.eclipses());
            }
        }
        out.raw("</div></section>\n");
    }

    /** {@return a few revolutions around the middle burn, so that they are sure to hold some thrust} */
    private static Span closeUp(Trajectory table, Timeline timeline) {
        Span middle = timeline.burns().isEmpty()
                ? new Span(0, table.last(Column.TIME))
                : timeline.burns().get(timeline.burns().size() / 2).span();
        double sweep = 2 * Math.PI * CLOSE_UP_REVOLUTIONS;
        double centre = Rows.atTime(table, Column.ANGLE, (middle.start() + middle.end()) / 2);
        double from = Math.max(0, Math.min(centre - sweep / 2, table.last(Column.ANGLE) - sweep));
        return new Span(
                table.get(table.rowAtOrBefore(Column.ANGLE, from), Column.TIME),
                table.get(table.rowAtOrBefore(Column.ANGLE, from + sweep), Column.TIME));
    }

    private static Plot whole(History history, Track track, int width) {
        return plot(history, track, new Span(0, track.trajectory().last(Column.TIME)), width);
    }

    private static Plot plot(History history, Track track, Span span, int width) {
        return Plots.history(history, List.of(track), span.start() / Objective.DAY, span.end() / Objective.DAY, width);
    }
}
