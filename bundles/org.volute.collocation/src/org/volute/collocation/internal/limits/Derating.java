package org.volute.collocation.internal.limits;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The share of a relaxed throttle's thrust that burns within their limits can deliver, along a transfer.
 *
 * @param knots its values at even steps of the swept angle, from the start to the end; at least one
 */
public record Derating(double[] knots) {
    /** All of it. */
    public static final Derating NONE = new Derating(new double[] {1});

    /** {@return the value at a share of the swept angle} */
    public double at(double share) {
        return between(knots, share);
    }

    /** {@return the derating at a share of the way from this one to another} */
    public Derating towards(Derating other, double share) {
        double[] blend = new double[other.knots.length];
        Arrays.setAll(blend, i -> (1 - share) * at(i / Math.max(1.0, blend.length - 1)) + share * other.knots[i]);
        return new Derating(blend);
    }

    public Derating atMost(double most) {
        return new Derating(
                Arrays.stream(knots).map(share -> Math.min(most, share)).toArray());
    }

    /** {@return the largest change to another, in the logarithm} */
    public double distance(Derating other) {
        double[] own = towards(other, 0).knots;
        return IntStream.range(0, own.length)
                .mapToDouble(i -> Math.abs(Math.log(other.knots[i] / own[i])))
                .max()
                .orElse(0);
    }

    static double between(double[] values, double share) {
        double x = Math.max(0, Math.min(1, share)) * (values.length - 1);
        int i = (int) x;
        return i + 1 < values.length ? values[i] + (x - i) * (values[i + 1] - values[i]) : values[i];
    }
}
