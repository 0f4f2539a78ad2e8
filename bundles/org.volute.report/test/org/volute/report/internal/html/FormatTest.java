package org.volute.report.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class FormatTest {
    @Property(seed = "5")
    void readsBackWithinItsLastDigit(
            @ForAll @DoubleRange(min = -10, max = 10) @Scale(6) double digits,
            @ForAll @IntRange(min = -20, max = 20) int power) {
        double value = digits * Math.pow(10, power);
        String text = Format.significant(value, 3).replace("\u202f", "").replace('−', '-');
        assertEquals(value, Double.parseDouble(text), 0.00501 * Math.abs(value));
    }

    @Test
    void roundsWithoutSurprises() {
        assertEquals("0.0", Format.fixed(-0.04, 1));
        assertEquals("−0.050", Format.fixed(-0.05, 3));
        assertEquals("1\u202f000\u202f000", Format.fixed(999_999.6, 0));
        assertEquals("1.00e−5", Format.scientific(9.999e-6));
        assertEquals("1200", Format.plain(1200));
        assertEquals(Format.NONE, Format.significant(Double.NaN, 3));
    }
}
