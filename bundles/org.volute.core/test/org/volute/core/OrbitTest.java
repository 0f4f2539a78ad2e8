package org.volute.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class OrbitTest {
    @Property(tries = 200, seed = "1")
    void classicalElementsComeBack(
            @ForAll @DoubleRange(min = 0.01, max = 0.95) double e,
            @ForAll @DoubleRange(min = 0.01, max = 3.1) double inclination,
            @ForAll @DoubleRange(min = -3, max = 3) double node,
            @ForAll @DoubleRange(min = -3, max = 3) double periapsis,
            @ForAll @DoubleRange(min = -3, max = 3) double anomaly) {
        Orbit orbit = Orbit.keplerian(2e7, e, inclination, node, periapsis, anomaly);
        assertEquals(2e7, orbit.semiMajorAxis(), 1e-6);
        assertEquals(e, orbit.eccentricity(), 1e-14);
        assertEquals(inclination, orbit.inclination(), 1e-14);
        assertEquals(node, orbit.node(), 1e-13);
        assertEquals(periapsis, orbit.argumentOfPeriapsis(), 1e-13);
        assertEquals(anomaly, orbit.trueAnomaly(), 1e-13);
    }

    /** The sidereal day is 86164.09 s. */
    @Example
    void theGeostationaryPeriodIsASiderealDay() {
        assertEquals(86164.09, Orbit.keplerian(42_164_170, 0, 0, 0, 0, 0).period(CentralBody.EARTH), 0.01);
    }

    @Example
    void anOpenOrbitCannotBeMade() {
        assertThrows(IllegalArgumentException.class, () -> new Orbit(1e7, 0.8, 0.6, 0, 0, 0));
        assertThrows(IllegalArgumentException.class, () -> new Orbit(1e7, Double.NaN, 0, 0, 0, 0));
    }
}
