package org.volute.model;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.text.Numbers;
import org.volute.model.scenario.Equinoctial;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.TargetElement;

/** The orbits of a scenario as values, and in the other set of elements. Nothing here changes its argument. */
public final class Orbits {
    /** Converted elements are rounded, so that 28.5 comes back as 28.5. The change is a few micrometres. */
    private static final int DIGITS = 14;

    private static final double STEPS_PER_DEGREE = 1e11;

    private Orbits() {}

    /** {@return the orbit in SI units, with 0 for each element left out; empty unless it is an ellipse} */
    public static Optional<Orbit> orbit(OrbitElement element) {
        Keplerian k = element.getKeplerian();
        Equinoctial q = element.getEquinoctial();
        try {
            if (k != null && k.getE() >= 0 && k.getIDeg() >= 0 && k.getIDeg() < 180) {
                return Optional.of(Orbit.keplerian(
                        1000 * k.getAKm(),
                        k.getE(),
                        toRadians(k.getIDeg()),
                        toRadians(k.getRaanDeg()),
                        toRadians(k.getArgPeriapsisDeg()),
                        toRadians(k.getTrueAnomalyDeg())));
            }
            return q == null
                    ? Optional.empty()
                    : Optional.of(new Orbit(
                            1000 * q.getPKm(),
                            q.getF(),
                            q.getG(),
                            q.getH(),
                            q.getK(),
                            toRadians(q.getTrueLongitudeDeg())));
        } catch (IllegalArgumentException notAnEllipse) {
            return Optional.empty();
        }
    }

    /** {@return the target in SI units, with its free elements; empty if a value is impossible} */
    public static Optional<Target> target(TargetElement element) {
        Keplerian k = element.getKeplerian();
        try {
            return k == null
                    ? orbit(element).map(Target::of)
                    : Optional.of(new Target(
                            given(k.isSetAKm(), 1000 * k.getAKm()),
                            given(k.isSetE(), k.getE()),
                            given(k.isSetIDeg(), toRadians(k.getIDeg())),
                            given(k.isSetRaanDeg(), toRadians(k.getRaanDeg())),
                            given(k.isSetArgPeriapsisDeg(), toRadians(k.getArgPeriapsisDeg()))));
        } catch (IllegalArgumentException impossible) {
            return Optional.empty();
        }
    }

    /** {@return whether it is a target that leaves something free, which equinoctial elements cannot say} */
    public static boolean hasFreeElements(OrbitElement element) {
        Keplerian k = element.getKeplerian();
        if (k == null || !(element instanceof TargetElement)) {
            return false;
        }
        boolean plane = k.isSetIDeg() && (k.getIDeg() == 0 || k.isSetRaanDeg());
        boolean shape = k.isSetE() && (k.getE() == 0 || (k.isSetRaanDeg() && k.isSetArgPeriapsisDeg()));
        return !(k.isSetAKm() && plane && shape);
    }

    /**
     * {@return the same orbit as new Keplerian elements; empty unless it is an ellipse} The angles add up to the same
     * true longitude, whole turns included. A target leaves out the angles that mean nothing for it.
     */
    public static Optional<Keplerian> toKeplerian(OrbitElement element) {
        if (element.getKeplerian() != null) {
            return Optional.of(EcoreUtil.copy(element.getKeplerian()));
        }
        return orbit(element).map(orbit -> {
            Keplerian k = keplerian(orbit);
            k.setTrueAnomalyDeg(tidy(toDegrees(orbit.trueLongitude()) - k.getRaanDeg() - k.getArgPeriapsisDeg()));
            if (element instanceof TargetElement) {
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
            if (!(element instanceof TargetElement)) {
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

    private static OptionalDouble given(boolean set, double value) {
        return set ? OptionalDouble.of(value) : OptionalDouble.empty();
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
