package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.text.Words;
import org.volute.model.Finding;
import org.volute.model.scenario.ForceElement;
import org.volute.model.scenario.ParameterElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.ProblemMarkers;

/** One contributed force: its id, a field for each parameter with its description and its fallback, and its faults. */
final class ContributedForm {
    /**
     * All that decides which controls there are.
     *
     * @param id the force's, as the file has it
     * @param description the provider's; empty if it is not installed
     * @param parameters the provider's, then any others that the file gives, so that they can be emptied
     */
    record Outline(String id, String description, List<Parameter> parameters) {
        static Outline of(ForceElement force, List<ForceProvider> installed) {
            String id = Objects.toString(force.getId(), "");
            Optional<ForceProvider> provider =
                    installed.stream().filter(each -> each.id().equals(id)).findFirst();
            List<Parameter> parameters =
                    new ArrayList<>(provider.map(ForceProvider::parameters).orElse(List.of()));
            for (ParameterElement given : force.getParameter()) {
                if (parameters.stream().noneMatch(known -> known.name().equals(nameOf(given)))) {
                    parameters.add(new Parameter(nameOf(given), "", Optional.of("")));
                }
            }
            return new Outline(id, provider.map(ForceProvider::description).orElse(""), parameters);
        }
    }

    private final ScenarioPage page;
    private final int index;
    private final Outline outline;
    private final Composite area;
    private final Map<String, Text> fields = new LinkedHashMap<>();

    private final Label faults;
    private boolean updating;

    /** Makes the form of the force with an index among the scenario's. */
    ContributedForm(ScenarioPage page, Composite parent, int index, Outline outline) {
        this.page = page;
        this.index = index;
        this.outline = outline;
        area = page.toolkit().createComposite(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 2).applyTo(area);
        String title =
                outline.description().isEmpty() ? outline.id() : outline.description() + " (" + outline.id() + ")";
        wrapped(area, title, 2).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Button remove = page.toolkit().createButton(area, "Remove", SWT.PUSH);
        page.register(key() + ".id", remove);
        remove.setData(Ids.WIDGET, key() + ".remove");
        remove.addListener(
                SWT.Selection,
                event -> page.draft.edit(
                        "Remove Force", scenario -> scenario.getForce().remove(index)));
        outline.parameters().forEach(this::addField);

        Composite verdict = page.toolkit().createComposite(area);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(verdict);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(verdict);
        Label sign = page.toolkit().createLabel(verdict, "");
        sign.setImage(Icon.shared(ISharedImages.IMG_OBJS_ERROR_TSK));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        faults = wrapped(verdict, "", 1);
        faults.setData(Ids.WIDGET, key() + ".faults");
    }

    Outline outline() {
        return outline;
    }

    void dispose() {
        area.dispose();
    }

    /** {@return whether the form may need another height, now that it shows the values and faults of its force} */
    boolean show(ForceElement force) {
        updating = true;
        fields.forEach((name, field) -> {
            String value = find(force, name).map(ParameterElement::getValue).orElse("");
            if (!value.equals(Words.trim(field.getText()))) {
                field.setText(value);
            }
        });
        updating = false;
        for (int i = 0; i < force.getParameter().size(); i++) {
            String name = nameOf(force.getParameter().get(i));
            Text field = Objects.requireNonNull(fields.get(name));
            page.register(key() + ".parameter." + i + ".name", field);
            page.register(key() + ".parameter." + i + ".value", field);
            field.setData(Ids.WIDGET, key() + "." + name);
        }
        String text = LegacyActionTools.escapeMnemonics(page.draft.findings().stream()
                .filter(finding -> (ProblemMarkers.fieldOf(finding) + ".").startsWith(key() + "."))
                .map(Finding::message)
                .collect(Collectors.joining("\n")));
        boolean changed = !text.equals(faults.getText());
        faults.setText(text);
        page.show(faults.getParent(), !text.isEmpty());
        return changed;
    }

    private void addField(Parameter parameter) {
        page.toolkit().createLabel(area, LegacyActionTools.escapeMnemonics(Words.oneLine(parameter.name())));
        Text field = page.toolkit().createText(area, "", SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(field);
        field.setMessage(parameter.fallback().orElse("required"));
        field.setData(Ids.WIDGET, key() + "." + parameter.name());
        field.addListener(SWT.FocusOut, event -> page.draft.endGesture());
        field.addListener(SWT.Modify, event -> {
            if (!updating) {
                page.draft.type(
                        "Set Parameter",
                        field,
                        scenario -> set(scenario.getForce().get(index), parameter.name(), Words.trim(field.getText())));
            }
        });
        fields.put(parameter.name(), field);
        if (!parameter.description().isEmpty()) {
            page.toolkit().createLabel(area, "");
            wrapped(area, parameter.description(), 2);
        }
    }

    /** An empty field leaves the parameter out, so that it takes its fallback. */
    private static void set(ForceElement force, String name, String value) {
        if (value.isEmpty()) {
            force.getParameter().removeIf(given -> nameOf(given).equals(name));
            return;
        }
        ParameterElement parameter = find(force, name).orElseGet(ScenarioFactory.eINSTANCE::createParameterElement);
        parameter.setName(name);
        parameter.setValue(value);
        if (parameter.eContainer() == null) {
            force.getParameter().add(parameter);
        }
    }

    private static Optional<ParameterElement> find(ForceElement force, String name) {
        return force.getParameter().stream()
                .filter(given -> nameOf(given).equals(name))
                .findFirst();
    }

    private static String nameOf(ParameterElement parameter) {
        return Objects.toString(parameter.getName(), "");
    }

    private Label wrapped(Composite parent, String text, int columns) {
        Label label =
                page.toolkit().createLabel(parent, LegacyActionTools.escapeMnemonics(Words.oneLine(text)), SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private String key() {
        return "force." + index;
    }
}
