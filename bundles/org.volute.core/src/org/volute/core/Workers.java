package org.volute.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/** The threads of one run, and its stop signal. The calling thread is one of the workers. */
public final class Workers implements AutoCloseable {
    /** One piece of a parallel loop. */
    @FunctionalInterface
    public interface Task {
        /**
         * Does the work.
         *
         * @param index which piece
         * @param worker from 0 to below {@link Workers#count()}; no two pieces run at once with the same number, so it
         *     can select scratch space. Results must not depend on it
         */
        void run(int index, int worker);
    }

    private static final int SPINS = 2000;
    private static final int YIELDS = SPINS + 200;
    private static final long NAP_NANOS = 50_000;

    private final int count;
    private final BooleanSupplier stop;
    private final ExecutorService pool;

    /**
     * Makes the team. Threads start when they are first needed.
     *
     * @param count the number of threads, at least 1
     * @param stop whether to abandon the run; called often, from any thread
     */
    public Workers(int count, BooleanSupplier stop) {
        Require.within("The number of threads", count, "", 1, Integer.MAX_VALUE);
        this.count = count;
        this.stop = stop;
        this.pool = Executors.newFixedThreadPool(Math.max(1, count - 1), job -> {
            Thread thread = new Thread(job, "Volute worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** {@return the number of threads} */
    public int count() {
        return count;
    }

    /**
     * Returns at once, unless the run is to stop.
     *
     * @throws CancellationException if it is
     */
    public void checkStop() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /**
     * Runs the pieces 0 to {@code pieces - 1} and waits for them. They start in order, so a piece may wait for an
     * earlier one. If a piece throws, no more are started and the exception is thrown here.
     *
     * @throws CancellationException if the run is to stop
     */
    public void forEach(int pieces, Task task) {
        Loop loop = new Loop(pieces, task);
        for (int worker = 1; worker < Math.min(count, pieces); worker++) {
            int number = worker;
            pool.execute(() -> loop.work(number));
        }
        loop.work(0);
        for (int tries = 0; loop.unfinished.get() > 0; tries++) {
            pause(tries);
        }
        Throwable failure = loop.failure.get();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    /**
     * Lets a little time pass while waiting for another worker. Waits are mostly microseconds, so it spins first.
     *
     * @param tries how often this wait has paused so far
     */
    public static void pause(int tries) {
        if (tries < SPINS) {
            Thread.onSpinWait();
        } else if (tries < YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private final class Loop {
        private final int pieces;
        private final Task task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int pieces, Task task) {
            this.pieces = pieces;
            this.task = task;
            this.unfinished = new AtomicInteger(pieces);
        }

        /** A piece that is taken is always run, since a later one may be waiting for it. */
        void work(int worker) {
            for (int index = next.getAndIncrement(); index < pieces; index = next.getAndIncrement()) {
                try {
                    task.run(index, worker);
                    checkStop();
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                    unfinished.addAndGet(-Math.max(0, pieces - next.getAndSet(pieces)));
                } finally {
                    unfinished.decrementAndGet();
                }
            }
        }
    }
}
