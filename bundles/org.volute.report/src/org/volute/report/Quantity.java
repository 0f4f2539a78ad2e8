package org.volute.report;

/**
 * Something that varies along a transfer, in the units shown to people. Elements are osculating. An angle that can go
 * right round runs from -180 to 180, or from 0 to 360 if its curve then has fewer breaks.
 */
public enum Quantity {
    /** Semi-major axis (km). */
    SEMI_MAJOR_AXIS("Semi-major axis", "km"),
    /** Eccentricity. */
    ECCENTRICITY("Eccentricity", ""),
    /** Inclination (deg). */
    INCLINATION("Inclination", "deg"),
    /** Right ascension of the ascending node (deg); undefined for a nearly equatorial orbit. */
    NODE("Ascending node", "deg"),
    /** Argument of perigee (deg); undefined for a nearly circular or equatorial orbit. */
    ARGUMENT_OF_PERIGEE("Argument of perigee", "deg"),
    /** Height of the perigee above the equatorial radius (km). */
    PERIGEE_ALTITUDE("Perigee", "km"),
    /** Height of the apogee above the equatorial radius (km). */
    APOGEE_ALTITUDE("Apogee", "km"),
    /** Mass (kg). */
    MASS("Mass", "kg"),
    /**
     * Angle of the thrust in the orbit's plane (deg), from the transverse direction towards the outward radial;
     * undefined while the engine is off.
     */
    IN_PLANE_ANGLE("In plane", "deg"),
    /**
     * Angle of the thrust out of the orbit's plane (deg), towards the angular momentum, from -90 to 90; undefined while
     * the engine is off.
     */
    OUT_OF_PLANE_ANGLE("Out of plane", "deg"),
    /** The share of full thrust delivered (%): throttle times shadow. */
    THRUST("Thrust", "%");

    private final String title;
    private final String unit;

    Quantity(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }

    /** {@return the unit; empty for a pure number} */
    public String unit() {
        return unit;
    }

    /** {@return whether this is an angle that can go right round} */
    public boolean wraps() {
        return this == NODE || this == ARGUMENT_OF_PERIGEE || this == IN_PLANE_ANGLE;
    }
}
