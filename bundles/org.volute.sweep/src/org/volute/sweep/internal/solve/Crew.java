package org.volute.sweep.internal.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** Spreads tiles over threads, one thread a tile. Threads that no tile is left for help inside the solves. */
public final class Crew {
    /** The work on one tile. */
    public interface Task {
        /** Does it. */
        void run(int tile) throws IOException;
    }

    private final int threads;
    private final BooleanSupplier cancelled;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Prepares so many threads. */
    public Crew(int threads, BooleanSupplier cancelled) {
        this.threads = threads;
        this.cancelled = cancelled;
    }

    /** {@return whether the user or a failure on another thread says stop} */
    public boolean isStopped() {
        return failure.get() != null || cancelled.getAsBoolean();
    }

    /** {@return the number of threads that a solve may use now} */
    public int threadsPerSolve() {
        return Math.max(1, threads / Math.max(1, unfinished.get()));
    }

    /** Runs the task for each tile. No thread is left when it returns or throws. */
    public void each(List<Integer> tiles, Task task) throws IOException {
        unfinished.set(tiles.size());
        ExecutorService pool = Executors.newFixedThreadPool(threads, body -> new Thread(body, "Volute sweep"));
        try {
            List<CompletableFuture<Void>> running = new ArrayList<>();
            for (int tile : tiles) {
                running.add(CompletableFuture.runAsync(() -> guarded(task, tile), pool));
            }
            running.forEach(CompletableFuture::join);
        } finally {
            pool.shutdown();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof IOException e) {
            throw e;
        } else if (thrown instanceof RuntimeException e) {
            throw e;
        } else if (thrown != null) {
            throw new CompletionException(thrown);
        }
    }

    private void guarded(Task task, int tile) {
        try {
            if (isStopped()) {
                throw new CancellationException();
            }
            task.run(tile);
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            unfinished.decrementAndGet();
        }
    }
}
