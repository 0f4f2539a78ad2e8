package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.model.ScenarioException;
import org.volute.model.Variables;
import org.volute.model.Variables.Variable;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.VaryElement;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.study.Suggestions;

/** A row for each variable of the study: its name, its range and a button that removes it. */
final class VaryRows {
    private static final List<EAttribute> NUMBERS =
            List.of(Literals.VARY_ELEMENT__FROM, Literals.VARY_ELEMENT__TO, Literals.VARY_ELEMENT__STEP);
    private static final int NAME_CHARACTERS = 26;
    private static final int NUMBER_CHARACTERS = 7;

    private record Row(Composite area, Combo name, List<Text> numbers) {}

    private final ScenarioPage page;
    private final Composite parent;
    private final List<Variable> fixed = Variables.all();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private boolean updating;

    VaryRows(ScenarioPage page, Composite parent) {
        this.page = page;
        this.parent = parent;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    }

    private static List<VaryElement> elements(Scenario scenario) {
        return scenario.getStudy() == null ? List.of() : scenario.getStudy().getVary();
    }

    /** Brings the rows in step with the scenario. A field that already means the right value keeps its spelling. */
    void update() {
        List<VaryElement> elements = elements(page.draft.document().scenario());
        boolean resized = rows.size() != elements.size();
        listVariables(elements);
        while (rows.size() > elements.size()) {
            rows.remove(rows.size() - 1).area().dispose();
        }
        while (rows.size() < elements.size()) {
            rows.add(create(rows.size()));
        }
        updating = true;
        for (int i = 0; i < rows.size(); i++) {
            show(rows.get(i), elements.get(i));
        }
        updating = false;
        if (resized || rows.isEmpty()) {
            GridDataFactory.fillDefaults()
                    .span(FieldRow.COLUMNS, 1)
                    .grab(true, false)
                    .exclude(rows.isEmpty())
                    .applyTo(parent);
            parent.setVisible(!rows.isEmpty());
            page.getManagedForm().reflow(true);
        }
    }

    /** The parameters of contributed forces, and the single outages, come and go with the scenario. */
    private void listVariables(List<VaryElement> elements) {
        Set<Variable> listed = new LinkedHashSet<>(fixed);
        listed.addAll(Variables.ofForces(page.draft.document().scenario()).keySet());
        listed.addAll(Variables.ofOutages(page.draft.document().scenario()).keySet());
        for (VaryElement vary : elements) {
            try {
                listed.add(Variables.named(String.valueOf(vary.getName())));
            } catch (ScenarioException unknown) {
                continue; // the page's note says so
            }
        }
        if (!variables.equals(List.copyOf(listed))) {
            variables.clear();
            variables.addAll(listed);
            rows.forEach(row -> row.name().setItems(labels()));
        }
    }

    private String[] labels() {
        return variables.stream()
                .map(variable -> variable.label() + (variable.unit().isEmpty() ? "" : " (" + variable.unit() + ")"))
                .toArray(String[]::new);
    }

    private void show(Row row, VaryElement vary) {
        row.name().deselectAll();
        row.name().select(variables.stream().map(Variable::name).toList().indexOf(String.valueOf(vary.getName())));
        row.name().setToolTipText("In the file: " + vary.getName());
        for (int i = 0; i < NUMBERS.size(); i++) {
            Optional<Double> value =
                    Optional.of(NUMBERS.get(i)).filter(vary::eIsSet).map(attribute -> (Double) vary.eGet(attribute));
            if (!value.equals(valueOf(row.numbers().get(i)))) {
                row.numbers().get(i).setText(value.map(Numbers::format).orElse(""));
            }
        }
    }

    private static Optional<Double> valueOf(Text field) {
        try {
            return Optional.of(Numbers.parse(field.getText()));
        } catch (TextException notANumber) {
            return Optional.empty();
        }
    }

    private Row create(int index) {
        Composite area = page.toolkit().createComposite(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(8).spacing(6, 0).applyTo(area);
        Combo name = page.createList(area);
        name.setItems(labels());
        place(name, index, "name", NAME_CHARACTERS);
        name.addListener(SWT.Selection, event -> choose(index, variables.get(name.getSelectionIndex())));
        List<Text> numbers = NUMBERS.stream()
                .map(attribute -> number(area, index, attribute))
                .toList();
        Button remove = page.toolkit().createButton(area, "Remove", SWT.PUSH);
        remove.setData(Ids.WIDGET, "study." + index + ".remove");
        remove.addListener(
                SWT.Selection,
                event -> page.draft.edit("Remove Variable", scenario -> {
                    elements(scenario).remove(index);
                    if (elements(scenario).isEmpty()) {
                        scenario.setStudy(null);
                    }
                }));
        return new Row(area, name, numbers);
    }

    private void choose(int index, Variable variable) {
        page.draft.edit("Set Variable", scenario -> {
            VaryElement vary = elements(scenario).get(index);
            if (!variable.name().equals(vary.getName())) {
                Suggestions.fill(vary, variable.name(), scenario);
            }
        });
    }

    /** What is not a number leaves the attribute out, which is a fault that keeps the study from running. */
    private Text number(Composite area, int index, EAttribute attribute) {
        page.toolkit().createLabel(area, attribute.getName());
        Text field = page.toolkit().createText(area, "", SWT.BORDER);
        place(field, index, attribute.getName(), NUMBER_CHARACTERS);
        field.addListener(SWT.FocusOut, event -> page.draft.endGesture());
        field.addListener(SWT.Modify, event -> {
            if (!updating) {
                page.draft.type("Set Range", field, scenario -> {
                    VaryElement vary = elements(scenario).get(index);
                    valueOf(field).ifPresentOrElse(value -> vary.eSet(attribute, value), () -> vary.eUnset(attribute));
                });
            }
        });
        return field;
    }

    private static void place(Control control, int index, String attribute, int characters) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(control instanceof Combo, false)
                .hint(characters * ScenarioPage.characterWidth(control), SWT.DEFAULT)
                .applyTo(control);
        control.setData(Ids.WIDGET, "study." + index + "." + attribute);
    }
}
