package org.volute.model.internal;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Orbit;
import org.volute.core.ReferenceFrames;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.Restatement;
import org.volute.model.scenario.Cartesian;
import org.volute.model.scenario.Equinoctial;
import org.volute.model.scenario.InitialElement;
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
        List<EReference> forms = Restatement.forms(orbit);
        List<EReference> given = forms.stream().filter(orbit::eIsSet).toList();
        if (given.size() > 1) {
            validator.error(
                    orbit,
                    given.get(1),
                    "it has both " + tag(given.get(0)) + " and " + tag(given.get(1)) + ", but must have exactly one.");
        } else if (given.isEmpty()) {
            String choices = forms.stream().map(OrbitRules::tag).collect(Collectors.joining(" or "));
            whole(
                    orbit,
                    (orbit.eContents().isEmpty() ? "it is empty" : "it has only ranges") + ", but must have one "
                            + choices + " child.");
        } else if (orbit.getKeplerian() != null) {
            check(orbit.getKeplerian());
        } else if (orbit.getEquinoctial() != null) {
            check(orbit.getEquinoctial());
        } else if (orbit instanceof InitialElement initial && initial.getCartesian() != null) {
            check(initial.getCartesian());
        }
    }

    private static String tag(EReference form) {
        return "<" + form.getName() + ">";
    }

    private void check(Keplerian k) {
        if (!isGivenOneWay(k)) {
            return;
        }
        if (k.isSetLtan() && LocalTimes.parse(k.getLtan()).isEmpty()) {
            validator.error(
                    k,
                    Literals.KEPLERIAN__LTAN,
                    "ltan is " + Words.quote(k.getLtan()) + ", but must be a time from 00:00 to 24:00, such as 10:30.");
        } else if (k.isSetAKm()) {
            // A free eccentricity reads 0, which is the kindest to both limits.
            String shape = k.isSetE() ? " and e=" + Numbers.format(k.getE()) : "";
            checkApsides(k, Literals.KEPLERIAN__AKM, shape, k.getAKm(), k.getE());
        } else if (OrbitReader.hasAltitude(k)) {
            checkAltitudes(k);
        }
    }

    private boolean isGivenOneWay(Keplerian k) {
        List<EAttribute> attributes = k.eClass().getEAttributes();
        for (EAttribute attribute : attributes) {
            for (EAttribute rival : new Field(attribute).rivals()) {
                if (new Field(attribute).isGiven(k)
                        && new Field(rival).isGiven(k)
                        && attributes.indexOf(rival) < attributes.indexOf(attribute)) {
                    validator.error(
                            k,
                            attribute,
                            spelt(k, attribute) + " stands in place of " + spelt(k, rival)
                                    + ", but both are given. Keep one.");
                    return false;
                }
            }
        }
        return true;
    }

    private static String spelt(EObject owner, EAttribute attribute) {
        return attribute.getName() + "=" + new Field(attribute).format(owner);
    }

    private void checkAltitudes(Keplerian k) {
        EAttribute perigee = Literals.KEPLERIAN__PERIGEE_ALTITUDE_KM;
        EAttribute apogee = Literals.KEPLERIAN__APOGEE_ALTITUDE_KM;
        EAttribute low = k.eIsSet(perigee) ? perigee : apogee;
        EAttribute other = low == perigee ? apogee : perigee;
        if (!k.eIsSet(other) && !new Field(other).canBeFree(k)) {
            validator.error(k, other, other.getName() + " is missing, but this orbit needs both altitudes.");
        } else if (k.eIsSet(other) && k.getPerigeeAltitudeKm() > k.getApogeeAltitudeKm()) {
            validator.error(
                    k, perigee, spelt(k, perigee) + " is above " + spelt(k, apogee) + ", but must be at most that.");
        } else if ((Double) k.eGet(low) < floor) {
            validator.error(
                    k,
                    low,
                    spelt(k, low) + " is below minAltitudeKm, " + Numbers.format(floor)
                            + " km. Raise it, or lower minAltitudeKm in <limits>.");
        }
    }

    private void check(Cartesian c) {
        OrbitReader reader = OrbitReader.of(c);
        if (c.isSetFrame() && reader.frame(c).isEmpty()) {
            validator.error(
                    c,
                    Literals.CARTESIAN__FRAME,
                    "frame is " + Words.quote(c.getFrame()) + ", but must be one of " + ReferenceFrames.NAMES + ".");
            return;
        }
        if (!validator.hasEpoch()) {
            return;
        }
        PVCoordinates state = reader.state(c);
        double distance = state.getPosition().getNorm() / 1000;
        double speed = state.getVelocity().getNorm() / 1000;
        double escape = Math.sqrt(2 * reader.body.mu() / 1e9 / distance);
        double inclination =
                Math.acos(state.getMomentum().getZ() / state.getMomentum().getNorm());
        if (distance < radius) {
            whole(c, "the position is " + kilometres(distance, radius) + " from the centre, inside the Earth.");
        } else if (!(speed < escape)) {
            whole(
                    c,
                    "the speed is " + Numbers.format(speed, 5) + " km/s, but must be below the escape speed there, "
                            + Numbers.format(escape, 5) + " km/s. Volute flies between ellipses.");
        } else if (inclination > Orbit.MAX_INCLINATION) {
            whole(
                    c,
                    "the inclination is " + Numbers.format(toDegrees(inclination), 7) + " deg, but must be at most "
                            + Numbers.format(toDegrees(Orbit.MAX_INCLINATION), 7) + " deg.");
        } else {
            double a = 1 / (2 / distance * (1 - Math.pow(speed / escape, 2)));
            double p = state.getMomentum().getNormSq() / reader.body.mu() / 1000;
            double e = Math.sqrt(Math.max(0, 1 - p / a));
            if (a * (1 - e) - radius < floor || a * (1 + e) > FARTHEST) {
                whole(
                        c,
                        "the state's altitudes are " + kilometres(a * (1 - e) - radius, floor) + " and "
                                + kilometres(a * (1 + e) - radius, FARTHEST) + ", but must be from minAltitudeKm, "
                                + Numbers.format(floor) + " km, to " + Numbers.format(FARTHEST)
                                + " km. Check the velocity, and its frame.");
            }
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
