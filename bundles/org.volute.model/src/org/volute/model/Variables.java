package org.volute.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.internal.Annotations;
import org.volute.model.internal.Converter;
import org.volute.model.scenario.ObjectiveElement;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The numbers of a scenario that a study can vary, named {@code element.attribute}. */
public final class Variables {
    /** Moves the epoch by so many calendar days. The initial elements stay as they are. */
    public static final String EPOCH_OFFSET = "epochOffsetDays";

    /** Fixes the time of flight, by setting both {@code minDays} and {@code maxDays}. */
    public static final String FIXED_DAYS = "objective.days";

    private static final double LARGEST_OFFSET_DAYS = 36_525;

    /**
     * One variable.
     *
     * @param name the name in a study and on the command line
     * @param label the name for people
     * @param unit the unit; empty for a pure number
     */
    public record Variable(String name, String label, String unit) {}

    private record Slot(EReference element, EAttribute attribute) {
        Variable variable() {
            Field field = new Field(attribute);
            boolean orbit = Literals.ORBIT_ELEMENT.isSuperTypeOf(element.getEReferenceType());
            return new Variable(
                    element.getName() + "." + attribute.getName(),
                    (orbit ? Annotations.label(element.getEReferenceType()) + ": " : "") + field.label(),
                    field.unit());
        }
    }

    private Variables() {}

    /** {@return every variable} */
    public static List<Variable> all() {
        List<Variable> all = new ArrayList<>();
        all.add(new Variable(EPOCH_OFFSET, "Launch delay", "days"));
        all.add(new Variable(FIXED_DAYS, "Time of flight", "days"));
        slots().forEach(slot -> all.add(slot.variable()));
        return List.copyOf(all);
    }

    /**
     * {@return the variable of that name}
     *
     * @throws ScenarioException if there is none; the message suggests the nearest
     */
    public static Variable named(String name) throws ScenarioException {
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
                        .orElse("Allowed: " + String.join(", ", names) + "."));
    }

    /**
     * Copies a scenario with one variable set. An orbit is converted if the variable is of the other set of elements.
     * The copy is not validated. Several threads may copy one scenario as long as none changes it.
     *
     * @throws ScenarioException if the name is unknown, or the epoch or orbit that it changes cannot be used
     */
    public static Scenario with(Scenario scenario, String name, double value) throws ScenarioException {
        named(name);
        Scenario copy = EcoreUtil.copy(scenario);
        if (name.equals(EPOCH_OFFSET)) {
            copy.setEpoch(shifted(copy, value) + "Z");
        } else if (name.equals(FIXED_DAYS)) {
            ObjectiveElement objective = (ObjectiveElement) Converter.orDefault(copy, Literals.SCENARIO__OBJECTIVE);
            objective.setMinDays(value);
            objective.setMaxDays(value);
            copy.setObjective(objective);
        }
        for (Slot slot : slots()) {
            if (slot.variable().name().equals(name)) {
                EObject element = Converter.orDefault(copy, slot.element());
                copy.eSet(slot.element(), element);
                EObject owner = element instanceof OrbitElement orbit
                        ? elements(orbit, slot.attribute().getEContainingClass(), name)
                        : element;
                owner.eSet(slot.attribute(), value);
            }
        }
        return copy;
    }

    private static Epoch shifted(Scenario scenario, double days) throws ScenarioException {
        if (!(Math.abs(days) <= LARGEST_OFFSET_DAYS)) {
            throw new ScenarioException(EPOCH_OFFSET + " is " + Numbers.format(days) + ", but must be within "
                    + Numbers.format(LARGEST_OFFSET_DAYS) + " days of 0.");
        }
        String epoch = new Field(Literals.SCENARIO__EPOCH).format(scenario);
        try {
            return Epoch.parse(epoch).plusDays(days);
        } catch (TextException e) {
            throw new ScenarioException("epoch=" + Words.quote(epoch) + " " + e.getMessage() + ".");
        }
    }

    private static EObject elements(OrbitElement orbit, EClass kind, String name) throws ScenarioException {
        boolean keplerian = kind == Literals.KEPLERIAN;
        EReference wanted = keplerian ? Literals.ORBIT_ELEMENT__KEPLERIAN : Literals.ORBIT_ELEMENT__EQUINOCTIAL;
        if (!orbit.eIsSet(wanted)) {
            if (Orbits.hasFreeElements(orbit)) {
                throw new ScenarioException(name + " cannot be varied, because the target leaves elements free and"
                        + " equinoctial elements fix them all. Vary a Keplerian element, such as target.aKm.");
            }
            Optional<? extends EObject> converted = keplerian ? Orbits.toKeplerian(orbit) : Orbits.toEquinoctial(orbit);
            if (converted.isEmpty()) {
                throw new ScenarioException(name + " cannot be varied, because that orbit is not an ellipse.");
            }
            orbit.setKeplerian(null);
            orbit.setEquinoctial(null);
            orbit.eSet(wanted, converted.get());
        }
        return (EObject) orbit.eGet(wanted);
    }

    private static List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (EReference element : Literals.SCENARIO.getEAllContainments()) {
            List<EAttribute> attributes =
                    new ArrayList<>(element.getEReferenceType().getEAllAttributes());
            if (Literals.ORBIT_ELEMENT.isSuperTypeOf(element.getEReferenceType())) {
                attributes.addAll(Literals.KEPLERIAN.getEAllAttributes());
                attributes.addAll(Literals.EQUINOCTIAL.getEAllAttributes());
            }
            if (element == Literals.SCENARIO__TARGET) {
                attributes.remove(Literals.KEPLERIAN__TRUE_ANOMALY_DEG);
                attributes.remove(Literals.EQUINOCTIAL__TRUE_LONGITUDE_DEG);
            }
            attributes.stream()
                    .filter(attribute -> new Field(attribute).isNumber())
                    .forEach(attribute -> slots.add(new Slot(element, attribute)));
        }
        return slots;
    }
}
