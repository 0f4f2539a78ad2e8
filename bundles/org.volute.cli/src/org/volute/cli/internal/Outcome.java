package org.volute.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.volute.core.TransferResult;

/** The last words of a run: the figures on standard output; warnings and failure on standard error. */
final class Outcome {
    private Outcome() {}

    static void print(TransferResult result, Path folder, Session session) {
        result.warnings().forEach(warning -> session.err().println("Warning: " + warning));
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
        out.println("Report       " + folder.resolve("report.html"));
    }
}
