package org.volute.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import org.volute.core.Workers;

/**
 * A run of the numbers of generated {@link Missions}.
 *
 * @param first the first number, from 0
 * @param count how many, at least 1
 */
public record Seeds(int first, int count) {
    /** The numbers behind the published figures. A search that is tuned on them must be measured on others. */
    public static final Seeds PUBLISHED = new Seeds(30_000, 400);

    /** {@return the result of some work on each number, in order} Each thread of the bench takes one at a time. */
    public <T> List<T> map(Bench bench, IntFunction<T> work) {
        Map<Integer, T> results = new ConcurrentSkipListMap<>(Comparator.naturalOrder());
        try (Workers workers = new Workers(bench.options().threads(), bench.progress()::isCancelled)) {
            workers.forEach(count, (index, worker) -> {
                results.put(index, work.apply(first + index));
                if (worker == 0) {
                    bench.progress().stage(results.size() + " of " + count);
                }
            });
        }
        return List.copyOf(results.values());
    }

    @Override
    public String toString() {
        return first + " to " + (first + count - 1);
    }
}
