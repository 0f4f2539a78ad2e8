package org.volute.collocation.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.util.Binary64;
import org.volute.core.CentralBody;
import org.volute.core.Coast;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;

/** The first-order theory against the numerical average that defines mean elements. */
class MeanOrbitTest {
    private static final double J2 = CentralBody.EARTH.j2();

    /**
     * The theory may be off by a constant, but not by a ripple of the first order, which would be about J2 = 1e-3. So made
     * exact at one place, it must hold at any other place of the same coast, to the second order.
     */
    @Property(seed = "21", tries = 200)
    void madeExactAtOnePlaceItHoldsAllRoundTheOrbit(@ForAll long seed) {
        Random random = new Random(seed);
        CentralBody body = new CentralBody(1e-6, 1, J2, 0, 0);
        double e = random.nextBoolean() ? 0 : random.nextDouble(0.7);
        Orbit start = Orbit.keplerian(
                1.05 / (1 - e),
                e,
                random.nextDouble(2),
                random.nextDouble(7),
                random.nextDouble(7),
                random.nextDouble(7));
        Orbit later = new Coast(start, body).at(random.nextDouble() * start.period(body));

        Elements<Binary64> theory = new MeanOrbit(J2).exactAt(elements(start)).apply(elements(later));
        Orbit mean = MeanElements.of(later, body);
        assertEquals(1, theory.a().getReal() / mean.semiMajorAxis(), 1e-5);
        assertEquals(
                0,
                Math.hypot(theory.e().x().getReal() - mean.f(), theory.e().y().getReal() - mean.g()),
                1e-5);
        assertEquals(
                0,
                Math.hypot(theory.h().x().getReal() - mean.h(), theory.h().y().getReal() - mean.k()),
                1e-5);
        assertEquals(mean.meanLongitude() - later.trueLongitude(), theory.lead().getReal(), 2e-5);
    }

    private static Elements<Binary64> elements(Orbit orbit) {
        return Elements.of(
                new double[] {orbit.p(), orbit.f(), orbit.g(), orbit.h(), orbit.k(), 0, 1, 0}, orbit.trueLongitude());
    }
}
