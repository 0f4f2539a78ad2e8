package org.volute.model.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.volute.core.Arrival;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Estimate;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.model.Finding.Severity;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.SpacecraftElement;
import org.volute.model.scenario.TargetElement;

/** The rules that need the whole problem, and the doubts about it. They run on a scenario with no other error. */
final class MissionRules {
    /** No engine accelerates by more than this (m/s²): it is a rocket's own. */
    private static final double MOST_ACCELERATION = 100;

    /** An engine with a higher specific impulse (s) is electric. Its jet has some watts a kilogram, and never this many. */
    private static final double CHEMICAL = 500;

    private static final double MOST_POWER = 500;

    /** J2's ripple matters from this share of a transfer's delta-v. A move along the orbit counts as this much (m/s). */
    private static final double RIPPLE_MATTERS = 0.05;

    private static final double MOVE = 2;

    /** The precession of the pole (deg a year), and the tilt from the true equator (deg) that is worth a warning. */
    private static final double PRECESSION = 0.005567;

    private static final double NOTICEABLE_TILT = 0.02;

    private final Validator validator;
    private final Scenario scenario;
    private final CentralBody body;

    MissionRules(Validator validator, Scenario scenario) {
        this.validator = validator;
        this.scenario = scenario;
        this.body = Converter.body(scenario);
    }

    void check() {
        checkEngine(scenario.getSpacecraft());
        TransferProblem problem;
        Estimate estimate;
        try {
            problem = Converter.toProblem(scenario, OrbitReader.BUILT_IN, List.of());
            estimate = Estimate.of(problem);
        } catch (IllegalArgumentException e) {
            whole(
                    Severity.ERROR,
                    scenario,
                    "J2 is too strong on these orbits for them to have mean elements. Raise the"
                            + " perigee, lower the eccentricity, or give osculating elements.");
            return;
        }
        TargetElement target = scenario.getTarget();
        checkSunSynchronous(scenario.getInitial(), estimate.from());
        checkSunSynchronous(target, estimate.to());
        if (problem.target().isSlot() && !problem.objective().finalLongitude().isFree()) {
            whole(Severity.ERROR, target, "it has a slot, and <objective> bounds the final longitude too. Keep one.");
        } else if (estimate.isNoChange() && !problem.target().conditions().isEmpty()) {
            whole(
                    Severity.ERROR,
                    target.getBound().isEmpty() ? target : target.getBound().get(0),
                    "the initial orbit already meets all of the target, so there is nothing to fly. Change an element or a range.");
        }
        checkRipple(problem, estimate);
        checkEquator(problem, estimate.to());
        new ForceRules(validator, scenario).checkMission(estimate);
        new LimitRules(validator, scenario, problem, estimate).check();
    }

    private void checkEngine(SpacecraftElement craft) {
        double acceleration = craft.getThrustN() / craft.getMassKg();
        double power = craft.getThrustN() * craft.getIspS() * Spacecraft.G0 / 2;
        String given =
                "thrustN=" + Numbers.format(craft.getThrustN()) + " on massKg=" + Numbers.format(craft.getMassKg());
        if (acceleration > MOST_ACCELERATION) {
            validator.error(
                    craft,
                    Literals.SPACECRAFT_ELEMENT__THRUST_N,
                    given + " accelerates by " + Numbers.format(acceleration, 3) + " m/s², but at most "
                            + Numbers.format(MOST_ACCELERATION) + " is allowed. Check the units of both.");
        } else if (craft.getIspS() > CHEMICAL && power > MOST_POWER * craft.getMassKg()) {
            warn(
                    craft,
                    Literals.SPACECRAFT_ELEMENT__THRUST_N,
                    given + " at ispS=" + Numbers.format(craft.getIspS())
                            + " needs at least " + Numbers.format(power / 1000, 3)
                            + " kW, far more than such a spacecraft has. Were mN"
                            + " meant? Then write " + Numbers.format(craft.getThrustN() / 1000, 12) + ".");
        }
    }

