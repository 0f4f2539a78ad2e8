package org.volute.ui.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.util.Throttler;
import org.eclipse.ui.PlatformUI;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Progress;
import org.volute.core.Trajectory;

/** Passes a solve's progress on to a job's monitor and, a few times a second, to the display. */
final class TraceRecorder implements Progress {
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final IProgressMonitor monitor;
    private final Consumer<Trajectory> candidates;
    private final Throttler display;
    private final List<IterationRecord> iterations = new ArrayList<>();
    private final List<MeshRecord> meshes = new ArrayList<>();
    private String stage = "Starting";

    TraceRecorder(IProgressMonitor monitor, Consumer<Trace> listener, Consumer<Trajectory> candidates) {
        this.monitor = monitor;
        this.candidates = candidates;
        display = new Throttler(PlatformUI.getWorkbench().getDisplay(), PAUSE, () -> listener.accept(trace()));
        display.throttledExec();
    }

    synchronized Trace trace() {
        return new Trace(stage, iterations, meshes);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public void stage(String name) {
        monitor.subTask(name);
        record(() -> stage = name);
    }

    @Override
    public void iteration(IterationRecord iteration) {
        record(() -> iterations.add(iteration));
    }

    @Override
    public void mesh(MeshRecord mesh) {
        record(() -> meshes.add(mesh));
    }

    @Override
    public void candidate(Trajectory trajectory) {
        candidates.accept(trajectory);
    }

    private void record(Runnable change) {
        synchronized (this) {
            change.run();
        }
        display.throttledExec();
    }
}
