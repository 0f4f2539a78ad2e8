package org.volute.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.volute.core.Arrival;
import org.volute.core.GeoPasses;
import org.volute.core.Limit;
import org.volute.core.LimitUse;
import org.volute.core.Orbit;
import org.volute.core.PlanSurvey;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Numbers;

/** The last words of a run: the figures on standard output; warnings and failure on standard error. */
final class Outcome {
    private Outcome() {}

    /** The scenario's own warnings were shown when it was read, with their lines. */
    static void print(TransferProblem problem, TransferResult result, PlanSurvey survey, Path folder, Session session) {
        result.warnings().stream()
                .filter(warning -> !problem.provenance().warnings().contains(warning))
                .forEach(warning -> session.err().println("Warning: " + warning));
        if (Exit.of(result.status()) != Exit.OK) {
            session.err().println("No solution (" + result.status().label() + "): " + result.message());
            session.err().println("What was tried is in " + folder.resolve("report.html"));
            return;
        }
        PrintWriter out = session.out();
        out.println("Status       " + result.status().label() + ". " + result.message());
        result.figures().ifPresent(figures -> {
            out.printf(
                    Locale.ROOT, "Flight time  %.3f days, %.1f revolutions%n", figures.days(), figures.revolutions());
            out.printf(Locale.ROOT, "Propellant   %.2f kg, %.4f km/s%n", figures.fuel(), figures.deltaV() / 1000);
        });
        Arrival.of(problem, result.trajectory()).ifPresent(arrival -> print(arrival, out));
        if (result.trajectory().size() > 0) {
            print(survey, out);
        }
        printLimits(result, out);
        out.println("Report       " + folder.resolve("report.html"));
    }

    private static void print(Arrival arrival, PrintWriter out) {
        Orbit mean = arrival.mean();
        out.printf(
                Locale.ROOT,
                "Mean orbit   a %.3f km, e %.6f, i %.4f deg%n",
                mean.semiMajorAxis() / 1000,
                mean.eccentricity(),
                Math.toDegrees(mean.inclination()));
        arrival.longitude()
                .ifPresent(east -> out.printf(Locale.ROOT, "Longitude    %.3f deg east%n", Math.toDegrees(east)));
        arrival.nodeLocalTime()
                .ifPresent(
                        time -> out.println("Node         " + LocalTimes.format(Math.rint(time)) + " mean local time"));
    }

    private static void print(PlanSurvey survey, PrintWriter out) {
        out.printf(Locale.ROOT, "Highest      %.1f km%n", survey.inUnits(Limit.MAX_ALTITUDE));
        out.println("Protons      " + Numbers.format(survey.inUnits(Limit.MAX_PROTON_FLUENCE), 3)
                + " per cm2 (not valid in low orbit)");
        GeoPasses passes = survey.geoPasses();
        if (passes.count() > 0) {
            out.printf(
                    Locale.ROOT,
                    "GEO ring     %d %s within 75 km, %.2f h in all%s%n",
                    passes.count(),
                    passes.count() == 1 ? "pass" : "passes",
                    passes.duration() / 3600,
                    passes.arrival().isPresent() ? ", before the arrival" : "");
        }
        out.println("Turning      slew up to " + Numbers.format(survey.inUnits(Limit.MAX_SLEW_RATE), 3)
                + " deg/h, roll up to " + Numbers.format(survey.rollDegH(), 3) + " deg/h");
    }

    private static void printLimits(TransferResult result, PrintWriter out) {
        for (LimitUse use : result.limits().uses()) {
            // A console may have no superscripts.
            out.println(("Limit        " + use.limit().key() + ": reached " + use.text(use.reached()) + ", allowed "
                            + use.text(use.allowed()) + " (" + use.standing() + ")")
                    .replace('²', '2'));
        }
        result.costOfLimits()
                .ifPresent(extra -> out.printf(
                        Locale.ROOT,
                        "Limits cost  %+.3f days, %+.2f kg against the free transfer%n",
                        extra.days(),
                        extra.fuel()));
    }
}
