package org.volute.model;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Objective;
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
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/**
 * Gives an orbit another way, and leaves it the same orbit where that way can say it. Where it cannot, {@code loss} says
 * beforehand what would change.
 *
 * @since 1.1
 */
public final class Restatement {
    /** Restated values are rounded, so that 550 comes back as 550. */
    private static final int DIGITS = 12;

    /** An inclination within this (deg) of the sun-synchronous one is that one, to the digits that people quote. */
    private static final double SAME_INCLINATION = 0.005;

    private static final double TURN = 2 * Math.PI;

    private Restatement() {}

    /** {@return the children of which an orbit has exactly one} */
    public static List<EReference> forms(OrbitElement orbit) {
        return orbit.eClass().getEAllContainments().stream()
                .filter(child -> !child.isMany())
                .toList();
    }

    /**
     * Replaces an orbit's form by another. What cannot be converted starts empty; a form that is there already stays as it
     * is, and the others go.
     *
     * @param form the child of {@code initial} or {@code target} that is to hold it
     */
    public static void asForm(OrbitElement orbit, EReference form) {
        Optional<? extends EObject> converted = converted(orbit, form);
        keepingTurns(orbit, () -> {
            forms(orbit).forEach(orbit::eUnset);
            orbit.eSet(form, converted.isPresent() ? converted.get() : EcoreUtil.create(form.getEReferenceType()));
        });
        if (orbit instanceof TargetElement target && form != Literals.ORBIT_ELEMENT__KEPLERIAN) {
            target.getBound().clear();
            if (form == Literals.ORBIT_ELEMENT__GEOSTATIONARY) {
                target.unsetMoving();
            }
        }
    }

    /** {@return what {@link #asForm} would change of the orbit, as a sentence; empty if nothing} */
    public static Optional<String> loss(OrbitElement orbit, EReference form) {
        boolean blank = orbit.eContents().stream()
                .allMatch(child -> child.eClass() != Literals.GEOSTATIONARY
                        && child.eClass().getEAttributes().stream().noneMatch(child::eIsSet));
        if (blank || orbit.eIsSet(form)) {
            return Optional.empty();
        } else if (form == Literals.ORBIT_ELEMENT__GEOSTATIONARY) {
            return Optional.of("The geostationary orbit will replace the one that is given now.");
        } else if (converted(orbit, form).isEmpty()) {
            return Optional.of("The values that are given now make no whole orbit, so the new ones will start empty.");
        } else if (orbit instanceof TargetElement && orbit.getGeostationary() != null) {
            return Optional.of("The target will be the geostationary orbit as it is at the epoch, at any longitude.");
        }
        return form == Literals.ORBIT_ELEMENT__EQUINOCTIAL && Orbits.hasFreeElements(orbit)
                ? Optional.of("Equinoctial elements fix the whole osculating orbit, as it is at the epoch. The elements"
                        + " that are now free will be fixed at 0, and any ranges will go.")
                : Optional.empty();
    }

