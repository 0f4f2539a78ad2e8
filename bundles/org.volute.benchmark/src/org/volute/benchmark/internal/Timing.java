package org.volute.benchmark.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How long something took.
 *
 * @param wall by the clock (s)
 * @param cpu on the processors (s), in all Java threads and the native code that they call. It leaves out the compiler
 *     and the garbage collector, and depends far less on the machine's load
 */
record Timing(double wall, double cpu) {
    static final Timing ZERO = new Timing(0, 0);

    /** Starts a stopwatch, which tells the time so far whenever it is asked. */
    static Supplier<Timing> start() {
        Map<Long, Long> before = threadTimes();
        long start = System.nanoTime();
        return () -> {
            double wall = (System.nanoTime() - start) / 1e9;
            Map<Long, Long> after = threadTimes();
            before.forEach((thread, nanos) -> after.computeIfPresent(thread, (same, now) -> now - nanos));
            return new Timing(
                    wall,
                    after.values().stream()
                                    .mapToLong(nanos -> Math.max(0, nanos))
                                    .sum()
                            / 1e9);
        };
    }

    private static Map<Long, Long> threadTimes() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Map<Long, Long> times = new HashMap<>();
        for (long thread : threads.getAllThreadIds()) {
            times.put(thread, threads.getThreadCpuTime(thread));
        }
        return times;
    }

    Timing plus(Timing other) {
        return new Timing(wall + other.wall, cpu + other.cpu);
    }

    Timing minus(Timing other) {
        return new Timing(wall - other.wall, cpu - other.cpu);
    }
}
