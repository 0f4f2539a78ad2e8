package org.volute.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/**
 * The limits on how a transfer is flown. The lowest altitude, which every problem has, is not among them.
 *
 * @param values the value (SI) of each limit that is on, the outages aside
 * @param outages in any order; they may overlap
 * @since 1.1
 */
public record Limits(Map<Limit, Double> values, List<Outage> outages) {
    /** No limit at all. */
    public static final Limits NONE = new Limits(Map.of(), List.of());

    /** The gap (s) that ends a longest burn, unless a longer one is asked for. */
    public static final double LEAST_GAP = 10;

    /** Checks the values, and drops those that limit nothing. */
    public Limits {
        Map<Limit, Double> on = new EnumMap<>(Limit.class);
        values.forEach((limit, value) -> {
            if (value != limit.none()) {
                Require.that(limit != Limit.OUTAGES, limit.label(), value, limit.unit(), "given as a list of outages");
                Require.positive(limit.label(), value / limit.unitSize(), limit.unit());
                on.put(limit, value);
            }
        });
        Require.within("Duty cycle", on.getOrDefault(Limit.DUTY_CYCLE, 1.0), "", 0, 1);
        double longest = on.getOrDefault(Limit.MAX_BURN, Limit.MAX_BURN.none());
        Require.within("Shortest burn", on.getOrDefault(Limit.MIN_BURN, 0.0), "s", 0, longest);
        values = Collections.unmodifiableMap(on);
        outages = List.copyOf(outages);
    }

    /** {@return the value (SI) of a limit; its {@link Limit#none()} if it is off} */
    public double get(Limit limit) {
        return limit == Limit.OUTAGES && has(limit) ? 0 : values.getOrDefault(limit, limit.none());
    }

    /** {@return whether a limit is on} */
    public boolean has(Limit limit) {
        return limit == Limit.OUTAGES ? !outages.isEmpty() : values.containsKey(limit);
    }

    /** {@return the limits that are on, in the order of their kinds} */
    public List<Limit> active() {
        return Arrays.stream(Limit.values()).filter(this::has).toList();
    }

    /** {@return whether no limit is on} */
    public boolean isNone() {
        return values.isEmpty() && outages.isEmpty();
    }

    /** {@return these limits with another value (SI) for one} */
    public Limits with(Limit limit, double value) {
        Map<Limit, Double> other = new HashMap<>(values);
        other.put(limit, value);
        return new Limits(other, outages);
    }

    /** {@return these limits with one more outage} */
    public Limits with(Outage outage) {
        return new Limits(
                values, Stream.concat(outages.stream(), Stream.of(outage)).toList());
    }

    /** {@return these limits with one kind off} */
    public Limits without(Limit limit) {
        return limit == Limit.OUTAGES ? new Limits(values, List.of()) : with(limit, limit.none());
    }

    /**
     * {@return the outages that reach into a time after an epoch, in seconds since it} They are in order, and those that
     * overlap are joined.
     *
     * @param span that time (s), finite
     */
    public List<Bounds> outagesWithin(AbsoluteDate epoch, double span) {
        List<Bounds> joined = new ArrayList<>();
        for (Bounds next : outages.stream()
                .flatMap(outage -> outage.within(epoch, span).stream())
                .sorted(Comparator.comparingDouble(Bounds::min))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.min() <= joined.get(last).max()) {
                joined.set(
                        last,
                        new Bounds(
                                joined.get(last).min(),
                                Math.max(joined.get(last).max(), next.max())));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
