package org.volute.model.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.model.ScenarioException;
import org.volute.model.Variables.Variable;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ParameterElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;

/** The parameters of contributed forces as variables of a study, named {@code force.ID.PARAMETER}. */
public final class ForceVariables {
    private static final String PREFIX = "force.";

    /** Names go into tables and command lines, so they keep to plain characters. */
    private static final String NAME = "force\\.[\\w.-]{1,200}\\.[\\w-]{1,100}";

    private ForceVariables() {}

    /** {@return whether the name is of that form} */
    public static boolean isOne(String name) {
        return name.startsWith(PREFIX) && name.matches(NAME);
    }

    /** {@return the variable of such a name} Its unit is known only to the force. */
    public static Variable variable(String name) {
        return new Variable(name, idOf(name) + ": " + parameterOf(name), "");
    }

    /** {@return the variable of each parameter to which the scenario gives a number, with that number} */
    public static Map<Variable, Double> of(Scenario scenario) {
        Map<Variable, Double> variables = new LinkedHashMap<>();
        for (ForceElement force : scenario.getForce()) {
            for (ParameterElement parameter : force.getParameter()) {
                String name = PREFIX + force.getId() + "." + parameter.getName();
                if (isOne(name) && parameterOf(name).equals(parameter.getName())) {
                    number(parameter).ifPresent(value -> variables.put(variable(name), value));
                }
            }
        }
        return variables;
    }

    private static OptionalDouble number(ParameterElement parameter) {
        try {
            return OptionalDouble.of(Numbers.parse(String.valueOf(parameter.getValue())));
        } catch (TextException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** Sets such a variable, and adds its parameter if the force lacks it. */
    public static void set(Scenario scenario, String name, double value) throws ScenarioException {
        ForceElement force = forceOf(scenario, name);
        ParameterElement parameter =
                find(force, parameterOf(name)).orElseGet(ScenarioFactory.eINSTANCE::createParameterElement);
        parameter.setName(parameterOf(name));
        parameter.setValue(Numbers.format(value));
        if (parameter.eContainer() == null) {
            force.getParameter().add(parameter);
        }
    }

    static ForceElement forceOf(Scenario scenario, String name) throws ScenarioException {
        String id = idOf(name);
        return scenario.getForce().stream()
                .filter(force -> id.equals(force.getId()))
                .findFirst()
                .orElseThrow(() -> new ScenarioException(
                        name + " cannot be varied, because the scenario has no <force id=\"" + id + "\">."));
    }

    private static Optional<ParameterElement> find(ForceElement force, String name) {
        return force.getParameter().stream()
                .filter(parameter -> name.equals(parameter.getName()))
                .findFirst();
    }

    private static String idOf(String name) {
        return name.substring(PREFIX.length(), name.lastIndexOf('.'));
    }

    private static String parameterOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
