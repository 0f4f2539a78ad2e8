package org.volute.exchange.export.internal;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory.Column;
import org.volute.flight.FlightState;

/**
 * How far a flight ends from the plan's final orbit.
 *
 * @param size the difference in semi-major axis (m)
 * @param shape the distance between the eccentricity vectors
 * @param plane the angle between the planes (rad)
 * @param share the delta-v that the worst of the three is roughly worth, over the delta-v of the plan
 */
record Miss(double size, double shape, double plane, double share) {
    static Miss of(Job job, FlightState end) {
        double mu = job.problem.body().mu();
        PVCoordinates flown = end.coordinates();
        PVCoordinates planned = job.state(job.plan.size() - 1);
        double a = semiMajorAxis(planned, mu);
        double size = Math.abs(semiMajorAxis(flown, mu) - a);
        double shape = eccentricity(flown, mu).distance(eccentricity(planned, mu));
        double plane = Vector3D.angle(flown.getMomentum(), planned.getMomentum());
        double deltaV = job.problem.spacecraft().deltaV(job.plan.get(0, Column.MASS) - job.plan.last(Column.MASS));
        return new Miss(size, shape, plane, Math.max(size / a, Math.max(shape, plane)) * Math.sqrt(mu / a) / deltaV);
    }

    private static double semiMajorAxis(PVCoordinates state, double mu) {
        return 1 / (2 / state.getPosition().getNorm() - state.getVelocity().getNormSq() / mu);
    }

    private static Vector3D eccentricity(PVCoordinates state, double mu) {
        return new Vector3D(
                1 / mu,
                state.getVelocity().crossProduct(state.getMomentum()),
                -1,
                state.getPosition().normalize());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.3f km in semi-major axis, %.1e in eccentricity and %.4f deg in plane",
                size / 1000,
                shape,
                Math.toDegrees(plane));
    }
}
