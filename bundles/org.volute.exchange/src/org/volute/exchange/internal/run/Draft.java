package org.volute.exchange.internal.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.exchange.RunFolder;
import org.volute.report.Report;

/** The slow parts of a run's files, which depend on the trajectory alone, being made on two threads of their own. */
public final class Draft {
    private final Trajectory trajectory;
    private final Staging staging;
    private final FutureTask<Report> report;
    private final FutureTask<Long> table;
    private final Thread tableThread;

    private Draft(TransferProblem problem, Trajectory trajectory, Staging staging) {
        this.trajectory = trajectory;
        this.staging = staging;
        this.report = new FutureTask<>(() -> Report.prepare(problem, trajectory));
        this.table = new FutureTask<>(() -> writeTable(trajectory, staging));
        this.tableThread = new Thread(table, "Volute trajectory file");
    }

    /** {@return a draft that is under way} */
    public static Draft start(TransferProblem problem, Trajectory trajectory, Staging staging) {
        Draft draft = new Draft(problem, trajectory, staging);
        Thread reportThread = new Thread(draft.report, "Volute report");
        reportThread.setDaemon(true);
        reportThread.start();
        draft.tableThread.setDaemon(true);
        draft.tableThread.start();
        return draft;
    }

    /** {@return what this is a draft of} */
    public Trajectory trajectory() {
        return trajectory;
    }

    /** {@return the report, once it is drawn} */
    public Report report() throws IOException {
        return await(report);
    }

    /** {@return the checksum of the trajectory's file, once that is staged; 0 for an empty trajectory, which has none} */
    public long tableChecksum() throws IOException {
        return await(table);
    }

    /** Stops writing, and removes the file if it is still staged. The report touches no file and is left to run out. */
    public void abandon() {
        table.cancel(true);
        boolean interrupted = false;
        while (tableThread.isAlive()) {
            try {
                tableThread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        staging.remove(RunFolder.TRAJECTORY);
    }

    private static long writeTable(Trajectory trajectory, Staging staging) throws IOException {
        if (trajectory.size() == 0) {
            return 0;
        }
        try (FileOutputStream out = staging.create(RunFolder.TRAJECTORY)) {
            long checksum = TrajectoryWriter.write(trajectory, out);
            staging.finish(out);
            return checksum;
        }
    }

    private static <T> T await(FutureTask<T> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
