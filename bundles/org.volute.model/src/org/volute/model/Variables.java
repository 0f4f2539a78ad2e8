package org.volute.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.Element;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Words;
import org.volute.model.internal.Annotations;
import org.volute.model.internal.BoundNames;
import org.volute.model.internal.Converter;
import org.volute.model.internal.Dates;
import org.volute.model.internal.ForceVariables;
import org.volute.model.internal.OutageVariables;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/**
 * The numbers of a scenario that a study can vary, named {@code element.attribute}. A parameter of a contributed force is
 * {@code force.ID.PARAMETER}, and a number of one outage alone {@code outage.N.attribute}, with N from 1.
 */
public final class Variables {
    /** Moves the epoch by so many calendar days. The initial elements stay as they are. */
    public static final String EPOCH_OFFSET = "epochOffsetDays";

    /** Fixes the time of flight, by setting both {@code minDays} and {@code maxDays}. */
    public static final String FIXED_DAYS = "objective.days";

    /**
     * One variable.
     *
     * @param name the name in a study and on the command line
     * @param label the name for people
     * @param unit the unit; empty for a pure number
     */
    public record Variable(String name, String label, String unit) {}

    /** Sets a variable in a scenario. */
    @FunctionalInterface
    private interface Setter {
        void set(Scenario scenario, double value) throws ScenarioException;
    }

    private record Slot(Variable variable, Setter setter) {}

    private Variables() {}

    /** {@return every variable but the parameters of contributed forces and those of single outages} */
    public static List<Variable> all() {
        return Stream.concat(slots().stream().map(Slot::variable), OutageVariables.ofAll().stream())
                .toList();
    }

    /**
     * {@return the variables of the parameters to which a scenario's contributed forces give a number, each with that number}
     *
     * @since 1.1
     */
    public static Map<Variable, Double> ofForces(Scenario scenario) {
        return ForceVariables.of(scenario);
    }

    /**
     * {@return the variables of each single outage of a scenario, with their values; 0 for one that it does not give}
     *
     * @since 1.1
     */
    public static Map<Variable, Double> ofOutages(Scenario scenario) {
        return OutageVariables.of(scenario);
    }

    /**
     * {@return the variable of that name}
     *
     * @throws ScenarioException if there is none; the message suggests the nearest
     */
    public static Variable named(String name) throws ScenarioException {
        if (ForceVariables.isOne(name)) {
            return ForceVariables.variable(name);
        } else if (OutageVariables.isOne(name)) {
            return OutageVariables.variable(name);
        }
        List<String> names = new ArrayList<>();
        for (Variable variable : all()) {
            if (variable.name().equals(name)) {
                return variable;
            }
            names.add(variable.name());
        }
        Optional<String> meant = names.stream()
                .filter(known -> known.endsWith("." + name))
                .findFirst()
                .or(() -> Words.closest(name, names));
        throw new ScenarioException(Words.quote(name) + " is not a variable. "
                + meant.map(known -> "Did you mean " + known + "?")
                        .orElse("Allowed: " + String.join(", ", names)
                                + ", outage.N.hours and so on, force.ID.PARAMETER."));
    }

    /**
     * Copies a scenario with one variable set. An orbit is restated if the variable is of another of its forms.
     * The copy is not validated. Several threads may copy one scenario as long as none changes it.
     *
     * @throws ScenarioException if the name is unknown, or the epoch or orbit that it changes cannot be used
     */
    public static Scenario with(Scenario scenario, String name, double value) throws ScenarioException {
        named(name);
        Scenario copy = EcoreUtil.copy(scenario);
        if (ForceVariables.isOne(name)) {
            ForceVariables.set(copy, name, value);
        } else if (OutageVariables.isOne(name)) {
            OutageVariables.set(copy, name, value);
        }
        for (Slot slot : slots()) {
            if (slot.variable().name().equals(name)) {
                slot.setter().set(copy, value);
            }
        }
        return copy;
    }

