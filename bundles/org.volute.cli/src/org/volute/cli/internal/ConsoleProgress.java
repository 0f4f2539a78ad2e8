package org.volute.cli.internal;

import java.util.Locale;
import java.util.function.Consumer;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Progress;
import org.volute.core.Trajectory;

/** Shows a run on standard error, one line for each event, so that it reads the same in a log file. */
final class ConsoleProgress implements Progress {
    /** How much is shown. */
    enum Detail {
        NONE,
        /** Stages and meshes, and an iteration now and then when nothing else happens. */
        STAGES,
        ITERATIONS
    }

    /** The longest silence before an iteration is shown anyway (ns). */
    private static final long SILENCE = 1_000_000_000;

    private final Session session;
    private final Detail detail;
    private final Consumer<Trajectory> candidates;
    private final long start = System.nanoTime();
    private long lastLine = start;

    ConsoleProgress(Session session, Detail detail, Consumer<Trajectory> candidates) {
        this.session = session;
        this.detail = detail;
        this.candidates = candidates;
    }

    @Override
    public boolean isCancelled() {
        return session.isCancelled();
    }

    @Override
    public void stage(String name) {
        line("%s", name);
    }

    @Override
    public void iteration(IterationRecord step) {
        if (detail == Detail.ITERATIONS || System.nanoTime() - lastLine > SILENCE) {
            line(
                    "  iteration %d: %.4f days, %.3f kg, infeasibility %.1e, optimality %.1e",
                    step.number(),
                    step.duration() / Objective.DAY,
                    step.fuel(),
                    step.infeasibility(),
                    step.optimality());
        }
    }

    @Override
    public void mesh(MeshRecord mesh) {
        line(
                "  %s: %d nodes, %d iterations, mesh error %.1e",
                mesh.stage(), mesh.nodes(), mesh.iterations(), mesh.error());
    }

    @Override
    public void candidate(Trajectory trajectory) {
        candidates.accept(trajectory);
    }

    private void line(String format, Object... values) {
        if (detail != Detail.NONE) {
            lastLine = System.nanoTime();
            session.err()
                    .println(String.format(Locale.ROOT, "%6.1f s  ", (lastLine - start) / 1e9)
                            .concat(String.format(Locale.ROOT, format, values)));
        }
    }
}
