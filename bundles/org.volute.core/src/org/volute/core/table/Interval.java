package org.volute.core.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of time. Unlike {@code Bounds} it takes any numbers, as the table of a failed run may hold them.
 *
 * @param start time since the epoch (s)
 * @param end time since the epoch (s)
 */
public record Interval(double start, double end) {
    /** {@return the length (s)} */
    public double duration() {
        return end - start;
    }

    /** {@return the times that two lists have in common, given that each is in order} */
    static List<Interval> intersect(List<Interval> first, List<Interval> second) {
        List<Interval> both = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            Interval a = first.get(i);
            Interval b = second.get(j);
            Interval overlap = new Interval(Math.max(a.start(), b.start()), Math.min(a.end(), b.end()));
            if (overlap.duration() > 0) {
                both.add(overlap);
            }
            if (a.end() < b.end()) {
                i++;
            } else {
                j++;
            }
        }
        return both;
    }
}
