package org.volute.ui.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.volute.model.Field;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.VaryElement;
import org.volute.ui.internal.run.ProblemMarkers;

/**
 * An element or an attribute of an open scenario, as the Outline and the Properties view select it.
 *
 * @param draft the scenario
 * @param slot the place in it
 */
record SlotNode(Draft draft, Slot slot) implements IPropertySource {
    /** {@return the attributes and the elements that the file has here; an orbit shows its elements directly} */
    List<SlotNode> children() {
        if (slot.isAttribute()) {
            return List.of();
        }
        Stream<SlotNode> given = slot.attributes().stream().map(this::at).filter(node -> !node.text()
                .isEmpty());
        return Stream.concat(
                        given,
                        elements().stream()
                                .flatMap(node -> isOrbit() && !node.slot().isRepeated()
                                        ? node.children().stream()
                                        : Stream.of(node)))
                .toList();
    }

    /** {@return the line in the outline} */
    String label() {
        if (slot.isRepeated()) {
            String name = at(slot.attributes().get(0)).text();
            return slot.label() + ": "
                    + RangeRows.named(name).map(Slot::labelWithUnit).orElse(name);
        }
        return slot.isAttribute()
                ? (slot.label() + ": " + text() + " " + slot.field().unit()).strip()
                : slot.label();
    }

    private String text() {
        return SlotText.read(draft.document(), slot);
    }

    private SlotNode at(Slot other) {
        return new SlotNode(draft, other);
    }

    private boolean isOrbit() {
        return slot.sample() instanceof OrbitElement;
    }

    /** A study's variables have a page of their own, and are left out. */
    private List<SlotNode> elements() {
        return slot.find(draft.document().scenario()).stream()
                .flatMap(object -> object.eContents().stream())
                .filter(child -> !(child instanceof VaryElement))
                .map(child ->
                        at(slot.child(child.eContainingFeature().getName()).at(ProblemMarkers.indexOf(child))))
                .toList();
    }

    /** An orbit has its own attributes, and those of its form. */
    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        SlotNode element = slot.isAttribute() ? at(slot.parent()) : this;
        Stream<Slot> forms = element.elements().stream()
                .map(SlotNode::slot)
                .filter(child -> element.isOrbit() && !child.isRepeated());
        Scenario scenario = draft.document().scenario();
        return Stream.concat(forms, Stream.of(element.slot))
                .flatMap(owner -> owner.attributes().stream())
                .filter(attribute ->
                        attribute.field().appliesTo(attribute.owner(scenario)) || isPropertySet(attribute.key()))
                .map(this::describe)
                .toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor describe(Slot attribute) {
        Field field = attribute.field();
        PropertyDescriptor descriptor = new TextPropertyDescriptor(attribute.key(), Slot.labelWithUnit(field));
        descriptor.setDescription(field.documentation());
        descriptor.setLabelProvider(LabelProvider.createTextProvider(value -> "".equals(value)
                ? "(" + field.whenAbsent(attribute.owner(draft.document().scenario())) + ")"
                : value.toString()));
        return descriptor;
    }

    @Override
    public Object getEditableValue() {
        return this;
    }

    @Override
    public Object getPropertyValue(Object key) {
        return at(Slot.of((String) key)).text();
    }

    @Override
    public boolean isPropertySet(Object key) {
        return !"".equals(getPropertyValue(key));
    }

    @Override
    public void resetPropertyValue(Object key) {
        setPropertyValue(key, "");
    }

    @Override
    public void setPropertyValue(Object key, Object value) {
        draft.set(Slot.of((String) key), (String) value);
    }
}
