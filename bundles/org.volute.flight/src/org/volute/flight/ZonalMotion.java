package org.volute.flight;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.volute.core.CentralBody;
import org.volute.core.TransferProblem;

/** Cartesian motion under the large forces alone: the central pull, J2 to J4 about the z axis, and the engine. Immutable. */
final class ZonalMotion {
    /** The layout of the integrated array: position, velocity and mass, then these two. */
    private static final int TIME = 7;

    private static final int ANGLE = 8;

    private final CentralBody body;
    private final double exhaustSpeed;

    ZonalMotion(TransferProblem problem) {
        body = problem.body();
        exhaustSpeed = problem.spacecraft().exhaustSpeed();
    }

    /** {@return the state after one step to a swept angle (rad)} */
    FlightState toAngle(FlightState from, double angle, ThrustLaw law) {
        return step(from, ANGLE, angle, law);
    }

    /** {@return the state after one step to a time (s)} */
    FlightState toTime(FlightState from, double time, ThrustLaw law) {
        return step(from, TIME, time, law);
    }

    /** {@return the acceleration (m/s²) by the zonals at a position (m)} */
    Vector3D zonals(Vector3D position) {
        Vector3D j2 = J2OnlyPerturbation.computeAccelerationInJ2Frame(position, body.mu(), body.radius(), body.j2());
        return body.j3() == 0 && body.j4() == 0 ? j2 : j2.add(higherZonals(position));
    }

    /**
     * Orekit has J3 and J4 only in its general field, which would cost more than all the rest of a step. The gradient of
     * -μ/r Jn (R/r)^n Pn(s) is μ/r² Jn (R/r)^n (P'(n+1) u - P'n z), with s the sine of the latitude and P' = dP/ds.
     */
    private Vector3D higherZonals(Vector3D position) {
        double r = position.getNorm();
        double s = position.getZ() / r;
        double slope3 = 7.5 * s * s - 1.5;
        double slope4 = (17.5 * s * s - 7.5) * s;
        double slope5 = (39.375 * s * s - 26.25) * s * s + 1.875;
        double ratio = body.radius() / r;
        double size = body.mu() / (r * r) * ratio * ratio * ratio;
        double outward = size * (body.j3() * slope4 + ratio * body.j4() * slope5) / r;
        double southward = size * (body.j3() * slope3 + ratio * body.j4() * slope4);
        return new Vector3D(
                outward * position.getX(), outward * position.getY(), outward * position.getZ() - southward);
    }

    private FlightState step(FlightState from, int variable, double to, ThrustLaw law) {
        Vector3D r = from.position();
        Vector3D v = from.velocity();
        double[] y = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), from.mass(), from.time(), from.angle()
        };
        double[] end = DormandPrinceStep.step(stage -> rates(stage, variable, law), y, to - y[variable]);
        end[variable] = to;
        return unpack(end);
    }

    /** The rates by the time or by the angle; all NaN for a state that has diverged. */
    private double[] rates(double[] y, int variable, ThrustLaw law) {
        FlightState state = unpack(y);
        if (!state.isSound()) {
            double[] lost = new double[y.length];
            Arrays.fill(lost, Double.NaN);
            return lost;
        }
        ThrustLaw.Thrust thrust = law.at(state);
        Vector3D force = thrust.force();
        Vector3D zonal = zonals(state.position());
        double r = state.radius();
        double pull = -body.mu() / (r * r * r);
        double perMass = 1 / state.mass();
        double secondsPerRadian = state.secondsPerRadian();
        double seconds = variable == TIME ? 1 : secondsPerRadian;
        return new double[] {
            seconds * y[3],
            seconds * y[4],
            seconds * y[5],
            seconds * (pull * y[0] + zonal.getX() + perMass * force.getX()),
            seconds * (pull * y[1] + zonal.getY() + perMass * force.getY()),
            seconds * (pull * y[2] + zonal.getZ() + perMass * force.getZ()),
            -seconds * thrust.effort() / exhaustSpeed,
            seconds,
            seconds / secondsPerRadian
        };
    }

    private static FlightState unpack(double[] y) {
        return new FlightState(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]), y[6], y[TIME], y[ANGLE]);
    }
}
