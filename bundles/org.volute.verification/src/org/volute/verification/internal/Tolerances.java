package org.volute.verification.internal;

import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/** How far a flight may miss. */
final class Tolerances {
    /** Time of flight, as a share of the table's. */
    static final double TIME = 4e-4;

    /** Propellant, as a share of the table's. */
    static final double FUEL = 8e-4;

    /** Depth below the altitude floor (m). */
    static final double FLOOR = 800;

    /** How far the table itself may break a bound, as a share of the time of flight or of the propellant. */
    static final double TABLE_BOUND = 1e-6;

    /** Distance of the first row from the initial position (m). */
    static final double START = 8;

    /** Distance of the table's Sun from ours, as a share of the Sun's distance. It moves a LEO spiral's end by 3 km. */
    static final double SUN = 1e-5;

    /** Gap (rad) between the table's angle column and the angle that its positions sweep. */
    static final double SWEPT_ANGLE = 1e-3;

    /** Distance from a slot, seen from the centre (deg). */
    static final double SLOT_DEG = 0.1;

    /** How far a flight may break a limit on burns, gaps, duty, margins, slew or fluence, as a share of it. */
    static final double LIMIT = 0.015;

    /** Height above the highest altitude (m), beside what the limit on the orbit allows. */
    static final double CEILING = 2000;

    /** How long the table itself may fire in an outage (s). */
    static final double OUTAGE = 1;

    private Tolerances() {}

    /**
     * A miss in the orbit may be worth about 0.05 % of the delta-v spent.
     *
     * @param circularSpeed the speed on a circular orbit of the final size (m/s)
     * @return the limit on the relative semi-major axis, on the eccentricity, and on angles (rad)
     */
    static double orbit(Spacecraft spacecraft, Trajectory plan, double circularSpeed) {
        double deltaV = spacecraft.deltaV(Math.max(0, spacecraft.mass() - plan.last(Column.MASS)));
        return 1.6e-5 + 4.8e-4 * Math.min(3, deltaV / circularSpeed);
    }
}
