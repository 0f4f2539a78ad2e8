package org.volute.collocation.internal.limits;

import org.volute.collocation.solver.SegmentValues;

/** The row: one reading, less another, is at most a bound. */
final class DifferenceRow extends Row {
    private final Reading plus;
    private final Reading minus;
    private final double bound;
    private final boolean inReach;

    DifferenceRow(Meaning meaning, Penalty penalty, Reading plus, Reading minus, double bound, boolean inReach) {
        super(meaning, penalty, Math.min(plus.segment(), minus.segment()), Math.max(plus.segment(), minus.segment()));
        this.plus = plus;
        this.minus = minus;
        this.bound = bound;
        this.inReach = inReach;
    }

    @Override
    boolean isInReach() {
        return inReach;
    }

    @Override
    public void add(int segment, SegmentValues values, double stretch, double[] sum) {
        sum[0] += segment == plus.segment() ? plus.value(values) - bound : 0;
        sum[0] -= segment == minus.segment() ? minus.value(values) : 0;
    }

    @Override
    public double addSlopes(int segment, SegmentValues values, double stretch, int component, SegmentValues slopes) {
        if (segment == plus.segment()) {
            plus.addSlopes(values, 1, slopes);
        }
        if (segment == minus.segment()) {
            minus.addSlopes(values, -1, slopes);
        }
        return 0;
    }
}
