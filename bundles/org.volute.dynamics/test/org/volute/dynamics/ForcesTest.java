package org.volute.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.orekit.forces.ForceModel;
import org.orekit.forces.empirical.ParametricAcceleration;
import org.orekit.forces.empirical.PolynomialAccelerationModel;
import org.orekit.frames.LOFType;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Workers;
import org.volute.dynamics.internal.IdealDynamics;
import org.volute.flight.ForceModels;

/** The suite that every force passes. A new one needs a line in {@link Force}. */
class ForcesTest {
    private static final int N = Equations.VARIABLES;
    private static final int ELEMENTS = 6;
    private static final double END = 4 * Math.PI;

    /** Each with an orbit on which it matters, and the errors allowed as shares of its peak: smooth, and corrected. */
    enum Force {
        SUN(new Forces(true, false, 0, Optional.empty(), Optional.empty(), List.of()), 3e7, 0.4, 1e-5, 1e-5),
        MOON(new Forces(false, true, 0, Optional.empty(), Optional.empty(), List.of()), 5e7, 0.7, 3e-4, 3e-4),
        /** The smooth density has no day and night, and the samples miss some of its bands of latitude. */
        DRAG(
                new Forces(
                        false, false, 0, Optional.of(new Forces.Drag(30, 2.2, 150, 15)), Optional.empty(), List.of()),
                6.75e6,
                0.004,
                0.5,
                0.03),
        /** Judged away from the edges of the shadow. */
        RADIATION(
                new Forces(
                        false,
                        false,
                        0,
                        Optional.empty(),
                        Optional.of(new Forces.RadiationPressure(30, 1.3)),
                        List.of()),
                8e6,
                0.1,
                0.001,
                0.002),
        /** The smooth model has only the tilt of the pole, which has a test of its own. */
        FIELD(new Forces(false, false, 8, Optional.empty(), Optional.empty(), List.of()), 7e6, 0.02, 1.5, 0.005),
        /** The smooth model has none of it. */
        CONTRIBUTED(
                new Forces(
                        false,
                        false,
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        List.of(new Forces.Contributed("push", Map.of()))),
                1e7,
                0.2,
                1.01,
                1e-4);

        final Forces forces;
        final double a;
        final double e;
        final double smooth;
        final double corrected;

        Force(Forces forces, double a, double e, double smooth, double corrected) {
            this.forces = forces;
            this.a = a;
            this.e = e;
            this.smooth = smooth;
            this.corrected = corrected;
        }
    }

    /** A steady push along an inertial axis, by one of Orekit's stock models. */
    private static final class Push implements ForceProvider {
        @Override
        public String id() {
            return "push";
        }

        @Override
        public String description() {
            return "A steady push";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public ForceModel create(Map<String, String> parameters, TransferProblem problem) {
            ForceModel model = new ParametricAcceleration(
                    new Vector3D(1, 2, 3),
                    true,
                    new PolynomialAccelerationModel("push", problem.departure().epoch(), 0));
            model.getParametersDrivers().get(0).setValue(1e-6);
            return model;
        }
    }

    /** One force along a Keplerian orbit, of any inclination, so that the mirror image is tried too. */
    private static final class Fixture {
        final Random random;
        final Model without;
        final Model smooth;
        final Model corrected;
        private final Orbit orbit;

        Fixture(Force force, long seed) {
            random = new Random(seed);
            orbit = Orbit.keplerian(
                    force.a,
                    force.e,
                    random.nextDouble(3),
                    random.nextDouble(6),
                    random.nextDouble(6),
                    random.nextDouble(6));
            CentralBody body = CentralBody.EARTH.withEgm96Zonals(8);
            TransferProblem plain = Problems.model(orbit, body, false).problem();
            AbsoluteDate epoch = plain.departure().epoch().shiftedBy(random.nextInt(400) * Objective.DAY);
            plain = plain.with(
                    new Departure(epoch, Axes.EME2000, orbit, Problems.ENVIRONMENT.withForces(List.of(new Push()))));
            without = new IdealDynamics().model(plain);
            smooth = new IdealDynamics().model(plain.with(body, force.forces));
            try (Workers workers = new Workers(1, () -> false)) {
                corrected = smooth.correctedAlong(new Course(END, true, () -> this::state), workers);
            }
        }

        void state(double angle, double[] y) {
            System.arraycopy(without.initialState(), 0, y, 0, State.SIZE);
            double anomaly = orbit.trueAnomaly();
            double mean = KeplerianAnomalyUtility.ellipticTrueToMean(orbit.eccentricity(), anomaly + angle)
                    - KeplerianAnomalyUtility.ellipticTrueToMean(orbit.eccentricity(), anomaly);
            y[State.TIME] =
                    mean / (2 * Math.PI) * orbit.period(without.problem().body()) / Objective.DAY;
            y[State.MASS] = 0.8;
        }

