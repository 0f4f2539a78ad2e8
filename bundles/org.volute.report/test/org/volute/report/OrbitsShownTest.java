package org.volute.report;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Coast;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Status;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.report.internal.plot.Plots;

/** Mean elements in charts, and the target in pictures and tables. The tables are coasts under J2. */
class OrbitsShownTest {
    private static final CentralBody BODY = Circle.BODY;
    private static final Orbit LOW = Orbit.keplerian(7e6, 0.002, toRadians(60), toRadians(-170), 1, 0);

    /** J2 turns the node of {@link #LOW} by -1.5 n J2 (R/p)² cos i (deg a day). */
    private static final double NODE_RATE = -3.597;

    private static Trajectory coast(Orbit start, double days) {
        Coast coast = new Coast(start, BODY);
        Trajectory.Builder rows = new Trajectory.Builder();
        int count = (int) (40 * days * Objective.DAY / start.period(BODY));
        for (int i = 0; i <= count; i++) {
            double time = i * days * Objective.DAY / count;
            Orbit orbit = coast.at(time);
            rows.add(Circle.row(time, orbit.trueLongitude() - start.trueLongitude(), orbit.state(BODY), 0));
        }
        return rows.build();
    }

    private static DoubleSummaryStatistics over(Track track, IntToDoubleFunction value) {
        return IntStream.range(0, track.trajectory().size()).mapToDouble(value).summaryStatistics();
    }

    private static Orbit target(Target target, double days) {
        return Ends.of(Circle.problem("").with(target), coast(LOW, days)).target();
    }

    private static String html(Target target, Orbit flown) {
        TransferProblem problem = Circle.problem("").with(target);
        Trajectory table = coast(flown, 0.5);
        return Report.prepare(problem, table).html(Circle.result(Status.OPTIMAL, table, ""));
    }

    @Test
    void aLowCoastIsDrawnFlatAtItsAverageWhileItsValuesStayOsculating() {
        Track track = new Track("A", BODY, coast(LOW, 5)).withoutRipple(50);
        DoubleSummaryStatistics osculating = over(track, row -> track.value(Quantity.SEMI_MAJOR_AXIS, row));
        DoubleSummaryStatistics drawn = over(track, row -> track.drawn(Quantity.SEMI_MAJOR_AXIS, row));
        // From crest to trough the ripple is 3 J2 R² sin² i / a.
        assertEquals(14.2, osculating.getMax() - osculating.getMin(), 0.3);
        assertEquals(osculating.getAverage(), drawn.getMin(), 0.03);
        assertEquals(osculating.getAverage(), drawn.getMax(), 0.03);
        assertFalse(track.drawsMean(Quantity.MASS));
    }

    @Test
    void theMeanNodeIsInterpolatedAcrossItsCut() {
        Track track = new Track("A", BODY, coast(LOW, 5)).withoutRipple(10);
        for (double day = 0; day < 5; day += 0.1) {
            assertEquals(190 + NODE_RATE * day, track.drawn(Quantity.NODE, track.rowAt(day)), 0.1);
        }
    }

    @Test
    void chartsSayWhichCurvesAreMean() {
        Track plain = new Track("A", BODY, coast(LOW, 0.5));
        Track mean = plain.withoutRipple(100);
        assertEquals(
                "Mean eccentricity",
                Plots.history(History.ECCENTRICITY, List.of(mean), 0, 1, 400)
                        .y()
                        .label());
        assertEquals(
                "A (mean)",
                Plots.history(History.NODE, List.of(mean, plain), 0, 1, 400)
                        .curves()
                        .get(0)
                        .label());
        assertTrue(html(Target.of(LOW), LOW).contains("Mean elements and mass"));
    }

    @Test
    void aTransferThatDwarfsTheRippleStaysOsculating() {
        Trajectory table = new Trajectory.Builder()
                .add(Circle.row(
                        0, 0, Orbit.keplerian(24.4e6, 0.73, 0.5, 0, 0, 0).state(BODY), 0))
                .add(Circle.row(
                        1e7, 1000, Orbit.keplerian(42.2e6, 0, 0, 0, 0, 0).state(BODY), 0))
                .build();
        Track track = new Track("GTO to GEO", BODY, table);
        assertSame(track, track.withoutRipple(100));
    }

    @Test
    void aMovingTargetIsDrawnWhereItHasDriftedTo() {
        Orbit drawn = target(Target.FREE.and(new Condition.Moving(LOW, false)), 2);
        assertEquals(-170 + 2 * NODE_RATE, toDegrees(drawn.node()), 0.1);
    }

    @Test
    void aLocalTimeIsDrawnWhereTheMeanSunIsAtArrival() {
        // The mean Sun's right ascension is 280.46° + 0.9856091° a day from J2000, which the epoch follows by 6209.458
        // days.
        Orbit drawn = target(Target.FREE.and(new Condition.NodeLocalTime(18 * 3600)), 10);
        assertEquals((280.46 + 0.9856091 * 6219.458 + 90) % 360, toDegrees(drawn.node()), 0.05);
    }

    @Test
    void aRangeIsDrawnAtItsNearestEndAndGeoAtItsRadius() {
        Target below = Target.FREE.and(new Condition.Range(Element.PERIGEE_RADIUS, new Bounds(0, 6.7e6)));
        assertEquals(6.7e6, target(below, 0.1).periapsisRadius(), 1);
        Orbit geo = target(Target.FREE.and(new Condition.Geostationary(OptionalDouble.empty())), 0.1);
        assertEquals(42_165e3, geo.apoapsisRadius(), 2e3);
        assertEquals(0, toDegrees(geo.inclination()), 0.1);
    }

    @Test
    void theReportStatesEveryCondition() {
        Target target = Target.FREE
                .and(new Condition.Mean())
                .and(new Condition.Range(Element.ECCENTRICITY, new Bounds(Double.NEGATIVE_INFINITY, 0.003)))
                .and(new Condition.SunSynchronous())
                .and(new Condition.NodeLocalTime(10.5 * 3600));
        String html = html(target, LOW);
        for (String expected : List.of(
                "Target, mean",
                "<td>at most 0.003</td>",
                "<td>10:30 local time</td>",
                "In mean elements; eccentricity at most 0.003; sun-synchronous; ascending node at 10:30",
                "Node’s local time")) {
            assertTrue(html.contains(expected), expected);
        }
        assertFalse(html.contains("Arrival longitude"));
    }

    @Test
    void everyArrivalNearGeoShowsItsLongitude() {
        assertTrue(html(Target.of(LOW), new Orbit(42_165e3, 0, 0, 0, 0, 0)).contains("Arrival longitude"));
    }
}
