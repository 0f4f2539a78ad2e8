package org.volute.ui.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.text.Numbers;
import org.volute.model.Restatement;
import org.volute.model.Variables;
import org.volute.model.Variables.Variable;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.VaryElement;

/** Fills a new row of a study with a range that starts at the scenario's own value, so that it can run at once. */
public final class Suggestions {
    private static final int STEPS = 10;
    private static final String LOCAL_TIME = ".ltanHours";

    private record Steps(double from, double step, int count) {}

    /** The ranges of limits that the scenario does not give, and of outages. */
    private static final Map<String, Steps> LIMITS = Map.ofEntries(
            Map.entry("operations.minBurnS", new Steps(0, 300, 6)),
            Map.entry("operations.maxBurnS", new Steps(1800, 1800, 7)),
            Map.entry("operations.minCoastS", new Steps(0, 300, 6)),
            Map.entry("operations.dutyCycle", new Steps(0.3, 0.1, 7)),
            Map.entry("operations.eclipseMarginS", new Steps(0, 120, 5)),
            Map.entry("operations.maxSlewDegH", new Steps(100, 50, 8)),
            Map.entry("limits.maxAltitudeKm", new Steps(36_000, 2000, 7)),
            Map.entry("limits.maxProtonFluence", new Steps(2e11, 2e10, STEPS)),
            Map.entry("outage.hours", new Steps(2, 2, 5)),
            Map.entry("outage.everyDays", new Steps(7, 7, 3)),
            Map.entry("outage.startOffsetDays", new Steps(0, 1, 6)));

    private Suggestions() {}

    /** {@return the variable that is most often wanted, of those that the study does not have yet} */
    public static String nextName(Scenario scenario) {
        List<String> taken = scenario.getStudy() == null
                ? List.of()
                : scenario.getStudy().getVary().stream()
                        .map(VaryElement::getName)
                        .toList();
        return Stream.concat(
                        Stream.of(Variables.EPOCH_OFFSET, "spacecraft.thrustN", "spacecraft.ispS"),
                        Variables.all().stream().map(Variable::name))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElse(Variables.EPOCH_OFFSET);
    }

    /** Sets the name, and a range that suits it. */
    public static void fill(VaryElement vary, String name, Scenario scenario) {
        vary.setName(name);
        double own = Variables.ofForces(scenario).entrySet().stream()
                .filter(parameter -> parameter.getKey().name().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> name.startsWith("force.")
                        ? 0
                        : valueOf(scenario, name.equals(Variables.FIXED_DAYS) ? "objective.maxDays" : name));
        String quantity = name.replaceFirst("^outage\\.\\d+", "outage");
        if (own == 0 && LIMITS.containsKey(quantity)) {
            Steps usual = Objects.requireNonNull(LIMITS.get(quantity));
            range(vary, usual.from(), usual.step(), usual.count());
        } else if (name.equals("operations.dutyCycle")) {
            range(vary, own / 2, Numbers.round(own / 20, 12), STEPS); // up to its own, as 1 is the most
        } else if (name.equals(Variables.EPOCH_OFFSET)) {
            range(vary, 0, 15, 24);
        } else if (name.equals("objective.alpha")) {
            range(vary, 0, 0.1, 9); // 1 would need maxDays.
        } else if (name.equals("forces.gravityDegree")) {
            range(vary, 2, 1, 6);
        } else if (name.equals("drag.solarFlux")) {
            range(vary, 70, 20, 9); // a solar cycle
        } else if (name.endsWith(".areaM2") && own == 0) {
            range(vary, 2, 2, 9);
        } else if (name.endsWith(LOCAL_TIME)) {
            range(vary, 0, 2, 11);
        } else if (name.endsWith(".longitudeDeg") || name.endsWith(".nodeLongitudeDeg")) {
            range(vary, Math.rint(own > 0 ? own - 360 : own), 30, 11); // right round, within ±360
        } else if (name.matches(".*Deg(\\.m..)?")) {
            range(vary, Math.rint(own), name.contains(".iDeg") ? 1 : 30, STEPS);
        } else if (own != 0) {
            range(vary, Numbers.round(own, 4), Numbers.round(Math.abs(own) / 50, 1), STEPS);
        } else if (name.endsWith("ays")) {
            range(vary, 100, 10, STEPS);
        } else if (name.matches(".*Km(\\.m..)?")) {
            range(vary, 0, 100, STEPS);
        } else {
            range(vary, 0, 0.01, STEPS);
        }
    }

    private static void range(VaryElement vary, double from, double step, int steps) {
        vary.setFrom(from);
        vary.setTo(Numbers.round(from + steps * step, 12));
        vary.setStep(step);
    }

    /** The value of {@code element.attribute}, or its default; 0 if there is neither. */
    private static double valueOf(Scenario scenario, String name) {
        String[] parts = name.split("\\.");
        if (!(scenario.eClass().getEStructuralFeature(parts[0]) instanceof EReference reference)) {
            return 0;
        }
        EObject element = scenario.eIsSet(reference)
                ? (EObject) scenario.eGet(reference)
                : EcoreUtil.create(reference.getEReferenceType());
        if (!(element instanceof OrbitElement orbit)) {
            return number(element, parts[1]).orElse(0.0);
        }
        return bound(orbit, parts)
                .or(() -> valueOf(orbit, parts[1]))
                .or(() -> Optional.ofNullable(scenario.getInitial()).flatMap(initial -> valueOf(initial, parts[1])))
                .orElse(0.0);
    }

    /** The end of a range, for a name such as {@code target.e.max}. */
    private static Optional<Double> bound(OrbitElement orbit, String[] parts) {
        return orbit.eContents().stream()
                .filter(child -> parts.length > 2
                        && child instanceof BoundElement bound
                        && parts[1].equals(bound.getName())
                        && bound.eIsSet(bound.eClass().getEStructuralFeature(parts[2])))
                .findFirst()
                .flatMap(bound -> number(bound, parts[2]));
    }

    /** What an attribute of any form would be for the orbit. */
    private static Optional<Double> valueOf(OrbitElement orbit, String attribute) {
        if (Literals.KEPLERIAN.getEStructuralFeature(attribute) instanceof EAttribute element) {
            return Restatement.value(orbit, element).map(Double.class::cast);
        }
        return Restatement.forms(orbit).stream()
                .filter(form ->
                        orbit.eContainer() != null && form.getEReferenceType().getEStructuralFeature(attribute) != null)
                .findFirst()
                .flatMap(form -> {
                    Scenario copy = (Scenario) EcoreUtil.copy(orbit.eContainer());
                    OrbitElement restated = (OrbitElement) copy.eGet(orbit.eContainingFeature());
                    Restatement.asForm(restated, form);
                    return number((EObject) restated.eGet(form), attribute);
                });
    }

    private static Optional<Double> number(EObject owner, String attribute) {
        return Optional.ofNullable(owner.eClass().getEStructuralFeature(attribute))
                .map(feature -> (Double) owner.eGet(feature));
    }
}
