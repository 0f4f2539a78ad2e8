package org.volute.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.volute.core.Eclipse;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.Timeline.Burn;
import org.volute.report.Timeline.Span;
import org.volute.report.Timeline.Steering;

/** The expected numbers are the closed forms of {@link Circle}, whose rows are 113 s apart. */
class TimelineTest {
    private static Timeline of(Trajectory table) {
        return Timeline.of(Circle.problem(""), table);
    }

    @Test
    void eclipsesStartAndEndOnThePenumbraCone() {
        List<Span> eclipses = of(Circle.table(3)).eclipses();
        assertEquals(3, eclipses.size());
        for (int k = 0; k < 3; k++) {
            double midnight = Math.PI * (2 * k + 1);
            assertEquals(
                    (midnight - Circle.HALF_ECLIPSE) / Circle.RATE,
                    eclipses.get(k).start(),
                    0.01);
            assertEquals(
                    (midnight + Circle.HALF_ECLIPSE) / Circle.RATE,
                    eclipses.get(k).end(),
                    0.01);
        }
    }

    @Test
    void eclipsesThatTheEngineIgnoresAreListedAndCutNoBurn() {
        Timeline timeline = Timeline.of(Circle.shadowless(), Circle.sunlit(3, Circle.RADIUS, 0.1, 0));
        assertEquals(1, timeline.burns().size());
        assertEquals(3, timeline.eclipses().size());
        Span last = timeline.eclipses().get(2);
        assertEquals((5 * Math.PI - Circle.HALF_ECLIPSE) / Circle.RATE, last.start(), 0.01);
        assertEquals(2 * Circle.HALF_ECLIPSE / Circle.RATE, last.duration(), 0.01);
    }

    @Test
    void anIgnoredEclipseIsFoundBetweenTwoSunlitRows() {
        // The Sun stands 0.15 rad off the plane, so the path cuts a chord of the penumbra: cos(cone) = cos(0.15)
        // cos(half).
        double radius = 42e6;
        double cone = Math.asin(Circle.BODY.radius() / radius)
                + Math.asin((Circle.BODY.radius() + Eclipse.SUN_RADIUS) / Circle.SUN_DISTANCE);
        double arc = 2 * Math.acos(Math.cos(cone) / Math.cos(0.15));
        assertTrue(arc < 0.1);
        List<Span> eclipses = Timeline.of(Circle.shadowless(), Circle.sunlit(10, radius, 0.25, 0.15))
                .eclipses();
        assertEquals(10, eclipses.size());
        double seconds = arc / Math.sqrt(Circle.BODY.mu() / Math.pow(radius, 3));
        eclipses.forEach(eclipse -> assertEquals(seconds, eclipse.duration(), 2));
    }

    @Test
    void burnsFillTheGapsBetweenEclipsesAndAddUpToTheWhole() {
        Trajectory table = Circle.table(2.9);
        Timeline timeline = of(table);
        List<Burn> burns = timeline.burns();
        assertEquals(4, burns.size());
        assertEquals(
                new Span(0, timeline.eclipses().get(0).start()), burns.get(0).span());
        assertEquals(
                new Span(timeline.eclipses().get(2).end(), table.last(Column.TIME)),
                burns.get(3).span());
        assertEquals(burns.get(3).span(), timeline.shortestBurn().orElseThrow());
        double fuel = Circle.CRAFT.mass() - table.last(Column.MASS);
        assertEquals(fuel, burns.stream().mapToDouble(Burn::fuel).sum(), 1e-10);
        assertEquals(
                Circle.CRAFT.deltaV(fuel),
                burns.stream().mapToDouble(Burn::deltaV).sum(),
                1e-8);
    }

    @Test
    void anEclipseCutShortByTheEndIsNotTheLongest() {
        Timeline timeline = of(Circle.table(1.5));
        assertEquals(2, timeline.eclipses().size());
        assertEquals(timeline.eclipses().get(0), timeline.longestEclipse().orElseThrow());
    }

    @Test
    void aBurnAtPartThrottleIsListed() {
        // The throttle ramps to 0.3 between the rows at 0.4 and 0.5 rad, and back between 1.0 and 1.1.
        List<Burn> burns =
                of(Circle.table(1, s -> s > 0.45 && s < 1.05 ? 0.3 : 0, s -> 0)).burns();
        double ramp = 0.1 * 0.25 / 0.3;
        assertEquals(1, burns.size());
        assertEquals((0.5 - ramp) / Circle.RATE, burns.get(0).span().start(), 1e-6);
        assertEquals((1 + ramp) / Circle.RATE, burns.get(0).span().end(), 1e-6);
        assertEquals(
                (0.5 * 0.3 + 2 * ramp * 0.175) / (0.5 + 2 * ramp), burns.get(0).throttle(), 1e-9);
    }

    @Test
    void theSlewRateIsInertial() {
        assertEquals(Circle.RATE, of(Circle.table(1)).steering().orElseThrow().peakSlewRate(), 1e-12);
        // Turning towards the radial as fast as the orbit turns keeps the thrust fixed in space.
        assertEquals(
                0, of(Circle.table(1, s -> 1, s -> s)).steering().orElseThrow().peakSlewRate(), 1e-12);
    }

    @Test
    void brakingSpansHalfATurnAndNotTheWholeCircle() {
        Steering steering = of(Circle.table(2, s -> 1, s -> Math.PI + 0.2 * Math.sin(s)))
                .steering()
                .orElseThrow();
        assertEquals(Math.PI - 0.2, steering.minInPlane(), 1e-3);
        assertEquals(Math.PI + 0.2, steering.maxInPlane(), 1e-3);
    }

    @Test
    void aCoastHasNoBurn() {
        Timeline timeline = of(Circle.table(1, s -> 0, s -> 0));
        assertTrue(timeline.shortestBurn().isEmpty() && timeline.steering().isEmpty());
    }
}
