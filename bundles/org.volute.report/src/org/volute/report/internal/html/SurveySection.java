package org.volute.report.internal.html;

import java.util.List;
import java.util.OptionalDouble;
import org.volute.core.Departure;
import org.volute.core.GeoPasses;
import org.volute.core.Limit;
import org.volute.core.PlanSurvey;
import org.volute.core.TransferProblem;

/** The section with what every plan asks of the spacecraft, and what it exposes it to. */
final class SurveySection {
    private SurveySection() {}

    /** Appends it. The flips are warned of here, unless they are among the warnings that the page has shown already. */
    static void append(Markup out, TransferProblem problem, PlanSurvey survey, List<String> shown) {
        out.raw("<section><h2>Demands and exposure</h2><div class=\"pairs\"><div><dl>");
        facts(
                out,
                survey,
                Limit.MAX_BURN,
                Limit.MIN_COAST,
                Limit.DUTY_CYCLE,
                Limit.ECLIPSE_MARGIN,
                Limit.MAX_SLEW_RATE);
        out.fact(
                "Peak roll rate",
                LimitsSection.value(Limit.MAX_SLEW_RATE, survey.roll().peakRate()));
        out.raw(
                "</dl><p class=\"note\">The thrust is on body +Z, and turns evenly through each gap. The spacecraft rolls"
                        + " about it to hold the arrays’ axis, +Y, square to the Sun.</p></div><div><dl>");
        facts(out, survey, Limit.MAX_ALTITUDE, Limit.MAX_PROTON_FLUENCE);
        appendPasses(out, problem.departure(), survey.geoPasses());
        out.raw(
                "</dl><p class=\"note\">The fluence counts trapped protons above 4 MeV, and is for comparing plans. It is not"
                        + " valid in low orbit, as its dipole field has no South Atlantic Anomaly. A pass is a stay within 75 km of"
                        + " the geostationary ring.</p></div></div>\n");
        Page.appendWarnings(
                out,
                survey.roll().warning(problem.limits()).filter(flips -> !shown.contains(flips)).stream()
                        .toList());
        out.raw("</section>\n");
    }

    private static void facts(Markup out, PlanSurvey survey, Limit... limits) {
        for (Limit limit : limits) {
            out.fact(limit.label(), LimitsSection.value(limit, survey.inUnits(limit) * limit.unitSize()));
        }
    }

    private static void appendPasses(Markup out, Departure departure, GeoPasses passes) {
        out.fact(
                "Passes of the GEO ring",
                passes.count() == 0
                        ? "None"
                        : passes.count() + ", for " + Format.duration(passes.duration()) + " in all");
        date(out, "First pass begins", departure, passes.first());
        date(out, "Last pass ends", departure, passes.last());
        date(out, "Arrival in the ring", departure, passes.arrival());
    }

    private static void date(Markup out, String term, Departure departure, OptionalDouble time) {
        if (time.isPresent()) {
            out.fact(term, Format.utc(departure, time.getAsDouble()) + " UTC");
        }
    }
}
