package org.volute.sweep.internal.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.volute.sweep.Point;
import org.volute.sweep.SweepListener;

/** Tells a listener of each new result, one at a time, and keeps the table of the unfinished study up to date. */
public final class Tally {
    /** The shortest pause between two tables (ns). */
    private static final long PAUSE = 1_000_000_000;

    /** The pause is at least so many times as long as writing the table took. */
    private static final int THRIFT = 50;

    private final Store store;
    private final SweepListener listener;
    private final boolean tabulates;
    private final Map<Integer, Point> points = new TreeMap<>();
    private long due = System.nanoTime();

    private Tally(Store store, SweepListener listener, boolean tabulates) {
        this.store = store;
        this.listener = listener;
        this.tabulates = tabulates;
    }

    /** {@return a tally that goes on from the points of earlier runs} */
    public static Tally of(Store store, List<Point> earlier, SweepListener listener) {
        Tally tally = new Tally(store, listener, true);
        earlier.forEach(point -> tally.points.put(point.index(), point));
        return tally;
    }

    /** {@return a tally for a process that sees only a share of the points, and so writes no table} */
    public static Tally ofShare(Store store, SweepListener listener) {
        return new Tally(store, listener, false);
    }

    /** {@return whether to stop} */
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    /** Passes on a sentence for the user. */
    public synchronized void stage(String sentence) {
        listener.stage(sentence);
    }

    /** Takes a point's latest result, which may be known already. */
    public synchronized void add(Point point) throws IOException {
        if (point.equals(points.put(point.index(), point))) {
            return;
        }
        listener.point(point, points.size());
        long start = System.nanoTime();
        if (tabulates && start - due >= 0) {
            store.writePartial(List.copyOf(points.values()));
            long end = System.nanoTime();
            due = end + Math.max(PAUSE, THRIFT * (end - start));
        }
    }
}
