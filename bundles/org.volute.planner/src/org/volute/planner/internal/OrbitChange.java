package org.volute.planner.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Orbit;
import org.volute.core.Target;

/**
 * Adds up what one force does to an orbit along a transfer: to its size, its eccentricity vector and its pole.
 *
 * <p>J2 turns the node and the periapsis, and carries every earlier change round with them. So both vectors are kept in
 * the equinoctial axes of the moment, and turned at J2's secular rates as time goes on. Without that, a push that
 * cancels over one turn of the node would seem to add up.
 */
final class OrbitChange {
    private final CentralBody body;

    /** The relative semi-major axis, then two components each of the eccentricity vector and of the pole. */
    private final double[] elements = new double[5];

    /** The same, each step times the speed that makes a delta-v of it (m/s). */
    private final double[] speeds = new double[5];

    OrbitChange(CentralBody body) {
        this.body = body;
    }

    /** {@return the unit vector from which the true longitude counts} */
    static Vector3D fAxis(Orbit orbit) {
        double h = orbit.h();
        double k = orbit.k();
        double scale = 1 / (1 + h * h + k * k);
        return new Vector3D(scale * (1 + h * h - k * k), scale * 2 * h * k, scale * -2 * k);
    }

    /** {@return the unit vector a quarter of a turn ahead of that} */
    static Vector3D gAxis(Orbit orbit) {
        double h = orbit.h();
        double k = orbit.k();
        double scale = 1 / (1 + h * h + k * k);
        return new Vector3D(scale * 2 * h * k, scale * (1 - h * h + k * k), scale * 2 * h);
    }

    /** {@return the rate (rad/s) at which J2 turns the node of an orbit, over the cosine of its inclination} */
    static double precession(Orbit orbit, CentralBody body) {
        double ratio = body.radius() / orbit.p();
        return -3 * Math.PI / orbit.period(body) * body.j2() * ratio * ratio;
    }

    /** Lets time (s) pass on an orbit. */
    void drift(Orbit orbit, double time) {
        double tan2 = orbit.h() * orbit.h() + orbit.k() * orbit.k();
        double cos = (1 - tan2) / (1 + tan2);
        double angle = precession(orbit, body) * time;
        turn(1, angle * (cos + 0.5 - 2.5 * cos * cos));
        turn(3, angle * cos);
    }

    private void turn(int at, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[] sums : new double[][] {elements, speeds}) {
            double first = sums[at];
            sums[at] = cos * first - sin * sums[at + 1];
            sums[at + 1] = sin * first + cos * sums[at + 1];
        }
    }

    /** Adds the effect of a small impulse (m/s) at the place of the orbit's true longitude, by Gauss's equations. */
    void push(Orbit orbit, PVCoordinates state, Vector3D impulse) {
        Vector3D velocity = state.getVelocity();
        Vector3D momentum = state.getMomentum();
        Vector3D torque = state.getPosition().crossProduct(impulse);
        add(
                orbit,
                2 * orbit.semiMajorAxis() * velocity.dotProduct(impulse) / body.mu(),
                new Vector3D(
                        1 / body.mu(), impulse.crossProduct(momentum), 1 / body.mu(), velocity.crossProduct(torque)),
                torque.scalarMultiply(1 / momentum.getNorm()));
    }

    /**
     * Adds a small change of an orbit. What the vectors have across its plane is ignored.
     *
     * @param size of the semi-major axis, as a share of it
     * @param shape of the eccentricity vector
     * @param pole of the unit vector along the angular momentum
     */
    void add(Orbit orbit, double size, Vector3D shape, Vector3D pole) {
        Vector3D f = fAxis(orbit);
        Vector3D g = gAxis(orbit);
        double[] change = {size, shape.dotProduct(f), shape.dotProduct(g), pole.dotProduct(f), pole.dotProduct(g)};
        // On a circular orbit an impulse changes a and e by twice its share of the speed, and the plane by once.
        double speed = Math.sqrt(body.mu() / orbit.semiMajorAxis());
        for (int i = 0; i < change.length; i++) {
            elements[i] += change[i];
            speeds[i] += change[i] * (i < 3 ? speed / 2 : speed);
        }
    }

    /**
     * {@return the delta-v (m/s) that is equivalent to the whole change} A turn of a node or a periapsis that the target
     * leaves free does not count, as nothing has to undo it.
     *
     * @param end the orbit at the end
     */
    double deltaV(Target target, Orbit end) {
        double speed = Math.sqrt(body.mu() / end.semiMajorAxis());
        double shape = shape(target, end, speeds, speed / 2);
        double plane = plane(target, end, speeds, speed);
        return Math.sqrt(speeds[0] * speeds[0] + shape * shape + plane * plane);
    }

    /** {@return the largest change in what the target fixes: relative semi-major axis, eccentricity or plane (rad)} */
    double miss(Target target, Orbit end) {
        double size = target.semiMajorAxis().isPresent() ? Math.abs(elements[0]) : 0;
        double shape = target.eccentricity().isPresent() ? shape(target, end, elements, 1) : 0;
        double plane = target.inclination().isPresent() ? plane(target, end, elements, 1) : 0;
        return Math.max(size, Math.max(shape, plane));
    }

    private static double shape(Target target, Orbit end, double[] sums, double scale) {
        double length = scale * target.eccentricity().orElse(end.eccentricity());
        return target.argumentOfPeriapsis().isPresent()
                ? Math.hypot(sums[1], sums[2])
                : lengthening(length, Math.atan2(end.g(), end.f()), sums[1], sums[2]);
    }

    /** The pole leans away from the z axis a quarter of a turn behind the node. */
    private static double plane(Target target, Orbit end, double[] sums, double scale) {
        double length = scale * target.inclination().orElse(end.inclination());
        return target.node().isPresent()
                ? Math.hypot(sums[3], sums[4])
                : lengthening(length, end.node() - Math.PI / 2, sums[3], sums[4]);
    }

    /** {@return how much the length of a vector, given in polar form, would differ without a change} */
    private static double lengthening(double length, double direction, double x, double y) {
        return Math.abs(Math.hypot(length * Math.cos(direction) - x, length * Math.sin(direction) - y) - length);
    }
}
