package org.volute.collocation.internal.program;

import java.util.Collections;
import java.util.NavigableMap;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.solver.Segment;

/**
 * The multipliers of the altitude floor, in a form that carries over to any other mesh.
 *
 * @param schedule that of the mesh where they were found
 * @param byTau those that are not zero, by the middle of their segment
 * @param factor by which they are to be multiplied
 */
public record PathMultipliers(Schedule schedule, NavigableMap<Double, Double> byTau, double factor) {
    public static final PathMultipliers NONE =
            new PathMultipliers(Schedule.plain(1), Collections.emptyNavigableMap(), 1);

    public PathMultipliers times(double other) {
        return new PathMultipliers(schedule, byTau, factor * other);
    }

    /** {@return whether the floor pushes within a revolution of a span of the mesh where these were found} */
    public boolean isNear(Segment.Span span) {
        return !byTau.subMap(span.start() - Schedule.TURN, span.end() + Schedule.TURN)
                .isEmpty();
    }

    /** {@return the sum of the multipliers at the same phases of the matching revolution} */
    public double within(Segment.Span span, Schedule other) {
        if (byTau.isEmpty()) {
            return 0;
        }
        double shift = Schedule.TURN * Math.rint(other.revolutionsTo(schedule, span.start()));
        double sum = 0;
        for (double push :
                byTau.subMap(span.start() + shift, span.end() + shift).values()) {
            sum += push;
        }
        return factor * sum;
    }
}
