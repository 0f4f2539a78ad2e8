package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.ObservableTracker;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.volute.model.Field;
import org.volute.model.Orbits;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;

/** A row for each range of the target: its element, its two ends and a button that removes it. Another button adds one. */
final class RangeRows {
    private static final Slot TARGET = Slot.of("target");

    private final ScenarioPage page;
    private final Composite list;
    private final Button add;

    /** A row that is no longer needed is hidden, as its bindings live as long as the page. */
    private final List<Composite> rows = new ArrayList<>();

    RangeRows(ScenarioPage page, Composite grid) {
        this.page = page;
        list = page.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(list);
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .applyTo(list);
        add = page.toolkit().createButton(grid, "Add Range", SWT.PUSH);
        add.setToolTipText("Let an element end anywhere between two values");
        add.setData(Ids.WIDGET, "target.bound.add");
        GridDataFactory.swtDefaults().span(FieldRow.COLUMNS, 1).applyTo(add);
        add.addListener(SWT.Selection, event -> page.draft.edit("Add Range", RangeRows::addRange));
    }

    /** Shows the ranges that the file has, and the button if the target may have more. */
    void update(boolean mayHaveRanges) {
        int count = TARGET.find(page.draft.document().scenario())
                .map(target -> ((TargetElement) target).getBound().size())
                .orElse(0);
        while (rows.size() < count) {
            ObservableTracker.runAndIgnore(() -> rows.add(create(rows.size())));
        }
        for (int i = 0; i < rows.size(); i++) {
            page.show(rows.get(i), i < count);
        }
        page.show(list, count > 0);
        page.show(add, mayHaveRanges);
    }

    private Composite create(int index) {
        Slot bound = TARGET.child("bound").at(index);
        Composite row = page.toolkit().createComposite(list);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 0).applyTo(row);
        new FieldRow(page, row, bound.child("name")).addList(Orbits::boundNames, RangeRows::label);
        new FieldRow(page, row, bound.child("min")).addEnd();
        new FieldRow(page, row, bound.child("max")).addEnd();
        Button remove = page.toolkit().createButton(row, "", SWT.PUSH);
        remove.setImage(Icon.shared(ISharedImages.IMG_ETOOL_DELETE));
        remove.setToolTipText("Remove this range");
        remove.setData(Ids.WIDGET, bound.key() + ".remove");
        remove.addListener(
                SWT.Selection,
                event -> page.draft.edit("Remove Range", scenario -> bound.find(scenario)
                        .ifPresent(scenario.getTarget().getBound()::remove)));
        return row;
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
