package org.volute.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.core.Arrival;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.core.text.LocalTimes;
import org.volute.report.Ends;
import org.volute.report.OrbitFigure;

/** The table of osculating and mean elements at both ends, and of what the target asks of each. */
final class OrbitsTable {
    private final Target target;
    private final CentralBody body;
    private final Ends ends;

    OrbitsTable(TransferProblem problem, Ends ends) {
        this.target = problem.target();
        this.body = problem.body();
        this.ends = ends;
    }

    void append(Markup out) {
        Optional<Arrival> arrival = ends.arrival();
        out.raw("<div class=\"scroll\">");
        out.table(
                "named",
                "Element",
                "Initial, osculating",
                "Initial, mean",
                target.isMean() ? "Target, mean" : "Target, osculating",
                "Plan’s end, osculating",
                "Plan’s end, mean");
        for (OrbitFigure figure : OrbitFigure.values()) {
            out.raw("<tr>").cell(figure.label()).cell(value(figure, ends.initial()));
            out.cell(
                    ends.initialMean().isPresent()
                            ? value(figure, ends.initialMean().get())
                            : Format.NONE);
            out.cell(wanted(figure));
            out.cell(arrival.isPresent() ? value(figure, arrival.get().osculating()) : Format.NONE);
            out.cell(arrival.isPresent() ? value(figure, arrival.get().mean()) : Format.NONE);
            out.raw("</tr>\n");
        }
        out.raw("</tbody></table></div>");
    }

    private String value(OrbitFigure figure, Orbit orbit) {
        return Format.fixed(figure.shown(orbit, body), figure.decimals());
    }

    private String wanted(OrbitFigure figure) {
        List<String> asked = new ArrayList<>();
        if (figure.element().isPresent() && isFixed(figure.element().get())) {
            asked.add(value(figure, ends.target()));
        }
        for (Condition condition : target.conditions()) {
            String text = asked(condition, figure);
            if (!text.isEmpty()) {
                asked.add(text);
            }
        }
        return asked.isEmpty() ? "free" : String.join(", ", asked);
    }

    private boolean isFixed(Element element) {
        return element.isApsis()
                ? target.semiMajorAxis().isPresent() && target.eccentricity().isPresent()
                : target.fixed(element).isPresent();
    }

    /** {@return what a condition asks of a figure; empty if nothing} */
    private String asked(Condition condition, OrbitFigure figure) {
        boolean place = figure == OrbitFigure.TRUE_ANOMALY;
        if (condition instanceof Condition.Range range && figure.element().equals(Optional.of(range.element()))) {
            return range(range, figure.decimals());
        } else if (condition instanceof Condition.NodeLocalTime local && figure == OrbitFigure.NODE) {
            return LocalTimes.format(local.time()).concat(" local time");
        } else if (condition instanceof Condition.SunSynchronous && figure == OrbitFigure.INCLINATION) {
            return "sun-synchronous";
        } else if (condition instanceof Condition.Moving moving) {
            return place ? moving.slot() ? "the object’s place" : "" : value(figure, ends.target());
        } else if (condition instanceof Condition.Geostationary slot) {
            if (place && slot.longitude().isPresent()) {
                return Format.with(Format.plain(Math.toDegrees(slot.longitude().getAsDouble())), "deg east");
            }
            boolean plane = figure == OrbitFigure.INCLINATION || figure == OrbitFigure.NODE;
            return place ? "" : plane ? "true equator" : value(figure, ends.target());
        }
        return "";
    }

    private String range(Condition.Range range, int decimals) {
        Bounds bounds = range.bounds();
        double min = range.element().shown(bounds.min(), body);
        double max = range.element().shown(bounds.max(), body);
        if (bounds.isFixed()) {
            return Format.fixed(min, decimals);
        } else if (Double.isInfinite(min)) {
            return "at most ".concat(Format.plain(max));
        }
        return Double.isInfinite(max)
                ? "at least ".concat(Format.plain(min))
                : String.join(" to ", Format.plain(min), Format.plain(max));
    }
}
