package org.volute.core.table;

/**
 * A vector in plain arithmetic, for loops over every row. Hipparchus's compensates each product and costs several times
 * as much.
 */
public record Vector(double x, double y, double z) {
    /** {@return this plus a multiple of another} */
    public Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** {@return the point at a share of the straight way to another} */
    public Vector towards(Vector other, double share) {
        return times(1 - share).plus(share, other);
    }

    /** {@return a multiple of this} */
    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    /** {@return the scalar product} */
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** {@return the vector product} */
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** {@return the length} */
    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** {@return the direction} */
    public Vector unit() {
        return times(1 / norm());
    }

    /** {@return the angle to another (rad)} */
    public double angle(Vector other) {
        return Math.atan2(cross(other).norm(), dot(other));
    }

    /** {@return a unit vector square to this one, which must not be zero} */
    Vector square() {
        return cross(Math.abs(z) < 0.5 * norm() ? new Vector(0, 0, 1) : new Vector(1, 0, 0))
                .unit();
    }
}
