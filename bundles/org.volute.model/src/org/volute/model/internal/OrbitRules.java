package org.volute.model.internal;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.Orbit;
import org.volute.core.text.Numbers;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.scenario.Equinoctial;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The rules for an initial or target orbit whose elements are each in range. Distances are in km. */
final class OrbitRules {
    /** The radius of the Earth's Hill sphere, beyond which nothing orbits it. */
    private static final double FARTHEST = 1.5e6;

    /** A perigee typed to lie exactly on the limit may miss it by this much through rounding. */
    private static final double ROUNDING = 1e-6;

    private final Validator validator;
    private final double radius;
    private final double floor;

    OrbitRules(Validator validator, Scenario scenario) {
        this.validator = validator;
        this.radius = Converter.body(scenario).radius() / 1000;
        this.floor = Converter.minAltitudeKm(scenario);
    }

    void check(OrbitElement orbit) {
        Keplerian keplerian = orbit.getKeplerian();
        Equinoctial equinoctial = orbit.getEquinoctial();
        if (keplerian != null && equinoctial != null) {
            validator.error(
                    orbit,
                    Literals.ORBIT_ELEMENT__EQUINOCTIAL,
                    "it has both <keplerian> and <equinoctial>, but must have exactly one.");
        } else if (keplerian != null) {
            check(keplerian);
        } else if (equinoctial != null) {
            check(equinoctial);
        } else {
            whole(orbit, "it is empty, but must have one <keplerian> or <equinoctial> child.");
        }
    }

    private void check(Keplerian k) {
        if (k.isSetAKm()) {
            // A free eccentricity reads 0, which is the kindest to both limits.
            String shape = k.isSetE() ? " and e=" + Numbers.format(k.getE()) : "";
            checkApsides(k, Literals.KEPLERIAN__AKM, shape, k.getAKm(), k.getE());
        } else if (k.eClass().getEAllAttributes().stream().noneMatch(k::eIsSet)) {
            whole(k, "every element is free, so there is nowhere to go. Give at least one, such as aKm.");
        }
    }

    private void check(Equinoctial q) {
        double e = Math.hypot(q.getF(), q.getG());
        if (q.getF() * q.getF() + q.getG() * q.getG() >= 1) {
            validator.error(
                    q,
                    Literals.EQUINOCTIAL__F,
                    "f=" + Numbers.format(q.getF()) + " and g=" + Numbers.format(q.getG()) + " give an eccentricity of "
                            + Numbers.format(e, 6) + ", but it must be below 1. The orbit would be hyperbolic, and"
                            + " Volute flies between ellipses.");
        } else {
            String shape = " and an eccentricity of " + Numbers.format(e, 6);
            checkApsides(q, Literals.EQUINOCTIAL__PKM, shape, q.getPKm() / (1 - e * e), e);
        }
        double inclination = 2 * Math.atan(Math.hypot(q.getH(), q.getK()));
        if (inclination > Orbit.MAX_INCLINATION + 1e-12) {
            validator.error(
                    q,
                    Literals.EQUINOCTIAL__H,
                    "h=" + Numbers.format(q.getH()) + " and k=" + Numbers.format(q.getK()) + " give an inclination of "
                            + Numbers.format(Math.toDegrees(inclination), 7) + " deg, but it must be at most "
                            + Numbers.format(Math.toDegrees(Orbit.MAX_INCLINATION), 7)
                            + " deg. The elements that Volute works in are singular at 180 deg.");
        }
    }

    private void checkApsides(EObject elements, EAttribute size, String shape, double a, double e) {
        String given = "with " + size.getName() + "=" + new Field(size).format(elements) + shape;
        double altitude = a * (1 - e) - radius;
        if (altitude < floor - ROUNDING) {
            String advice = a < radius
                    ? size.getName() + " counts from the centre: add " + Numbers.format(radius, 12) + " to an altitude."
                    : "Raise " + size.getName() + (e > 0 ? ", or lower the eccentricity" : "")
                            + (altitude < 0 ? "." : ", or lower minAltitudeKm in <limits>.");
            validator.error(
                    elements,
                    size,
                    given + " the perigee altitude is " + kilometres(altitude, floor)
                            + (altitude < 0 ? ", inside the Earth" : "") + ", but must be at least minAltitudeKm, "
                            + Numbers.format(floor) + " km. " + advice);
        } else if (a * (1 + e) > FARTHEST) {
            validator.error(
                    elements,
                    size,
                    given + " the apogee is " + kilometres(a * (1 + e), FARTHEST) + " from the centre, but must be"
                            + " within " + Numbers.format(FARTHEST) + " km, where the Earth's hold ends.");
        }
    }

    /** A distance, with enough decimals to differ from the limit that it breaks. */
    private static String kilometres(double value, double limit) {
        return String.format(Locale.ROOT, Math.abs(value - limit) < 0.1 ? "%.6f km" : "%.1f km", value);
    }

    private void whole(EObject object, String message) {
        validator.add(Finding.Severity.ERROR, object, Optional.empty(), message);
    }
}
