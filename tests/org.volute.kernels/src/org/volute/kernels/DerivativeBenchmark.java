package org.volute.kernels;

import static org.volute.dynamics.State.SIZE;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.Gradient;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.internal.IdealDynamics;

/**
 * The generated derivatives at one point in sunlight, against Hipparchus differentiating the same equations. Hipparchus
 * has the lighter task, as J3, J4 and the stretch are left out of its copy.
 */
@State(Scope.Thread)
public class DerivativeBenchmark {
    /** The state, the direction and the throttle. */
    private static final int VARIABLES = Equations.STRETCH;

    private static final DSFactory SECOND_ORDER = new DSFactory(VARIABLES, 2);

    private final Model model = model();
    private final Equations equations = model.equations(Eclipse.DEFAULT.gain());
    private final double[] point = {1.8, 0.5, 0.3, 0.2, -0.1, 0.4, 0.9, 10, 0.36, 0.8, 0.48, 0.7};
    private final double[] weights = {1, -2, 3, 0.5, -1.5, 0.2, -0.7, 1};
    private final double[] phase = {0.6, 0.8};
    private final double[] jacobian = new double[SIZE * Equations.VARIABLES];

    private static Model model() {
        Orbit orbit = Orbit.keplerian(24_000e3, 0.7, 0.5, 0, 0, 0);
        return new IdealDynamics()
                .model(new TransferProblem(
                        "Kernels",
                        new Departure(AbsoluteDate.ARBITRARY_EPOCH, Axes.EME2000, orbit, Environment.builtIn()),
                        Target.of(orbit),
                        new Spacecraft(1000, 10, 2000, 0),
                        CentralBody.EARTH,
                        Eclipse.DEFAULT,
                        Objective.MINIMUM_TIME,
                        0,
                        GuidanceSettings.AUTOMATIC,
                        SolverSettings.DEFAULT));
    }

    /** Makes sure that both work out the same numbers. */
    @Setup
    public void check() {
        List<Gradient> first = jacobianHipparchus();
        DerivativeStructure second = hessianHipparchus();
        for (int v = 0; v < VARIABLES; v++) {
            for (int r = 0; r < SIZE; r++) {
                agree(first.get(r).getPartialDerivative(v), jacobianGenerated()[SIZE * v + r]);
            }
            for (int w = 0; w < VARIABLES; w++) {
                int[] orders = new int[VARIABLES];
                orders[v]++;
                orders[w]++;
                agree(second.getPartialDerivative(orders), hessianGenerated()[Equations.VARIABLES * v + w]);
            }
        }
    }

    private static void agree(double one, double other) {
        if (!(Math.abs(one - other) < 1e-13)) {
            throw new IllegalStateException("Two derivatives disagree: " + one + " and " + other + ".");
        }
    }

    @Benchmark
    public double[] jacobianGenerated() {
        load();
        equations.jacobian(1, jacobian, 0);
        return jacobian;
    }

    @Benchmark
    public double[] hessianGenerated() {
        load();
        return equations.hessian(1, weights, 0);
    }

    private void load() {
        equations.setState(point, 0, phase[0], phase[1]);
        equations.setControl(point, Equations.DIRECTION, point[Equations.THROTTLE]);
    }

    @Benchmark
    public List<Gradient> jacobianHipparchus() {
        return rates(v -> Gradient.variable(VARIABLES, v, point[v]));
    }

    @Benchmark
    public DerivativeStructure hessianHipparchus() {
        DerivativeStructure[] rates =
                rates(v -> SECOND_ORDER.variable(v, point[v])).toArray(DerivativeStructure[]::new);
        return rates[0].linearCombination(weights, rates);
    }

    /** The equations of bundles/org.volute.dynamics.equations, with J2 and the thrust. */
    private <T extends CalculusFieldElement<T>> List<T> rates(IntFunction<T> variables) {
        List<T> x = IntStream.range(0, VARIABLES).mapToObj(variables).toList();
        double cos = phase[0];
        double sin = phase[1];
        T rho = x.get(0);
        T hx = x.get(3);
        T hy = x.get(4);
        T eta = x.get(Equations.THROTTLE);
        T kappaC = x.get(1).multiply(cos).add(x.get(2).multiply(sin)).add(1);
        T kappaS = x.get(1).multiply(sin).subtract(x.get(2).multiply(cos));
        T radius = rho.divide(kappaC);
        T squared = radius.square();
        T lever = squared.divide(kappaC);
        T latitude = hx.multiply(sin).subtract(hy.multiply(cos));
        T half = hx.square().add(hy.square()).add(1).multiply(0.5);

        T poleRadial = latitude.divide(half);
        T poleTransverse = hx.multiply(cos).add(hy.multiply(sin)).divide(half);
        T poleNormal = half.reciprocal().subtract(1);
        T oblate = squared.square().reciprocal().multiply(-3 * CentralBody.EARTH.j2());
        T sideways = oblate.multiply(poleRadial);
        T thrust = eta.divide(x.get(6)).multiply(model.thrust());
        T radial = oblate.multiply(poleRadial.square().multiply(-1.5).add(0.5))
                .add(thrust.multiply(x.get(8)))
                .multiply(squared);
        T transverse =
                sideways.multiply(poleTransverse).add(thrust.multiply(x.get(9))).multiply(lever);
        T normal = sideways.multiply(poleNormal).add(thrust.multiply(x.get(10))).multiply(lever);

        T along = kappaC.multiply(transverse).multiply(2);
        T across = radial.add(kappaS.multiply(transverse));
        T twist = latitude.multiply(normal);
        T tilt = half.multiply(normal);
        T clock = radius.divide(kappaC).multiply(rho.sqrt()).multiply(model.timeUnit());
        return List.of(
                rho.multiply(transverse).multiply(2),
                across.multiply(sin).add(along.multiply(cos)),
                along.multiply(sin).subtract(across.multiply(cos)),
                tilt.multiply(cos).add(hy.multiply(twist)),
                tilt.multiply(sin).subtract(hx.multiply(twist)),
                twist,
                clock.multiply(eta).multiply(-model.massRate()),
                clock);
    }
}
