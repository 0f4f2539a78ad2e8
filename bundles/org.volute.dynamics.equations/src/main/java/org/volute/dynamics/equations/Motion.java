package org.volute.dynamics.equations;

import java.util.List;

/**
 * The equations of motion in ideal elements, with the ideal anomaly s as independent variable (Leomanni, Bianchini,
 * Garulli and Quartullo, "Optimal Low-Thrust Orbit Transfers Made Easy", sections 2 and 3).
 *
 * <p>Lengths are in Earth radii, accelerations in surface gravities, mass in initial masses and time in days. Vectors
 * are radial, transverse, normal. The further forces are in {@link Perturbations}.
 */
final class Motion {
    final Graph graph = new Graph();

    final Term rho = graph.input("rho");
    final Term ex = graph.input("ex");
    final Term ey = graph.input("ey");
    final Term hx = graph.input("hx");
    final Term hy = graph.input("hy");
    final Term sigma = graph.input("sigma");
    final Term mass = graph.input("mass");
    final Term time = graph.input("time");
    final Vector q = new Vector(graph.input("qRadial"), graph.input("qTransverse"), graph.input("qNormal"));
    final Term eta = graph.input("eta");
    final Term theta = graph.input("theta");

    final List<Term> state = List.of(rho, ex, ey, hx, hy, sigma, mass, time);
    final List<Term> variables = List.of(rho, ex, ey, hx, hy, sigma, mass, time, q.x(), q.y(), q.z(), eta, theta);

    final Term cos = graph.input("cos");
    final Term sin = graph.input("sin");
    final Term kappaC = ex.times(cos).plus(ey.times(sin)).plus(1);
    final Term kappaS = ex.times(sin).minus(ey.times(cos));
    final Term radius = rho.over(kappaC);
    final Term inverseRadius = kappaC.over(rho);
    final Term kappaT = graph.input("timeUnit").times(radius).over(kappaC).times(rho.sqrt());

    private final Term tiltSquared = hx.squared().plus(hy.squared());
    private final Term latitude = hx.times(sin).minus(hy.times(cos));
    private final Term tiltScale = tiltSquared.plus(1).reciprocal().times(2);

    /** The Earth's axis. */
    final Vector pole = new Vector(
                    latitude,
                    hx.times(cos).plus(hy.times(sin)),
                    tiltSquared.complement().times(0.5))
            .times(tiltScale);

    private final Term cosSigma = graph.input("cosSigma");
    private final Term sinSigma = graph.input("sinSigma");

    private final Term j2 = graph.input("j2");

    /** The angle that a true stretch adds to a radian. */
    private final Term turn = graph.input("trueShare").times(theta);

    private final Term fast = turn.plus(1);

    /** The radians of slow change that one stands for. */
    final Term slow = graph.input("pace").times(fast.plus(graph.input("virtualShare").times(theta)));

    /** The throttle times the shadow. The shadow's own derivatives come from {@link Shadow}. */
    private final Term zeta = graph.input("psi").times(eta);

    /** The acceleration at full thrust. */
    final Term fullThrust = graph.input("thrust").over(mass);

    Motion() {
        graph.declareSlope(cosSigma, sigma, sinSigma.times(-1));
        graph.declareSlope(sinSigma, sigma, cosSigma);
    }

    /** {@return the unit position vector in inertial axes} */
    Vector up() {
        Term x = cos.plus(hy.times(pole.x()));
        Term y = sin.minus(hx.times(pole.x()));
        return new Vector(x.times(cosSigma).minus(y.times(sinSigma)), x.times(sinSigma).plus(y.times(cosSigma)), pole.x());
    }

    /** {@return the radial, transverse and normal parts of a vector in inertial axes} */
    Vector local(Vector inertial) {
        Term x = inertial.x().times(cosSigma).plus(inertial.y().times(sinSigma));
        Term y = inertial.y().times(cosSigma).minus(inertial.x().times(sinSigma));
        Term lean = hy.times(x).minus(hx.times(y)).plus(inertial.z());
        return new Vector(
                cos.times(x).plus(sin.times(y)).plus(pole.x().times(lean)),
                cos.times(y).minus(sin.times(x)).plus(pole.y().times(lean)),
                tiltScale.times(lean).minus(inertial.z()));
    }