    private void checkSunSynchronous(OrbitElement element, Orbit orbit) {
        Keplerian k = element.getKeplerian();
        if (k == null || !k.isSunSynchronous()) {
            return;
        }
        if (!(Condition.SunSynchronous.cosine(orbit, body) > Math.cos(Orbit.MAX_INCLINATION))) {
            Orbit grazing = new Orbit(body.radius(), 0, 0, 0, 0, 0);
            double highest = body.radius() * (Math.pow(-Condition.SunSynchronous.cosine(grazing, body), -1 / 3.5) - 1);
            validator.error(
                    k,
                    Literals.KEPLERIAN__SUN_SYNCHRONOUS,
                    "no sun-synchronous orbit has a semi-major axis of "
                            + Numbers.format(orbit.semiMajorAxis() / 1000, 7)
                            + " km: J2 cannot turn its node once a year. "
                            + (highest > 0
                                    ? "The highest circular one is at an altitude of " + Math.round(highest / 1000)
                                            + " km."
                                    : "Give j2 in <centralBody>."));
        }
    }

    private void checkRipple(TransferProblem problem, Estimate estimate) {
        double size = estimate.deltaV()
                + (problem.objective().finalLongitude().isFree()
                                && !problem.target().isSlot()
                        ? 0
                        : MOVE);
        checkRipple(scenario.getTarget(), estimate.to(), size);
        checkRipple(scenario.getInitial(), estimate.from(), size);
    }

    /** Only typed elements are doubted, and not those of a state: one that is imported, or is called osculating. */
    private void checkRipple(OrbitElement element, Orbit orbit, double deltaV) {
        double share = body.j2() * Math.pow(body.radius() / orbit.p(), 2);
        double worth = 0.75 * share * Math.sqrt(body.mu() / orbit.p());
        Keplerian k = element.getKeplerian();
        boolean end = element instanceof TargetElement target && target.getMoving() == Moving.NONE;
        boolean typed = k != null ? end || !k.isSetKind() && !element.isSetSource() : end;
        if (typed && !OrbitReader.isMean(element) && worth > RIPPLE_MATTERS * deltaV) {
            whole(
                    Severity.WARNING,
                    element.eContents().get(0),
                    "the elements are osculating, and J2 makes them ripple by about "
                            + Numbers.format(1.5 * share * orbit.p() / 1000, 2) + " km, which is worth "
                            + Numbers.format(worth, 2)
                            + " m/s: much of a transfer of this size. "
                            + (end
                                    ? "The plan may ride that ripple, and not stay where it arrives."
                                    : "The mean orbit may be that far off.")
                            + " For the orbit as operators quote it, give <keplerian kind=\"mean\">.");
        }
    }

    private void checkEquator(TransferProblem problem, Orbit to) {
        AbsoluteDate j2000 =
                new AbsoluteDate(2000, 1, 1, problem.departure().environment().utc());
        double tilt = PRECESSION * Math.abs(problem.departure().epoch().durationFrom(j2000)) / Constants.JULIAN_YEAR;
        if (problem.departure().axes() == Axes.EME2000
                && scenario.getTarget().getKeplerian() != null
                && problem.target().inclination().orElse(1) == 0
                && Arrival.isNearGeostationary(to, body)
                && tilt > NOTICEABLE_TILT) {
            whole(
                    Severity.WARNING,
                    scenario.getTarget().eContents().get(0),
                    "an inclination of 0 in EME2000 is "
                            + Numbers.format(tilt, 2)
                            + " deg off the true equator at this epoch. For a real GEO, give <geostationary/>"
                            + " as the target, or frame=\"TOD\".");
        }
    }

    private void warn(EObject object, EAttribute attribute, String message) {
        validator.add(Severity.WARNING, object, Optional.of(attribute), message);
    }

    private void whole(Severity severity, EObject object, String message) {
        validator.add(severity, object, Optional.empty(), message);
    }
}
