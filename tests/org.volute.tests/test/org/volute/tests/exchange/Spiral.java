package org.volute.tests.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.frames.LOFType;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Effort;
import org.volute.core.Orbit;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.tests.flight.PlainForces;

/**
 * An exactly known flight under a made-up law with coasts. Its plan has rows as far apart as a trajectory may have them,
 * and its truth has four more between each two.
 */
public final class Spiral {
    private static final double SPACING = 0.25;
    private static final int BETWEEN = 5;

    public final Trajectory plan;
    final Trajectory truth;

    private final TransferProblem problem;
    private final PlainForces forces;
    private final DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-12, 0.01, 1e-9, 1e-13);

    public Spiral(TransferProblem problem, int revolutions) {
        this.problem = problem;
        this.forces = new PlainForces(problem);
        Departure start = problem.departure();
        Orbit o = start.orbit();
        PVCoordinates first = new EquinoctialOrbit(
                        o.semiMajorAxis(),
                        o.f(),
                        o.g(),
                        o.h(),
                        o.k(),
                        o.trueLongitude(),
                        PositionAngleType.TRUE,
                        start.frame(),
                        start.epoch(),
                        problem.body().mu())
                .getPVCoordinates();
        Vector3D r = first.getPosition();
        Vector3D v = first.getVelocity();
        double[] y = {
            r.getX(),
            r.getY(),
            r.getZ(),
            v.getX(),
            v.getY(),
            v.getZ(),
            problem.spacecraft().mass(),
            0
        };
        double[] from = control(0, 1);
        Trajectory.Builder sparse = new Trajectory.Builder().add(row(y, from));
        Trajectory.Builder dense = new Trajectory.Builder().add(row(y, from));
        for (int i = 1; i * SPACING < 2 * Math.PI * revolutions; i++) {
            double throttle = i % 19 < 15 ? 1 : 0;
            for (double[] to : throttle == from[1]
                    ? List.of(control(i * SPACING, throttle))
                    : List.of(control(i * SPACING, from[1]), control(i * SPACING + 1e-7, throttle))) {
                for (int k = 0; k < BETWEEN; k++) {
                    y = fly(y, mix(from, to, (double) k / BETWEEN), mix(from, to, (k + 1.0) / BETWEEN));
                    dense.add(row(y, mix(from, to, (k + 1.0) / BETWEEN)));
                }
                sparse.add(row(y, to));
                from = to;
            }
        }
        plan = sparse.build();
        truth = dense.build();
    }

    TransferResult result(Status status) {
        Verification passed = new Verification(List.of(new Verification.Miss("none", "None", 0, 0, "")));
        return new TransferResult(
                status, "", plan, Optional.empty(), Optional.of(passed), new Effort("", 1, 0, 0, List.of()), List.of());
    }

    /** Angle, throttle and direction. */
    private static double[] control(double angle, double throttle) {
        Vector3D q = new Vector3D(0.4 * Math.sin(angle), 1, 0.7 * Math.cos(angle)).normalize();
        return new double[] {angle, throttle, q.getX(), q.getY(), q.getZ()};
    }

    private static double[] mix(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> from[i] + share * (to[i] - from[i]));
        return mixed;
    }

    private double[] fly(double[] y, double[] from, double[] to) {
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 8;
            }

            @Override
            public double[] computeDerivatives(double angle, double[] x) {
                PVCoordinates state = Pilot.coordinates(x);
                double[] u = mix(from, to, angle / (to[0] - from[0]));
                double level = u[1] * light(x);
                Vector3D q = LOFType.QSW.rotationFromInertial(state).applyInverseTo(new Vector3D(u[2], u[3], u[4]));
                Vector3D a = Pilot.gravity(problem, Vector3D.PLUS_K, state.getPosition())
                        .add(forces.acceleration(problem.departure().frame(), x[7], state, x[6]))
                        .add(level * problem.spacecraft().thrust() / x[6], q.normalize());
                double dt =
                        state.getPosition().getNormSq() / state.getMomentum().getNorm();
                double flow = level * problem.spacecraft().massFlow();
                return new double[] {
                    dt * x[3], dt * x[4], dt * x[5], dt * a.getX(), dt * a.getY(), dt * a.getZ(), -dt * flow, dt
                };
            }
        };
        return integrator.integrate(motion, new ODEState(0, y), to[0] - from[0]).getPrimaryState();
    }

    private Vector3D sun(double[] y) {
        Departure start = problem.departure();
        return start.environment().sun().getPosition(start.epoch().shiftedBy(y[7]), start.frame());
    }

    private double light(double[] y) {
        Vector3D position = new Vector3D(y[0], y[1], y[2]);
        Vector3D toSun = sun(y).subtract(position);
        double depth = Math.asin(problem.body().radius() / position.getNorm())
                + Math.asin(Eclipse.SUN_RADIUS / toSun.getNorm())
                - Vector3D.angle(position.negate(), toSun);
        return 1 / (1 + Math.exp(problem.eclipse().gain() * depth));
    }

    private double[] row(double[] y, double[] u) {
        Vector3D sun = sun(y);
        return new double[] {
            y[7],
            y[0],
            y[1],
            y[2],
            y[3],
            y[4],
            y[5],
            y[6],
            u[1],
            light(y),
            u[2],
            u[3],
            u[4],
            sun.getX(),
            sun.getY(),
            sun.getZ(),
            u[0]
        };
    }
}
