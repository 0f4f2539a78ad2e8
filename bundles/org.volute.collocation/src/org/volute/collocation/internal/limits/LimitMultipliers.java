package org.volute.collocation.internal.limits;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;
import org.volute.core.Limit;

/**
 * The multipliers of the limits, in a form that carries over to any other mesh.
 *
 * @param schedule that of the mesh where they were found
 * @param pushes those that are not zero, by the limit and the middle of their place
 * @param factor by which they are to be multiplied
 */
public record LimitMultipliers(Schedule schedule, Map<Limit, NavigableMap<Double, Push>> pushes, double factor) {
    /** Those of a guess. */
    public static final LimitMultipliers NONE = new LimitMultipliers(Schedule.plain(1), Map.of(), 1);

    /**
     * One multiplier.
     *
     * @param reach half the length (rad) of its place
     * @param value its value
     */
    record Push(double reach, double value) {}

    public LimitMultipliers times(double other) {
        return new LimitMultipliers(schedule, pushes, factor * other);
    }

    /** {@return the multiplier at the same phase of the matching revolution; 0 if there is none} */
    double at(Limit limit, double tau, Schedule other) {
        NavigableMap<Double, Push> byTau = pushes.getOrDefault(limit, Collections.emptyNavigableMap());
        if (byTau.isEmpty()) {
            return 0;
        }
        double shifted = tau + Schedule.TURN * Math.rint(other.revolutionsTo(schedule, tau));
        double there = new Bounds(0, schedule.end()).clamp(shifted);
        return Stream.of(byTau.headMap(there, true).descendingMap(), byTau.tailMap(there, false))
                .flatMap(side -> side.entrySet().stream().limit(1))
                .filter(entry ->
                        Math.abs(entry.getKey() - there) <= entry.getValue().reach() + 1e-9)
                .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - there)))
                .map(entry -> factor * entry.getValue().value())
                .orElse(0.0);
    }
}
