package org.volute.sweep.internal.mission;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volute.core.FlightErrors;

class DrawsTest {
    private static final int MISSIONS = 10_000;
    private static final FlightErrors ERRORS = new FlightErrors(0.01, 0.02, 0, 0, 0, 0, 0, 1e-6, 3600, 1);

    private static double mean(IntToDoubleFunction value) {
        return IntStream.rangeClosed(1, MISSIONS).mapToDouble(value).average().orElseThrow();
    }

    private static double bias(long seed, int number) {
        return (new Draws(ERRORS, seed, number).thrustFactor - 1) / 0.01;
    }

    /** The tolerances are four standard errors of a mean of so many standard normal or exponential values. */
    @Test
    void theDrawsHaveTheStatedSpreadAndAreIndependent() {
        assertEquals(0, mean(number -> bias(1, number)), 0.04);
        assertEquals(1, mean(number -> Math.pow(bias(1, number), 2)), 0.06);
        assertEquals(0, mean(number -> bias(1, number) * bias(1, number + 1)), 0.04);
        assertEquals(0, mean(number -> bias(1, number) * bias(2, number)), 0.04);
        assertEquals(0, mean(number -> bias(1, number) * new Draws(ERRORS, 1, number).pitch / 0.02), 0.04);
        assertEquals(1e6, mean(number -> new Draws(ERRORS, 1, number).nextTimeToOutage()), 4e4);
    }
}
