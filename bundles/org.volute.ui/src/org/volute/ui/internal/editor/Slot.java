package org.volute.ui.internal.editor;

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
 * @param path the features that lead there from the scenario; empty for the scenario itself
 */
record Slot(List<EStructuralFeature> path) {
    static final Slot ROOT = new Slot(List.of());

    /** {@return the slot with a key such as {@code initial.keplerian.aKm}} */
    static Slot of(String key) {
        Slot slot = ROOT;
        for (String name : key.split("\\.")) {
            slot = slot.child(name);
        }
        return slot;
    }

    String key() {
        return path.stream().map(EStructuralFeature::getName).collect(Collectors.joining("."));
    }

    Slot child(String name) {
        return new Slot(Stream.concat(path.stream(), Stream.of(type().getEStructuralFeature(name)))
                .toList());
    }

    Slot parent() {
        return new Slot(path.subList(0, path.size() - 1));
    }

    boolean isAttribute() {
        return !path.isEmpty() && last() instanceof EAttribute;
    }

    /** {@return what the model says of this attribute} */
    Field field() {
        return new Field((EAttribute) last());
    }

    /** {@return the attributes that this element may have} */
    List<Slot> attributes() {
        EObject sample = sample();
        return type().getEAllAttributes().stream()
                .filter(attribute -> new Field(attribute).appliesTo(sample))
                .map(attribute -> child(attribute.getName()))
                .toList();
    }

    /** {@return this element, or the one that has this attribute, if the scenario has it} */
    Optional<EObject> find(Scenario scenario) {
        Optional<EObject> found = Optional.of(scenario);
        for (EReference step : references()) {
            found = found.map(object -> (EObject) object.eGet(step));
        }
        return found;
    }

    /** {@return this element, or the one that has this attribute, after adding what the scenario lacks} */
    EObject make(Scenario scenario) {
        EObject object = scenario;
        for (EReference step : references()) {
            if (!object.eIsSet(step)) {
                object.eSet(step, EcoreUtil.create(step.getEReferenceType()));
            }
            object = (EObject) object.eGet(step);
        }
        return object;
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
        return path.get(path.size() - 1);
    }

    private EClass type() {
        return path.isEmpty() ? ScenarioPackage.Literals.SCENARIO : ((EReference) last()).getEReferenceType();
    }

    private List<EReference> references() {
        return path.stream()
                .filter(EReference.class::isInstance)
                .map(EReference.class::cast)
                .toList();
    }
}
