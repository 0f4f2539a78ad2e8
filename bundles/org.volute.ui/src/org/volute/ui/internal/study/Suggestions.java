package org.volute.ui.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.text.Numbers;
import org.volute.model.Orbits;
import org.volute.model.Variables;
import org.volute.model.Variables.Variable;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.VaryElement;

/** Fills a new row of a study with a range that starts at the scenario's own value, so that it can run at once. */
public final class Suggestions {
    private static final int STEPS = 10;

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
        double own = valueOf(scenario, name.equals(Variables.FIXED_DAYS) ? "objective.maxDays" : name);
        if (name.equals(Variables.EPOCH_OFFSET)) {
            range(vary, 0, 15, 24);
        } else if (name.equals("objective.alpha")) {
            range(vary, 0, 0.1, 9); // 1 would need maxDays.
        } else if (name.endsWith("Deg")) {
            range(vary, Math.rint(own), name.endsWith(".iDeg") ? 1 : 30, STEPS);
        } else if (own != 0) {
            range(vary, Numbers.round(own, 4), Numbers.round(Math.abs(own) / 50, 1), STEPS);
        } else if (name.endsWith("ays")) {
            range(vary, 100, 10, STEPS);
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
        Stream<Optional<? extends EObject>> owners = element instanceof OrbitElement orbit
                ? Stream.of(Orbits.toKeplerian(orbit), Orbits.toEquinoctial(orbit))
                : Stream.of(Optional.of(element));
        return owners.flatMap(Optional::stream)
                .flatMap(owner -> Stream.ofNullable(owner.eClass().getEStructuralFeature(parts[1]))
                        .map(owner::eGet))
                .mapToDouble(value -> (Double) value)
                .findFirst()
                .orElse(0);
    }
}