    private static List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        slots.add(new Slot(
                new Variable(EPOCH_OFFSET, "Launch delay", "days"),
                (scenario, days) -> Dates.shift(scenario, Literals.SCENARIO__EPOCH, EPOCH_OFFSET, days)));
        slots.add(new Slot(new Variable(FIXED_DAYS, "Time of flight", "days"), (scenario, days) -> {
            ObjectiveElement objective = (ObjectiveElement) make(scenario, Literals.SCENARIO__OBJECTIVE);
            objective.setMinDays(days);
            objective.setMaxDays(days);
        }));
        for (EReference element : Literals.SCENARIO.getEAllContainments()) {
            if (Literals.ORBIT_ELEMENT.isSuperTypeOf(element.getEReferenceType())) {
                addOrbit(slots, element);
            }
            // These two have attributes of the same names.
            boolean surface = element == Literals.SCENARIO__DRAG || element == Literals.SCENARIO__RADIATION_PRESSURE;
            String owner = surface ? Annotations.label(element) + ": " : "";
            for (Field field : numbers(element)) {
                slots.add(new Slot(
                        new Variable(
                                element.getName() + "." + field.attribute().getName(),
                                owner + field.label(),
                                field.unit()),
                        (scenario, value) -> make(scenario, element).eSet(field.attribute(), value)));
            }
        }
        return slots;
    }

    private static void addOrbit(List<Slot> slots, EReference element) {
        String prefix = element.getName() + ".";
        String owner = Annotations.label(element.getEReferenceType()) + ": ";
        boolean target = element == Literals.SCENARIO__TARGET;
        for (EReference form : element.getEReferenceType().getEAllContainments()) {
            for (Field field : form.isMany() ? List.<Field>of() : numbers(form)) {
                EAttribute attribute = field.attribute();
                String name = prefix + attribute.getName();
                if (!target || attribute != Literals.KEPLERIAN__NODE_LONGITUDE_DEG) {
                    slots.add(new Slot(
                            new Variable(name, owner + field.label(), field.unit()),
                            (scenario, value) -> set(make(scenario, element), form, attribute, value, name)));
                }
            }
        }
        String hours = prefix + "ltanHours";
        slots.add(new Slot(
                new Variable(hours, owner + new Field(Literals.KEPLERIAN__LTAN).label(), "h"),
                (scenario, value) -> set(
                        make(scenario, element),
                        Literals.ORBIT_ELEMENT__KEPLERIAN,
                        Literals.KEPLERIAN__LTAN,
                        LocalTimes.format(3600 * value),
                        hours)));
        for (Element bounded : target ? Element.values() : new Element[0]) {
            Field field = new Field(BoundNames.attribute(bounded));
            String name = field.attribute().getName();
            for (Field side : numbers(Literals.TARGET_ELEMENT__BOUND)) {
                slots.add(new Slot(
                        new Variable(
                                prefix + name + "." + side.attribute().getName(),
                                owner + field.label() + ", " + side.label().toLowerCase(Locale.ROOT),
                                field.unit()),
                        (scenario, value) -> bound((TargetElement) make(scenario, element), name)
                                .eSet(side.attribute(), value)));
            }
        }
    }

    private static List<Field> numbers(EReference element) {
        return element.getEReferenceType().getEAllAttributes().stream()
                .map(Field::new)
                .filter(Field::isNumber)
                .toList();
    }

    private static EObject make(Scenario scenario, EReference element) {
        scenario.eSet(element, Converter.orDefault(scenario, element));
        return (EObject) scenario.eGet(element);
    }

    /** {@return the target's first range of that name, which is added if there is none} */
    private static BoundElement bound(TargetElement target, String name) {
        return target.getBound().stream()
                .filter(bound -> name.equals(bound.getName()))
                .findFirst()
                .orElseGet(() -> {
                    BoundElement bound = ScenarioFactory.eINSTANCE.createBoundElement();
                    bound.setName(name);
                    target.getBound().add(bound);
                    return bound;
                });
    }

    private static void set(EObject element, EReference form, EAttribute attribute, Object value, String name)
            throws ScenarioException {
        OrbitElement orbit = (OrbitElement) element;
        if (!orbit.eIsSet(form)) {
            if (form == Literals.ORBIT_ELEMENT__GEOSTATIONARY
                    || orbit instanceof TargetElement && orbit.getGeostationary() != null) {
                throw new ScenarioException(name + " cannot be varied, because that orbit is "
                        + (orbit.getGeostationary() == null
                                ? "not <geostationary>."
                                : "<geostationary>. Vary target.longitudeDeg."));
            }
            if (Orbits.hasFreeElements(orbit)) {
                throw new ScenarioException(
                        name + " cannot be varied, because the target leaves elements free or is mean, and"
                                + " equinoctial elements fix them all. Vary a Keplerian element, such as target.aKm.");
            }
            if (Orbits.orbit(orbit).isEmpty()) {
                throw new ScenarioException(name + " cannot be varied, because that orbit is not an ellipse.");
            }
            Restatement.asForm(orbit, form);
        }
        if (orbit.eGet(form) instanceof Keplerian elements) {
            Restatement.by(elements, attribute);
        }
        ((EObject) orbit.eGet(form)).eSet(attribute, value);
    }
}
