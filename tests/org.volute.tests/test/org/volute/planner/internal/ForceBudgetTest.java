package org.volute.planner.internal;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.ForceEffect;
import org.volute.core.Forces;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.planner.internal.PathSamples.Sample;
import org.volute.tests.Rig;

/** What the forces are worth, along coasts whose answer is known in closed form. */
class ForceBudgetTest {
    private static final CentralBody SPHERE =
            new CentralBody(CentralBody.EARTH.mu(), CentralBody.EARTH.radius(), 0, 0, 0);
    private static final double MASS = 1000;
    private static final Optional<Forces.Drag> DRAG = Optional.of(new Forces.Drag(10, 2.2, 150, 15));
    private static final Optional<Forces.RadiationPressure> LIGHT = Optional.of(new Forces.RadiationPressure(10, 1.3));

    private static TransferProblem problem(Orbit orbit, CentralBody body, Forces forces) {
        Departure departure = new Departure(
                new AbsoluteDate(2030, 6, 1, Rig.ENVIRONMENT.utc()), Axes.EME2000, orbit, Rig.ENVIRONMENT);
        return new TransferProblem(
                        "coast",
                        departure,
                        Target.of(orbit),
                        new Spacecraft(MASS, 1, 2000, 0),
                        body,
                        Eclipse.DEFAULT,
                        Objective.MINIMUM_TIME,
                        0,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT)
                .with(body, forces);
    }

    /** A Keplerian coast. */
    private static Trajectory coast(TransferProblem problem, double revolutions) {
        Departure departure = problem.departure();
        Orbit start = departure.orbit();
        Trajectory.Builder table = new Trajectory.Builder();
        double[] row = new double[Trajectory.WIDTH];
        double mean = start.meanLongitude();
        int steps = (int) Math.ceil(revolutions * 26);
        for (int i = 0; i <= steps; i++) {
            double angle = 2 * Math.PI * revolutions * i / steps;
            Orbit now = new Orbit(start.p(), start.f(), start.g(), start.h(), start.k(), start.trueLongitude() + angle);
            double time = (now.meanLongitude() - mean) / (2 * Math.PI) * start.period(SPHERE);
            Vector3D sun = Rig.ENVIRONMENT.sun().getPosition(departure.epoch().shiftedBy(time), departure.frame());
            System.arraycopy(now.state(SPHERE).getPosition().toArray(), 0, row, Column.X.ordinal(), 3);
            System.arraycopy(now.state(SPHERE).getVelocity().toArray(), 0, row, Column.VX.ordinal(), 3);
            System.arraycopy(sun.toArray(), 0, row, Column.SUN_X.ordinal(), 3);
            row[Column.TIME.ordinal()] = time;
            row[Column.MASS.ordinal()] = MASS;
            row[Column.ANGLE.ordinal()] = angle;
            table.add(row);
        }
        return table.build();
    }

    private static ForceEffect effect(TransferProblem problem, Trajectory table, String key) {
        return ForceBudget.of(problem, table).stream()
                .filter(effect -> effect.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The time average of the distance on an ellipse is a (1 + e²/2). */
    @Property(tries = 15, seed = "12")
    void theSamplesAreFewAndAverageOverTime(
            @ForAll @DoubleRange(min = 0, max = 0.75) double e,
            @ForAll @DoubleRange(min = 30, max = 600) double revolutions) {
        Trajectory table =
                coast(problem(Orbit.keplerian(27e6, e, 1, 2, 3, 0), SPHERE, Forces.NONE), Math.rint(revolutions));
        List<Sample> samples = PathSamples.of(table, SPHERE);
        double sum = samples.stream()
                .mapToDouble(sample -> sample.weight()
                        * sample.orbit().state(SPHERE).getPosition().getNorm())
                .sum();
        assertEquals(1 + e * e / 2, sum / table.last(Column.TIME) / 27e6, 2e-3);
        assertTrue(samples.size() < 3200);
    }

    /** Sunlight in the plane of a circular orbit changes e at 3 f / (2 v), and a unit of e is worth v / 2. */
    @Test
    void threeQuartersOfTheSunlightsPushIsNet() {
        Orbit ecliptic = Orbit.keplerian(150e6, 0, toRadians(23.44), 0, 0, 0);
        TransferProblem problem =
                problem(ecliptic, SPHERE, new Forces(false, false, 0, Optional.empty(), LIGHT, List.of()));
        Trajectory table = coast(problem, 1);
        ForceEffect light = effect(problem, table, "radiationPressure");
        double distance = 1.014; // au, in June
        assertEquals(
                4.56e-6 * 13 / MASS * table.last(Column.TIME) / (distance * distance),
                light.grossDeltaV(),
                0.02 * light.grossDeltaV());
        assertEquals(0.75, light.netDeltaV() / light.grossDeltaV(), 0.02);
    }

    /** The closed forms of the warning and the samples of Orekit's models share no equation of a force. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "24400, 0.72, 20, 100, sun, Sun's pull, 0.15",
                "24400, 0.72, 20, 100, moon, Moon's pull, 0.15",
                "42164, 0, 0, 60, radiationPressure, radiation pressure, 0.3",
                "42164, 0, 0, 60, gravityField, full field, 0.4",
                "6778, 0, 50, 60, drag, drag, 0.4",
                "6778, 0, 50, 600, drag, drag, 0.4",
                "7200, 0, 40, 30, gravityField, full field, 0.4"
            })
    void theWarningsRoughSizeIsNearTheSampledOne(
            double aKm, double e, double iDeg, double revolutions, String key, String name, double tolerance) {
        Orbit orbit = Orbit.keplerian(1000 * aKm, e, toRadians(iDeg), 1, 2, 0);
        TransferProblem bare = problem(orbit, CentralBody.EARTH, Forces.NONE);
        TransferProblem full =
                problem(orbit, CentralBody.EARTH.withEgm96Zonals(8), new Forces(true, true, 8, DRAG, LIGHT, List.of()));
        Trajectory table = coast(bare, revolutions);
        String warning = MissingForces.warning(bare, table).orElseThrow();
        Matcher size = Pattern.compile(name + " ([\\d.]+) m/s").matcher(warning);
        assertTrue(size.find(), warning);
        assertEquals(
                1, Double.parseDouble(size.group(1)) / effect(full, table, key).netDeltaV(), tolerance, warning);
        assertEquals(Optional.empty(), MissingForces.warning(full, table));
    }

    /** The apogee is put where the Moon is at that time, 50,000 km short of it. */
    @Test
    void aPathNearTheMoonIsWarnedOf() {
        Departure any = problem(Orbit.keplerian(42e6, 0, 0, 0, 0, 0), SPHERE, Forces.NONE)
                .departure();
        Vector3D moon = Rig.ENVIRONMENT.moon().getPosition(any.epoch(), any.frame());
        Vector3D position = moon.scalarMultiply(1 - 50e6 / moon.getNorm());
        Vector3D velocity = Vector3D.PLUS_K.crossProduct(moon).normalize().scalarMultiply(300);
        TransferProblem near = problem(Orbit.of(new PVCoordinates(position, velocity), SPHERE), SPHERE, Forces.NONE);
        String warning = MoonPassage.warning(near.departure(), coast(near, 0.2)).orElseThrow();
        assertTrue(warning.matches(".* about 5\\d000 km of the Moon on day 0.*"), warning);
        TransferProblem far =
                problem(Orbit.of(new PVCoordinates(position.negate(), velocity.negate()), SPHERE), SPHERE, Forces.NONE);
        assertEquals(Optional.empty(), MoonPassage.warning(far.departure(), coast(far, 0.2)));
    }
}
