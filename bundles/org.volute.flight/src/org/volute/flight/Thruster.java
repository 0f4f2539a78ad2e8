package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * What an engine really does when it is commanded.
 *
 * @param thrust at full throttle (N); 0 if it has failed
 * @param pitch the angle (rad) by which the thrust is turned about the orbit's pole
 * @param yaw the angle (rad) by which it is then turned towards that pole
 */
public record Thruster(double thrust, double pitch, double yaw) {
    /** {@return one that points as it is told, for a thrust (N)} */
    public static Thruster aligned(double thrust) {
        return new Thruster(thrust, 0, 0);
    }

    /** {@return the unit direction of the thrust for a commanded one; both are radial, transverse and normal} */
    Vector3D direction(Vector3D commanded) {
        return pitch == 0 && yaw == 0
                ? commanded.normalize()
                : new Vector3D(commanded.getAlpha() + pitch, commanded.getDelta() + yaw);
    }
}
