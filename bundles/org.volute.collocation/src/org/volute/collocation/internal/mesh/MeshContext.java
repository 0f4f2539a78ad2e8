package org.volute.collocation.internal.mesh;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import org.volute.core.Workers;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;

/**
 * What work on a mesh needs.
 *
 * @param model the physics
 * @param gain the gain of the shadow
 * @param barrier the barrier parameter μ
 * @param workers the threads
 */
public record MeshContext(Model model, double gain, double barrier, Workers workers) {
    /** Work is cut into batches of this many segments, whatever the number of threads. */
    private static final int BATCH = 48;

    /** Does one batch. */
    @FunctionalInterface
    interface Batch<T> {
        T run(int from, int to);
    }

    /** Does one batch that has no result. */
    @FunctionalInterface
    interface Task {
        void run(int from, int to);
    }

    /** {@return new equations, for one thread} */
    public Equations equations() {
        return model.equations(gain);
    }

    /** Runs the batches that cover 0 to count - 1. */
    void forBatches(int count, Task task) {
        workers.forEach(
                (count + BATCH - 1) / BATCH,
                (index, worker) -> task.run(BATCH * index, Math.min(count, BATCH * (index + 1))));
    }

    /** {@return the results of the batches that cover 0 to count - 1, in order} */
    <T> List<T> inBatches(int count, Batch<T> batch) {
        ConcurrentSkipListMap<Integer, T> results = new ConcurrentSkipListMap<>();
        forBatches(count, (from, to) -> results.put(from, batch.run(from, to)));
        return List.copyOf(results.values());
    }
}
