package org.volute.ui.internal.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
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
import org.volute.model.Restatement;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.ProblemMarkers;

/** One attribute on a form: its label, a control bound to it, its unit, a "free" box where that applies, and its faults. */
final class FieldRow {
    /** Label, control, unit and box. */
    static final int COLUMNS = 4;

    private static final int LABEL_CHARACTERS = 22;
    private static final int LIST_CHARACTERS = 26;
    private static final int END_CHARACTERS = 4;
    private static final int FIELD_CHARACTERS = 7;
    private static final int UNIT_CHARACTERS = 7;

    private final ScenarioPage page;
    private final Composite grid;
    private final Slot slot;
    private final Field field;
    private final Draft draft;

    /** The controls that come and go with the row, without the "free" box. */
    private final List<Control> controls = new ArrayList<>();

    private Optional<Button> freeBox = Optional.empty();

    FieldRow(ScenarioPage page, Composite grid, Slot slot) {
        this.page = page;
        this.grid = grid;
        this.slot = slot;
        field = slot.field();
        draft = page.draft;
    }

    Slot slot() {
        return slot;
    }

    /** Takes a control, the last in the grid so far, in place of the label. Call it before the row is created. */
    void labelWith(Control label) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(LABEL_CHARACTERS * ScenarioPage.characterWidth(label), SWT.DEFAULT)
                .applyTo(label);
        controls.add(label);
    }

    /** Adds the row, with the control that suits the attribute's type. */
    void create() {
        EClassifier type = field.attribute().getEType();
        if (type instanceof EEnum) {
            createChoice(this::set);
        } else if (type == EcorePackage.Literals.EBOOLEAN) {
            createCheck(field::label, ticked -> set(ticked.toString()));
        } else {
            createText();
        }
    }

    /** Adds the row as a list to choose from. The list may be observable, and the file's value is always in it. */
    void createChoice(Supplier<List<String>> choices) {
        createChoice(choices, this::set);
    }

    /** Adds the row of an enumeration, and leaves it to the caller to act on a choice. */
    void createChoice(Consumer<String> choose) {
        List<String> names = ((EEnum) field.attribute().getEType())
                .getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        createChoice(() -> names, choose);
    }

    private void createChoice(Supplier<List<String>> choices, Consumer<String> choose) {
        createLabel();
        addList(choices, UnaryOperator.identity(), choose, slot.parent().equals(Slot.ROOT) ? 1 : COLUMNS - 1);
        if (slot.parent().equals(Slot.ROOT)) {
            endRow(addLabel(""));
        }
    }

    /** Adds only a list to choose from, which shows each value by its name for people. */
    void addList(Supplier<List<String>> choices, UnaryOperator<String> naming) {
        Combo list = addList(choices, naming, this::set, 1);
        ((GridData) list.getLayoutData()).widthHint = LIST_CHARACTERS * ScenarioPage.characterWidth(list);
    }

    private Combo addList(
            Supplier<List<String>> choices, UnaryOperator<String> naming, Consumer<String> choose, int columns) {
        Combo combo = page.createList(grid);
        finish(combo, columns);
        List<String> values = new ArrayList<>();
        page.follow(() -> {
            values.clear();
            Stream.concat(choices.get().stream(), Stream.of(effective()))
                    .distinct()
                    .forEach(values::add);
            String[] names = values.stream().map(naming).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.select(values.indexOf(effective()));
        });
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                choose.accept(values.get(combo.getSelectionIndex()));
            }
        });
        return combo;
    }

    /** Labels are equally wide, so that the fields line up. The name and the epoch need the room instead. */
    private void createLabel() {
        if (!controls.isEmpty()) {
            return;
        }
        Label label = addLabel(field.label());
        int width = Math.max(
                label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, LABEL_CHARACTERS * ScenarioPage.characterWidth(label));
        if (!slot.parent().equals(Slot.ROOT)) {
            GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
        }
    }

    private Label addLabel(String text) {
        Label label = page.toolkit().createLabel(grid, text);
        controls.add(label);
        return label;
    }

    /** Adds the row as a box to tick, whose text may be observable, and leaves it to the caller to act on a click. */
    void createCheck(Supplier<String> text, Consumer<Boolean> tick) {
        Button check = page.toolkit().createButton(grid, text.get(), SWT.CHECK);
        finish(check, COLUMNS - controls.size());
        Runnable update = () -> {
            check.setText(text.get());
            check.setSelection(Boolean.parseBoolean(effective()));
        };
        page.follow(update);
        check.addListener(SWT.Selection, event -> {
            tick.accept(check.getSelection());
            update.run();
        });
    }

    private void createText() {
        createLabel();
        boolean narrow = field.isNumber() || !field.rivals().isEmpty();
        Text text = addText(narrow ? 1 : COLUMNS - 1);
        page.follow(() -> text.setMessage(field.whenAbsent(owner())));
        if (narrow) {
            Label unit = addLabel(field.unit());
            if (field.canBeFree(slot.sample())) {
                createFreeBox(text);
            } else {
                endRow(unit);
            }
        }
    }

    /** Adds only a narrow field for the end of a range, which shows its own name while it is empty. */
    void addEnd() {
        addBare(field.attribute().getName(), END_CHARACTERS);
    }

    /** Adds only a field, so many characters wide, which shows a hint while it is empty. */
    void addBare(String hint, int characters) {
        Text text = addText(1);
        text.setMessage(hint);
        ((GridData) text.getLayoutData()).widthHint = characters * ScenarioPage.characterWidth(text);
    }

    private Text addText(int columns) {
        Text text = page.toolkit().createText(grid, "", SWT.BORDER);
        finish(text, columns);
        page.bindings().bindValue(WidgetProperties.text(SWT.Modify).observe(text), draft.observe(slot));
        text.addListener(SWT.FocusOut, event -> draft.endGesture());
        if (field.isNumber()) {
            text.addListener(SWT.KeyDown, event -> step(text, event));
        }
        return text;
    }

    /** {@return whether the element may have this attribute, as the scenario now is} */
    boolean applies() {
        return field.appliesTo(owner());
    }

    /** {@return whether the file gives this attribute, even unreadably} A flag that is false gives nothing. */
    boolean isInUse() {
        EObject owner = owner();
        return owner.eIsSet(field.attribute())
                ? field.isGiven(owner)
                : !SlotText.read(draft.document(), slot).isEmpty();
    }

    /** Shows or hides the row. A "free" box that does not apply keeps its cell of the grid. */
    void show(boolean shown) {
        controls.forEach(control -> page.show(control, shown));
        freeBox.ifPresent(box -> {
            page.show(box, shown);
            box.setVisible(shown && field.canBeFree(owner()) && applies());
        });
    }

    private EObject owner() {
        return slot.owner(draft.document().scenario());
    }

    /** Unticking brings back the last value, or else starts from the initial orbit's. */
    private void createFreeBox(Text text) {
        Button free = page.toolkit().createButton(grid, "free", SWT.CHECK);
        freeBox = Optional.of(free);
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
                .filter(orbit -> field.attribute().getEContainingClass() == Literals.KEPLERIAN)
                .flatMap(orbit -> Restatement.value(orbit, field.attribute()))
                .map(value -> value instanceof Double number ? Numbers.format(number, 8) : value.toString())
                .orElse(field.isNumber() ? "0" : "12:00");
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
        return given.isEmpty() ? field.whenAbsent(owner()) : given;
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
        controls.add(control);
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
