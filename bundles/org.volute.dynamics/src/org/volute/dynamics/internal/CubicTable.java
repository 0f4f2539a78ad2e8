package org.volute.dynamics.internal;

import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Functions of one variable, sampled at whole numbers as they are needed, and read as the cubic through the four nearest
 * samples. For the Sun with a sample a day, that is good to about 1e-8 rad. Thread-safe, but for its readers.
 */
final class CubicTable {
    /** The last interval. Only a diverged iterate gets there. */
    private static final int LAST = 100_000;

    private final IntFunction<double[]> source;
    private final ConcurrentMap<Integer, double[]> samples = new ConcurrentHashMap<>();
    private final ConcurrentMap<Integer, double[]> cubics = new ConcurrentHashMap<>();

    /** Takes the values of the functions at each whole number from -1 on. */
    CubicTable(IntFunction<double[]> source) {
        this.source = source;
    }

    /** {@return a new reader, for one thread} */
    Reader reader() {
        return new Reader();
    }

    private double[] fit(int interval) {
        double[] before = sample(interval - 1);
        double[] start = sample(interval);
        double[] end = sample(interval + 1);
        double[] after = sample(interval + 2);
        double[] cubic = new double[4 * start.length];
        for (int i = 0; i < start.length; i++) {
            double second = (before[i] + end[i]) / 2 - start[i];
            double third = (after[i] - before[i]) / 6 - (end[i] - start[i]) / 2;
            cubic[4 * i] = start[i];
            cubic[4 * i + 1] = end[i] - start[i] - second - third;
            cubic[4 * i + 2] = second;
            cubic[4 * i + 3] = third;
        }
        return cubic;
    }

    private double[] sample(int index) {
        return samples.computeIfAbsent(index, source::apply);
    }

    /** Reads the table at one place after another. */
    final class Reader extends Cubics {
        private int interval = -1;

        void moveTo(double place) {
            int wanted = Math.max(0, Math.min(LAST, (int) place));
            if (wanted != interval) {
                interval = wanted;
                coefficients = cubics.computeIfAbsent(interval, CubicTable.this::fit);
            }
            x = place - interval;
        }
    }
}
