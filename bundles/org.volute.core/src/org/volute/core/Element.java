package org.volute.core;

/**
 * An element of an orbit that a target can fix or bound.
 *
 * @since 1.1
 */
public enum Element {
    /** The semi-major axis (m). */
    SEMI_MAJOR_AXIS("Semi-major axis"),
    /** The eccentricity, from 0 to below 1. */
    ECCENTRICITY("Eccentricity"),
    /** The distance of the perigee from the centre (m). People see its altitude. */
    PERIGEE_RADIUS("Perigee altitude"),
    /** The distance of the apogee from the centre (m). People see its altitude. */
    APOGEE_RADIUS("Apogee altitude"),
    /** The inclination (rad). */
    INCLINATION("Inclination"),
    /** The right ascension of the ascending node (rad). */
    NODE("Ascending node"),
    /** The argument of periapsis (rad). */
    ARGUMENT_OF_PERIAPSIS("Argument of perigee");

    private final String label;

    Element(String label) {
        this.label = label;
    }

    /** {@return the name of what people see} */
    public String label() {
        return label;
    }

    /** {@return the unit of what people see; empty for a pure number} */
    public String unit() {
        return isLength() ? "km" : this == ECCENTRICITY ? "" : "deg";
    }

    /** {@return a value as people see it} */
    public double shown(double value, CentralBody body) {
        return isLength()
                ? (value - (isApsis() ? body.radius() : 0)) / 1000
                : this == ECCENTRICITY ? value : Math.toDegrees(value);
    }

    /** {@return the value that people see as the given one} */
    public double fromShown(double shown, CentralBody body) {
        return isLength()
                ? 1000 * shown + (isApsis() ? body.radius() : 0)
                : this == ECCENTRICITY ? shown : Math.toRadians(shown);
    }

    /** {@return its value on an orbit} */
    public double of(Orbit orbit) {
        return switch (this) {
            case SEMI_MAJOR_AXIS -> orbit.semiMajorAxis();
            case ECCENTRICITY -> orbit.eccentricity();
            case PERIGEE_RADIUS -> orbit.periapsisRadius();
            case APOGEE_RADIUS -> orbit.apoapsisRadius();
            case INCLINATION -> orbit.inclination();
            case NODE -> orbit.node();
            case ARGUMENT_OF_PERIAPSIS -> orbit.argumentOfPeriapsis();
        };
    }

    /** {@return whether it is one of the four of which any two give the size and the shape} */
    public boolean isShape() {
        return compareTo(APOGEE_RADIUS) <= 0;
    }

    /** {@return whether it is the perigee or the apogee} */
    public boolean isApsis() {
        return this == PERIGEE_RADIUS || this == APOGEE_RADIUS;
    }

    /** {@return whether it is an angle that goes right round} */
    public boolean wraps() {
        return this == NODE || this == ARGUMENT_OF_PERIAPSIS;
    }

    /** {@return whether it is a length} */
    public boolean isLength() {
        return isShape() && this != ECCENTRICITY;
    }
}
