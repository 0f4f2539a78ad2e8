package org.volute.collocation.internal.limits;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import java.util.Random;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.assertEquals;

class SlewFilterTest {
    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void anyDirectionsComeWithinTheLimitAndThenStay(@ForAll long seed) {
        Random random = new Random(seed);
        double[] turns = random.doubles(40, 0, 12).sorted().toArray();
        Vector3D[] directions = new Vector3D[turns.length];
        Arrays.setAll(directions, i -> new Vector3D(random.nextDouble(7), random.nextDouble(-1.5, 1.5)));

        SlewFilter.limit(directions, turns);
        Vector3D[] again = directions.clone();
        SlewFilter.limit(again, turns);

        for (int i = 1; i < turns.length; i++) {
            assertTrue(Vector3D.angle(directions[i - 1], directions[i]) < turns[i] - turns[i - 1] + 1e-9);
            assertEquals(0, again[i].distance(directions[i]), 1e-6);
        }
    }

    /** By symmetry, a step of 1 rad is half done at its own time. */
    @Example
    void aStepIsSpreadToBothSides() {
        Vector3D[] directions = new Vector3D[41];
        Arrays.setAll(directions, i -> new Vector3D(i < 20 ? 0 : i == 20 ? 0.5 : 1, 0));
        SlewFilter.limit(directions, IntStream.range(0, 41).mapToDouble(i -> 0.1 * i).toArray());
        assertEquals(0.5, directions[20].getAlpha(), 1e-9);
        assertEquals(1, directions[17].getAlpha() + directions[23].getAlpha(), 1e-9);
        assertTrue(directions[17].getAlpha() > 0.05);
    }
}
