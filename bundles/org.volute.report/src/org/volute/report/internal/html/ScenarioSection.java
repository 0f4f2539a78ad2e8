package org.volute.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.volute.core.ArrivalBox;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.FlightErrors;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.volute.core.Provenance;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.report.Ends;

/** The section that says what was asked for. */
final class ScenarioSection {
    private static final double DEGREE = Math.PI / 180;
    private static final int DIGITS = 9;

    private ScenarioSection() {}

    static void append(Markup out, TransferProblem problem, Ends ends) {
        out.raw("<section><h2>Scenario</h2>");
        new OrbitsTable(problem, ends).append(out);
        out.raw("<div class=\"pairs facts\"><dl>");
        appendMission(out, problem);
        out.raw("</dl><dl>");
        appendSettings(out, problem);
        out.raw("</dl></div></section>\n");
    }

    private static void appendMission(Markup out, TransferProblem problem) {
        List<String> conditions = new ArrayList<>();
        for (Condition condition : problem.target().conditions()) {
            conditions.add(condition.describe(problem.body()));
        }
        if (!conditions.isEmpty()) {
            String text = String.join("; ", conditions);
            out.fact("Target", text.substring(0, 1).toUpperCase(Locale.ROOT).concat(text.substring(1)));
        }
        Objective objective = problem.objective();
        out.fact("Objective", describe(objective));
        if (!objective.duration().isFree()) {
            out.fact("Time of flight", describe(objective.duration(), Objective.DAY, "days"));
        }
        if (!objective.finalLongitude().isFree()) {
            out.fact("Final longitude", describe(objective.finalLongitude(), DEGREE, "deg"));
        }
        out.fact("Altitude on the way", "At least ".concat(amount(problem.minAltitude() / 1000, "km")));
        for (Map.Entry<Limit, Double> given : problem.limits().values().entrySet()) {
            Limit limit = given.getKey();
            String value = Format.with(Numbers.format(given.getValue() / limit.unitSize(), DIGITS), limit.unit());
            out.fact(limit.label(), (limit.isUpper() ? "At most " : "At least ").concat(value));
        }
        for (Outage outage : problem.limits().outages()) {
            out.fact("Outage", outage.describe(problem.departure().environment().utc()));
        }
    }

    private static void appendSettings(Markup out, TransferProblem problem) {
        Spacecraft craft = problem.spacecraft();
        String engine = String.join(
                "",
                amount(craft.mass(), "kg"),
                ", thrust ",
                amount(craft.thrust(), "N"),
                ", Isp ",
                amount(craft.specificImpulse(), "s"));
        out.fact("Spacecraft", engine);
        if (craft.dryMass() > 0) {
            out.fact("Dry mass", amount(craft.dryMass(), "kg"));
        }
        Provenance stated = problem.provenance();
        if (!stated.errors().equals(FlightErrors.NONE) || !stated.box().equals(ArrivalBox.DEFAULT)) {
            out.fact("Errors in flight", "One sigma: ".concat(stated.errors().describe()));
            out.fact("Arrival box", "Within ".concat(stated.box().describe(problem.target())));
        }
        out.fact("Gravity", gravity(problem));
        if (problem.forces().isNone()) {
            out.fact("Other forces", "None");
        }
        out.fact(
                "Eclipses",
                problem.eclipse().enabled()
                        ? "No thrust in shadow, gain "
                                .concat(Format.plain(problem.eclipse().gain()))
                        : "Listed, but the engine runs through them");
    }

    private static String gravity(TransferProblem problem) {
        int degree = problem.forces().gravityDegree();
        if (degree > 0) {
            return "EGM96 to degree and order ".concat(Integer.toString(degree));
        }
        CentralBody body = problem.body();
        return String.join(
                "",
                "Point mass",
                body.j2() == 0 ? "" : ", J2",
                body.j3() == 0 ? "" : ", J3",
                body.j4() == 0 ? "" : ", J4");
    }

    private static String describe(Objective objective) {
        double alpha = objective.alpha();
        if (alpha == 0 || alpha == 1) {
            return alpha == 0 ? "Minimum time" : "Minimum fuel";
        }
        return String.join("", "Least ", Format.plain(1 - alpha), " × days + ", Format.plain(alpha), " × kg");
    }

    private static String describe(Bounds bounds, double size, String unit) {
        if (Double.isInfinite(bounds.max())) {
            return "At least ".concat(amount(bounds.min() / size, unit));
        }
        String max = amount(bounds.max() / size, unit);
        if (bounds.isFixed() || Double.isInfinite(bounds.min())) {
            return (bounds.isFixed() ? "Exactly " : "At most ").concat(max);
        }
        return String.join(" to ", Format.plain(bounds.min() / size), max);
    }

    private static String amount(double value, String unit) {
        return Format.with(Format.plain(value), unit);
    }
}
