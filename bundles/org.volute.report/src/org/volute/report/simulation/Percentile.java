package org.volute.report.simulation;

import java.util.List;
import org.volute.core.text.Numbers;

/**
 * A percentile of some samples, linear between the order statistics. Its sampling error assumes no distribution: the count
 * of samples below the true percentile is binomial, so the error is half the distance between the values one standard
 * deviation of that count to either side.
 *
 * @param percent from 1 to 99
 * @param value NaN if there are too few samples, and infinite if it falls among missions that did not arrive
 * @param error one sigma; likewise
 */
public record Percentile(int percent, double value, double error) {
    /** Those that are reported. */
    public static final List<Integer> REPORTED = List.of(50, 95, 99);

    /** {@return a percentile of values in rising order} */
    public static Percentile of(int percent, double[] sorted) {
        if (sorted.length < samplesNeeded(percent)) {
            return new Percentile(percent, Double.NaN, Double.NaN);
        }
        double share = percent / 100.0;
        double rank = share * (sorted.length - 1);
        double spread = Math.sqrt(sorted.length * share * (1 - share));
        double low = Math.max(0, rank - spread);
        double high = Math.min(sorted.length - 1, rank + spread);
        double top = at(sorted, high);
        return new Percentile(
                percent,
                at(sorted, rank),
                Double.isInfinite(top) ? top : (top - at(sorted, low)) * spread / (high - low));
    }

    /** {@return the fewest samples of which one is expected above the percentile} */
    public static int samplesNeeded(int percent) {
        return (int) Math.ceil(100.0 / (100 - percent));
    }

    private static double at(double[] sorted, double rank) {
        double below = sorted[(int) Math.floor(rank)];
        double above = sorted[(int) Math.ceil(rank)];
        return Double.isInfinite(above) ? above : below + (rank - Math.floor(rank)) * (above - below);
    }

    /** {@return its name in result files} */
    public String key() {
        return percent == 50 ? "median" : "p" + percent;
    }

    /** {@return the value and its error, or why there is none} */
    public String text() {
        if (Double.isNaN(value)) {
            return "needs " + samplesNeeded(percent) + " samples";
        } else if (Double.isInfinite(value)) {
            return "did not arrive";
        } else if (Double.isInfinite(error)) {
            return Numbers.format(value, 5) + " or more";
        }
        int digits = error > 0 && value != 0
                ? (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error))) + 2
                : 6;
        return Numbers.format(value, Math.max(2, Math.min(7, digits))) + " +/- " + Numbers.format(error, 2);
    }
}
