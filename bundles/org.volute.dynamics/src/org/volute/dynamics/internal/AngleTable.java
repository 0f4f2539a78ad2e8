package org.volute.dynamics.internal;

import java.util.Arrays;

/**
 * Functions of the true longitude, sampled evenly. They are read by Hermite cubics with five-point slopes, which keep their
 * integrals, and are zero beyond the samples. Immutable.
 */
final class AngleTable {
    private final double start;
    private final double step;
    private final int width;
    private final double[] samples;

    /** Keeps rows of some width that are a step (rad) apart, from a true longitude (rad) on. */
    AngleTable(double start, double step, int width, double[] samples) {
 this.width = width;
        this.start = start;
        this.step = step;
        this.samples = samples;
    }

    /** {@return a new reader, for one thread} */
    Reader reader() {
        return new Reader();
    }

    private double sample(int index, int column) {
        return index >= 0 && index < samples.length / width ? samples[width * index + column] : 0;
    }

    private double slopeAt(int index, int column) {
        return (8 * (sample(index + 1, column) - sample(index - 1, column)) - sample(index + 2, column) + sample(index - 2, column)) / 12;
    }

    /** Reads the columns at one longitude after another. Its derivatives are by the number of the sample. */
    final class Reader extends Cubics {
        /** The samples in a radian. */
        final double rate = 1 / step;

        /** A segment's points are read again and again, so the cubics of that many intervals are kept. */
        private final double[][] kept = new double[16][4 * width];

        private final int[] intervals = new int[kept.length];

        Reader() {
            Arrays.fill(intervals, Integer.MIN_VALUE);
        }

        /** Moves to a true longitude (rad). NaN is outside. */
        void moveTo(double longitude) {
            double place = (longitude - start) * rate;
            boolean inside = place > -4 && place < samples.length / width + 4;
            int interval = inside ? (int) (place + 4) - 4 : -4;
            int slot = interval & kept.length - 1;
            x = inside ? place - interval : 0;
            coefficients = kept[slot];
            if (intervals[slot] != interval) {
                intervals[slot] = interval;
                fit(interval);
            }
        }

        private void fit(int interval) {
            for (int column = 0; column < width; column++) {
                double rise = sample(interval + 1, column) - sample(interval, column);
                double first = slopeAt(interval, column);
                double last = slopeAt(interval + 1, column);
                coefficients[4 * column] = sample(interval, column);
                coefficients[4 * column + 1] = first;
                coefficients[4 * column + 2] = 3 * rise - 2 * first - last;
                coefficients[4 * column + 3] = first + last - 2 * rise;
            }
        }
    }
}
