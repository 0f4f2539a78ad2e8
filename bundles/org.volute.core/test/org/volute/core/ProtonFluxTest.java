package org.volute.core;

import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Trajectory.Column;

/** The fit against AP-8 MIN above 4 MeV, and its integral along tables. */
class ProtonFluxTest {
    private static final CentralBody EARTH = CentralBody.EARTH;
    private static final Environment ENVIRONMENT = Environment.builtIn();

    /** From NASA's own routine, TRARA1, per cm² and second. B/B0 is 2 where the squared sine is 0.15434. */
    @ParameterizedTest
    @CsvSource({"1.5, 0, 4.086e5", "2, 0, 2.262e6", "2.5, 0.15434, 1.395e5"})
    void theFitIsNearNasasValues(double shell, double squaredSine, double flux) {
        double radius = shell * (1 - squaredSine) * ProtonFlux.REFERENCE_RADIUS;
        assertEquals(1, ProtonFlux.at(radius, Math.sqrt(squaredSine)) / 1e4 / flux, 0.06);
    }

    /** AP-8 MIN itself, per cm², summed in 100,000 steps over 50 rad of a 250 x 35,786 km orbit, outside Volute. */
    @ParameterizedTest
    @CsvSource({"0, 0, 4.0754e10", "27, 180, 4.6389e9", "60, 90, 2.5781e10"})
    void theFluenceOfATransferOrbitIsThatOfTheTables(double inclination, double perigee, double fluence) {
        Orbit orbit = Orbit.keplerian(24396.137e3, 0.72831, toRadians(inclination), 0, toRadians(perigee), 0);
        assertEquals(1, ProtonFlux.fluence(problem(orbit), coast(orbit, 0.25, 200)) / 1e4 / fluence, 0.01);
    }

    @Property(seed = "1", tries = 60)
    void rowsAQuarterOfARadianApartGiveTheFluenceOfDenseOnes(@ForAll long seed) {
        Orbit orbit = MeanElementsTest.random(new Random(seed));
        double dense = ProtonFlux.fluence(problem(orbit), coast(orbit, 0.01, 1250));
        assertEquals(dense, ProtonFlux.fluence(problem(orbit), coast(orbit, 0.25, 50)), 0.005 * dense + 1e8);
    }

    /** AP-8's peak is 2.3e6 per cm² and second. The second difference of a step or a kink would be far larger. */
    @Property(seed = "2", tries = 3000)
    void theFluxIsBoundedAndSmoothEverywhere(@ForAll long seed) {
        Random random = new Random(seed);
        double radius = random.nextDouble(40e6);
        double sine = random.nextDouble(-1, 1);
        double flux = ProtonFlux.at(radius, sine);
        assertTrue(flux >= 0 && flux < 2.4e10);
        assertEquals(2 * flux, ProtonFlux.at(radius - 5e3, sine) + ProtonFlux.at(radius + 5e3, sine), 2e5);
    }

    @Test
    void thereIsNoFluxAtTheCentreOverThePolesOrInGeostationaryOrbit() {
        assertEquals(0, ProtonFlux.at(Vector3D.ZERO));
        assertEquals(0, ProtonFlux.at(12e6, 1));
        assertEquals(0, ProtonFlux.at(new Vector3D(42164e3, 0, 0)));
    }

    @Test
    void theBeltLiesSouthOfTheEquatorUnderTheDipolesPole() {
        Vector3D south = new Vector3D(12e6, new Vector3D(toRadians(-72.68), toRadians(-9.41)));
        assertEquals(1, ProtonFlux.at(south) / ProtonFlux.at(12e6, 0), 1e-12);
    }

    @Property(seed = "3", tries = 50)
    void aWildTableHasAFiniteFluence(@ForAll long seed) {
        Random random = new Random(seed);
        double[] wild = {0, 1, -9e6, 9e6, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        Trajectory.Builder rows = new Trajectory.Builder();
        for (int row = 0; row < 200; row++) {
            rows.add(random.ints(Trajectory.WIDTH, 0, wild.length)
                    .mapToDouble(i -> wild[i])
                    .toArray());
        }
        double fluence = ProtonFlux.fluence(problem(Orbit.keplerian(7e6, 0, 0, 0, 0, 0)), rows.build());
        assertTrue(fluence >= 0 && Double.isFinite(fluence));
    }

    private static Trajectory coast(Orbit start, double step, int steps) {
        Trajectory.Builder rows = new Trajectory.Builder();
        double[] row = new double[Trajectory.WIDTH];
        for (int i = 0; i <= steps; i++) {
            Orbit now =
                    new Orbit(start.p(), start.f(), start.g(), start.h(), start.k(), start.trueLongitude() + i * step);
            row[Column.TIME.ordinal()] =
                    (now.meanLongitude() - start.meanLongitude()) / (2 * Math.PI) * start.period(EARTH);
            row[Column.ANGLE.ordinal()] = i * step;
            System.arraycopy(now.state(EARTH).getPosition().toArray(), 0, row, Column.X.ordinal(), 3);
            System.arraycopy(now.state(EARTH).getVelocity().toArray(), 0, row, Column.VX.ordinal(), 3);
            rows.add(row);
        }
        return rows.build();
    }

    private static TransferProblem problem(Orbit orbit) {
        AbsoluteDate epoch = new AbsoluteDate(2030, 3, 1, ENVIRONMENT.utc());
        return new TransferProblem(
                "",
                new Departure(epoch, Axes.TOD, orbit, ENVIRONMENT),
                Target.FREE,
                new Spacecraft(1000, 1, 1800, 0),
                EARTH,
                Eclipse.DEFAULT,
                Objective.MINIMUM_TIME,
                0,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }
}
