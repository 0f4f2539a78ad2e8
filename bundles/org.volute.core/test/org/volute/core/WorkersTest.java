package org.volute.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WorkersTest {
    @Property(tries = 30, seed = "1")
    void everyPieceRunsOnceAndMayWaitForTheOneBefore(
            @ForAll @IntRange(min = 1, max = 5) int threads, @ForAll @IntRange(max = 60) int pieces) {
        AtomicInteger turn = new AtomicInteger();
        AtomicIntegerArray busy = new AtomicIntegerArray(threads);
        try (Workers workers = new Workers(threads, () -> false)) {
            workers.forEach(pieces, (index, worker) -> {
                assertEquals(0, busy.getAndSet(worker, 1), "no two pieces share a worker's number");
                for (int tries = 0; !turn.compareAndSet(index, index + 1); tries++) {
                    Workers.pause(tries);
                }
                busy.set(worker, 0);
            });
        }
        assertEquals(pieces, turn.get());
    }

    @Example
    void aFailureOnAnyThreadReachesTheCaller() {
        try (Workers workers = new Workers(3, () -> false)) {
            assertThrows(
                    ArithmeticException.class,
                    () -> workers.forEach(50, (index, worker) -> Math.floorDiv(1, index - 20)));
        }
    }

    @Example
    void aStopEndsTheLoopEarly() {
        AtomicInteger done = new AtomicInteger();
        try (Workers workers = new Workers(2, () -> done.get() > 10)) {
            assertThrows(
                    CancellationException.class,
                    () -> workers.forEach(1000, (index, worker) -> done.incrementAndGet()));
        }
        assertTrue(done.get() < 20);
    }
}
