package org.volute.report.simulation;

import java.util.List;

/** A number that every simulated mission has, in the user's units. The order is that of the table and of the journal. */
public enum SampleFigure {
    /** The time until the mission ended. */
    DAYS("days", "Flight time", "days"),
    /** The propellant really burnt. */
    FUEL("fuelKg", "Propellant", "kg"),
    /** The new plans that were flown. */
    REPLANS("replans", "Replans", ""),
    /** 1 plus the bias. */
    THRUST_FACTOR("thrustFactor", "Thrust factor", ""),
    /** The largest part of the final miss, as a share of its side of the arrival box. */
    MISS("missOfBox", "Final miss", "share of box"),
    /** The final miss in size. */
    MISS_SIZE("missAKm", "Miss in size", "km"),
    /** The final miss of the eccentricity vector. */
    MISS_ECCENTRICITY("missE", "Miss in eccentricity", ""),
    /** The final miss of the plane. */
    MISS_PLANE("missPlaneDeg", "Miss in plane", "deg"),
    /** The final miss of a slot. */
    MISS_LONGITUDE("missLongitudeDeg", "Miss of the slot", "deg"),
    /** The time past the scenario's deadline. */
    LATE("lateDays", "Past the deadline", "days"),
    /** The replans that gave no plan. */
    FAILED_REPLANS("failedReplans", "Failed replans", ""),
    /** The pointing error about the orbit's pole. */
    PITCH("pitchDeg", "Pitch error", "deg"),
    /** The pointing error towards that pole. */
    YAW("yawDeg", "Yaw error", "deg"),
    /** What the injection added to the semi-major axis. */
    INJECTION_SIZE("injectionAKm", "Injection error in size", "km"),
    /** What it added to the eccentricity. */
    INJECTION_ECCENTRICITY("injectionE", "Injection error in eccentricity", ""),
    /** What it added to the inclination. */
    INJECTION_INCLINATION("injectionIDeg", "Injection error in inclination", "deg"),
    /** The thrust noise, averaged over the time. */
    NOISE("meanNoisePercent", "Mean thrust noise", "%"),
    /** The time in unplanned outages. */
    OUTAGE("outageHours", "Unplanned outages", "h");

    /** Those whose percentiles are reported. */
    public static final List<SampleFigure> OUTCOMES =
            List.of(DAYS, FUEL, MISS, MISS_SIZE, MISS_ECCENTRICITY, MISS_PLANE, MISS_LONGITUDE);

    private final String key;
    private final String label;
    private final String unit;

    SampleFigure(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    /** {@return the name in result files} */
    public String key() {
        return key;
    }

    /** {@return the name for people} */
    public String label() {
        return label;
    }

    /** {@return the name for people, with the unit} */
    public String title() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
