package org.volute.collocation.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.volute.collocation.Fixtures;
import org.volute.collocation.solver.Throttle;

class RoundingTest {
    private static final double ANGLE = 10 * Schedule.TURN;

    private final MeshContext context = Fixtures.context(Fixtures.model(0.5, false));

    private ThrottlePlan round(DoubleUnaryOperator throttle) {
        Mesh mesh = Fixtures.mesh(context, ANGLE, ThrottlePlan.FREE, new Precision(1, 0, false));
        return Rounding.burns(Fixtures.throttled(mesh, throttle), 1, context).windows(1e-4, mesh.source(), context);
    }

    /** {@return the mean of the rounded throttle times a function} */
    private static double mean(ThrottlePlan plan, DoubleUnaryOperator weight) {
        double sum = 0;
        for (int i = 0; i < 100_000; i++) {
            double tau = ANGLE * (i + 0.5) / 100_000;
            sum += plan.arcBefore(tau) == Throttle.FULL ? weight.applyAsDouble(tau) : 0;
        }
        return sum / 100_000;
    }

    /** The throttle crosses 1/2 where cos s = -1/2. Nodes are up to 0.21 rad apart, so half that is allowed. */
    @Example
    void aNearlyBangBangThrottleGivesOneCoastARevolution() {
        ThrottlePlan plan = round(s -> Throttle.ofSlope(-300 * (Math.cos(s) + 0.5)));
        assertEquals(2 * 20, plan.borders().length);
        assertEquals(2 * Math.PI / 3, plan.borders()[0], 0.11);
        assertEquals(4 * Math.PI / 3, plan.borders()[2], 0.11);
    }

    /** The mean raises the orbit and the first harmonic makes it eccentric: 0.5 × amplitude for this throttle. */
    @Property(tries = 20, seed = "3")
    void aSingularThrottleKeepsItsMeanAndItsFirstHarmonic(
            @ForAll @DoubleRange(min = 0.2, max = 0.8) double level,
            @ForAll @DoubleRange(min = 0, max = 0.15) double amplitude) {
        ThrottlePlan plan = round(s -> level + amplitude * Math.cos(s));
        assertEquals(level, mean(plan, s -> 1), 0.01);
        assertEquals(amplitude / 2, mean(plan, Math::cos), 0.03);
        assertTrue(plan.borders().length > 0);
    }
}