    /** {@return the acceleration of all the zonals} */
    Vector zonals() {
        return oblateness(pole).plus(higherZonals());
    }

    /** {@return J2's acceleration, about any axis} */
    Vector oblateness(Vector axis) {
        return zonal(2, j2, axis);
    }

    private Vector higherZonals() {
        return zonal(3, graph.input("j3"), pole).plus(zonal(4, graph.input("j4"), pole));
    }

    /** {@return the accelerations whose effect within one revolution is small} */
    private Vector slowForces() {
        return q.times(fullThrust.times(zeta)).plus(higherZonals());
    }

    /**
     * The rates of the state. Two devices of the optimiser are built in, and both vanish for pace 1 and θ = 0.
     *
     * <p>A virtual stretch lets one revolution stand for several: all that accumulates is multiplied, while J2's
     * short-period terms keep their size. A true stretch lengthens the arc that a segment covers without moving its
     * nodes, by turning the ideal frame forward instead.
     */
    List<Term> rates() {
        List<Term> forced = gauss(oblateness(pole).times(fast).plus(slowForces().times(slow)));

        // J2's mean rates of the periapsis, the node and σ, seen from the ideal frame, for the skipped revolutions.
        Term drift =
                slow.minus(fast).times(j2.times(1.5)).times(rho.reciprocal().squared());
        Term cosI = pole.z();
        Term eSpin = drift.times(cosI.squared().times(1.5).plus(-0.5)).minus(turn);
        Term hLag = drift.times(cosI.squared()).plus(turn);
        Term clock = slow.times(kappaT);
        return List.of(
                forced.get(0),
                forced.get(1).minus(eSpin.times(ey)),
                forced.get(2).plus(eSpin.times(ex)),
                forced.get(3).plus(hLag.times(hy)),
                forced.get(4).minus(hLag.times(hx)),
                forced.get(5).plus(hLag).minus(drift.times(cosI)),
                clock.times(graph.input("massRate").times(-1)).times(zeta),
                clock);
    }

    /** {@return the paper's G(x, s) times an acceleration: the rates of the six elements} */
    List<Term> gauss(Vector acceleration) {
        Term lever = radius.squared().over(kappaC);
        Term radial = radius.squared().times(acceleration.x());
        Term transverse = lever.times(acceleration.y());
        Term normal = lever.times(acceleration.z());
        Term along = kappaC.times(transverse).times(2);
        Term across = radial.plus(kappaS.times(transverse));
        Term twist = latitude.times(normal);
        Term tilt = tiltSquared.plus(1).times(0.5).times(normal);
        return List.of(
                rho.times(transverse).times(2),
                across.times(sin).plus(along.times(cos)),
                along.times(sin).minus(across.times(cos)),
                tilt.times(cos).plus(hy.times(twist)),
                tilt.times(sin).minus(hx.times(twist)),
                twist);
    }

    /** {@return the gradient of the zonal potential -J Pn(sin latitude) / r^(n+1)} */
    private Vector zonal(int degree, Term coefficient, Vector axis) {
        Term x = axis.x();
        Term before = graph.constant(1);
        Term legendre = x;
        Term slope = graph.constant(1);
        Term power = inverseRadius.squared().times(inverseRadius);
        for (int n = 2; n <= degree; n++) {
            slope = legendre.times(n).plus(x.times(slope));
            Term next = x.times(legendre).times((2.0 * n - 1) / n).minus(before.times((n - 1.0) / n));
            before = legendre;
            legendre = next;
            power = power.times(inverseRadius);
        }
        Term size = coefficient.times(power);
        Term sideways = size.times(slope).times(-1);
        return new Vector(size.times(legendre).times(degree + 1.0), sideways.times(axis.y()), sideways.times(axis.z()));
    }
}
