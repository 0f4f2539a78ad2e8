package org.volute.report;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Schedule;

/** What the spacecraft is doing. */
public enum Phase {
    /** In sunlight, with the engine on. */
    THRUST("Thrust"),
    /** In the Earth's shadow: the logistic is below one half, so the Earth covers some of the Sun. */
    ECLIPSE("Eclipse"),
    /** In sunlight, with the engine off. */
    COAST("Coast");

    private final String title;

    Phase(String title) {
        this.title = title;
    }

    /** {@return the phase at a row of the trajectory} */
    public static Phase at(Trajectory trajectory, int row) {
        if (trajectory.get(row, Column.SHADOW) < Schedule.SUNLIT) {
            return ECLIPSE;
        }
        return trajectory.get(row, Column.THROTTLE) >= Schedule.ENGINE_ON ? THRUST : COAST;
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }
}
