package org.volute.model;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.text.Numbers;
import org.volute.model.internal.BoundNames;
import org.volute.model.internal.OrbitReader;
import org.volute.model.scenario.ElementKind;
import org.volute.model.scenario.Equinoctial;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.TargetElement;

/** The orbits of a scenario as values, and in the other set of elements. Nothing here changes its argument. */
public final class Orbits {
    /** Converted elements are rounded, so that 28.5 comes back as 28.5. The change is a few micrometres. */
    private static final int DIGITS = 14;

    private static final double STEPS_PER_DEGREE = 1e11;

    private Orbits() {}

    /** {@return the osculating orbit at the epoch in SI units, with 0 for each element left out; empty unless it is an ellipse} */
    public static Optional<Orbit> orbit(OrbitElement element) {
        return ifPossible(() -> OrbitReader.of(element).osculating(element));
    }

    /**
     * {@return the same in the kind of elements that it is given in, mean or osculating}
     *
     * @since 1.1
     */
    public static Optional<Orbit> asGiven(OrbitElement element) {
        return ifPossible(() -> OrbitReader.of(element).asGiven(element));
    }

    /** {@return the target in SI units, with its free elements and conditions; empty if a value is impossible} */
    public static Optional<Target> target(TargetElement element) {
        return ifPossible(() -> OrbitReader.of(element).target(element));
    }

    /**
     * {@return an orbit of the target that is near another, to draw; empty if there is none}
     *
     * @since 1.1
     */
    public static Optional<Orbit> nearest(TargetElement element, Orbit from) {
        OrbitReader reader = OrbitReader.of(element);
        return ifPossible(() -> reader.target(element).nearest(reader.departure(from), reader.body))
                .flatMap(plain -> plain)
                .map(plain -> plain.completedBy(from));
    }

    /**
     * {@return the names that a {@code bound} may have}
     *
     * @since 1.1
     */
    public static List<String> boundNames() {
        return BoundNames.all();
    }

    private static <T> Optional<T> ifPossible(Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (IllegalArgumentException impossible) {
            return Optional.empty();
        }
    }

    /** {@return whether it is a target that leaves something free or has conditions, which equinoctial elements cannot say} */
    public static boolean hasFreeElements(OrbitElement element) {
        if (!(element instanceof TargetElement given) || given.getMoving() != Moving.NONE) {
            return false;
        }
        return target(given).filter(target -> !isWhole(target)).isPresent();
    }

    private static boolean isWhole(Target target) {
        boolean node = target.node().isPresent();
        boolean plane =
                target.inclination().isPresent() && (target.inclination().getAsDouble() == 0 || node);
        boolean shape = target.eccentricity().isPresent()
                && (target.eccentricity().getAsDouble() == 0
                        || node && target.argumentOfPeriapsis().isPresent());
        return target.conditions().isEmpty() && target.semiMajorAxis().isPresent() && plane && shape;
    }

    /**
     * {@return the same orbit as new Keplerian elements; empty unless it is an ellipse} The angles add up to the same
     * true longitude, whole turns included. A target leaves out the angles that mean nothing for it.
     */
    public static Optional<Keplerian> toKeplerian(OrbitElement element) {
        if (element.getKeplerian() != null) {
            return Optional.of(EcoreUtil.copy(element.getKeplerian()));
        }
        return asGiven(element).map(orbit -> {
            Keplerian k = keplerian(orbit);
            if (OrbitReader.isMean(element)) {
                k.setKind(ElementKind.MEAN);
            }
            k.setTrueAnomalyDeg(tidy(toDegrees(orbit.trueLongitude()) - k.getRaanDeg() - k.getArgPeriapsisDeg()));
            if (!hasPlace(element)) {
                k.unsetTrueAnomalyDeg();
                if (k.getE() == 0) {
                    k.unsetArgPeriapsisDeg();
                }
                if (k.getE() == 0 && k.getIDeg() == 0) {
                    k.unsetRaanDeg();
                }
            }
            return k;
        });
    }

    /**
     * {@return the same orbit as new equinoctial elements; empty unless it is an ellipse} Free elements become 0: ask
     * {@link #hasFreeElements} first.
     */
    public static Optional<Equinoctial> toEquinoctial(OrbitElement element) {
        return orbit(element).map(orbit -> {
            Equinoctial q = ScenarioFactory.eINSTANCE.createEquinoctial();
            q.setPKm(rounded(orbit.p() / 1000));
            q.setF(rounded(orbit.f()));
            q.setG(rounded(orbit.g()));
            q.setH(rounded(orbit.h()));
            q.setK(rounded(orbit.k()));
            if (hasPlace(element)) {
                q.setTrueLongitudeDeg(tidy(toDegrees(orbit.trueLongitude())));
            }
            return q;
        });
    }

    /** {@return all six Keplerian elements of the orbit, with angles from 0 to below 360°} */
    public static Keplerian keplerian(Orbit orbit) {
        Keplerian k = ScenarioFactory.eINSTANCE.createKeplerian();
        k.setAKm(Numbers.round(orbit.semiMajorAxis() / 1000, DIGITS - 1));
        k.setE(Numbers.round(orbit.eccentricity(), DIGITS - 1));
        k.setIDeg(tidy(toDegrees(orbit.inclination())));
        k.setRaanDeg(withinTurn(orbit.node()));
        k.setArgPeriapsisDeg(withinTurn(orbit.argumentOfPeriapsis()));
        k.setTrueAnomalyDeg(withinTurn(orbit.trueAnomaly()));
        return k;
    }

    private static boolean hasPlace(OrbitElement element) {
        return !(element instanceof TargetElement target) || target.getMoving() != Moving.NONE;
    }

    private static double rounded(double value) {
        return Math.abs(value) < 1e-15 ? 0 : Numbers.round(value, DIGITS);
    }

    private static double tidy(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE + 0.0;
    }

    private static double withinTurn(double radians) {
        double degrees = tidy(toDegrees(radians));
        return degrees < 0 ? tidy(degrees + 360) : degrees;
    }
}
