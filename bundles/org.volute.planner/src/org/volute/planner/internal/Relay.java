package org.volute.planner.internal;

import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Progress;
import org.volute.core.Trajectory;

/** Passes on the progress of one of a run's two solves, so that a listener hears a single run. */
final class Relay implements Progress {
    private final Progress listener;
    private final boolean free;
    private final int iterationsBefore;

    private Relay(Progress listener, boolean free, int iterationsBefore) {
        this.listener = listener;
        this.free = free;
        this.iterationsBefore = iterationsBefore;
    }

    /** {@return the relay of the solve without limits} It marks its stages, and keeps its candidates to itself. */
    static Relay ofFree(Progress listener) {
        return new Relay(listener, true, 0);
    }

    /** {@return the relay of a solve that follows so many iterations} */
    static Relay after(int iterations, Progress listener) {
        return new Relay(listener, false, iterations);
    }

    /** {@return a line of the mesh history, marked as one of the solve without limits} */
    static MeshRecord marked(MeshRecord mesh) {
        return new MeshRecord(
                marked(mesh.stage()),
                mesh.segments(),
                mesh.nodes(),
                mesh.variables(),
                mesh.error(),
                mesh.iterations(),
                mesh.seconds());
    }

    private static String marked(String stage) {
        return stage + " (no limits)";
    }

    @Override
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    @Override
    public void stage(String name) {
        listener.stage(free ? marked(name) : name);
    }

    @Override
    public void iteration(IterationRecord step) {
        listener.iteration(new IterationRecord(
                iterationsBefore + step.number(),
                step.duration(),
                step.fuel(),
                step.infeasibility(),
                step.optimality()));
    }

    @Override
    public void mesh(MeshRecord mesh) {
        listener.mesh(free ? marked(mesh) : mesh);
    }

    @Override
    public void candidate(Trajectory trajectory) {
        if (!free) {
            listener.candidate(trajectory);
        }
    }
}
