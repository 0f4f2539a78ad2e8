package org.volute.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.volute.core.Element;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The attributes of {@code <keplerian>} that are elements of a target, and so may be bounded. */
public final class BoundNames {
    private BoundNames() {}

    /** {@return the attribute that gives an element} */
    public static EAttribute attribute(Element element) {
        return switch (element) {
            case SEMI_MAJOR_AXIS -> Literals.KEPLERIAN__AKM;
            case ECCENTRICITY -> Literals.KEPLERIAN__E;
            case PERIGEE_RADIUS -> Literals.KEPLERIAN__PERIGEE_ALTITUDE_KM;
            case APOGEE_RADIUS -> Literals.KEPLERIAN__APOGEE_ALTITUDE_KM;
            case INCLINATION -> Literals.KEPLERIAN__IDEG;
            case NODE -> Literals.KEPLERIAN__RAAN_DEG;
            case ARGUMENT_OF_PERIAPSIS -> Literals.KEPLERIAN__ARG_PERIAPSIS_DEG;
        };
    }

    /** {@return the names that a bound may have} */
    public static List<String> all() {
        return Arrays.stream(Element.values())
                .map(element -> attribute(element).getName())
                .toList();
    }

    /** {@return the element that a bound names} */
    public static Optional<Element> element(BoundElement bound) {
        return Arrays.stream(Element.values())
                .filter(element -> attribute(element).getName().equals(bound.getName()))
                .findAny();
    }
}
