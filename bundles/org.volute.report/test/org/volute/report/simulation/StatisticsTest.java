package org.volute.report.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    /** The standard error of a normal's 95th percentile is sqrt(0.95 × 0.05 / n) over the density there, 0.10314. */
    @Test
    void aNormalsPercentileAndItsErrorAreTheTextbooks() {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(random::nextGaussian)
                .limit(100_000)
                .sorted()
                .toArray();
        double error = Math.sqrt(0.95 * 0.05 / values.length) / 0.10314;
        Percentile found = Percentile.of(95, values);
        assertEquals(1.64485, found.value(), 3 * error);
        assertEquals(error, found.error(), 0.25 * error);
    }

    @Property(seed = "1", tries = 100)
    void aPercentileIsGivenOnlyIfASampleIsExpectedAboveIt(@ForAll @IntRange(max = 200) int count) {
        double[] values = IntStream.range(0, count).asDoubleStream().toArray();
        assertEquals(
                count >= 100 ? 0.99 * (count - 1) : Double.NaN,
                Percentile.of(99, values).value(),
                1e-9);
        assertEquals(count >= 20, Double.isFinite(Percentile.of(95, values).error()));
    }

    @Test
    void aPercentileAmongFailuresHasNoValue() {
        double[] values = IntStream.range(0, 20)
                .mapToDouble(i -> i < 18 ? i : Double.POSITIVE_INFINITY)
                .toArray();
        assertEquals("did not arrive", Percentile.of(95, values).text());
        assertEquals(9.5, Percentile.of(50, values).value());
    }

    /** The days are 3 x + y of two independent standard normals, so the variances are as 9 to 1. */
    @Test
    void eachErrorGetsItsShareOfTheVariance() {
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (int number = 1; number <= 2000; number++) {
            double x = random.nextGaussian();
            double y = random.nextGaussian();
            Map<SampleFigure, Double> known = Map.of(
                    SampleFigure.YAW,
                    x,
                    SampleFigure.THRUST_FACTOR,
                    y,
                    SampleFigure.NOISE,
                    random.nextGaussian(),
                    SampleFigure.DAYS,
                    3 * x + y);
            samples.add(new Sample(
                    number, Sample.Ending.ARRIVED, figure -> known.getOrDefault(figure, 0.0), "", List.of()));
        }
        Map<ErrorSource, Double> shares = ErrorSource.shares(samples, SampleFigure.DAYS);
        assertEquals(
                List.of(ErrorSource.POINTING, ErrorSource.THRUST_BIAS, ErrorSource.THRUST_NOISE),
                List.copyOf(shares.keySet()));
        assertEquals(0.9, shares.get(ErrorSource.POINTING), 0.015);
        assertEquals(0.1, shares.get(ErrorSource.THRUST_BIAS), 0.015);
        assertEquals(Map.of(), ErrorSource.shares(samples, SampleFigure.FUEL));
    }
}
