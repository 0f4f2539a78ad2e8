package org.volute.core;

import java.util.List;
import java.util.OptionalDouble;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Interval;
import org.volute.core.table.RingScan;

/**
 * The stays of a plan within {@link #REACH} of the geostationary ring, which lies in the true equator of the day.
 *
 * @param count the stays that end before the plan does; one at departure counts
 * @param duration their total length (s)
 * @param first when the first of them begins (s since the epoch); empty if there is none
 * @param last when the last of them ends (s since the epoch); empty if there is none
 * @param arrival when the stay begins in which the plan ends (s since the epoch); empty if it ends elsewhere
 * @since 1.1
 */
public record GeoPasses(int count, double duration, OptionalDouble first, OptionalDouble last, OptionalDouble arrival) {
    /** The distance from the ring (m) that counts as a pass. */
    public static final double REACH = 75_000;

    /** {@return the passes of a plan; none if the table is no flight} */
    public static GeoPasses of(TransferProblem problem, Trajectory plan) {
        List<Interval> stays = RingScan.stays(problem, plan, REACH);
        int all = stays.size();
        boolean arrives = all > 0 && stays.get(all - 1).end() >= plan.last(Column.TIME);
        List<Interval> passes = stays.subList(0, arrives ? all - 1 : all);
        return new GeoPasses(
                passes.size(),
                passes.stream().mapToDouble(Interval::duration).sum(),
                passes.stream().mapToDouble(Interval::start).min(),
                passes.stream().mapToDouble(Interval::end).max(),
                arrives ? OptionalDouble.of(stays.get(all - 1).start()) : OptionalDouble.empty());
    }
}
