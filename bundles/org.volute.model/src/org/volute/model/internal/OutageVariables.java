package org.volute.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.volute.model.Field;
import org.volute.model.ScenarioException;
import org.volute.model.Variables.Variable;
import org.volute.model.scenario.OutageElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The outages as variables of a study: {@code outage.hours} is that of them all, {@code outage.2.hours} the second's. */
public final class OutageVariables {
    private static final String DELAY = "startOffsetDays";
    private static final List<String> QUANTITIES = List.of("hours", "everyDays", DELAY);
    private static final Pattern NAME =
            Pattern.compile("outage\\.(?:([1-9]\\d{0,2})\\.)?(" + String.join("|", QUANTITIES) + ")");

    private OutageVariables() {}

    /** {@return whether the name is of one of those forms} */
    public static boolean isOne(String name) {
        return NAME.matcher(name).matches();
    }

    /** {@return the variable of such a name} */
    public static Variable variable(String name) {
        String owner = number(name).map(number -> "Outage " + number).orElse("Outages") + ": ";
        return attribute(name)
                .map(Field::new)
                .map(field -> new Variable(name, owner + field.label(), field.unit()))
                .orElse(new Variable(name, owner + "Delay", "days"));
    }

    /** {@return the variables that set every outage} */
    public static List<Variable> ofAll() {
        return QUANTITIES.stream()
                .map(quantity -> variable("outage." + quantity))
                .toList();
    }

    /** {@return the variables of each single outage of a scenario, with their values; 0 for one that it does not give} */
    public static Map<Variable, Double> of(Scenario scenario) {
        Map<Variable, Double> variables = new LinkedHashMap<>();
        List<OutageElement> outages = LimitReader.operations(scenario).getOutage();
        for (OutageElement outage : outages) {
            for (String quantity : QUANTITIES) {
                String name = "outage." + (outages.indexOf(outage) + 1) + "." + quantity;
                variables.put(
                        variable(name),
                        attribute(name)
                                .map(given -> (Double) outage.eGet(given))
                                .orElse(0.0));
            }
        }
        return variables;
    }

    /** Sets such a variable. */
    public static void set(Scenario scenario, String name, double value) throws ScenarioException {
        Optional<EAttribute> attribute = attribute(name);
        for (OutageElement outage : outagesOf(scenario, name)) {
            if (attribute.isPresent()) {
                outage.eSet(attribute.get(), value);
            } else {
                Dates.shift(outage, Literals.OUTAGE_ELEMENT__START, name, value);
            }
        }
    }

    static List<OutageElement> outagesOf(Scenario scenario, String name) throws ScenarioException {
        List<OutageElement> all = LimitReader.operations(scenario).getOutage();
        if (number(name).orElse(1) > all.size()) {
            throw new ScenarioException(name + " cannot be varied, because the scenario has "
                    + (all.isEmpty() ? "no" : "only " + all.size()) + " <outage> in <operations>.");
        }
        return number(name).map(number -> List.of(all.get(number - 1))).orElse(all);
    }

    private static Optional<Integer> number(String name) {
        return Optional.of(NAME.matcher(name))
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .map(Integer::valueOf);
    }

    /** {@return the attribute that a name sets; empty for the delay} */
    private static Optional<EAttribute> attribute(String name) {
        String quantity = name.substring(name.lastIndexOf('.') + 1);
        return Optional.ofNullable((EAttribute) Literals.OUTAGE_ELEMENT.getEStructuralFeature(quantity));
    }
}
