package org.volute.ui.internal.editor;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.volute.core.text.Numbers;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.Orbits;
import org.volute.model.ScenarioException;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.ProblemMarkers;

/** One attribute on a form: its label, a control bound to it, its unit, a "free" box where that applies, and its faults. */
final class FieldRow {
    /** Label, control, unit and box. */
    static final int COLUMNS = 4;

    private static final int LABEL_CHARACTERS = 22;
    private static final int FIELD_CHARACTERS = 7;
    private static final int UNIT_CHARACTERS = 7;

    private final ScenarioPage page;
    private final Composite grid;
    private final Slot slot;
    private final Field field;
    private final Draft draft;

    FieldRow(ScenarioPage page, Composite grid, Slot slot) {
        this.page = page;
        this.grid = grid;
        this.slot = slot;
        field = slot.field();
        draft = page.draft;
    }

    /** Adds the row, with the control that suits the attribute's type. */
    void create() {
        EClassifier type = field.attribute().getEType();
        if (type instanceof EEnum choices) {
            List<String> names = choices.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .toList();
            createChoice(() -> names);
        } else if (type == EcorePackage.Literals.EBOOLEAN) {
            createCheck();
        } else {
            createText();
        }
    }

    /** Adds the row as a list to choose from. The list may be observable, and the file's value is always in it. */
    void createChoice(Supplier<List<String>> choices) {
        createLabel();
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        page.toolkit().adapt(combo, false, false);
        finish(combo, 1);
        endRow(page.toolkit().createLabel(grid, ""));
        page.follow(() -> {
            combo.setItems(Stream.concat(choices.get().stream(), Stream.of(effective()))
                    .distinct()
                    .toArray(String[]::new));
            combo.setText(effective());
        });
        combo.addListener(SWT.Selection, event -> set(combo.getText()));
        combo.addListener(SWT.MouseWheel, event -> event.doit = combo.isFocusControl());
    }

    /** Labels are equally wide, so that the fields line up. The name and the epoch need the room instead. */
    private void createLabel() {
        Label label = page.toolkit().createLabel(grid, field.label());
        int width = Math.max(
                label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, LABEL_CHARACTERS * ScenarioPage.characterWidth(label));
        if (!slot.parent().equals(Slot.ROOT)) {
            GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
        }
    }

    private void createCheck() {
        Button check = page.toolkit().createButton(grid, field.label(), SWT.CHECK);
        finish(check, COLUMNS);
        page.follow(() -> check.setSelection(Boolean.parseBoolean(effective())));
        check.addListener(SWT.Selection, event -> set(Boolean.toString(check.getSelection())));
    }

    private void createText() {
        createLabel();
        Text text = page.toolkit().createText(grid, "", SWT.BORDER);
        text.setMessage(field.whenAbsent(slot.sample()));
        finish(text, field.isNumber() ? 1 : COLUMNS - 1);
        page.bindings().bindValue(WidgetProperties.text(SWT.Modify).observe(text), draft.observe(slot));
        text.addListener(SWT.FocusOut, event -> draft.endGesture());
        if (field.isNumber()) {
            text.addListener(SWT.KeyDown, event -> step(text, event));
            Label unit = page.toolkit().createLabel(grid, field.unit());
            if (field.canBeFree(slot.sample())) {
                createFreeBox(text);
            } else {
                endRow(unit);
            }
        }
    }

    /** Unticking brings back the last value, or else starts from the initial orbit's. */
    private void createFreeBox(Text text) {
        Button free = page.toolkit().createButton(grid, "free", SWT.CHECK);
        free.setToolTipText("Leave this element to the optimiser");
        free.setData(Ids.WIDGET, slot.key() + ".free");
        page.follow(
                () -> free.setSelection(SlotText.read(draft.document(), slot).isEmpty()));
        free.addListener(SWT.Selection, event -> {
            if (free.getSelection()) {
                free.setData(text.getText());
                set("");
            } else {
                set(free.getData() instanceof String last ? last : initialValue());
            }
        });
    }

    private String initialValue() {
        return Optional.ofNullable(draft.document().scenario().getInitial())
                .flatMap(Orbits::toKeplerian)
                .map(elements -> Numbers.format((Double) elements.eGet(field.attribute()), 8))
                .orElse("0");
    }

    /** The arrow keys change the third significant digit; with Shift, the second. */
    private void step(Text text, Event event) {
        if (event.keyCode != SWT.ARROW_UP && event.keyCode != SWT.ARROW_DOWN) {
            return;
        }
        event.doit = false;
        try {
            BigDecimal value = BigDecimal.valueOf((Double) field.parse(effective()));
            int digit = value.signum() == 0 ? -2 : value.precision() - value.scale() - 3;
            BigDecimal step = BigDecimal.valueOf(event.keyCode == SWT.ARROW_UP ? 1 : -1)
                    .scaleByPowerOfTen(digit + ((event.stateMask & SWT.SHIFT) == 0 ? 0 : 1));
            double next = value.add(step).doubleValue();
            if (field.allows(next)) {
                text.setText(Numbers.format(next));
            }
        } catch (ScenarioException noNumberToStep) {
            text.getDisplay().beep();
        }
    }

    private void set(String text) {
        draft.set(slot, text);
    }

    private String effective() {
        String given = SlotText.read(draft.document(), slot);
        return given.isEmpty() ? field.whenAbsent(slot.sample()) : given;
    }

    private static void endRow(Label unit) {
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .hint(UNIT_CHARACTERS * ScenarioPage.characterWidth(unit), SWT.DEFAULT)
                .applyTo(unit);
    }

    private void finish(Control control, int columns) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(FIELD_CHARACTERS * ScenarioPage.characterWidth(control), SWT.DEFAULT)
                .applyTo(control);
        String range = field.range().isEmpty() ? "" : "\nAllowed: " + (field.range() + " " + field.unit()).strip();
        control.setToolTipText(field.documentation() + range + "\nIn the file: "
                + field.attribute().getName());
        page.register(slot.key(), control);
        control.addListener(SWT.FocusIn, event -> page.getEditor()
                .getSite()
                .getSelectionProvider()
                .setSelection(new StructuredSelection(new SlotNode(draft, slot.parent()))));

        ControlDecoration decoration = new ControlDecoration(control, SWT.LEFT | SWT.TOP);
        control.setData(ControlDecoration.class.getName(), decoration);
        page.follow(() -> {
            Optional<Finding> fault = draft.findings().stream()
                    .filter(finding -> ProblemMarkers.fieldOf(finding).equals(slot.key()))
                    .min(Comparator.comparing(Finding::severity));
            fault.ifPresentOrElse(finding -> decorate(decoration, finding), decoration::hide);
        });
    }

    private static void decorate(ControlDecoration decoration, Finding finding) {
        String kind = finding.isError() ? FieldDecorationRegistry.DEC_ERROR : FieldDecorationRegistry.DEC_WARNING;
        decoration.setImage(
                FieldDecorationRegistry.getDefault().getFieldDecoration(kind).getImage());
        decoration.setDescriptionText(finding.message().replaceAll("(.{40,70}) ", "$1\n"));
        decoration.show();
    }
}
