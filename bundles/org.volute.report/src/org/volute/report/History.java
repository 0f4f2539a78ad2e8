package org.volute.report;

import java.util.List;

/** The charts against time that the report and the views offer. */
public enum History {
    /** Semi-major axis. */
    SEMI_MAJOR_AXIS("Semi-major axis", Quantity.SEMI_MAJOR_AXIS),
    /** Eccentricity. */
    ECCENTRICITY("Eccentricity", Quantity.ECCENTRICITY),
    /** Inclination. */
    INCLINATION("Inclination", Quantity.INCLINATION),
    /** Apogee and perigee altitudes. */
    ALTITUDES("Altitude", Quantity.APOGEE_ALTITUDE, Quantity.PERIGEE_ALTITUDE),
    /** Right ascension of the ascending node. */
    NODE("Ascending node", Quantity.NODE),
    /** Argument of perigee. */
    ARGUMENT_OF_PERIGEE("Argument of perigee", Quantity.ARGUMENT_OF_PERIGEE),
    /** Mass. */
    MASS("Mass", Quantity.MASS),
    /** Thrust angle in the orbit's plane. */
    IN_PLANE_ANGLE("Thrust angle in plane", Quantity.IN_PLANE_ANGLE),
    /** Thrust angle out of the orbit's plane. */
    OUT_OF_PLANE_ANGLE("Thrust angle out of plane", Quantity.OUT_OF_PLANE_ANGLE),
    /** The share of full thrust delivered. */
    THROTTLE("Throttle", Quantity.THRUST);

    private final String title;
    private final List<Quantity> quantities;

    History(String title, Quantity... quantities) {
        this.title = title;
        this.quantities = List.of(quantities);
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }

    /** {@return the curves, which share one unit} */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** {@return the title with the unit, for an axis} */
    public String label() {
        String unit = quantities.get(0).unit();
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }
}