    private static Optional<? extends EObject> converted(OrbitElement orbit, EReference form) {
        if (orbit.eGet(form) instanceof EObject given) {
            return Optional.of(given);
        } else if (form == Literals.ORBIT_ELEMENT__KEPLERIAN) {
            return Orbits.toKeplerian(orbit);
        } else if (form == Literals.ORBIT_ELEMENT__EQUINOCTIAL) {
            return Orbits.toEquinoctial(orbit);
        }
        return form == Literals.INITIAL_ELEMENT__CARTESIAN ? cartesian(orbit) : geostationary(orbit);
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

    /**
     * Takes out the {@linkplain Field#rivals rivals} of an attribute, and gives what they said by it instead. A value that
     * it has already stays, and an element that a target leaves out stays out.
     */
    public static void by(Keplerian elements, EAttribute attribute) {
        Map<EAttribute, Object> values = restated(elements, attribute);
        keepingTurns(elements.eContainer(), () -> {
            new Field(attribute).rivals().forEach(elements::eUnset);
            values.forEach(elements::eSet);
        });
    }

    /** {@return what {@link #by} would change of the orbit, as a sentence; empty if nothing} */
    public static Optional<String> loss(Keplerian elements, EAttribute attribute) {
        List<EAttribute> rivals = given(elements, new Field(attribute).rivals());
        if (rivals.isEmpty() || !given(elements, way(attribute)).isEmpty()) {
            return Optional.empty();
        } else if (attribute == Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
            Keplerian sunny = EcoreUtil.copy(elements);
            sunny.setSunSynchronous(true);
            boolean same = value(OrbitReader.of(elements), sunny, Literals.KEPLERIAN__IDEG)
                    .filter(tilt -> Math.abs((Double) tilt - elements.getIDeg()) < SAME_INCLINATION)
                    .isPresent();
            return same
                    ? Optional.empty()
                    : Optional.of("The sun-synchronous inclination will replace " + Numbers.format(elements.getIDeg())
                            + " deg.");
        }
        return restated(elements, attribute).isEmpty()
                ? Optional.of("The value of " + rivals.get(0).getName()
                        + " cannot be given that way as the orbit stands, so it will be left out.")
                : Optional.empty();
    }

    /** {@return the values by which an attribute's way says what its rivals do; none if it cannot, or need not} */
    private static Map<EAttribute, Object> restated(Keplerian elements, EAttribute attribute) {
        Map<EAttribute, Object> values = new HashMap<>();
        List<EAttribute> way = way(attribute);
        Field field = new Field(attribute);
        boolean free = elements.eContainer() instanceof TargetElement
                && attribute != Literals.KEPLERIAN__SUN_SYNCHRONOUS
                && given(elements, field.rivals()).isEmpty();
        if (!free && given(elements, way).isEmpty() && (way.size() == 1 || hasWholeShape(elements))) {
            OrbitReader reader = OrbitReader.of(elements);
            way.forEach(one -> value(reader, elements, one).ifPresent(value -> values.put(one, value)));
        }
        return values;
    }

    /** {@return the attribute, with the one that it makes a pair with} The size and the shape take two. */
    private static List<EAttribute> way(EAttribute attribute) {
        List<EAttribute> rivals = new Field(attribute).rivals();
        return attribute.getEContainingClass().getEAttributes().stream()
                .filter(other -> other == attribute
                        || !rivals.isEmpty() && new Field(other).rivals().equals(rivals))
                .toList();
    }

    private static List<EAttribute> given(Keplerian elements, List<EAttribute> attributes) {
        return attributes.stream()
                .filter(attribute -> new Field(attribute).isGiven(elements))
                .toList();
    }

    private static boolean hasWholeShape(Keplerian k) {
        return OrbitReader.hasAltitude(k)
                ? k.isSetPerigeeAltitudeKm() && k.isSetApogeeAltitudeKm()
                : k.isSetAKm() && (k.isSetE() || !new Field(Literals.KEPLERIAN__E).canBeFree(k));
    }

    /** The objective's longitudes count on from the initial one, so they follow it if it changes by whole turns. */
    private static void keepingTurns(EObject orbit, Runnable change) {
        if (!(orbit instanceof InitialElement initial
                && initial.eContainer() instanceof Scenario scenario
                && scenario.getObjective() != null)) {
            change.run();
            return;
        }
        Optional<Orbit> before = Orbits.asGiven(initial);
        change.run();
        double shift = before.flatMap(old -> Orbits.asGiven(initial)
                        .map(now -> 360 * Math.rint(toDegrees(now.trueLongitude() - old.trueLongitude()) / 360)))
                .orElse(0.0);
        EObject objective = scenario.getObjective();
        Stream.of(Literals.OBJECTIVE_ELEMENT__MIN_LONGITUDE_DEG, Literals.OBJECTIVE_ELEMENT__MAX_LONGITUDE_DEG)
                .filter(bound -> shift != 0 && objective.eIsSet(bound))
                .forEach(bound -> objective.eSet(bound, tidy((Double) objective.eGet(bound) + shift)));
    }

    /** {@return what one of the Keplerian attributes would be for an orbit in any form; empty if that is not known} */
    public static Optional<Object> value(OrbitElement element, EAttribute attribute) {
        return Orbits.toKeplerian(element).flatMap(k -> value(OrbitReader.of(element), k, attribute));
    }

    /**
     * Each element comes from its own attributes. An {@link Orbit} would forget the node of an equatorial orbit and the
     * perigee of a circular one, and a target with free elements has none.
     */
    private static Optional<Object> value(OrbitReader reader, Keplerian k, EAttribute attribute) {
        Field field = new Field(attribute);
        try {
            if (field.isGiven(k) && given(k, field.rivals()).isEmpty()
                    || field.rivals().isEmpty()) {
                return Optional.of(k.eGet(attribute));
            } else if (attribute == Literals.KEPLERIAN__SUN_SYNCHRONOUS) {
                return Optional.of(true);
            } else if (attribute == Literals.KEPLERIAN__LTAN) {
                double turns = inverse(node(reader, k), angle -> reader.earth()
                                .nodeAtLocalTime(0, angle / TURN * Objective.DAY))
                        / TURN;
                return Optional.of(LocalTimes.format(turns * Objective.DAY));
            }
            return Optional.of(number(reader, k, attribute))
                    .filter(Double::isFinite)
                    .map(Restatement::tidy);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static double number(OrbitReader reader, Keplerian k, EAttribute attribute) {
        if (attribute == Literals.KEPLERIAN__RAAN_DEG) {
            return toDegrees(MathUtils.normalizeAngle(node(reader, k), Math.PI - 1e-9));
        } else if (attribute == Literals.KEPLERIAN__NODE_LONGITUDE_DEG) {
            return toDegrees(inverse(node(reader, k), east -> reader.earth().rightAscension(0, east)));
        } else if (attribute == Literals.KEPLERIAN__IDEG) {
            return k.isSunSynchronous()
                    ? toDegrees(Math.acos(Condition.SunSynchronous.cosine(reader.shape(k), reader.body)))
                    : k.getIDeg();
        }
        Orbit shape = reader.shape(k);
        Orbit placed = k.isSetMeanAnomalyDeg()
                ? shape.atMeanLongitude(toRadians(k.getMeanAnomalyDeg()))
                : new Orbit(shape.p(), shape.f(), 0, 0, 0, toRadians(k.getTrueAnomalyDeg()));
        return Arrays.stream(Element.values())
                .filter(element -> BoundNames.attribute(element) == attribute)
                .mapToDouble(element -> element.shown(element.of(shape), reader.body))
                .findAny()
                .orElse(toDegrees(
                        attribute == Literals.KEPLERIAN__MEAN_ANOMALY_DEG
                                ? placed.meanLongitude()
                                : placed.trueLongitude()));
    }

    /** {@return the right ascension of the node (rad)} */
    private static double node(OrbitReader reader, Keplerian k) {
        if (k.isSetNodeLongitudeDeg()) {
            return reader.earth().rightAscension(0, toRadians(k.getNodeLongitudeDeg()));
        } else if (k.isSetLtan()) {
            double time = LocalTimes.parse(String.valueOf(k.getLtan())).orElseThrow(IllegalArgumentException::new);
            return reader.earth().nodeAtLocalTime(0, time);
        }
        return toRadians(k.getRaanDeg());
    }

    /**
     * {@return the angle along the true equator (rad), from -π to π, that has a right ascension} The frame's equator
     * differs a little, so it takes passes.
     */
    private static double inverse(double wanted, DoubleUnaryOperator rightAscension) {
        double angle = 0;
        for (int pass = 0; pass < 4; pass++) {
            angle = MathUtils.normalizeAngle(angle + wanted - rightAscension.applyAsDouble(angle), 0);
        }
        return angle;
    }

    private static double tidy(double value) {
        return Math.abs(value) < 1e-10 ? 0 : Numbers.round(value, DIGITS);
    }
}
