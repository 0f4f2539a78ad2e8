package org.volute.exchange.export.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.LutherIntegrator;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Spacecraft;

/** Cartesian flight under zonal gravity and a given thrust, in the scenario's axes. */
final class Motion {
    /**
     * Where the spacecraft is.
     *
     * @param position position (m)
     * @param velocity velocity (m/s)
     * @param mass mass (kg)
     * @param angle the angle swept since the epoch (rad)
     * @param time the time since the start of the last stretch flown (s)
     */
    record State(Vector3D position, Vector3D velocity, double mass, double angle, double time) {
        static State of(PVCoordinates state, double mass, double angle) {
            return new State(state.getPosition(), state.getVelocity(), mass, angle, 0);
        }

        State withAngle(double other) {
            return new State(position, velocity, mass, other, time);
        }

        /** {@return a vector given by its radial, transverse and normal parts} */
        Vector3D fromLocal(Vector3D local) {
            Vector3D radial = position.normalize();
            Vector3D normal = position.crossProduct(velocity).normalize();
            return new Vector3D(local.getX(), radial, local.getY(), normal.crossProduct(radial), local.getZ(), normal);
        }
    }

    /** An engine's output. */
    interface Engine {
        /** {@return the thrust (N) at a state} */
        Vector3D thrust(State state);

        /** {@return the thrust (N) by which propellant is burnt, given the thrust itself} */
        default double effort(State state, Vector3D thrust) {
            return thrust.getNorm();
        }
    }

    /** The longest step of the sixth-order integrator, as an angle on a circle of the local radius (rad). */
    private static final double STEP = 0.025;

    private final LutherIntegrator integrator = new LutherIntegrator(1);
    private final CentralBody body;
    private final Vector3D pole;
    private final double exhaustSpeed;

    Motion(CentralBody body, Vector3D pole, Spacecraft craft) {
        this.body = body;
        this.pole = pole;
        this.exhaustSpeed = craft.exhaustSpeed();
    }

    /** {@return the state after so many seconds, or where it fell deep into the Earth; its time counts from the start} */
    State during(State start, double seconds, Engine engine) {
        Equations equations = new Equations(engine, false);
        double[] y = pack(start);
        double r = start.position().getNorm();
        for (double left = seconds; left > 0 && r > body.radius() / 2; ) {
            double step = left / Math.max(1, Math.ceil(left * Math.sqrt(body.mu() / (r * r * r)) / STEP));
            y = integrator.singleStep(equations, 0, y, step);
            r = Math.sqrt(y[0] * y[0] + y[1] * y[1] + y[2] * y[2]);
            left -= step;
        }
        return unpack(y);
    }

    /** {@return the state after sweeping a small angle (rad); its time counts from the start} */
    State through(State start, double angle, Engine engine) {
        return unpack(integrator.singleStep(new Equations(engine, true), 0, pack(start), angle));
    }

    private static double[] pack(State state) {
        Vector3D r = state.position();
        Vector3D v = state.velocity();
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), state.mass(), state.angle(), 0
        };
    }

    private static State unpack(double[] y) {
        return new State(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]), y[6], y[7], y[8]);
    }

    /** The gradient of μ/r (1 - Σ Jn (R/r)^n Pn(z/r)), by the recurrences of Pn and its slope. */
    private Vector3D gravity(Vector3D position) {
        double r = position.getNorm();
        double sine = position.dotProduct(pole) / r;
        double[] zonals = {0, 0, body.j2(), body.j3(), body.j4()};
        double before = 1;
        double legendre = sine;
        double slope = 1;
        double power = body.radius() / r;
        double outward = -1;
        double polar = 0;
        for (int n = 2; n < zonals.length; n++) {
            double next = ((2 * n - 1) * sine * legendre - (n - 1) * before) / n;
            slope = n * legendre + sine * slope;
            before = legendre;
            legendre = next;
            power *= body.radius() / r;
            outward += zonals[n] * power * ((n + 1) * legendre + sine * slope);
            polar -= zonals[n] * power * slope;
        }
        double central = body.mu() / (r * r);
        return new Vector3D(central * outward / r, position, central * polar, pole);
    }

    @NonNullByDefault({})
    private final class Equations implements OrdinaryDifferentialEquation {
        private final Engine engine;
        private final boolean byAngle;

        Equations(Engine engine, boolean byAngle) {
            this.engine = engine;
            this.byAngle = byAngle;
        }

        @Override
        public int getDimension() {
            return 9;
        }

        @Override
        public double[] computeDerivatives(double unused, double[] y) {
            State state = unpack(y);
            Vector3D thrust = engine.thrust(state);
            Vector3D a = gravity(state.position()).add(1 / state.mass(), thrust);
            double sweep = state.position().crossProduct(state.velocity()).getNorm()
                    / state.position().getNormSq();
            double flow = engine.effort(state, thrust) / exhaustSpeed;
            double[] rates = {y[3], y[4], y[5], a.getX(), a.getY(), a.getZ(), -flow, sweep, 1};
            for (int i = 0; byAngle && i < rates.length; i++) {
                rates[i] /= sweep;
            }
            return rates;
        }
    }
}
