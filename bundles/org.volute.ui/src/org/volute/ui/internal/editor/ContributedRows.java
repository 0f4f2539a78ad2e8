package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.volute.core.Environment;
import org.volute.core.ForceProvider;
import org.volute.core.text.Words;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.ui.internal.Ids;

/** The scenario's contributed forces, and a list from which to add one of those installed. */
final class ContributedRows {
    private final ScenarioPage page;
    private final Composite list;
    private final Combo add;
    private final Label none;
    private final List<ContributedForm> forms = new ArrayList<>();
    private List<ForceProvider> offered = List.of();

    ContributedRows(ScenarioPage page, Composite grid) {
        this.page = page;
        list = page.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(list);
        GridDataFactory across = GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT);
        across.applyTo(list);
        add = page.createList(grid);
        across.applyTo(add);
        add.setData(Ids.WIDGET, "force.add");
        add.addListener(SWT.Selection, event -> {
            if (add.getSelectionIndex() > 0) {
                ForceElement force = ScenarioFactory.eINSTANCE.createForceElement();
                force.setId(offered.get(add.getSelectionIndex() - 1).id());
                page.draft.edit("Add Force", scenario -> scenario.getForce().add(force));
                add.select(0);
            }
        });
        none = page.toolkit().createLabel(grid, "No installed bundle contributes a force.", SWT.WRAP);
        across.applyTo(none);
    }

    /** Brings the forms in step with the scenario and with what is installed. */
    void update() {
        List<ForceElement> forces = page.draft.document().scenario().getForce();
        List<ForceProvider> installed =
                page.draft.environment().map(Environment::forces).orElse(List.of());
        List<ContributedForm.Outline> outlines = forces.stream()
                .map(force -> ContributedForm.Outline.of(force, installed))
                .toList();
        boolean changed =
                !outlines.equals(forms.stream().map(ContributedForm::outline).toList());
        if (changed) {
            forms.forEach(ContributedForm::dispose);
            forms.clear();
            outlines.forEach(outline -> forms.add(new ContributedForm(page, list, forms.size(), outline)));
        }
        for (int i = 0; i < forms.size(); i++) {
            changed |= forms.get(i).show(forces.get(i));
        }
        offered = installed.stream()
                .filter(provider ->
                        forces.stream().noneMatch(force -> provider.id().equals(force.getId())))
                .toList();
        add.setItems(Stream.concat(
                        Stream.of("Add a force..."),
                        offered.stream()
                                .map(provider -> Words.oneLine(provider.description()) + " (" + provider.id() + ")"))
                .toArray(String[]::new));
        add.select(0);
        page.show(list, !forms.isEmpty());
        page.show(add, !offered.isEmpty());
        page.show(none, installed.isEmpty() && forms.isEmpty());
        page.reflowIfNeeded();
        if (changed) {
            list.getParent().layout(true, true);
            page.getManagedForm().reflow(true);
        }
    }
}
