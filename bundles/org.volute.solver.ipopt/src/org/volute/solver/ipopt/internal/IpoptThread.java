package org.volute.solver.ipopt.internal;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;
import org.volute.core.Workers;

/**
 * The one thread on which Ipopt runs, a solve at a time, because MUMPS keeps global state. The caller only waits, so it
 * can stop at once: while other solves have their turn, and in the middle of a factorisation. An abandoned solve ends at
 * its next callback.
 */
final class IpoptThread {
    private static final long POLL_MILLISECONDS = 50;
    private static final long IDLE_SECONDS = 10;
    /** Fortran keeps its arrays on the stack. */
    private static final long STACK_BYTES = 64L << 20;

    /** Static, as what it guards belongs to the process. Its thread ends when idle. */
    private static final Executor THREAD =
            new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
                Thread thread = new Thread(null, job, "Volute Ipopt", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            });

    private IpoptThread() {}

    /** Runs a solve there, with a request whose steps are heard here. */
    static Outcome run(Request request, Function<Request, Outcome> solve) {
        BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
        AtomicBoolean abandoned = new AtomicBoolean();
        CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(
                () -> {
                    try (Workers alone = new Workers(1, abandoned::get)) {
                        alone.checkStop();
                        return solve.apply(relayed(request, alone, news));
                    }
                },
                THREAD);
        outcome.whenComplete((result, thrown) -> news.add(() -> {}));
        try {
            while (!outcome.isDone() || !news.isEmpty()) {
                Runnable next = news.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (next != null) {
                    next.run();
                }
                request.workers().checkStop();
            }
            return outcome.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            abandoned.set(true);
        }
    }

    private static Request relayed(Request request, Workers workers, BlockingQueue<Runnable> news) {
        return new Request(
                request.costTolerance(),
                request.residualTolerance(),
                request.maxIterations(),
                workers,
                (days, mass, infeasibility, optimality) ->
                        news.add(() -> request.listener().step(days, mass, infeasibility, optimality)));
    }
}
