package org.volute.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.volute.core.Arrival;
import org.volute.core.Orbit;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.LocalTimes;

/** The last words of a run: the figures on standard output; warnings and failure on standard error. */
final class Outcome {
    private Outcome() {}

    /** The scenario's own warnings were shown when it was read, with their lines. */
    static void print(TransferProblem problem, TransferResult result, Path folder, Session session) {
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
}
