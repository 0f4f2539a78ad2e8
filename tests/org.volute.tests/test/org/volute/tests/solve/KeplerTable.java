package org.volute.tests.solve;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Forces;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceModels;
import org.volute.flight.Shadow;

/** Tables on a Kepler orbit, with an engine too weak to change it, so that what they reach has a closed form. */
final class KeplerTable {
    private static final double ROW_ANGLE = 0.02;
    private static final double JUMP = 1e-7;

    private KeplerTable() {}

    /** {@return a problem that starts on an orbit, under a point mass} Its epoch is 1 March 2030. */
    static TransferProblem problem(Orbit orbit, boolean eclipses) {
        TransferProblem ideal = Problems.ideal(orbit, Target.of(orbit), 1e-5);
        return eclipses ? Problems.real(orbit, ideal.target(), 1e-5).with(ideal.body(), Forces.NONE) : ideal;
    }

    /** {@return a table with transverse thrust} The engine starts off, and is switched at each of some swept angles (rad). */
    static Trajectory of(TransferProblem problem, double sweep, double... switches) {
        return of(problem, sweep, ROW_ANGLE, angle -> Vector3D.PLUS_J, switches);
    }

    /** {@return a table with rows so far apart (rad), and a local thrust direction by the swept angle} */
    static Trajectory of(
            TransferProblem problem,
            double sweep,
            double rowAngle,
            DoubleFunction<Vector3D> direction,
            double... switches) {
        TreeSet<Double> angles = new TreeSet<>(List.of(sweep));
        for (int i = 0; i * rowAngle < sweep - 1e-6; i++) {
            angles.add(i * rowAngle);
        }
        Arrays.stream(switches).filter(at -> at > 0).forEach(at -> angles.addAll(List.of(at - JUMP, at + JUMP)));
        Orbit start = problem.departure().orbit();
        ForceModels forces = new ForceModels(problem);
        Shadow shadow = new Shadow(problem.eclipse(), problem.body().radius());
        Trajectory.Builder rows = new Trajectory.Builder();
        for (double angle : angles) {
            PVCoordinates state = new Orbit(
                            start.p(), start.f(), start.g(), start.h(), start.k(), start.trueLongitude() + angle)
                    .state(problem.body());
            double time = time(problem, angle);
            double throttle = Arrays.stream(switches).filter(at -> at <= angle).count() % 2;
            rows.add(MathArrays.concatenate(
                    new double[] {time},
                    state.getPosition().toArray(),
                    state.getVelocity().toArray(),
                    new double[] {
                        problem.spacecraft().mass(), throttle, shadow.light(forces.sun(time), state.getPosition())
                    },
                    direction.apply(angle).toArray(),
                    forces.sun(time).toArray(),
                    new double[] {angle}));
        }
        return rows.build();
    }

    /** {@return the time (s) at a swept angle (rad), by Kepler's equation} The orbit must start at its perigee. */
    static double time(TransferProblem problem, double angle) {
        Orbit orbit = problem.departure().orbit();
        return KeplerianAnomalyUtility.ellipticTrueToMean(orbit.eccentricity(), angle)
                * orbit.period(problem.body())
                / (2 * Math.PI);
    }
}
