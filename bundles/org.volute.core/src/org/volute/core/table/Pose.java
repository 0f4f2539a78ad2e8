package org.volute.core.table;

/**
 * The spacecraft's attitude at one time, by two of its axes, as unit vectors in the problem's inertial axes.
 *
 * @param time time since the epoch (s)
 * @param thrust body +Z, along which the engine pushes
 * @param arrays body +Y, about which the solar arrays turn
 */
public record Pose(double time, Vector thrust, Vector arrays) {
    /** Thrust axes whose scalar product is within this of -1 are opposite, and no turn between them is the shortest. */
    private static final double OPPOSITE = 1e-12;

    /** {@return where the arrays' axis would be after the shortest turn onto another thrust axis, with no roll} */
    Vector arraysAfterTurnTo(Vector axis) {
        double near = 1 + thrust.dot(axis);
        return near > OPPOSITE ? arrays.plus(-arrays.dot(axis) / near, thrust.plus(1, axis)) : arrays;
    }

    /** {@return the angle (rad) rolled about the thrust on the way to a later pose, from 0 to π} */
    public double rollTo(Pose later) {
        Vector unrolled = arraysAfterTurnTo(later.thrust);
        double chord = later.arrays.plus(-1, unrolled).norm();
        // Nearly all steps are small, where this series is within 1e-5, and much quicker than the arc function.
        return chord < 0.2 ? chord * (1 + chord * chord / 24) : unrolled.angle(later.arrays);
    }
}
