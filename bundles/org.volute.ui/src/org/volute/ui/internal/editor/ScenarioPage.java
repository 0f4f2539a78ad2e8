package org.volute.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.volute.ui.internal.Ids;

/** A form page of the editor: sections in two columns, or in one when the editor is narrow. */
abstract class ScenarioPage extends FormPage {
    /** The width, in characters, below which two columns do not fit. */
    private static final int TWO_COLUMNS = 104;

    /** The scenario. */
    protected final Draft draft;

    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final List<ISideEffect> effects = new ArrayList<>();
    private final DataBindingContext bindings = new DataBindingContext();
    private boolean rearranged;

    ScenarioPage(ScenarioEditor editor, String title) {
        super(editor, title, title);
        draft = editor.draft();
    }

    /** Adds the sections. */
    protected abstract void fill(Composite body);

    /** {@return whether this page edits the field with a key such as {@code spacecraft.thrustN}} */
    abstract boolean edits(String key);

    @Override
    protected final void createFormContent(IManagedForm managed) {
        Composite outer = managed.getForm().getBody();
        StackLayout stack = new StackLayout();
        outer.setLayout(stack);
        Composite broken = toolkit().createComposite(outer);
        GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(broken);
        toolkit().createLabel(broken, "This file cannot be read as a scenario. Mend it on the Source page.");
        Composite body = toolkit().createComposite(outer);
        GridLayout grid = GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(8, 6)
                .spacing(14, 6)
                .create();
        body.setLayout(grid);
        fill(body);
        follow(() -> {
            stack.topControl = draft.document().isReadable() ? body : broken;
            outer.layout();
        });
        managed.getForm().addListener(SWT.Resize, event -> {
            int columns = managed.getForm().getSize().x < TWO_COLUMNS * characterWidth(body) ? 1 : 2;
            if (columns != grid.numColumns) {
                grid.numColumns = columns;
                managed.reflow(true);
            }
        });
        outer.addDisposeListener(event -> {
            effects.forEach(ISideEffect::dispose);
            bindings.dispose();
        });
    }

    static int characterWidth(Control control) {
        GC gc = new GC(control);
        int width = (int) Math.round(gc.getFontMetrics().getAverageCharacterWidth());
        gc.dispose();
        return width;
    }

    final FormToolkit toolkit() {
        return getEditor().getToolkit();
    }

    final DataBindingContext bindings() {
        return bindings;
    }

    /** Runs the body now, and again whenever something that it read from the draft or the session changes. */
    final void follow(Runnable body) {
        effects.add(ISideEffect.create(body));
    }

    /** {@return the client of a new section, with a grid for {@link FieldRow}s} */
    final Composite section(Composite body, String title) {
        Section section = toolkit().createSection(body, ExpandableComposite.TITLE_BAR);
        section.setText(title);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        Composite client = rows(section);
        section.setClient(client);
        return client;
    }

    /** {@return a new grid for {@link FieldRow}s} */
    final Composite rows(Composite parent) {
        Composite grid = toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(FieldRow.COLUMNS)
                .margins(2, 1)
                .spacing(10, 2)
                .applyTo(grid);
        return grid;
    }

    /** Adds a row for each of the attributes with these keys. */
    final void add(Composite grid, String... keys) {
        Arrays.stream(keys).forEach(key -> new FieldRow(this, grid, Slot.of(key)).create());
    }

    /** Adds a section with a row for every attribute of an element. */
    final Composite addAll(Composite body, String key) {
        Slot element = Slot.of(key);
        Composite grid = section(body, element.label());
        element.attributes().forEach(slot -> add(grid, slot.key()));
        return grid;
    }

    /** Adds a line of derived text across a grid. */
    final void note(Composite grid, Supplier<String> text) {
        Label label = toolkit().createLabel(grid, "", SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(FieldRow.COLUMNS, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(0, 2)
                .applyTo(label);
        follow(() -> {
            int before = label.computeSize(label.getSize().x, SWT.DEFAULT).y;
            label.setText(LegacyActionTools.escapeMnemonics(text.get()));
            if (label.computeSize(label.getSize().x, SWT.DEFAULT).y != before) {
                label.requestLayout();
                getManagedForm().reflow(true);
            }
        });
    }

    /** {@return a new list to choose from, which the wheel turns only while it has the focus} */
    final Combo createList(Composite parent) {
        Combo list = new Combo(parent, SWT.READ_ONLY);
        toolkit().adapt(list, false, false);
        list.addListener(SWT.MouseWheel, event -> event.doit = list.isFocusControl());
        return list;
    }

    /** Shows a control of a grid, or hides it and frees its room. Call {@link #reflowIfNeeded} after the last. */
    final void show(Control control, boolean shown) {
        GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setLayoutData(data);
            control.setVisible(shown);
            control.requestLayout();
            rearranged = true;
        }
    }

    /** Lays the page out again if controls have come or gone. */
    final void reflowIfNeeded() {
        if (rearranged) {
            rearranged = false;
            getManagedForm().getForm().getBody().layout(true, true);
            getManagedForm().reflow(true);
        }
    }

    /** {@return whether to go on with a restatement of an orbit} It asks first if that would change the orbit. */
    final boolean accepts(Optional<String> loss) {
        return loss.isEmpty() || MessageDialog.openConfirm(getSite().getShell(), "Change the Orbit", loss.get());
    }

    /** Makes a control the one that markers and the outline lead to for a key. */
    final void register(String key, Control control) {
        control.setData(Ids.WIDGET, key);
        controls.put(key, control);
    }

    /** Scrolls to the field with the key, or to the first one inside that element, and may focus it. */
    final void reveal(String key, boolean focus) {
        controls.entrySet().stream()
                .filter(entry -> (entry.getKey() + ".").startsWith(key + "."))
                .map(Map.Entry::getValue)
                .filter(control -> !control.isDisposed()
                        && control.getVisible()
                        && control.getParent().getVisible())
                .findFirst()
                .ifPresent(control -> {
                    FormToolkit.ensureVisible(control);
                    if (focus) {
                        control.setFocus();
                    }
                });
    }

    /** {@return the name of the scenario's attribute or child that a key starts with} */
    static String head(String key) {
        return key.replaceFirst("\\..*", "");
    }
}
