package org.volute.verification.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Environment;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;
import org.volute.flight.ForceModels;

/** Every true table and every expected number here comes from {@link ReferenceFlight}. */
class OrekitVerifierTest {
    private static final Environment ENVIRONMENT = Environment.builtIn();
    private static final AbsoluteDate EPOCH = new AbsoluteDate(2030, 3, 21, ENVIRONMENT.utc());
    private static final OptionalDouble FREE = OptionalDouble.empty();

    /** J3 and J4 are fifty times the Earth's, so that a wrong term shows. */
    private static final CentralBody LUMPY = new CentralBody(3.986004418e14, 6378137, 1.08e-3, -1.3e-4, -8e-5);

    private static final Orbit START = Orbit.keplerian(9e6, 0.2, 0.5, 0.3, 1, 2);

    /** Ten revolutions, with an eclipse and a coast in each. */
    private static final ReferenceFlight RAISE = fly(problem(START, 3, Axes.EME2000, Eclipse.DEFAULT), 10);

    private static TransferProblem problem(Orbit orbit, double thrust, Axes axes, Eclipse eclipse) {
        return new TransferProblem(
                "",
                new Departure(EPOCH, axes, orbit, ENVIRONMENT),
                Target.of(orbit),
                new Spacecraft(1000, thrust, 1800, 0),
                LUMPY,
                eclipse,
                Objective.MINIMUM_TIME,
                100e3,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }

    /** Steers smoothly, and switches off for one radian in every five, between rows 1e-7 rad apart. */
    private static ReferenceFlight fly(TransferProblem problem, double revolutions) {
        double sweep = 2 * Math.PI * revolutions;
        DoubleStream even = IntStream.rangeClosed(0, (int) (sweep / 0.07)).mapToDouble(i -> 0.07 * i);
        DoubleStream switches = IntStream.range(1, (int) sweep)
                .filter(i -> i % 5 < 2)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(i - 5e-8, i + 5e-8));
        return new ReferenceFlight(
                problem, DoubleStream.concat(even, switches).sorted().toArray(), s -> {
                    Vector3D q = new Vector3D(0.6 * Math.sin(s), 1, 0.8 * Math.cos(s + 1)).normalize();
                    return new double[] {s % 5 < 1 ? 0 : 1, q.getX(), q.getY(), q.getZ()};
                });
    }

    private static Verification verify(TransferProblem problem, Trajectory table) {
        return new OrekitVerifier().verify(problem, table, () -> false);
    }

    private static List<String> failures(TransferProblem problem, Trajectory table) {
        return verify(problem, table).misses().stream()
                .filter(miss -> !miss.passed())
                .map(Miss::key)
                .toList();
    }

