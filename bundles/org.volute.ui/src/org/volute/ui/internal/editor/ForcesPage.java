package org.volute.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.volute.core.text.Numbers;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.SpacecraftElement;

/** What acts on the spacecraft beside its engine and the central body. */
final class ForcesPage extends ScenarioPage {
    private static final Set<String> EDITED = Set.of("forces", "drag", "radiationPressure", "force");

    /** A force that is switched on starts from this area for each kg (m²/kg), unless the other one has an area. */
    private static final double USUAL_AREA = 0.01;

    ForcesPage(ScenarioEditor editor) {
        super(editor, "Forces");
    }

    @Override
    boolean edits(String key) {
        return EDITED.contains(head(key));
    }

    @Override
    protected void fill(Composite body) {
        Composite gravity = section(body, "Gravity");
        add(gravity, "forces.sun", "forces.moon", "forces.gravityDegree");
        note(
                gravity,
                () -> "EGM96 takes the place of the central body's J2 to J4. Up to degree 8 it needs no data folder.");
        addSurface(body, Literals.SCENARIO__RADIATION_PRESSURE, "Sunlight pushes the spacecraft");
        addSurface(body, Literals.SCENARIO__DRAG, "The air slows the spacecraft");
        ContributedRows contributed = new ContributedRows(this, section(body, "Contributed forces"));
        follow(contributed::update);
    }

    /** Adds the section of a force that is on exactly when its element is in the file. */
    private void addSurface(Composite body, EReference element, String meaning) {
        Slot slot = Slot.of(element.getName());
        Composite grid = section(body, slot.label());
        Button on = toolkit().createButton(grid, meaning, SWT.CHECK);
        GridDataFactory.swtDefaults().span(FieldRow.COLUMNS, 1).applyTo(on);
        List<FieldRow> rows = slot.attributes().stream()
                .map(attribute -> new FieldRow(this, grid, attribute))
                .toList();
        rows.forEach(FieldRow::create);
        register(slot.key() + ".on", on);
        Runnable update = () -> {
            boolean given = slot.find(draft.document().scenario()).isPresent();
            on.setSelection(given);
            rows.forEach(row -> row.show(given));
            reflowIfNeeded();
        };
        follow(update);
        on.addListener(SWT.Selection, event -> {
            if (on.getSelection()) {
                draft.set(slot.child("areaM2"), firstArea());
            } else {
                draft.edit("Remove " + slot.label(), scenario -> scenario.eUnset(element));
            }
            update.run();
        });
    }

    private String firstArea() {
        double mass = Optional.ofNullable(draft.document().scenario().getSpacecraft())
                .map(SpacecraftElement::getMassKg)
                .orElse(0.0);
        return Stream.of("drag.areaM2", "radiationPressure.areaM2")
                .map(key -> SlotText.read(draft.document(), Slot.of(key)))
                .filter(area -> !area.isEmpty())
                .findFirst()
                .orElse(mass > 0 ? Numbers.format(USUAL_AREA * mass, 2) : "1");
    }
}
