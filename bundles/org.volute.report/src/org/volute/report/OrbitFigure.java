package org.volute.report;

import java.util.Optional;
import org.volute.core.CentralBody;
import org.volute.core.Element;
import org.volute.core.Orbit;

/**
 * A number by which results describe an orbit, in the unit and under the name that a scenario gives it.
 *
 * @since 1.1
 */
public enum OrbitFigure {
    /** Semi-major axis (km). */
    SEMI_MAJOR_AXIS("aKm", 3, Optional.of(Element.SEMI_MAJOR_AXIS)),
    /** Eccentricity. */
    ECCENTRICITY("e", 6, Optional.of(Element.ECCENTRICITY)),
    /** Inclination (deg). */
    INCLINATION("iDeg", 4, Optional.of(Element.INCLINATION)),
    /** Right ascension of the ascending node (deg). */
    NODE("raanDeg", 3, Optional.of(Element.NODE)),
    /** Argument of perigee (deg). */
    ARGUMENT_OF_PERIGEE("argPeriapsisDeg", 3, Optional.of(Element.ARGUMENT_OF_PERIAPSIS)),
    /** True anomaly (deg). */
    TRUE_ANOMALY("trueAnomalyDeg", 3, Optional.empty()),
    /** Height of the perigee above the equatorial radius (km). */
    PERIGEE_ALTITUDE("perigeeAltitudeKm", 3, Optional.of(Element.PERIGEE_RADIUS)),
    /** Height of the apogee above the equatorial radius (km). */
    APOGEE_ALTITUDE("apogeeAltitudeKm", 3, Optional.of(Element.APOGEE_RADIUS));

    /** Below this eccentricity, or this inclination (rad), the angles that hang on it are not shown. */
    static final double DEGENERATE = 1e-4;

    private final String key;
    private final int decimals;
    private final Optional<Element> element;

    OrbitFigure(String key, int decimals, Optional<Element> element) {
        this.key = key;
        this.decimals = decimals;
        this.element = element;
    }

    /** {@return the name of the scenario's attribute} */
    public String key() {
        return key;
    }

    /** {@return the decimals that people see} */
    public int decimals() {
        return decimals;
    }

    /** {@return the element that a target fixes or bounds it by; empty for the anomaly} */
    public Optional<Element> element() {
        return element;
    }

    /** {@return the name for people, with the unit} */
    public String label() {
        if (element.isEmpty()) {
            return "True anomaly (deg)";
        }
        Element named = element.get();
        return named.unit().isEmpty() ? named.label() : String.join("", named.label(), " (", named.unit(), ")");
    }

    /** {@return its value, with angles from 0 to 360} The values of an orbit always give that orbit back. */
    public double of(Orbit orbit, CentralBody body) {
        if (element.isEmpty()) {
            return fromZero(orbit.trueAnomaly(), 0);
        }
        double value = element.get().of(orbit);
        return element.get().wraps() ? fromZero(value, 0) : element.get().shown(value, body);
    }

    /**
     * {@return its value for people; NaN for an angle that means nothing on a circular or an equatorial orbit} The perigee
     * of an equatorial orbit counts from the x axis.
     */
    public double shown(Orbit orbit, CentralBody body) {
        boolean inclined = orbit.inclination() > DEGENERATE;
        boolean eccentric = orbit.eccentricity() > DEGENERATE;
        double rounding = 0.5 / Math.pow(10, decimals);
        return switch (this) {
            case NODE -> inclined ? fromZero(orbit.node(), rounding) : Double.NaN;
            case ARGUMENT_OF_PERIGEE ->
                eccentric
                        ? fromZero(orbit.argumentOfPeriapsis() + (inclined ? 0 : orbit.node()), rounding)
                        : Double.NaN;
            case TRUE_ANOMALY -> eccentric ? fromZero(orbit.trueAnomaly(), rounding) : Double.NaN;
            default -> of(orbit, body);
        };
    }

    /** {@return an angle (rad) in degrees from 0 to 360; 0 if it is within the rounding (deg) of 360} */
    private static double fromZero(double angle, double rounding) {
        double degrees = Math.toDegrees(angle);
        return Math.max(0, degrees - 360 * Math.floor((degrees + rounding + 1e-10) / 360));
    }
}
