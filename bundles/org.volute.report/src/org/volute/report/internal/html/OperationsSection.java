package org.volute.report.internal.html;

import java.util.List;
import org.volute.core.Departure;
import org.volute.report.Timeline;
import org.volute.report.Timeline.Burn;
import org.volute.report.Timeline.Span;
import org.volute.report.Timeline.Steering;

/** The section with the burns and the eclipses. */
public final class OperationsSection {
    /** A longer table makes the page heavy, and nobody reads it there. */
    private static final int MOST_ROWS = 1000;

    /** A table this short is shown unfolded. */
    private static final int FEW_ROWS = 12;

    private OperationsSection() {}

    /** {@return the section as HTML; empty if there is neither a burn nor an eclipse} */
    public static String of(Departure departure, Timeline timeline) {
        if (timeline.burns().isEmpty() && timeline.eclipses().isEmpty()) {
            return "";
        }
        Markup out = new Markup().raw("<section><h2>Operations</h2><div class=\"pairs\"><dl>");
        double thrusting = 0;
        for (Burn burn : timeline.burns()) {
            thrusting += burn.span().duration();
        }
        out.fact("Engine on", Format.duration(thrusting));
        if (timeline.shortestBurn().isPresent()) {
            out.fact(
                    "Shortest burn", describe(departure, timeline.shortestBurn().get()));
        }
        out.fact(
                "Longest eclipse",
                timeline.eclipses().isEmpty()
                        ? "None"
                        : describe(departure, timeline.longestEclipse().get()));
        out.raw("</dl><dl>");
        if (timeline.steering().isPresent()) {
            Steering all = timeline.steering().get();
            out.fact("Angle in plane", Format.with(Format.degrees(all.minInPlane(), all.maxInPlane()), "deg"));
            out.fact(
                    "Angle out of plane", Format.with(Format.degrees(all.minOutOfPlane(), all.maxOutOfPlane()), "deg"));
            out.fact("Peak slew rate", Format.with(slew(all), "deg/s, inertial, during burns"));
        }
        out.raw("</dl></div>\n");
        appendBurns(out, departure, timeline.burns());
        appendEclipses(out, departure, timeline.eclipses());
        return out.raw("</section>\n").toString();
    }

    private static void appendBurns(Markup out, Departure departure, List<Burn> burns) {
        if (burns.isEmpty()) {
            return;
        }
        open(out, "Burns", burns.size());
        out.table(
                "times",
                "No.",
                "Start (UTC)",
                "End (UTC)",
                "Duration",
                "Throttle",
                "Propellant (kg)",
                "Δv (m/s)",
                "In plane (deg)",
                "Out of plane (deg)",
                "Slew (deg/s)");
        for (int i = 0; i < Math.min(MOST_ROWS, burns.size()); i++) {
            Burn burn = burns.get(i);
            Steering steering = burn.steering();
            startRow(out, departure, i, burn.span());
            out.cell(Format.with(Format.fixed(100 * burn.throttle(), 0), "%"));
            out.cell(Format.significant(burn.fuel(), 3)).cell(Format.fixed(burn.deltaV(), 2));
            out.cell(Format.degrees(steering.minInPlane(), steering.maxInPlane()));
            out.cell(Format.degrees(steering.minOutOfPlane(), steering.maxOutOfPlane()));
            out.cell(slew(steering)).raw("</tr>\n");
        }
        close(out, burns.size(), "burns.csv");
    }

    private static void appendEclipses(Markup out, Departure departure, List<Span> eclipses) {
        if (eclipses.isEmpty()) {
            return;
        }
        open(out, "Eclipses", eclipses.size());
        out.table("times narrow", "No.", "Entry (UTC)", "Exit (UTC)", "Duration");
        for (int i = 0; i < Math.min(MOST_ROWS, eclipses.size()); i++) {
            startRow(out, departure, i, eclipses.get(i));
            out.raw("</tr>\n");
        }
        close(out, eclipses.size(), "eclipses.csv");
    }

    private static void open(Markup out, String title, int rows) {
        out.raw(rows <= FEW_ROWS ? "<details open=\"\">" : "<details>")
                .raw("<summary>")
                .raw(title)
                .raw(" ");
        out.element("small", Format.fixed(rows, 0)).raw("</summary><div class=\"scroll tall\">");
    }

    private static void startRow(Markup out, Departure departure, int index, Span span) {
        out.raw("<tr>").cell(Integer.toString(index + 1));
        out.cell(Format.utc(departure, span.start())).cell(Format.utc(departure, span.end()));
        out.cell(Format.duration(span.duration()));
    }

    private static void close(Markup out, int rows, String file) {
        out.raw("</tbody></table></div>");
        if (rows > MOST_ROWS) {
            out.raw("<p class=\"note\">These are the first ").raw(Format.fixed(MOST_ROWS, 0));
            out.raw(". All are in ").raw(file).raw(".</p>");
        }
        out.raw("</details>\n");
    }

    private static String describe(Departure departure, Span span) {
        return String.join(
                "", Format.duration(span.duration()), ", from ", Format.utc(departure, span.start()), " UTC");
    }

    private static String slew(Steering steering) {
        return Format.significant(Math.toDegrees(steering.peakSlewRate()), 3);
    }
}
