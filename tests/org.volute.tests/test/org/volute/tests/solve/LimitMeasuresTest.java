package org.volute.tests.solve;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.volute.core.Axes;
import org.volute.core.Demands;
import org.volute.core.Departure;
import org.volute.core.GeoPasses;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Orbit;
import org.volute.core.Outage;
import org.volute.core.PlanSurvey;
import org.volute.core.ProtonFlux;
import org.volute.core.RotatingEarth;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;
import org.volute.report.Timeline;
import org.volute.verification.internal.OrekitVerifier;

/** What a table reaches, and what the verifier finds on its flight, both against closed forms on Kepler orbits. */
class LimitMeasuresTest {
    private static final double TURN = 2 * Math.PI;
    private static final TransferProblem CIRCLE = KeplerTable.problem(Problems.orbit(8000, 0, 0), false);
    private static final TransferProblem GTO = KeplerTable.problem(Problems.orbit(24400, 0.72, 7), false);
    private static final double RATE = 1 / KeplerTable.time(CIRCLE, 1);

    /** The table reaches the value within 0.2 %. The flight passes a limit 1 % tighter, and fails one 2 % tighter by name. */
    private static void assertReaches(
            TransferProblem problem, Trajectory table, Limit limit, double value, String key) {
        assertEquals(value, new Demands(problem, table).of(limit), 0.002 * value, limit.key());
        double tighter = limit.isUpper() ? -value : value;
        assertTrue(
                miss(problem.with(Limits.NONE.with(limit, value + 0.013 * tighter)), table, key)
                        .passed(),
                key);
        assertFalse(
                miss(problem.with(Limits.NONE.with(limit, value + 0.017 * tighter)), table, key)
                        .passed(),
                key);
    }

    private static Miss miss(TransferProblem problem, Trajectory table, String key) {
        return new OrekitVerifier()
                .verify(problem, table, () -> false).misses().stream()
                        .filter(miss -> miss.key().equals(key))
                        .findFirst()
                        .orElseThrow();
    }

    @Property(tries = 10, seed = "13")
    void burnsAndGapsLastWhatKeplersEquationSays(
            @ForAll @DoubleRange(min = 0.3, max = 2.5) double on, @ForAll @DoubleRange(min = 3.3, max = 5) double off) {
        Trajectory table = KeplerTable.of(GTO, 7, on, off, 6);
        double first = KeplerTable.time(GTO, off) - KeplerTable.time(GTO, on);
        double last = KeplerTable.time(GTO, 7) - KeplerTable.time(GTO, 6);

        assertReaches(GTO, table, Limit.MAX_BURN, first, "aboveMaxBurnS");
        // The last burn counts in full, and the time before the first is no gap.
        assertReaches(GTO, table, Limit.MIN_BURN, last, "belowMinBurnS");
        assertReaches(
                GTO, table, Limit.MIN_COAST, KeplerTable.time(GTO, 6) - KeplerTable.time(GTO, off), "belowMinCoastS");
    }

    @Test
    void theDutyCycleIsAShareOfTheTimeInEachTurnAndTheLastCountsAsWhole() {
        double apogee = (KeplerTable.time(GTO, 3.5) - KeplerTable.time(GTO, 2.9)) / KeplerTable.time(GTO, TURN);
        assertReaches(GTO, KeplerTable.of(GTO, 10, 2.9, 3.5), Limit.DUTY_CYCLE, apogee, "aboveDutyCycle");
        // This burn runs through the end of the first turn, and takes 2 rad of the last.
        assertReaches(
                CIRCLE, KeplerTable.of(CIRCLE, TURN + 2.5, 5, TURN + 2), Limit.DUTY_CYCLE, 2 / TURN, "aboveDutyCycle");
    }

    /** The expected edges are the eclipse's in the operator table, which {@code TimelineTest} checks against the cone. */
    @Test
    void anEclipseIsAGapAndItsMarginIsTheNearestBurn() {
        TransferProblem shaded = KeplerTable.problem(CIRCLE.departure().orbit(), true);
        Trajectory always = KeplerTable.of(shaded, 6, 0);
        Timeline.Span eclipse = Timeline.of(shaded, always).eclipses().get(0);
        assertReaches(shaded, always, Limit.MIN_COAST, eclipse.duration(), "belowMinCoastS");
        assertEquals(0, new Demands(shaded, always).of(Limit.ECLIPSE_MARGIN));

        for (int before : new int[] {120, 300}) {
            Trajectory spaced =
                    KeplerTable.of(shaded, 6, 0, (eclipse.start() - before) * RATE, (eclipse.end() + 200) * RATE);
            assertReaches(shaded, spaced, Limit.ECLIPSE_MARGIN, Math.min(before, 200), "belowEclipseMarginS");
        }
    }

    @Test
    void withoutEclipsesNoMarginIsNeeded() {
        TransferProblem problem = CIRCLE.with(Limits.NONE.with(Limit.ECLIPSE_MARGIN, 600));
        Trajectory always = KeplerTable.of(problem, 6, 0);
        assertTrue(new Demands(problem, always).keepsLimits());
        assertEquals(0, miss(problem, always, "belowEclipseMarginS").value());
    }

