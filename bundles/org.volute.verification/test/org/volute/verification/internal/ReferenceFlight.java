package org.volute.verification.internal;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;

/**
 * Makes a true table the slow and plain way, with none of the verifier's methods: classical Runge-Kutta in short steps
 * that stop at every row, gravity as the numerical gradient of the potential, and the shadow from arc functions.
 */
final class ReferenceFlight {
    private static final double STEP = 0.003;

    /** The problem, with the orbit reached for its target. */
    final TransferProblem problem;

    final Trajectory table;
    final double lowestRadius;
    final double finalLongitude;

    /** Flies a law that gives throttle, radial, transverse and normal direction at each of the rows' angles. */
    ReferenceFlight(TransferProblem start, double[] angles, DoubleFunction<double[]> law) {
        Departure departure = start.departure();
        Orbit o = departure.orbit();
        double mu = start.body().mu();
        PVCoordinates initial = new KeplerianOrbit(
                        o.semiMajorAxis(),
                        o.eccentricity(),
                        o.inclination(),
                        o.argumentOfPeriapsis(),
                        o.node(),
                        o.trueAnomaly(),
                        PositionAngleType.TRUE,
                        departure.frame(),
                        departure.epoch(),
                        mu)
                .getPVCoordinates();
        // Time, position, velocity, mass: the order of the table's first columns.
        double[] y = join(
                new double[] {0},
                initial.getPosition().toArray(),
                initial.getVelocity().toArray(),
                new double[] {start.spacecraft().mass()});
        Trajectory.Builder rows = new Trajectory.Builder();
        double lowest = Double.POSITIVE_INFINITY;
        double longitude = o.trueLongitude();
        EquinoctialOrbit reached = null;
        for (int i = 0; i < angles.length; i++) {
            Vector3D sun = sun(departure, y[0]);
            double[] u = law.apply(angles[i]);
            double[] control = {u[0], light(start, position(y), sun), u[1], u[2], u[3]};
            rows.add(join(y, control, sun.toArray(), new double[] {angles[i]}));
            reached = new EquinoctialOrbit(
                    new PVCoordinates(position(y), velocity(y)), departure.frame(), departure.epoch(), mu);
            longitude += Math.IEEEremainder(reached.getLv() - longitude, 2 * Math.PI);
            if (i + 1 < angles.length) {
                Vector3D sunRate = sun(departure, y[0] + 600).subtract(sun).scalarMultiply(1 / 600.0);
                Interval interval = new Interval(start, u, law.apply(angles[i + 1]), y[0], sun, sunRate);
                double width = angles[i + 1] - angles[i];
                int steps = (int) Math.ceil(width / STEP);
                for (int k = 0; k < steps; k++) {
                    y = interval.step(y, (double) k / steps, 1.0 / steps, width / steps);
                    lowest = Math.min(lowest, position(y).getNorm());
                }
            }
        }
        double ex = reached.getEquinoctialEx();
        double ey = reached.getEquinoctialEy();
        double p = reached.getA() * (1 - ex * ex - ey * ey);
        problem = start.with(Target.of(new Orbit(p, ex, ey, reached.getHx(), reached.getHy(), 0)));
        table = rows.build();
        lowestRadius = lowest;
        finalLongitude = longitude;
    }

    private record Interval(
            TransferProblem problem, double[] from, double[] to, double time, Vector3D sun, Vector3D sunRate) {
        double[] step(double[] y, double at, double share, double h) {
            double[] a = rates(y, at);
            double[] b = rates(plus(y, h / 2, a), at + share / 2);
            double[] c = rates(plus(y, h / 2, b), at + share / 2);
            double[] d = rates(plus(y, h, c), at + share);
            return plus(plus(plus(plus(y, h / 6, a), h / 3, b), h / 3, c), h / 6, d);
        }

        double[] rates(double[] y, double at) {
            double[] u = plus(from, at, plus(to, -1, from));
            Vector3D r = position(y);
            Vector3D v = velocity(y);
            Vector3D momentum = r.crossProduct(v);
            Vector3D radial = r.normalize();
            Vector3D normal = momentum.normalize();
            Vector3D direction =
                    new Vector3D(u[1], radial, u[2], normal.crossProduct(radial), u[3], normal).normalize();
            double throttle = u[0] * light(problem, r, sun.add(y[0] - time, sunRate));
            Vector3D a = gravity(problem.body(), r)
                    .add(throttle * problem.spacecraft().thrust() / y[7], direction);
            double[] perSecond = {
                1,
                y[4],
                y[5],
                y[6],
                a.getX(),
                a.getY(),
                a.getZ(),
                -throttle * problem.spacecraft().massFlow()
            };
            return plus(new double[8], r.getNormSq() / momentum.getNorm(), perSecond);
        }
    }

    private static Vector3D gravity(CentralBody body, Vector3D r) {
        double d = 100;
        double[] gradient = new double[3];
        Vector3D[] axes = {Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K};
        for (int i = 0; i < 3; i++) {
            gradient[i] =
                    (zonalPotential(body, r.add(d, axes[i])) - zonalPotential(body, r.add(-d, axes[i]))) / (2 * d);
        }
        return new Vector3D(gradient).add(-body.mu() / (r.getNormSq() * r.getNorm()), r);
    }

    private static double zonalPotential(CentralBody body, Vector3D r) {
        double s = r.getZ() / r.getNorm();
        double q = body.radius() / r.getNorm();
        double p2 = (3 * s * s - 1) / 2;
        double p3 = (5 * s * p2 - 2 * s) / 3;
        double p4 = (7 * s * p3 - 3 * p2) / 4;
        return -body.mu() / r.getNorm() * q * q * (body.j2() * p2 + body.j3() * q * p3 + body.j4() * q * q * p4);
    }

    private static double light(TransferProblem problem, Vector3D r, Vector3D sun) {
        if (!problem.eclipse().enabled()) {
            return 1;
        }
        Vector3D toSun = sun.subtract(r);
        double depth = Math.asin(Math.min(1, problem.body().radius() / r.getNorm()))
                + Math.asin(Eclipse.SUN_RADIUS / toSun.getNorm())
                - Vector3D.angle(r.negate(), toSun);
        return 1 / (1 + Math.exp(problem.eclipse().gain() * depth));
    }

    private static Vector3D sun(Departure departure, double time) {
        return departure.environment().sun().getPosition(departure.epoch().shiftedBy(time), departure.frame());
    }

    private static Vector3D position(double[] y) {
        return new Vector3D(y[1], y[2], y[3]);
    }

    private static Vector3D velocity(double[] y) {
        return new Vector3D(y[4], y[5], y[6]);
    }

    private static double[] plus(double[] y, double h, double[] rate) {
        double[] sum = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            sum[i] = y[i] + h * rate[i];
        }
        return sum;
    }

    private static double[] join(double[]... parts) {
        return java.util.Arrays.stream(parts).flatMapToDouble(DoubleStream::of).toArray();
    }
}
