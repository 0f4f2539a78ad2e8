package org.volute.core;

/**
 * A kind of limit on how a transfer is flown. Later releases may add to these.
 *
 * <p>A burn is a stretch of sunlight in which the engine is on, and an eclipse one in which the shadow is below a half.
 *
 * @since 1.1
 */
public enum Limit {
    /** The shortest burn (s). */
    MIN_BURN("minBurnS", "Shortest burn", "s", 1, 0),
    /** The longest burn (s). */
    MAX_BURN("maxBurnS", "Longest burn", "s", 1, Double.POSITIVE_INFINITY),
    /** The shortest gap between two burns (s). An eclipse is a gap. */
    MIN_COAST("minCoastS", "Shortest gap", "s", 1, 0),
    /** The largest share of the time that the engine fires in a turn of swept angle. The last has the final period. */
    DUTY_CYCLE("dutyCycle", "Duty cycle", "", 1, 1),
    /** The time (s) for which the engine is also off before and after each eclipse. */
    ECLIPSE_MARGIN("eclipseMarginS", "Margin round eclipses", "s", 1, 0),
    /** The time (s) for which the engine may fire within the {@link Outage}s: none. */
    OUTAGES("outage", "Thrust in outages", "s", 1, Double.POSITIVE_INFINITY),
    /** The fastest turn of the thrust axis in inertial axes (rad/s), through burns and across gaps. */
    MAX_SLEW_RATE("maxSlewDegH", "Slew rate", "deg/h", Math.PI / 180 / 3600, Double.POSITIVE_INFINITY),
    /** The greatest height above the equatorial radius (m). */
    MAX_ALTITUDE("maxAltitudeKm", "Highest altitude", "km", 1000, Double.POSITIVE_INFINITY),
    /** The fluence of protons above 4 MeV (1/m²). */
    MAX_PROTON_FLUENCE("maxProtonFluence", "Proton fluence", "per cm²", 1e4, Double.POSITIVE_INFINITY);

    private final String key;
    private final String label;
    private final String unit;
    private final double unitSize;
    private final double none;

    Limit(String key, String label, String unit, double unitSize, double none) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.unitSize = unitSize;
        this.none = none;
    }

    /** {@return the name in scenarios and result files} */
    public String key() {
        return key;
    }

    /** {@return the name for people, of the quantity that is limited} */
    public String label() {
        return label;
    }

    /** {@return the unit in scenarios and result files; empty for a pure number} */
    public String unit() {
        return unit;
    }

    /** {@return the size of that unit in SI} */
    public double unitSize() {
        return unitSize;
    }

    /** {@return the value (SI) that limits nothing} */
    public double none() {
        return none;
    }

    /** {@return whether the quantity must stay below the value, rather than above it} */
    public boolean isUpper() {
        return none > 0;
    }
}
