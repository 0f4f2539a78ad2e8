package org.volute.ui.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.volute.model.Field;
import org.volute.model.scenario.OrbitElement;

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
                        elements().stream().flatMap(node -> isOrbit() ? node.children().stream() : Stream.of(node)))
                .toList();
    }

    /** {@return the line in the outline} */
    String label() {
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

    private List<SlotNode> elements() {
        return slot.find(draft.document().scenario()).stream()
                .flatMap(object -> object.eContents().stream())
                .map(EObject::eContainingFeature)
                .filter(feature -> !feature.isMany())
                .map(feature -> at(slot.child(feature.getName())))
                .toList();
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        if (!slot.isAttribute() && isOrbit() && !elements().isEmpty()) {
            return elements().get(0).getPropertyDescriptors();
        }
        return (slot.isAttribute() ? slot.parent() : slot)
                .attributes().stream().map(SlotNode::describe).toArray(IPropertyDescriptor[]::new);
    }

    private static IPropertyDescriptor describe(Slot attribute) {
        Field field = attribute.field();
        PropertyDescriptor descriptor = new TextPropertyDescriptor(
                attribute.key(), field.label() + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")"));
        descriptor.setDescription(field.documentation());
        descriptor.setLabelProvider(LabelProvider.createTextProvider(
                value -> "".equals(value) ? "(" + field.whenAbsent(attribute.sample()) + ")" : value.toString()));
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
