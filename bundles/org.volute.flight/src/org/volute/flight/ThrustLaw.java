package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What the engine does on a stretch of a flight. It may go by the state's angle or by its time, and must be smooth. */
@FunctionalInterface
public interface ThrustLaw {
    /**
     * The engine's output.
     *
     * @param force the thrust (N), in the problem's axes
     * @param effort the thrust (N) by which propellant is burnt; it differs from the force's size where a table is
     *     interpolated
     */
    record Thrust(Vector3D force, double effort) {
        /** That of an engine that is off. */
        public static final Thrust NONE = new Thrust(Vector3D.ZERO, 0);

        /** {@return a thrust (N) that burns propellant by its own size} */
        public static Thrust of(Vector3D force) {
            return new Thrust(force, force.getNorm());
        }
    }

    /** The engine is off. */
    ThrustLaw COAST = state -> Thrust.NONE;

    /** {@return the thrust at a sound state} */
    Thrust at(FlightState state);
}
