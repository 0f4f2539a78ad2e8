package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.databinding.observable.ObservableTracker;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.volute.model.scenario.Scenario;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;

/** A row for each of a list of elements, with a button that removes it. Another button adds one. */
final class RepeatedRows {
    private final ScenarioPage page;
    private final Slot first;
    private final String noun;
    private final BiConsumer<Composite, Slot> fields;
    private final Composite list;
    private final Button add;

    /** A row that is no longer needed is hidden, as its bindings live as long as the page. */
    private final List<Composite> rows = new ArrayList<>();

    /**
     * Adds the empty list and its button to a grid.
     *
     * @param first the place of the first element
     * @param noun what one is called on a button
     * @param fields puts the controls of an element in its row, one to a column
     */
    RepeatedRows(ScenarioPage page, Composite grid, Slot first, String noun, BiConsumer<Composite, Slot> fields) {
        this.page = page;
        this.first = first;
        this.noun = noun;
        this.fields = fields;
        list = page.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(list);
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .applyTo(list);
        add = page.toolkit().createButton(grid, "Add " + noun, SWT.PUSH);
        add.setData(Ids.WIDGET, first.key().replaceFirst("0$", "add"));
        GridDataFactory.swtDefaults().span(FieldRow.COLUMNS, 1).applyTo(add);
    }

    /** Says what the button that adds one is for, and what it does to the scenario. */
    void onAdd(String toolTip, Consumer<Scenario> change) {
        add.setToolTipText(toolTip);
        add.addListener(SWT.Selection, event -> page.draft.edit(add.getText(), change));
    }

    /** Shows the elements that the file has, and the button if it may have more. */
    void update(boolean mayAdd) {
        int count = 0;
        while (first.at(count).find(page.draft.document().scenario()).isPresent()) {
            count++;
        }
        while (rows.size() < count) {
            ObservableTracker.runAndIgnore(() -> rows.add(create(first.at(rows.size()))));
        }
        for (int i = 0; i < rows.size(); i++) {
            page.show(rows.get(i), i < count);
        }
        page.show(list, count > 0);
        page.show(add, mayAdd);
    }

    private Composite create(Slot element) {
        Composite row = page.toolkit().createComposite(list);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
        fields.accept(row, element);
        Button remove = page.toolkit().createButton(row, "", SWT.PUSH);
        remove.setImage(Icon.shared(ISharedImages.IMG_ETOOL_DELETE));
        remove.setToolTipText("Remove this " + noun.toLowerCase(Locale.ROOT));
        remove.setData(Ids.WIDGET, element.key() + ".remove");
        remove.addListener(
                SWT.Selection,
                event -> page.draft.edit(
                        "Remove " + noun, scenario -> element.find(scenario).ifPresent(EcoreUtil::remove)));
        GridLayoutFactory.fillDefaults()
                .numColumns(row.getChildren().length)
                .spacing(4, 0)
                .applyTo(row);
        return row;
    }
}
