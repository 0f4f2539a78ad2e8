package org.volute.exchange.export;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.PendingFile;
import org.volute.exchange.export.internal.AemWriter;
import org.volute.exchange.export.internal.CcsdsWriter;
import org.volute.exchange.export.internal.GmatWriter;
import org.volute.exchange.export.internal.Job;
import org.volute.exchange.export.internal.StkWriter;
import org.volute.flight.ForceException;
import org.volute.flight.ForceModels;

/** Writes one result for other tools. A file appears whole or not at all. Immutable. */
public final class Export {
    private interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private final TransferProblem problem;
    private final TransferResult result;
    private final boolean anyStatus;

    /** Makes an export that refuses any result but an optimal one. */
    public Export(TransferProblem problem, TransferResult result) {
        this(problem, result, false);
    }

    private Export(TransferProblem problem, TransferResult result, boolean anyStatus) {
        this.problem = problem;
        this.result = result;
        this.anyStatus = anyStatus;
    }

    /** {@return an export that also takes a guess or a failed run, and says so in every file} */
    public static Export markedAsNotOptimal(TransferProblem problem, TransferResult result) {
        return new Export(problem, result, true);
    }

    /**
     * Writes the {@linkplain ExportFormat#files files} of a format, replacing any that exist.
     *
     * @param cancelled polled many times a second
     * @throws IOException with a message for the user, if the result cannot be exported or a file cannot be written
     * @throws CancellationException if it was cancelled; no file has then changed
     */
    public Exported write(ExportFormat format, Path file, BooleanSupplier cancelled) throws IOException {
        requireFit();
        if (format == ExportFormat.GMAT || format == ExportFormat.OCM) {
            requireForces();
        }
        try {
            return write(format, file, new Job(problem, result, cancelled));
        } catch (ForceException failed) {
            throw unflyable(failed);
        }
    }

    private static Exported write(ExportFormat format, Path file, Job job) throws IOException {
        List<Path> files = format.files(file);
        if (format == ExportFormat.GMAT) {
            GmatWriter gmat = new GmatWriter(job, files.get(0));
            try (PendingFile history = pending(files.get(0), gmat::writeHistory);
                    PendingFile script = pending(files.get(1), gmat::writeScript)) {
                job.checkCancelled();
                history.commit();
                script.commit();
            }
        } else {
            try (PendingFile only = pending(file, out -> write(format, job, out))) {
                job.checkCancelled();
                only.commit();
            }
        }
        return new Exported(files, job.notes());
    }

    private static void write(ExportFormat format, Job job, Writer out) throws IOException {
        if (format == ExportFormat.STK) {
            StkWriter.write(job, out);
        } else if (format == ExportFormat.AEM) {
            new AemWriter(job, out).write();
        } else if (format == ExportFormat.OCM) {
            new CcsdsWriter(job, out).writeOcm();
        } else {
            new CcsdsWriter(job, out).writeOem(format == ExportFormat.OEM2 ? 2 : 3);
        }
    }

    private void requireFit() throws IOException {
        String status = "The result's status is " + result.status().label();
        Trajectory plan = result.trajectory();
        if (plan.size() < 2 || !(plan.last(Trajectory.Column.TIME) >= Job.SHORTEST)) {
            throw new IOException(status + ", and it has no flight to export.");
        }
        if (result.status() != Status.OPTIMAL && !anyStatus) {
            throw new IOException(status + ", not optimal, so it is not a plan to fly.");
        }
    }

    /** The states need no forces, but thrust against time is flown under them. */
    private void requireForces() throws IOException {
        try {
            new ForceModels(problem).terms();
        } catch (IllegalArgumentException missing) {
            throw unflyable(missing);
        }
    }

    private static IOException unflyable(IllegalArgumentException fault) {
        return new IOException(
                "The thrust cannot be flown under the scenario's forces, so it is not exported. " + fault.getMessage(),
                fault);
    }

    private static PendingFile pending(Path file, Text text) throws IOException {
        return PendingFile.write(file, stream -> {
            Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            text.writeTo(out);
            out.flush();
        });
    }
}
