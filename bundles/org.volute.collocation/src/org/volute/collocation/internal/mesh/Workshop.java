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
public record Workshop(Model model, double gain, double barrier, Workers workers) {
    /** Work is cut into batches of this many segments, whatever the number of threads. */
    private static final int BATCH = 48;

    /** Does one batch. */
    @FunctionalInterface
    interface Batch<T> {
        T run(int from, int to);
    }

    Equations equations() {
        return model.equations(gain);
    }

    /** {@return the results of the batches that cover 0 to count - 1, in order} */
    <T> List<T> inBatches(int count, Batch<T> batch) {
        ConcurrentSkipListMap<Integer, T> results = new ConcurrentSkipListMap<>();
        workers.forEach(
                (count + BATCH - 1) / BATCH,
                (index, worker) -> results.put(index, batch.run(BATCH * index, Math.min(count, BATCH * (index + 1)))));
        return List.copyOf(results.values());
    }
}
