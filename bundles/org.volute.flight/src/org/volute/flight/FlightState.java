package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * Where a flight is, in the problem's axes. Its arithmetic is plain, as the products of Vector3D are compensated and
 * several times dearer.
 *
 * @param position position (m)
 * @param velocity velocity (m/s)
 * @param mass mass (kg)
 * @param time time since the epoch (s)
 * @param angle the angle swept since the epoch (rad)
 */
public record FlightState(Vector3D position, Vector3D velocity, double mass, double time, double angle) {
    /** No flight lasts this long (s), and far beyond it there are no dates. */
    private static final double LATEST = 1e10;

    /** {@return the state at the epoch, for a mass (kg)} */
    public static FlightState atEpoch(PVCoordinates state, double mass) {
        return new FlightState(state.getPosition(), state.getVelocity(), mass, 0, 0);
    }

    /** {@return the position and velocity} */
    public PVCoordinates coordinates() {
        return new PVCoordinates(position, velocity);
    }

    /** {@return the distance from the centre (m)} */
    public double radius() {
        return position.getNorm();
    }

    /** {@return |r × v| (m²/s)} */
    public double momentum() {
        return cross(position, velocity).getNorm();
    }

    /** {@return the time (s) in which it sweeps a radian, at the present rate} */
    public double secondsPerRadian() {
        return position.getNormSq() / momentum();
    }

    /** {@return the tangent of the flight-path angle, which is d(ln r) per radian swept} */
    public double climb() {
        return (position.getX() * velocity.getX()
                        + position.getY() * velocity.getY()
                        + position.getZ() * velocity.getZ())
                / momentum();
    }

    /**
     * {@return the square of the factor by which a step in angle must be shorter than on a circle} The radius grows without
     * bound at a complex angle near the apoapsis.
     *
     * @param mu the gravitational parameter (m³/s²)
     */
    public double stiffness(double mu) {
        double climb = climb();
        double momentum = momentum();
        return 1 + 2 * (climb * climb + Math.max(0, mu * radius() / (momentum * momentum) - 1));
    }

    /** {@return the vector with the given radial, transverse and normal parts} */
    public Vector3D fromLocal(double radial, double transverse, double normal) {
        Vector3D pole = cross(position, velocity);
        Vector3D ahead = cross(pole, position);
        double r = radius();
        double h = pole.getNorm();
        double up = radial / r;
        double along = transverse / (r * h);
        double across = normal / h;
        return new Vector3D(
                up * position.getX() + along * ahead.getX() + across * pole.getX(),
                up * position.getY() + along * ahead.getY() + across * pole.getY(),
                up * position.getZ() + along * ahead.getZ() + across * pole.getZ());
    }

    /** {@return whether it is finite, has mass left and still turns about the centre} If not, the flight has diverged. */
    public boolean isSound() {
        double momentum = momentum();
        return Math.abs(time) <= LATEST && mass > 0 && momentum > 0 && momentum < Double.POSITIVE_INFINITY;
    }

    private static Vector3D cross(Vector3D a, Vector3D b) {
        return new Vector3D(
                a.getY() * b.getZ() - a.getZ() * b.getY(),
                a.getZ() * b.getX() - a.getX() * b.getZ(),
                a.getX() * b.getY() - a.getY() * b.getX());
    }
}
