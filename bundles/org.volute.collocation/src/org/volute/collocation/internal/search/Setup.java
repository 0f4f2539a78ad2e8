package org.volute.collocation.internal.search;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One of the eased problems on the way.
 *
 * @param goal the target
 * @param held the value at which each limit that is felt is held
 * @param timePrice the cost of a day; a day at full thrust costs the rest of 1 on top. While the duration or the mass is
 *     held, any price gives the same optimum, and this one follows their multipliers to keep the problem well scaled
 * @param gain the gain of the shadow
 * @param barrier the barrier parameter μ
 * @param stiffness of the altitude floor, relative to its first value
 * @param slack by how much each of the goal's rows may miss for now; empty for not at all
 */
record Setup(
        Goal goal,
        Map<Limit, Double> held,
        double timePrice,
        double gain,
        double barrier,
        double stiffness,
        List<Double> slack) {
    Setup(Goal goal, double timePrice, double gain) {
        this(goal, Map.of(), timePrice, gain, 1, 1, List.of());
    }

    Setup with(Goal other) {
        return new Setup(other, held, timePrice, gain, barrier, stiffness, slack);
    }

    /** {@return this setup with a limit held at the value, or released for NaN} */
    Setup holding(Limit limit, double value) {
        Map<Limit, Double> other = new EnumMap<>(Limit.class);
        other.putAll(held);
        other.put(limit, value);
        other.values().removeIf(entry -> entry.isNaN());
        return new Setup(goal, Collections.unmodifiableMap(other), timePrice, gain, barrier, stiffness, slack);
    }

    boolean holds(Limit limit) {
        return held.containsKey(limit);
    }

    /** {@return the value at which a limit is held, or NaN} */
    double heldAt(Limit limit) {
        return held.getOrDefault(limit, Double.NaN);
    }

    Setup withTimePrice(double other) {
        return new Setup(goal, held, other, gain, barrier, stiffness, slack);
    }

    Setup withGain(double other) {
        return new Setup(goal, held, timePrice, other, barrier, stiffness, slack);
    }

    Setup withBarrier(double other) {
        return new Setup(goal, held, timePrice, gain, other, stiffness, slack);
    }

    Setup stiffer(double factor) {
        return new Setup(goal, held, timePrice, gain, barrier, stiffness * factor, slack);
    }

    Setup withSlack(List<Double> other) {
        return new Setup(goal, held, timePrice, gain, barrier, stiffness, other);
    }
}
