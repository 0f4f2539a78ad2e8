package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;

/**
 * Compares the orbit reached with each given element of the target. The node and the periapsis are judged as vectors,
 * the pole and the eccentricity vector, since their angles mean little on a nearly equatorial or circular orbit.
 */
final class TargetMisses {
    private TargetMisses() {}

    /** {@return the misses of a state's orbit, given the {@link #limit}} */
    static List<Miss> of(Target target, PVCoordinates state, CentralBody body, double limit) {
        double mu = body.mu();
        Vector3D position = state.getPosition();
        Vector3D velocity = state.getVelocity();
        Vector3D momentum = state.getMomentum();
        Vector3D eccentricityVector =
                new Vector3D(1 / mu, velocity.crossProduct(momentum), -1 / position.getNorm(), position);
        double a = 1 / (2 / position.getNorm() - velocity.getNormSq() / mu);
        double e = eccentricityVector.getNorm();
        double i = Vector3D.angle(momentum, Vector3D.PLUS_K);
        double limitDeg = Math.toDegrees(limit);

        double wantedA = target.semiMajorAxis().orElse(a);
        double wantedE = target.eccentricity().orElse(e);
        double wantedI = target.inclination().orElse(i);
        double node = target.node().orElse(Math.atan2(momentum.getX(), -momentum.getY()));
        Vector3D toNode = new Vector3D(Math.cos(node), Math.sin(node), 0);
        Vector3D pole = new Vector3D(
                Math.sin(wantedI), toNode.crossProduct(Vector3D.PLUS_K), Math.cos(wantedI), Vector3D.PLUS_K);

        List<Miss> misses = new ArrayList<>();
        if (!(a > 0 && e < 1)) {
            misses.add(new Miss("escapeEccentricity", "Eccentricity of an escape orbit", e, Math.nextDown(1.0), ""));
        }
        if (target.semiMajorAxis().isPresent()) {
            double miss = Math.abs(a - wantedA);
            misses.add(new Miss("semiMajorAxisKm", "Semi-major axis", miss / 1000, limit * wantedA / 1000, "km"));
        }
        if (target.eccentricity().isPresent()) {
            misses.add(new Miss("eccentricity", "Eccentricity", Math.abs(e - wantedE), limit, ""));
        }
        if (target.inclination().isPresent()) {
            misses.add(
                    new Miss("inclinationDeg", "Inclination", Math.toDegrees(Math.abs(i - wantedI)), limitDeg, "deg"));
        }
        if (target.node().isPresent() && wantedI > 0) {
            double miss = Math.toDegrees(Vector3D.angle(momentum, pole));
            misses.add(new Miss("planeDeg", "Orbit plane", miss, limitDeg, "deg"));
        }
        if (target.argumentOfPeriapsis().isPresent()
                && wantedE > 0
                && (wantedI > 0 || target.node().isPresent())) {
            double argument = target.argumentOfPeriapsis().getAsDouble();
            Vector3D wanted = new Vector3D(
                    wantedE * Math.cos(argument), toNode, wantedE * Math.sin(argument), pole.crossProduct(toNode));
            misses.add(new Miss(
                    "eccentricityVector", "Eccentricity vector", eccentricityVector.distance(wanted), limit, ""));
        }
        return misses;
    }

    /** {@return the limit on the relative semi-major axis, on the eccentricity, and on angles (rad)} */
    static double limit(TransferProblem problem, Trajectory plan, FlightEnd arrival) {
        double twiceEnergy = arrival.state().getVelocity().getNormSq()
                - 2 * problem.body().mu() / arrival.state().getPosition().getNorm();
        return Tolerances.orbit(problem.spacecraft(), plan, Math.sqrt(Math.abs(twiceEnergy)));
    }
}
