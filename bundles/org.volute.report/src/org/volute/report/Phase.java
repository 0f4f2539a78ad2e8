package org.volute.report;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** What the spacecraft is doing. The throttle and the shadow each count as on from one half upwards. */
public enum Phase {
    /** In sunlight, with the engine on. */
    THRUST("Thrust"),
    /** In the Earth's shadow. */
    ECLIPSE("Eclipse"),
    /** In sunlight, with the engine off. */
    COAST("Coast");

    private final String title;

    Phase(String title) {
        this.title = title;
    }

    /** {@return the phase at a row of the trajectory} */
    public static Phase at(Trajectory trajectory, int row) {
        if (trajectory.get(row, Column.SHADOW) < 0.5) {
            return ECLIPSE;
        }
        return trajectory.get(row, Column.THROTTLE) >= 0.5 ? THRUST : COAST;
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }
}
