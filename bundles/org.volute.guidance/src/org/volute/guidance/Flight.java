package org.volute.guidance;

import java.util.Arrays;
import org.volute.dynamics.State;

/**
 * A path as samples, between which the controls are linear in the ideal anomaly. The first sample is the model's
 * initial state at angle 0. Immutable.
 */
public final class Flight {
    /** A sample is the angle, the state, the direction and the throttle. */
    private static final int WIDTH = State.SIZE + 5;

    private final double[] samples;
    private final double remaining;
    private final String description;

    private Flight(double[] samples, double remaining, String description) {
        this.samples = samples;
        this.remaining = remaining;
        this.description = description;
    }

    /** {@return the number of samples, at least 2} */
    public int size() {
        return samples.length / WIDTH;
    }

    /** {@return the ideal anomaly of a sample (rad); it increases strictly} */
    public double angle(int sample) {
        return samples[WIDTH * sample];
    }

    /** {@return one component of a sample's {@link State}} */
    public double state(int sample, int component) {
        return samples[WIDTH * sample + 1 + component];
    }

    /** {@return one component of the last sample's {@link State}} */
    public double finalState(int component) {
        return state(size() - 1, component);
    }

    /** {@return the radial (0), transverse (1) or normal (2) component of a sample's unit thrust direction} */
    public double direction(int sample, int component) {
        return samples[WIDTH * sample + 1 + State.SIZE + component];
    }

    /** {@return a sample's throttle input, from 0 to 1} */
    public double throttle(int sample) {
        return samples[WIDTH * sample + WIDTH - 1];
    }

    /** {@return the estimated share of the whole transfer's delta-v that is still missing at the end, from 0 to 1} */
    public double remaining() {
        return remaining;
    }

    /** {@return the law and its parameters, in a few words for people} */
    public String description() {
        return description;
    }

    /** Collects samples. Not thread-safe. */
    public static final class Builder {
        private double[] samples = new double[1024 * WIDTH];
        private int size;

        /** Appends a sample; the arrays are copied. */
        public void add(double angle, double[] state, double[] direction, double throttle) {
            int at = WIDTH * size++;
            if (at == samples.length) {
                samples = Arrays.copyOf(samples, 2 * at);
            }
            samples[at] = angle;
            System.arraycopy(state, 0, samples, at + 1, State.SIZE);
            System.arraycopy(direction, 0, samples, at + 1 + State.SIZE, 3);
            samples[at + WIDTH - 1] = throttle;
        }

        /** {@return the number of samples so far} */
        public int size() {
            return size;
        }

        /**
         * Makes the flight.
         *
         * @param count how many samples to keep, from 2 to {@link #size()}
         * @param remaining see {@link Flight#remaining()}
         * @param description see {@link Flight#description()}
         */
        public Flight build(int count, double remaining, String description) {
            if (count < 2 || count > size) {
                throw new IllegalArgumentException("A flight keeps from 2 to " + size + " samples, not " + count + ".");
            }
            return new Flight(Arrays.copyOf(samples, WIDTH * count), remaining, description);
        }
    }
}