    private static Miss miss(TransferProblem problem, String key) {
        return verify(problem, RAISE.table).misses().stream()
                .filter(miss -> miss.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Trajectory edited(Trajectory table, Consumer<double[]> edit) {
        Trajectory.Builder builder = new Trajectory.Builder();
        for (int i = 0; i < table.size(); i++) {
            double[] row = new double[Trajectory.WIDTH];
            for (Column column : Column.values()) {
                row[column.ordinal()] = table.get(i, column);
            }
            edit.accept(row);
            builder.add(row);
        }
        return builder.build();
    }

    private static Trajectory scaled(Column column, double factor) {
        return edited(RAISE.table, row -> row[column.ordinal()] *= factor);
    }

    private static void assertAgrees(ReferenceFlight reference) {
        Verification verification = verify(reference.problem, reference.table);
        assertTrue(verification.passed(), verification::toString);
        for (Miss miss : verification.misses()) {
            assertTrue(miss.value() <= 0.03 * miss.limit(), miss::toString);
        }
    }

    @Test
    void aTrueTablePassesWithMissesFarBelowTheLimits() {
        assertAgrees(RAISE);
    }

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void agreesWithTheReferenceOnAnyOrbit(@ForAll long seed) {
        Random random = new Random(seed * 7919 + 13);
        double e = random.nextBoolean() ? 0 : random.nextDouble(0.9);
        double a = random.nextDouble(7.2e6, 12e6) / (1 - e);
        double i = List.of(0.0, Math.PI / 2, 3.1, random.nextDouble(3)).get(random.nextInt(4));
        Orbit orbit = Orbit.keplerian(a, e, i, random.nextDouble(6), random.nextDouble(6), random.nextDouble(6));
        double thrust = 1000 * LUMPY.mu() / (a * a) * (1 - e) * Math.pow(10, random.nextDouble(-5, -2.3));
        Eclipse eclipse = new Eclipse(random.nextInt(4) > 0, random.nextBoolean() ? 298.78 : 10);
        assertAgrees(fly(problem(orbit, thrust, Axes.values()[random.nextInt(2)], eclipse), random.nextDouble(0.3, 4)));
    }

    /** Too long for the reference. The yardstick is the same flight in half steps, whose error is 256 times less. */
    @Test
    void theFlightsOwnErrorOnLongSpiralsIsUnderOnePercentOfTheLimit() {
        Orbit low = Orbit.keplerian(6.878e6, 0, 0.5, 0, 0, 0);
        Orbit transfer = Orbit.keplerian(24.4e6, 0.72, 0.5, 0, 0, 0);
        assertOwnErrorIsSmall(problem(low, 1.4, Axes.EME2000, Eclipse.DEFAULT), 240);
        assertOwnErrorIsSmall(problem(transfer, 0.2, Axes.EME2000, Eclipse.DEFAULT), 100);
        assertOwnErrorIsSmall(problem(low, 1e-4, Axes.EME2000, Eclipse.DEFAULT), 2000);
    }

    private static void assertOwnErrorIsSmall(TransferProblem problem, int revolutions) {
        Trajectory.Builder rows = new Trajectory.Builder();
        double[] row = new double[Trajectory.WIDTH];
        for (int i = 0; i <= 40 * revolutions; i++) {
            row[Column.ANGLE.ordinal()] = Math.PI * i / 20;
            row[Column.TIME.ordinal()] = 3000 * i;
            row[Column.MASS.ordinal()] = 1000;
            row[Column.THROTTLE.ordinal()] = 1;
            row[Column.Q_TRANSVERSE.ordinal()] = 1;
            row[Column.Q_NORMAL.ordinal()] = 0.4 * Math.cos(Math.PI * i / 20);
            rows.add(row);
        }
        ForceModels forces = new ForceModels(problem);
        FlightEnd fine = new PlanFlight(problem, rows.build(), forces).fly(0.5, () -> false, state -> {});
        // The steps and the limit both follow the propellant that the plan says it burns.
        Trajectory plan = edited(rows.build(), edit -> edit[Column.MASS.ordinal()] = fine.mass());
        FlightEnd arrival = new PlanFlight(problem, plan, forces).fly(1, () -> false, state -> {});

        assertEquals(plan.last(Column.ANGLE), arrival.angle());
        Vector3D position = fine.state().getPosition();
        double error = position.distance(arrival.state().getPosition()) / position.getNorm();
        assertEquals(0, error, 0.01 * TargetMisses.limit(problem, plan, arrival));
        assertEquals(fine.time(), arrival.time(), 0.01 * Tolerances.TIME * fine.time());
    }

    @Test
    void aThrottleTwoTenthsOfAPercentLowIsCaught() {
        List<String> failures = failures(RAISE.problem, scaled(Column.THROTTLE, 0.998));
        assertTrue(failures.containsAll(List.of("semiMajorAxisKm", "fuelKg")), failures::toString);
    }

    @Test
    void thrustOnTheWrongSideOfThePlaneIsCaught() {
        List<String> failures = failures(RAISE.problem, scaled(Column.Q_NORMAL, -1));
        assertTrue(failures.contains("planeDeg"), failures::toString);
    }

    @Test
    void oneReversedRowIsCaughtWhereverItLies() {
        int[] thrusting = IntStream.range(400, 600)
                .filter(k -> RAISE.table.get(k, Column.THROTTLE) * RAISE.table.get(k, Column.SHADOW) > 0.99)
                .limit(12)
                .toArray();
        assertEquals(12, thrusting.length);
        for (int k : thrusting) {
            Trajectory table = edited(RAISE.table, row -> {
                if (row[Column.ANGLE.ordinal()] == RAISE.table.get(k, Column.ANGLE)) {
                    row[Column.Q_TRANSVERSE.ordinal()] *= -1;
                }
            });
            assertFalse(verify(RAISE.problem, table).passed(), "row " + k);
        }
    }

    @Test
    void aPlanThatThrustsThroughTheShadowIsCaught() {
        ReferenceFlight sunny = fly(problem(START, 3, Axes.EME2000, new Eclipse(false, 1)), 10);
        assertTrue(failures(RAISE.problem.with(sunny.problem.target()), sunny.table)
                .contains("fuelKg"));
    }

    @Test
    void missesAreInKilometresAndDegreesAndFreeElementsAreLeftOut() {
        Target reached = RAISE.problem.target();
        OptionalDouble a = OptionalDouble.of(reached.semiMajorAxis().getAsDouble() + 7000);
        OptionalDouble i = OptionalDouble.of(reached.inclination().getAsDouble() - Math.toRadians(0.2));
        TransferProblem problem = RAISE.problem.with(new Target(a, FREE, i, FREE, FREE));
        assertEquals(7, miss(problem, "semiMajorAxisKm").value(), 0.005);
        assertEquals(0.2, miss(problem, "inclinationDeg").value(), 1e-5);
        assertEquals(List.of("semiMajorAxisKm", "inclinationDeg"), failures(problem, RAISE.table));
    }

    @Test
    void aWrongNodeOrPeriapsisIsCaughtOnItsOwn() {
        Target reached = RAISE.problem.target();
        OptionalDouble node = OptionalDouble.of(reached.node().getAsDouble() + Math.PI);
        OptionalDouble argument =
                OptionalDouble.of(reached.argumentOfPeriapsis().getAsDouble() + 0.01);
        assertEquals(
                List.of("planeDeg"),
                failures(RAISE.problem.with(new Target(FREE, FREE, FREE, node, FREE)), RAISE.table));
        assertEquals(
                List.of("eccentricityVector"),
                failures(RAISE.problem.with(new Target(FREE, FREE, FREE, FREE, argument)), RAISE.table));
    }

    @Test
    void theLowestPointIsFoundBetweenSteps() {
        TransferProblem p = RAISE.problem;
        double floor = RAISE.lowestRadius - LUMPY.radius() + 2000;
        TransferProblem high = new TransferProblem(
                "",
                p.departure(),
                p.target(),
                p.spacecraft(),
                LUMPY,
                p.eclipse(),
                p.objective(),
                floor,
                p.guidance(),
                p.solver());
        assertEquals(2, miss(high, "belowFloorKm").value(), 0.05);
        assertEquals(List.of("belowFloorKm"), failures(high, RAISE.table));
    }

    @Test
    void thePlanGetsLessSlackOnItsBoundsThanTheFlight() {
        double time = RAISE.table.last(Column.TIME);
        Objective exact = new Objective(1, new Bounds(time, time), Bounds.FREE);
        Objective hair = new Objective(0, new Bounds(0, time * (1 - 1e-5)), Bounds.FREE);
        Objective late = new Objective(0, new Bounds(time * 1.001, time * 2), Bounds.FREE);
        assertEquals(List.of(), failures(RAISE.problem.with(exact), RAISE.table));
        assertEquals(List.of("planOutsideDurationS"), failures(RAISE.problem.with(hair), RAISE.table));
        assertEquals(
                List.of("outsideDurationS", "planOutsideDurationS"), failures(RAISE.problem.with(late), RAISE.table));
    }

    @Test
    void burningIntoTheDryMassIsCaught() {
        double mass = RAISE.table.last(Column.MASS);
        assertEquals(List.of(), failures(RAISE.problem.with(new Spacecraft(1000, 3, 1800, mass)), RAISE.table));
        TransferProblem heavy = RAISE.problem.with(new Spacecraft(1000, 3, 1800, mass + 0.5));
        assertEquals(0.5, miss(heavy, "belowDryMassKg").value(), 1e-4);
        assertEquals(List.of("belowDryMassKg", "planBelowDryMassKg"), failures(heavy, RAISE.table));
    }

    @Test
    void theLongitudeIsCountedThroughEveryRevolution() {
        double reached = RAISE.finalLongitude;
        Objective exact = new Objective(0, Bounds.FREE, new Bounds(reached, reached));
        Objective early = new Objective(0, Bounds.FREE, new Bounds(0, reached - 2 * Math.PI));
        assertEquals(List.of(), failures(RAISE.problem.with(exact), RAISE.table));
        assertEquals(360, miss(RAISE.problem.with(early), "outsideLongitudeDeg").value(), 1e-4);
    }

    @Test
    void columnsThatOthersFlyFromAreCheckedToo() {
        assertEquals(
                List.of("timeS"),
                failures(RAISE.problem, scaled(Column.TIME, 1.001)).subList(0, 1));
        assertEquals(List.of("sunDeg"), failures(RAISE.problem, scaled(Column.SUN_X, 1.0001)));
        assertEquals(List.of("startKm", "sweptAngleDeg"), failures(RAISE.problem, scaled(Column.X, 1.01)));
    }

    @Test
    void hittingTheEarthFails() {
        TransferProblem strong = RAISE.problem.with(new Spacecraft(1000, 60, 1800, 0));
        assertEquals(List.of("unflownDeg", "belowFloorKm"), failures(strong, scaled(Column.Q_TRANSVERSE, -1)));
    }

    @Test
    void escapingOrBurningEverythingFails() {
        for (Spacecraft wild : List.of(
                new Spacecraft(1000, 500, 1e5, 0), new Spacecraft(1000, 3, 1, 0), new Spacecraft(1, 1e9, 1e9, 0))) {
            assertTrue(failures(RAISE.problem.with(wild), RAISE.table).contains("unflownDeg"), wild::toString);
        }
    }

    @Test
    void aMalformedTableFails() {
        for (Trajectory table : List.of(
                Trajectory.EMPTY,
                scaled(Column.Q_RADIAL, Double.NaN),
                scaled(Column.THROTTLE, 1.1),
                scaled(Column.ANGLE, -1),
                scaled(Column.TIME, 0))) {
            assertEquals(List.of("faultyRows"), failures(RAISE.problem, table));
        }
    }

    @Test
    void aSingleRowPassesOnlyIfTheStartIsTheTarget() {
        ReferenceFlight still = fly(RAISE.problem, 0);
        assertEquals(List.of(), failures(still.problem, still.table));
        assertFalse(verify(RAISE.problem, still.table).passed());
    }

    @Test
    void cancellingStopsTheFlight() {
        int[] polls = {0};
        assertThrows(CancellationException.class, () -> new OrekitVerifier()
                .verify(RAISE.problem, RAISE.table, () -> ++polls[0] == 10));
        assertEquals(10, polls[0]);
    }
}
