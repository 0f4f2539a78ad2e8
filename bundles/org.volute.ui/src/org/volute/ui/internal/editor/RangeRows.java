package org.volute.ui.internal.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.volute.model.Field;
import org.volute.model.Orbits;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/** A row for each range of the target: its element, its two ends and a button that removes it. Another button adds one. */
final class RangeRows {
    private static final Slot TARGET = Slot.of("target");

    private RangeRows() {}

    /** {@return the rows, added to a grid} */
    static RepeatedRows create(ScenarioPage page, Composite grid) {
        RepeatedRows rows = new RepeatedRows(page, grid, TARGET.child("bound"), "Range", (row, bound) -> {
            new FieldRow(page, row, bound.child("name")).addList(Orbits::boundNames, RangeRows::label);
            new FieldRow(page, row, bound.child("min")).addEnd();
            new FieldRow(page, row, bound.child("max")).addEnd();
        });
        rows.onAdd("Let an element end anywhere between two values", RangeRows::addRange);
        return rows;
    }

    /** {@return the Keplerian attribute that a range may name} */
    static Optional<Field> named(String name) {
        return Optional.of(name)
                .filter(Orbits.boundNames()::contains)
                .map(known -> new Field((EAttribute) Literals.KEPLERIAN.getEStructuralFeature(known)));
    }

    private static String label(String name) {
        return named(name).map(Slot::labelWithUnit).orElse(name);
    }

    /** A new range takes the first element that the target neither fixes nor bounds. */
    private static void addRange(Scenario scenario) {
        TargetElement target = (TargetElement) TARGET.make(scenario);
        EObject elements = TARGET.child("keplerian").make(scenario);
        BoundElement bound = ScenarioFactory.eINSTANCE.createBoundElement();
        bound.setName(Orbits.boundNames().stream()
                .filter(name -> target.getBound().stream().noneMatch(other -> name.equals(other.getName())))
                .filter(name -> named(name).stream()
                        .flatMap(field -> Stream.concat(
                                Stream.of(field), field.rivals().stream().map(Field::new)))
                        .noneMatch(field -> field.isGiven(elements)))
                .findFirst()
                .orElse(Orbits.boundNames().get(0)));
        target.getBound().add(bound);
    }
}
