package org.volute.guidance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Axes;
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
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.dynamics.internal.IdealDynamics;

class LyapunovTest {
    private static final Environment ENVIRONMENT = Environment.builtIn();
    private static final double RADIUS = CentralBody.EARTH.radius();
    private static final double AZIMUTH = 0.4;
    private static final double ELEVATION = 0.7;

    /** Far above the altitude limit, where V is the paper's. */
    private static Orbit draw(Random random) {
        return Orbit.keplerian(
                random.nextDouble(3e7, 5e7),
                random.nextDouble(0.01, 0.6),
                random.nextDouble(0.01, 1.4),
                random.nextDouble(6),
                random.nextDouble(6),
                random.nextDouble(6));
    }

    private static Model model(Orbit from, Orbit to) {
        return new IdealDynamics()
                .model(new TransferProblem(
                        "test",
                        new Departure(new AbsoluteDate(2030, 1, 1, ENVIRONMENT.utc()), Axes.EME2000, from, ENVIRONMENT),
                        Target.of(to),
                        new Spacecraft(1000, 1, 2000, 0),
                        CentralBody.EARTH,
                        Eclipse.DEFAULT,
                        Objective.MINIMUM_TIME,
                        0,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT));
    }

    private static Vector3D axis(Orbit orbit, Vector3D perifocal) {
        return new Rotation(
                        RotationOrder.ZXZ,
                        RotationConvention.VECTOR_OPERATOR,
                        orbit.node(),
                        orbit.inclination(),
                        orbit.argumentOfPeriapsis())
                .applyTo(perifocal);
    }

    /** The paper's definition by angles: the eccentricity vectors are compared after tilting one plane onto the other. */
    @Property(tries = 200, seed = "41")
    void theRegularFormEqualsTheGeometricDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        Orbit from = draw(random);
        Orbit to = draw(random);
        Vector3D pole = axis(from, Vector3D.PLUS_K);
        Vector3D targetPole = axis(to, Vector3D.PLUS_K);
        Vector3D tilted = new Rotation(targetPole, pole).applyTo(axis(to, Vector3D.PLUS_I));
        double shape =
                new Vector3D(from.eccentricity(), axis(from, Vector3D.PLUS_I), -to.eccentricity(), tilted).getNormSq();
        double plane = Math.pow(Math.tan(Vector3D.angle(pole, targetPole) / 2), 2);
        double energy = Math.pow(Math.sqrt(to.semiMajorAxis() / from.semiMajorAxis()) - 1, 2);
        double expected = Math.cos(AZIMUTH) * Math.cos(ELEVATION) / 2 * Math.sqrt(RADIUS / to.semiMajorAxis()) * energy
                + Math.sqrt(RADIUS / from.p())
                        * (Math.sin(AZIMUTH) * Math.cos(ELEVATION) * shape / 2 + Math.sin(ELEVATION) * plane);
        Model model = model(from, to);
        assertEquals(
                expected,
                new Lyapunov(model, model.target(), AZIMUTH, ELEVATION).value(model.initialState()),
                1e-11 * expected);
    }

    /** Against central differences of V, σ included. */
    @Property(tries = 100, seed = "42")
    void theGradientIsThatOfV(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(draw(random), draw(random));
        Lyapunov function = new Lyapunov(model, model.target(), AZIMUTH, ELEVATION);
        double[] gradient = new double[State.SIZE];
        function.gradient(model.initialState(), Drift.Turn.NONE, gradient);
        for (int r = 0; r <= State.SIGMA; r++) {
            double[] up = model.initialState();
            double[] down = model.initialState();
            up[r] += 1e-5;
            down[r] -= 1e-5;
            assertEquals(
                    (function.value(up) - function.value(down)) / 2e-5,
                    gradient[r],
                    1e-5 * (1 + Math.abs(gradient[r])));
        }
    }
}
