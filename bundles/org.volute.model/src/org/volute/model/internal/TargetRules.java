package org.volute.model.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.Bounds;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.Target;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/** The rules that tie a target's elements, its ranges and its motion together. Its own orbit has passed {@link OrbitRules}. */
final class TargetRules {
    private final Validator validator;
    private final TargetElement target;
    private final OrbitReader reader;
    private final double floor;

    TargetRules(Validator validator, Scenario scenario) {
        this.validator = validator;
        this.target = scenario.getTarget();
        this.reader = OrbitReader.of(scenario);
        this.floor = Converter.minAltitudeKm(scenario);
    }

    void check() {
        Keplerian k = target.getKeplerian();
        boolean moves = target.getMoving() != Moving.NONE;
        if (moves && target.getGeostationary() != null) {
            validator.error(
                    target,
                    Literals.TARGET_ELEMENT__MOVING,
                    "moving is " + target.getMoving()
                            + ", but <geostationary> turns with the Earth as it is. Leave moving out.");
        } else if (!target.getBound().isEmpty() && (k == null || moves)) {
            error(
                    target.getBound().get(0),
                    "this target fixes the whole orbit, so there is nothing to bound."
                            + " A <bound> goes beside a <keplerian> that does not move.");
        } else if (moves) {
            checkMoving();
        } else if (k != null) {
            checkRanges(k);
        }
    }

    private void checkMoving() {
        Keplerian k = target.getKeplerian();
        boolean placed = k == null
                ? target.getEquinoctial().isSetTrueLongitudeDeg()
                : k.isSetTrueAnomalyDeg() || k.isSetMeanAnomalyDeg();
        if (k != null && !k.isSetIDeg() && !k.isSunSynchronous()) {
            missing(k, Literals.KEPLERIAN__IDEG, "iDeg or sunSynchronous");
        } else if (k != null && (k.getIDeg() != 0 || k.isSunSynchronous()) && !k.isSetRaanDeg() && !k.isSetLtan()) {
            missing(k, Literals.KEPLERIAN__RAAN_DEG, "raanDeg or ltan");
        } else if (!placed && target.getMoving() == Moving.SLOT && k != null) {
            missing(k, Literals.KEPLERIAN__TRUE_ANOMALY_DEG, "trueAnomalyDeg or meanAnomalyDeg");
        } else if (!placed && target.getMoving() == Moving.SLOT) {
            missing(target.getEquinoctial(), Literals.EQUINOCTIAL__TRUE_LONGITUDE_DEG, "trueLongitudeDeg");
        }
    }

    private void missing(EObject owner, EAttribute attribute, String names) {
        validator.error(
                owner, attribute, "moving=\"" + target.getMoving() + "\" needs " + names + ", as it is at the epoch.");
    }

    private void checkRanges(Keplerian k) {
        Target so = reader.fixed(k);
        Orbit any = new Orbit(reader.body.radius(), 0, 0, 0, 0, 0);
        for (BoundElement bound : target.getBound()) {
            Optional<String> fault = fault(bound, k);
            if (fault.isPresent()) {
                error(bound, fault.get());
                return;
            }
            so = so.and(reader.range(bound));
            if (new Region(so).nearest(any).isEmpty()) {
                error(bound, spelt(bound) + " leaves no orbit, with the elements and ranges before it. Widen one.");
                return;
            }
            Bounds above = new Bounds(reader.body.radius() + 1000 * floor - 1e-3, Double.POSITIVE_INFINITY);
            if (new Region(so.and(new Condition.Range(Element.PERIGEE_RADIUS, above)))
                    .nearest(any)
                    .isEmpty()) {
                error(
                        bound,
                        spelt(bound) + " leaves no orbit above minAltitudeKm, " + Numbers.format(floor)
                                + " km. Widen it, or lower minAltitudeKm in <limits>.");
                return;
            }
        }
        if (so.equals(Target.FREE) || so.equals(Target.FREE.and(new Condition.Mean()))) {
            error(k, "every element is free, so there is nowhere to go. Give at least one, such as aKm.");
        }
    }

    private Optional<String> fault(BoundElement bound, Keplerian k) {
        Optional<Element> element = BoundNames.element(bound);
        if (element.isEmpty()) {
            return Optional.of("name is " + Words.quote(bound.getName()) + ", but must be one of "
                    + String.join(", ", BoundNames.all()) + "."
                    + Words.closest(bound.getName(), BoundNames.all())
                            .map(meant -> " Did you mean " + meant + "?")
                            .orElse(""));
        }
        Field field = new Field(BoundNames.attribute(element.get()));
        boolean both = bound.isSetMin() && bound.isSetMax();
        boolean wraps = element.get().wraps();
        Optional<EAttribute> fixer = Stream.concat(
                        Stream.of(field.attribute()),
                        element.get().isShape() ? Stream.empty() : field.rivals().stream())
                .filter(attribute -> new Field(attribute).isGiven(k))
                .findFirst();
        if (!bound.isSetMin() && !bound.isSetMax()) {
            return Optional.of(bound.getName() + " has neither min nor max. Give at least one.");
        } else if (bound.isSetMin() && !field.allows(bound.getMin())
                || bound.isSetMax() && !field.allows(bound.getMax())) {
            return Optional.of(
                    spelt(bound) + " goes too far: it must be " + (field.range() + " " + field.unit()).strip() + ".");
        } else if (both && bound.getMin() > bound.getMax()) {
            return Optional.of(spelt(bound) + " is empty: min must be at most max."
                    + (wraps ? " Write a range across 0 as -10 to 10." : ""));
        } else if (wraps && !(both && bound.getMax() - bound.getMin() < 360)) {
            return Optional.of(spelt(bound) + " is no range of an angle: give both min and max, less than 360 apart.");
        }
        return fixer.map(attribute -> bound.getName() + " is fixed by " + attribute.getName() + "="
                + new Field(attribute).format(k) + " in <keplerian>, so it cannot have a range too. Keep one.");
    }

    private static String spelt(BoundElement bound) {
        return bound.getName()
                + (bound.isSetMin() ? " from " + Numbers.format(bound.getMin()) : "")
                + (bound.isSetMax() ? " up to " + Numbers.format(bound.getMax()) : "");
    }

    private void error(EObject object, String message) {
        validator.add(Finding.Severity.ERROR, object, Optional.empty(), message);
    }
}
