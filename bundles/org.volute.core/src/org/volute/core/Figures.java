package org.volute.core;

/**
 * The key figures of a trajectory.
 *
 * @param duration time of flight (s)
 * @param fuel propellant really burnt (kg)
 * @param deltaV the rocket equation's delta-v for that propellant (m/s)
 * @param revolutions the change of true longitude, in turns
 * @param finalLongitude final true longitude (rad), counted on through every revolution
 * @param lowestAltitude lowest height above the equatorial radius (m)
 */
public record Figures(
        double duration, double fuel, double deltaV, double revolutions, double finalLongitude, double lowestAltitude) {

    /** {@return the time of flight in days} */
    public double days() {
        return duration / Objective.DAY;
    }
}
