package org.volute.report.internal.html;

import java.util.List;
import java.util.Optional;
import org.volute.core.Arrival;
import org.volute.core.Departure;
import org.volute.core.Effort;
import org.volute.core.Figures;
import org.volute.core.PlanSurvey;
import org.volute.core.ReplanRecord;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.LocalTimes;
import org.volute.report.Ends;

/** Puts the report together, with the verdict first. */
public final class Page {
    private Page() {}

    /** {@return the whole page, given the operations section as HTML} */
    public static String of(
            TransferProblem problem,
            TransferResult result,
            Optional<ReplanRecord> replan,
            Ends ends,
            PlanSurvey survey,
            Pictures pictures,
            String operations,
            List<String> sources) {
        String name = problem.name().isBlank() ? "Unnamed transfer" : problem.name();
        Markup out = begin(name, result.status().label(), result.status());
        appendHeader(out, name, problem.departure(), result);
        if (result.figures().isPresent()) {
            appendFigures(out, result.figures().get(), ends.arrival());
        }
        appendWarnings(out, result.warnings());
        if (replan.isPresent()) {
            out.raw("<section><h2>Replanned in flight</h2><div class=\"facts\"><dl>");
            replan.get().describe().forEach(out::fact);
            out.raw("</dl></div></section>\n");
        }
        // The misses come first when they are the news.
        boolean missed = result.verification().isPresent()
                && !result.verification().get().passed();
        if (missed) {
            QualitySections.appendVerification(out, result.verification().get());
        }
        LimitsSection.append(out, result);
        out.raw(pictures.orbits());
        ScenarioSection.append(out, problem, ends);
        ForcesSection.append(out, problem.forces(), result.forces());
        out.raw(pictures.histories()).raw(operations);
        if (result.trajectory().size() > 0) {
            SurveySection.append(out, problem, survey, result.warnings());
        }
        if (result.verification().isPresent() && !missed) {
            QualitySections.appendVerification(out, result.verification().get());
        }
        QualitySections.appendSearch(out, result.search());
        QualitySections.appendMeshes(out, result.effort());
        appendFooter(out, result.effort(), sources);
        return out.raw("</main></body></html>\n").toString();
    }

    /** {@return a page up to its content, in the colours of a status} */
    static Markup begin(String name, String remark, Status status) {
        Markup out = new Markup().raw("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>""");
        out.text(name).raw(" (").raw(remark).raw(")</title><style>\n");
        Style.append(out);
        out.raw("</style></head><body><main class=\"").raw(status.label()).raw("\">\n");
        return out;
    }

    private static void appendHeader(Markup out, String name, Departure departure, TransferResult result) {
        out.raw("<header><p class=\"brand\">Volute transfer report</p>").element("h1", name);
        out.raw("<p class=\"note\">From ").raw(Format.utc(departure, 0));
        if (result.figures().isPresent()) {
            out.raw(" to ").raw(Format.utc(departure, result.figures().get().duration()));
        }
        out.raw(" UTC</p></header>\n<div class=\"status\" role=\"status\">").element("b", headline(result.status()));
        out.element("p", result.message());
        if (result.status() != Status.OPTIMAL && result.trajectory().size() > 0) {
            out.element("p", caveat(result.status()));
        }
        out.raw("</div>\n");
    }

    private static String headline(Status status) {
        return switch (status) {
            case OPTIMAL -> "Optimal and verified";
            case GUESS -> "Guess only: not optimised";
            case INFEASIBLE -> "No solution: the limits cannot be met";
            case FAILED -> "Failed: no verified transfer";
            case CANCELLED -> "Cancelled: no verified transfer";
        };
    }

    private static String caveat(Status status) {
        return switch (status) {
            case GUESS -> "What follows is the flight of the guidance law, which only comes close to the target.";
            case INFEASIBLE ->
                "What follows is the nearest transfer found. It breaks the limits and must not be flown.";
            default -> "What follows is the best attempt, for diagnosis only. It must not be flown.";
        };
    }

    private static void appendFigures(Markup out, Figures figures, Optional<Arrival> arrival) {
        boolean inHours = figures.days() < 2;
        out.raw("<div class=\"figures\">");
        figure(
                out,
                "Time of flight",
                Format.significant(figures.days() * (inHours ? 24 : 1), 5),
                inHours ? "h" : "days");
        figure(out, "Propellant", Format.significant(figures.fuel(), figures.fuel() < 1 ? 3 : 5), "kg");
        boolean small = figures.deltaV() < 1000;
        figure(out, "Δv", Format.significant(figures.deltaV() / (small ? 1 : 1000), 4), small ? "m/s" : "km/s");
        figure(out, "Revolutions", Format.fixed(figures.revolutions(), 2), "");
        figure(out, "Lowest altitude", Format.fixed(figures.lowestAltitude() / 1000, 1), "km");
        if (arrival.isPresent() && arrival.get().longitude().isPresent()) {
            double east = Math.toDegrees(arrival.get().longitude().getAsDouble());
            figure(out, "Arrival longitude", Format.fixed(east, 2), "deg E");
        }
        if (arrival.isPresent() && arrival.get().nodeLocalTime().isPresent()) {
            double time = Math.rint(arrival.get().nodeLocalTime().getAsDouble());
            figure(out, "Node’s local time", LocalTimes.format(time), "");
        }
        out.raw("</div>\n");
    }

    private static void figure(Markup out, String label, String value, String unit) {
        out.raw("<div>")
                .element("span", label)
                .element("b", value)
                .raw(" ")
                .element("small", unit)
                .raw("</div>");
    }

    static void appendWarnings(Markup out, List<String> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        out.raw("<div class=\"warnings\">")
                .element("b", warnings.size() == 1 ? "Warning" : "Warnings")
                .raw("<ul>");
        for (String warning : warnings) {
            out.element("li", warning);
        }
        out.raw("</ul></div>\n");
    }

    private static void appendFooter(Markup out, Effort effort, List<String> sources) {
        out.raw("<footer><p>Solver: ").text(effort.solver()).raw(". Iterations: ");
        out.raw(Format.fixed(effort.iterations(), 0)).raw(". Threads: ").raw(Format.fixed(effort.threads(), 0));
        out.raw(". Time without verification: ")
                .raw(Format.duration(effort.seconds()))
                .raw(".</p><p>");
        for (String source : sources) {
            out.text(source).raw(source.endsWith(".") ? " " : ". ");
        }
        out.raw("</p></footer>\n");
    }
}
