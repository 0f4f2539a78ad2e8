package org.volute.verification.internal;

import org.orekit.utils.PVCoordinates;

/**
 * Where a flight ended.
 *
 * @param angle the angle swept (rad); short of the table's last one if the flight diverged or hit the Earth
 * @param time time of flight (s)
 * @param state position (m) and velocity (m/s), in the problem's axes
 * @param mass mass (kg)
 * @param lowestRadius the least distance from the centre on the way (m)
 * @param longitude true longitude (rad), counted on through every revolution; NaN if the problem does not bound it
 */
record FlightEnd(double angle, double time, PVCoordinates state, double mass, double lowestRadius, double longitude) {}
