package org.volute.model;

import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Element;
import org.volute.core.Orbit;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Numbers;
import org.volute.model.internal.BoundNames;
import org.volute.model.internal.OrbitReader;
import org.volute.model.scenario.Cartesian;
import org.volute.model.scenario.Geostationary;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/**
 * Gives an orbit another way, and leaves it the same orbit where that way can say it.
 *
 * @since 1.1
 */
public final class Restatement {
    /** Restated values are rounded, so that 550 comes back as 550. */
    private static final int DIGITS = 12;

    private Restatement() {}

    /**
     * Replaces an orbit's form by another. What cannot be converted starts empty.
     *
     * @param form the child of {@code initial} or {@code target} that is to hold it
     */
    public static void asForm(OrbitElement orbit, EReference form) {
        Optional<? extends EObject> converted = form == Literals.ORBIT_ELEMENT__KEPLERIAN
                ? Orbits.toKeplerian(orbit)
                : form == Literals.ORBIT_ELEMENT__EQUINOCTIAL
                        ? Orbits.toEquinoctial(orbit)
                        : form == Literals.INITIAL_ELEMENT__CARTESIAN ? cartesian(orbit) : geostationary(orbit);
        forms(orbit).forEach(orbit::eUnset);
        orbit.eSet(form, converted.isPresent() ? converted.get() : EcoreUtil.create(form.getEReferenceType()));
        if (orbit instanceof TargetElement target && form != Literals.ORBIT_ELEMENT__KEPLERIAN) {
            target.getBound().clear();
            if (form == Literals.ORBIT_ELEMENT__GEOSTATIONARY) {
                target.unsetMoving();
            }
        }
    }

    /** {@return the children of which an orbit has exactly one} */
    public static List<EReference> forms(OrbitElement orbit) {
        return orbit.eClass().getEAllContainments().stream()
                .filter(child -> !child.isMany())
                .toList();
    }

    private static Optional<Cartesian> cartesian(OrbitElement element) {
        return Orbits.orbit(element).map(orbit -> {
            PVCoordinates state = orbit.state(OrbitReader.of(element).body);
            Cartesian cartesian = ScenarioFactory.eINSTANCE.createCartesian();
            double[] values = MathArrays.concatenate(
                    state.getPosition().toArray(), state.getVelocity().toArray());
            for (int i = 0; i < values.length; i++) {
                cartesian.eSet(Literals.CARTESIAN.getEAttributes().get(i), tidy(values[i] / 1000));
            }
            return cartesian;
        });
    }

    /** An initial orbit keeps the longitude that it is over. */
    private static Optional<Geostationary> geostationary(OrbitElement element) {
        OrbitReader reader = OrbitReader.of(element);
        Geostationary slot = ScenarioFactory.eINSTANCE.createGeostationary();
        try {
            if (element instanceof InitialElement) {
                Vector3D position =
                        reader.osculating(element).state(reader.body).getPosition();
                slot.setLongitudeDeg(
                        tidy(toDegrees(reader.earth().fixed(0, position).getAlpha())));
            }
            return Optional.of(slot);
        } catch (IllegalArgumentException noOrbit) {
            return Optional.empty();
        }
    }

    /** Takes out the {@linkplain Field#rivals rivals} of an attribute, and gives what they said by it instead. */
    public static void by(Keplerian elements, EAttribute attribute) {
        List<EAttribute> given = new Field(attribute)
                .rivals().stream()
                        .filter(rival -> new Field(rival).isGiven(elements))
                        .toList();
        // The size and the shape take two attributes, and each is the rival of the other way's two.
        List<EAttribute> wanted = given.isEmpty() || isPartlyFree(elements, given)
                ? List.of()
                : new Field(given.get(0))
                        .rivals().stream()
                                .filter(other -> !new Field(attribute).rivals().contains(other))
                                .toList();
        Map<EAttribute, Object> values = new HashMap<>();
        if (elements.eContainer() instanceof OrbitElement orbit) {
            wanted.forEach(one -> value(orbit, one).ifPresent(value -> values.put(one, value)));
        }
        given.forEach(elements::eUnset);
        values.forEach(elements::eSet);
    }

    /** {@return whether a target gives only one of the two attributes of its size and shape} The other way cannot say that. */
    private static boolean isPartlyFree(Keplerian elements, List<EAttribute> given) {
        return given.size() == 1
                && new Field(given.get(0)).canBeFree(elements)
                && Arrays.stream(Element.values())
                        .anyMatch(one -> one.isShape() && given.contains(BoundNames.attribute(one)));
    }

    /** {@return what one of the Keplerian attributes would be for an orbit; empty if that is not known} */
    public static Optional<Object> value(OrbitElement element, EAttribute attribute) {
        OrbitReader reader = OrbitReader.of(element);
        try {
            Orbit orbit = reader.asGiven(element);
            double anomaly = orbit.trueLongitude() - orbit.node() - orbit.argumentOfPeriapsis();
            if (attribute == Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
                return Optional.of(true);
            } else if (attribute == Literals.KEPLERIAN__LTAN) {
                return Optional.of(LocalTimes.format(reader.earth().localTime(0, orbit.node())));
            } else if (attribute == Literals.KEPLERIAN__NODE_LONGITUDE_DEG) {
                return degrees(
                        reader.earth().fixed(0, new Vector3D(orbit.node(), 0)).getAlpha());
            } else if (attribute == Literals.KEPLERIAN__TRUE_ANOMALY_DEG) {
                return degrees(anomaly);
            } else if (attribute == Literals.KEPLERIAN__MEAN_ANOMALY_DEG) {
                return degrees(anomaly + orbit.meanLongitude() - orbit.trueLongitude());
            }
            return Arrays.stream(Element.values())
                    .filter(one -> BoundNames.attribute(one) == attribute)
                    .findAny()
                    .flatMap(one -> one.wraps()
                            ? degrees(one.of(orbit))
                            : Optional.of(tidy(one.shown(one.of(orbit), reader.body))));
        } catch (IllegalArgumentException noOrbit) {
            return Optional.empty();
        }
    }

    private static Optional<Object> degrees(double angle) {
        return Optional.of(tidy(toDegrees(MathUtils.normalizeAngle(angle, Math.PI - 1e-12))));
    }

    private static double tidy(double value) {
        return Math.abs(value) < 1e-10 ? 0 : Numbers.round(value, DIGITS);
    }
}
