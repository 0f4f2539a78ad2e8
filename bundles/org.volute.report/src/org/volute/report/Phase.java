package org.volute.report;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** What the spacecraft is doing. */
public enum Phase {
    /** In sunlight, with the engine on. */
    THRUST("Thrust"),
    /** In the Earth's shadow: the logistic is below one half, so the Earth covers some of the Sun. */
    ECLIPSE("Eclipse"),
    /** In sunlight, with the engine off. */
    COAST("Coast");

    /** The throttle from which the engine counts as on. It is low, so that a burn at part throttle is not lost. */
    static final double ENGINE_ON = 0.05;

    private final String title;

    Phase(String title) {
        this.title = title;
    }

    /** {@return the phase at a row of the trajectory} */
    public static Phase at(Trajectory trajectory, int row) {
        if (trajectory.get(row, Column.SHADOW) < 0.5) {
            return ECLIPSE;
        }
        return trajectory.get(row, Column.THROTTLE) >= ENGINE_ON ? THRUST : COAST;
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }
}
