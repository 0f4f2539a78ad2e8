package org.volute.collocation.internal.burns;

import org.volute.collocation.internal.mesh.Schedule;
import org.volute.core.Bounds;

/**
 * A short arc in which the worth of thrust is taken as constant, and the angle as linear in the time.
 *
 * @param angles its ends (rad)
 * @param days its ends, on a clock of the cells' own
 * @param open whether the engine may fire in it
 * @param light the shadow ψ
 * @param price the switching function: what a day of thrust changes the cost by
 * @param primer the length of the primer vector, in the same unit
 * @param effect what that day changes the five elements by, scaled to a typical length of 1
 * @param throttle that of the solution
 * @param thrust the share of the full thrust that the solution has there, after its shadow and its gates
 */
record Cell(
        Bounds angles,
        Bounds days,
        boolean open,
        double light,
        double price,
        double primer,
        double[] effect,
        double throttle,
        double thrust) {
    double length() {
        return days.max() - days.min();
    }

    /** {@return the number of whole revolutions before it} */
    int turn() {
        return (int) ((angles.min() + angles.max()) / 2 / Schedule.TURN);
    }

    double angleAt(double time) {
        return angles.min() + (angles.max() - angles.min()) * (time - days.min()) / length();
    }
}
