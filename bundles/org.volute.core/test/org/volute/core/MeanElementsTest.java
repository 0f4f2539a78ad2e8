package org.volute.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Properties of the mean orbit and of the region of a target, on random orbits. */
class MeanElementsTest {
    private static final CentralBody EARTH = CentralBody.EARTH;

    static Orbit random(Random random) {
        double e = random.nextBoolean() ? random.nextDouble(0.003) : random.nextDouble(0.8);
        return Orbit.keplerian(
                random.nextDouble(6600e3, 9000e3) / (1 - e),
                e,
                random.nextInt(5) == 0 ? 0 : random.nextDouble(2.6),
                random.nextDouble(7),
                random.nextDouble(7),
                random.nextDouble(-50, 50));
    }

    @Property(seed = "11", tries = 200)
    void theOsculatingOrbitOfAMeanOneHasThatMean(@ForAll long seed) {
        Orbit mean = random(new Random(seed));
        Orbit back = MeanElements.of(MeanElements.osculating(mean, EARTH), EARTH);
        assertEquals(
                0, back.state(EARTH).getPosition().distance(mean.state(EARTH).getPosition()), 0.1);
        assertEquals(mean.trueLongitude(), back.trueLongitude(), 1e-7);
    }

    /** Under J2 the mean a has no secular or long-period change, while the osculating one swings by over 1e-3 of it. */
    @Property(seed = "12", tries = 200)
    void theMeanSizeStandsStillOnACoast(@ForAll long seed) {
        Random random = new Random(seed);
        Orbit start = random(random);
        Orbit later = new Coast(start, EARTH).at(random.nextDouble(-3, 3) * start.period(EARTH));
        double ratio = MeanElements.of(later, EARTH).semiMajorAxis()
                / MeanElements.of(start, EARTH).semiMajorAxis();
        assertEquals(1, ratio, start.eccentricity() < 0.01 ? 1e-6 : 5e-6);
    }

    @Property(seed = "13", tries = 100)
    void aStateGivesBackItsOrbit(@ForAll long seed) {
        Orbit orbit = random(new Random(seed));
        Orbit back = Orbit.of(orbit.state(EARTH), EARTH);
        assertEquals(1, back.p() / orbit.p(), 1e-12);
        assertEquals(0, Math.hypot(back.f() - orbit.f(), back.k() - orbit.k()), 1e-12);
        assertEquals(0, Math.IEEEremainder(back.trueLongitude() - orbit.trueLongitude(), 2 * Math.PI), 1e-12);
    }

    /** The ranges are drawn round one orbit, so they are never empty. */
    @Property(seed = "14", tries = 300)
    void theNearestOrbitIsWithinEveryRange(@ForAll long seed) {
        Random random = new Random(seed);
        Orbit inside = random(random);
        Orbit from = random(random);
        Target target = Target.FREE;
        for (Element element : List.of(
                Element.SEMI_MAJOR_AXIS,
                Element.ECCENTRICITY,
                Element.PERIGEE_RADIUS,
                Element.APOGEE_RADIUS,
                Element.INCLINATION)) {
            double value = element.of(inside);
            Bounds bounds = new Bounds(
                    random.nextBoolean() ? Double.NEGATIVE_INFINITY : value * random.nextDouble(0.9, 1),
                    random.nextBoolean() ? Double.POSITIVE_INFINITY : value * random.nextDouble(1, 1.1));
            target = target.and(new Condition.Range(element, bounds));
        }
        Region region = new Region(target);
        Orbit nearest = Region.plain(region.nearest(from).orElseThrow(), from).completedBy(from);
        for (Element element : Element.values()) {
            assertEquals(0, region.excess(element, nearest), 1e-9, element.label());
        }
    }
}