        /** {@return the variables at an angle, with the engine on} */
        double[] variables(double angle) {
            double[] x = new double[N];
            state(angle, x);
            x[Equations.DIRECTION + 1] = 1;
            x[Equations.THROTTLE] = 1;
            return x;
        }
    }

    private static Equations at(Model model, double[] x, double angle, double pace, Stretch kind) {
        Equations equations = model.equations(30);
        equations.setClock(pace, kind, x[Equations.STRETCH]);
        equations.setState(x, 0, Math.cos(angle), Math.sin(angle));
        equations.setAngle(angle);
        equations.setControl(x, Equations.DIRECTION, x[Equations.THROTTLE]);
        return equations;
    }

    /** In the dark, as on a coast: the forces act there too. */
    private static double[] rates(Equations equations) {
        double[] rates = new double[State.SIZE];
        equations.rates(0, rates, 0);
        return rates;
    }

    private static double[] jacobian(Equations equations, double light) {
        double[] jacobian = new double[State.SIZE * N];
        equations.jacobian(light, jacobian, 0);
        return jacobian;
    }

    /** {@return the rates that Orekit's force causes} Its acceleration is put in the place of the thrust. */
    private static double[] orekitsRates(Fixture fixture, double[] x, double angle) {
        Equations plain = at(fixture.without, x, angle, 1, Stretch.NONE);
        double[] row = new double[Trajectory.WIDTH];
        plain.describe(row);
        Trajectory.Builder rows = new Trajectory.Builder();
        rows.add(row);
        Trajectory table = rows.build();
        PVCoordinates place = table.state(0);
        Vector3D[] pulls = Stream.of(fixture.smooth, fixture.without)
                .map(model -> new ForceModels(model.problem()))
                .map(full -> full.acceleration(full.state(table.last(Column.TIME), place, table.last(Column.MASS))))
                .toArray(Vector3D[]::new);
        Vector3D local = LOFType.QSW.rotationFromInertial(place).applyTo(pulls[0].subtract(pulls[1]));
        double[] shares = local.scalarMultiply(table.last(Column.MASS) / Problems.SPACECRAFT.thrust())
                .toArray();
        shares[2] *= fixture.without.isMirrored() ? -1 : 1;
        double[] byThrust = jacobian(plain, 1);
        double[] rates = new double[State.SIZE];
        for (int axis = 0; axis < 3; axis++) {
            for (int r = 0; r < ELEMENTS; r++) {
                rates[r] += shares[axis] * byThrust[State.SIZE * (Equations.DIRECTION + axis) + r];
            }
        }
        return rates;
    }

    private static boolean isNearShadowsEdge(Fixture fixture, double[] x, double angle) {
        TransferProblem problem = fixture.without.problem();
        Model shaded = new IdealDynamics()
                .model(Problems.model(problem.departure().orbit(), problem.body(), true)
                        .problem()
                        .with(problem.departure()));
        return Math.abs(at(shaded, x, angle, 1, Stretch.NONE).depth()) < 0.5;
    }

    /** The expected rates are those of Orekit's model, at angles between the samples of the defect. */
    @Property(tries = 36, seed = "21")
    void theRatesAreOrekits(@ForAll Force force, @ForAll long seed) {
        Fixture fixture = new Fixture(force, seed);
        double peak = 0;
        double smoothError = 0;
        double correctedError = 0;
        for (double angle = 0.5; angle < END - 0.5; angle += 0.83) {
            double[] x = fixture.variables(angle);
            if (force != Force.RADIATION || !isNearShadowsEdge(fixture, x, angle)) {
                double[] added = orekitsRates(fixture, x, angle);
                double[] expected = MathArrays.ebeAdd(added, rates(at(fixture.without, x, angle, 1, Stretch.NONE)));
                peak = Math.max(peak, MathArrays.safeNorm(added));
                smoothError = Math.max(
                        smoothError,
                        MathArrays.distance(expected, rates(at(fixture.smooth, x, angle, 1, Stretch.NONE))));
                correctedError = Math.max(
                        correctedError,
                        MathArrays.distance(expected, rates(at(fixture.corrected, x, angle, 1, Stretch.NONE))));
            }
        }
        assertEquals(0, correctedError / peak, force.corrected);
        assertEquals(0, smoothError / peak, force.smooth);
    }