    @Test
    void anOutageHoldsInTheTableToASecond() {
        Outage daily = new Outage(CIRCLE.departure().epoch().shiftedBy(1000 - 86_400), 600, 86_400);
        TransferProblem problem = CIRCLE.with(Limits.NONE.with(daily));
        for (double early : new double[] {0.5, 2, 100}) {
            Trajectory table = KeplerTable.of(problem, 9, 0, 990 * RATE, (1600 - early) * RATE);
            assertEquals(early, new Demands(problem, table).of(Limit.OUTAGES), 0.01);
            assertEquals(early < 1, miss(problem, table, "planInOutageS").passed());
            // 0.04 % of the flight is 4 s.
            assertEquals(early < 4, miss(problem, table, "inOutageS").passed());
        }
    }

    @Test
    void transverseThrustTurnsAtTheRateOfTheOrbit() {
        assertReaches(CIRCLE, KeplerTable.of(CIRCLE, 6, 0), Limit.MAX_SLEW_RATE, RATE, "aboveMaxSlewDegH");
    }

    /** From along the track to the normal is a right angle. The rows of the gap point elsewhere, and do not count. */
    @Test
    void aTurnBetweenBurnsIsSpreadOverTheGap() {
        Trajectory table = KeplerTable.of(
                CIRCLE,
                4,
                0.2,
                s -> s < 1.1 ? Vector3D.PLUS_J : s < 1.5 ? Vector3D.MINUS_J : Vector3D.PLUS_K,
                0,
                1.1,
                1.5);
        assertReaches(CIRCLE, table, Limit.MAX_SLEW_RATE, Math.PI / 2 / (0.4 / RATE), "aboveMaxSlewDegH");
    }

    @Test
    void theApogeeIsFoundBetweenRows() {
        Trajectory table = KeplerTable.of(GTO, 6, 0.19, s -> Vector3D.PLUS_J);
        double apogee = 24_400e3 * 1.72 - GTO.body().radius();
        assertEquals(apogee, new Demands(GTO, table).of(Limit.MAX_ALTITUDE), 1000);

        Miss miss = miss(GTO.with(Limits.NONE.with(Limit.MAX_ALTITUDE, apogee - 10_000)), table, "aboveMaxAltitudeKm");
        assertEquals(10, miss.value(), 0.5);
        // 2 km, and the least limit on the orbit, 1.6e-5, of the radius.
        assertEquals(2.67, miss.limit(), 0.01);
    }

    /** The sum is by brute force, with the Earth's axes looked up at each of 2,000 rows. */
    @Test
    void theFluenceIsTheFluxSummedOverTime() {
        Trajectory table = KeplerTable.of(GTO, 20, 0.01, s -> Vector3D.PLUS_J);
        RotatingEarth earth = new RotatingEarth(GTO.departure());
        double sum = 0;
        for (int row = 1; row + 1 < table.size(); row++) {
            double seconds = (table.get(row + 1, Column.TIME) - table.get(row - 1, Column.TIME)) / 2;
            sum += seconds
                    * ProtonFlux.at(earth.fixed(
                            table.get(row, Column.TIME), table.state(row).getPosition()));
        }
        assertReaches(GTO, table, Limit.MAX_PROTON_FLUENCE, sum, "aboveMaxProtonFluence");
    }

    /** A circle of the ring's size at 10° to it is within 75 km for 2 × 75 km / (v sin 10°) at each node. */
    @Test
    void crossingsOfTheRingAreFoundBetweenRowsAndTheArrivalIsToldApart() {
        double ring = RotatingEarth.geostationarySize(CIRCLE.body());
        Departure start = CIRCLE.departure();
        TransferProblem problem = CIRCLE.with(new Departure(
                start.epoch(), Axes.TOD, Orbit.keplerian(ring, 0, toRadians(10), 0, 0, -1), start.environment()));
        double perRadian = KeplerTable.time(problem, 1);
        double stay = 2 * GeoPasses.REACH / ring / Math.sin(toRadians(10)) * perRadian;

        GeoPasses passes = GeoPasses.of(problem, KeplerTable.of(problem, 1 + TURN, 0.23, s -> Vector3D.PLUS_J));

        assertEquals(2, passes.count());
        assertEquals(2 * stay, passes.duration(), 1);
        assertEquals(perRadian - stay / 2, passes.first().orElseThrow(), 1);
        assertEquals((1 + Math.PI) * perRadian + stay / 2, passes.last().orElseThrow(), 1);
        assertEquals((1 + TURN) * perRadian - stay / 2, passes.arrival().orElseThrow(), 1);
    }

    @Property(tries = 200, seed = "13")
    void theWildTableOfAFailedRunIsMeasuredWithoutAnException(@ForAll long seed) {
        Random random = new Random(seed);
        TransferProblem problem = KeplerTable.problem(GTO.departure().orbit(), true)
                .with(Limits.NONE.with(new Outage(GTO.departure().epoch(), 3600, 86_400)));
        Trajectory sound = KeplerTable.of(problem, 7, 0.2, s -> Vector3D.PLUS_J, 0, 2, 3);
        double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e30, 1e9, 0, -1};
        Trajectory.Builder rows = new Trajectory.Builder();
        for (int row = random.nextInt(sound.size() + 1); row < sound.size(); row++) {
            int at = row;
            rows.add(Arrays.stream(Column.values())
                    .mapToDouble(column ->
                            random.nextInt(20) == 0 ? wild[random.nextInt(wild.length)] : sound.get(at, column))
                    .toArray());
        }
        Trajectory table = rows.build();
        assertDoesNotThrow(() -> PlanSurvey.of(problem, table));
    }
}
