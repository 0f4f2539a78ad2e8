package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.model.Field;
import org.volute.model.Location;
import org.volute.model.ScenarioDocument;
import org.volute.model.Scenarios;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage;

/**
 * A place in any scenario: an element or one of its attributes. The element need not be in the file yet.
 *
 * @param path the steps that lead there from the scenario; empty for the scenario itself
 */
record Slot(List<Step> path) {
    static final Slot ROOT = new Slot(List.of());

    /**
     * One step of a path.
     *
     * @param feature the attribute or the child
     * @param index which child, from 0, where there may be many; otherwise 0
     */
    record Step(EStructuralFeature feature, int index) {
        private String key() {
            return feature.getName() + (feature.isMany() ? "." + index : "");
        }

        private Optional<EObject> from(EObject parent) {
            return parent.eContents().stream()
                    .filter(child -> child.eContainingFeature() == feature)
                    .skip(index)
                    .findFirst();
        }

        private EObject addTo(EObject parent) {
            while (from(parent).isEmpty()) {
                List<Object> children = new ArrayList<>(feature.isMany() ? (List<?>) parent.eGet(feature) : List.of());
                children.add(EcoreUtil.create((EClass) feature.getEType()));
                parent.eSet(feature, feature.isMany() ? children : children.get(0));
            }
            return from(parent).orElseThrow();
        }
    }

    /** {@return the slot with a key such as {@code initial.keplerian.aKm} or {@code target.bound.0.min}} */
    static Slot of(String key) {
        Slot slot = ROOT;
        for (String name : key.split("\\.")) {
            slot = Character.isDigit(name.charAt(0)) ? slot.at(Integer.parseInt(name)) : slot.child(name);
        }
        return slot;
    }

    /** {@return an attribute's name for people, with its unit in brackets} */
    static String labelWithUnit(Field field) {
        return field.label() + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")");
    }

    String key() {
        return path.stream().map(Step::key).collect(Collectors.joining("."));
    }

    Slot child(String name) {
        return then(new Step(type().getEStructuralFeature(name), 0));
    }

    /** {@return the element with this index among those of its name} */
    Slot at(int index) {
        return parent().then(new Step(last(), index));
    }

    private Slot then(Step step) {
        return new Slot(Stream.concat(path.stream(), Stream.of(step)).toList());
    }

    Slot parent() {
        return new Slot(path.subList(0, path.size() - 1));
    }

    boolean isAttribute() {
        return !path.isEmpty() && last() instanceof EAttribute;
    }

    /** {@return whether this is one of a list of elements} */
    boolean isRepeated() {
        return !path.isEmpty() && last().isMany();
    }

    /** {@return what the model says of this attribute} */
    Field field() {
        return new Field((EAttribute) last());
    }

    /** {@return the attributes of this kind of element, whether or not it may have them here} */
    List<Slot> attributes() {
        return type().getEAllAttributes().stream()
                .map(attribute -> child(attribute.getName()))
                .toList();
    }

    /** {@return this element, or the one that has this attribute, if the scenario has it} */
    Optional<EObject> find(Scenario scenario) {
        Optional<EObject> found = Optional.of(scenario);
        for (Step step : references()) {
            found = found.flatMap(step::from);
        }
        return found;
    }

    /** {@return this element, or the one that has this attribute, after adding what the scenario lacks} */
    EObject make(Scenario scenario) {
        EObject object = scenario;
        for (Step step : references()) {
            object = step.addTo(object);
        }
        return object;
    }

    /** {@return what {@link #find} does, or else a {@link #sample}} */
    EObject owner(Scenario scenario) {
        return find(scenario).orElseGet(this::sample);
    }

    /** {@return an empty element in this place, to ask the model about} */
    EObject sample() {
        return make(ScenarioFactory.eINSTANCE.createScenario());
    }

    /** {@return the name for people} */
    String label() {
        return isAttribute() ? field().label() : Scenarios.label(sample());
    }

    /** {@return where this stands in the text, or else the element that would hold it} */
    Location locate(ScenarioDocument document) {
        return find(document.scenario())
                .map(object -> document.locate(object, isAttribute() ? Optional.of(last()) : Optional.empty()))
                .orElseGet(() -> parent().locate(document));
    }

    private EStructuralFeature last() {
        return path.get(path.size() - 1).feature();
    }

    private EClass type() {
        return path.isEmpty() ? ScenarioPackage.Literals.SCENARIO : ((EReference) last()).getEReferenceType();
    }

    private List<Step> references() {
        return isAttribute() ? parent().path : path;
    }
}