    /** The expected values are central differences of what the force adds, with eclipses off and the engine dark. */
    @Property(tries = 90, seed = "22")
    void theDerivativesByEveryVariableAreTheDifferences(@ForAll Force force, @ForAll long seed, @ForAll Stretch kind) {
        Fixture fixture = new Fixture(force, seed);
        double angle = fixture.random.nextDouble(1, END - 1);
        double pace = kind == Stretch.VIRTUAL ? 7 : 1;
        double[] x = fixture.variables(angle);
        x[Equations.STRETCH] = 0.1;
        double[] weights = fixture.random.doubles(State.SIZE, -1, 1).toArray();
        Arrays.fill(weights, ELEMENTS, State.SIZE, 0);
        BiFunction<double[], Function<Equations, double[]>, double[]> added = (point, what) -> MathArrays.ebeSubtract(
                what.apply(at(fixture.corrected, point, angle, pace, kind)),
                what.apply(at(fixture.without, point, angle, pace, kind)));
        double[] jacobian = added.apply(x, equations -> jacobian(equations, 0));
        double[] hessian = added.apply(x, equations -> Arrays.copyOf(equations.hessian(0, weights, 0), N * N));
        // The noise is the rounding of J2's rates, and of a tide as the difference of two pulls, over the step.
        double step = force == Force.DRAG ? 1e-7 : force == Force.SUN || force == Force.MOON ? 1e-4 : 1e-6;
        double noise = (1e-17 * pace + 1e-11 * MathArrays.safeNorm(added.apply(x, ForcesTest::rates))) / step;
        for (int v = 0; v < N; v++) {
            double[] ahead = x.clone();
            double[] behind = x.clone();
            ahead[v] += step;
            behind[v] -= step;
            double[] first = MathArrays.scale(
                    0.5 / step,
                    MathArrays.ebeSubtract(
                            added.apply(ahead, ForcesTest::rates), added.apply(behind, ForcesTest::rates)));
            double[] second = MathArrays.scale(
                    0.5 / step,
                    MathArrays.ebeSubtract(
                            added.apply(ahead, equations -> jacobian(equations, 0)),
                            added.apply(behind, equations -> jacobian(equations, 0))));
            double[] bends = MatrixUtils.createRealMatrix(IntStream.range(0, N)
                            .mapToObj(w -> Arrays.copyOfRange(second, State.SIZE * w, State.SIZE * (w + 1)))
                            .toArray(double[][]::new))
                    .operate(weights);
            assertArrayEquals(
                    first,
                    Arrays.copyOfRange(jacobian, State.SIZE * v, State.SIZE * (v + 1)),
                    1e-4 * MathArrays.safeNorm(first) + noise,
                    "by " + v);
            assertArrayEquals(
                    bends,
                    Arrays.copyOfRange(hessian, N * v, N * (v + 1)),
                    1e-4 * MathArrays.safeNorm(bends) + 10 * noise,
                    "twice by " + v);
        }
    }

    /** The expected rates are the mean of the exact Moon's over three months. Its octupole does not average out. */
    @Test
    void onACompressedMeshTheMoonIsItsAverage() {
        Fixture fixture = new Fixture(Force.MOON, 5);
        double[] x = fixture.variables(0);
        x[State.RHO] = 2;
        x[State.EX] = 0.1;
        x[State.EY] = 0.1;
        double months = 3 * 27.3217;
        double[] mean = new double[State.SIZE];
        for (int i = 0; i < 300; i++) {
            x[State.TIME] = months * i / 300;
            mean = MathArrays.ebeAdd(mean, MathArrays.scale(1.0 / 300, moonsRates(fixture, x, 1)));
        }
        x[State.TIME] = months / 2;
        assertEquals(
                0,
                MathArrays.distance(mean, MathArrays.scale(0.1, moonsRates(fixture, x, 10))),
                0.03 * MathArrays.safeNorm(mean));
    }

    /** The expected turn is J2's nodal regression about the true pole, less that about z: it tilts an equatorial orbit. */
    @Test
    void anOrbitInTheEquatorOfEme2000PrecessesAboutTheTruePole() {
        CentralBody body = CentralBody.EARTH.withEgm96Zonals(2);
        Model plain = Problems.model(Orbit.keplerian(7e6, 0, 0, 0, 0, 0), body, false);
        Model model = new IdealDynamics().model(plain.problem().with(body, Force.FIELD.forces));
        double[] x = Arrays.copyOf(model.initialState(), N);
        double[] turn = new double[State.SIZE];
        for (int i = 0; i < 12; i++) {
            turn = MathArrays.ebeAdd(
                    turn, MathArrays.scale(2.0 / 12, rates(at(model, x, Math.PI * i / 6, 1, Stretch.NONE))));
        }
        Vector3D pole = new ForceModels(model.problem()).pole(0);
        // The orbit's pole moves by minus the precession times (pole × z); it is 2 (hy, -hx).
        assertEquals(-model.precession(x) * pole.getY(), turn[State.HY], 1e-9);
        assertEquals(-model.precession(x) * pole.getX(), turn[State.HX], 1e-9);
    }

    private static double[] moonsRates(Fixture fixture, double[] x, double pace) {
        return MathArrays.ebeSubtract(
                rates(at(fixture.smooth, x, 1, pace, Stretch.NONE)),
                rates(at(fixture.without, x, 1, pace, Stretch.NONE)));
    }
}
