package org.volute.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Window &gt; Preferences &gt; Volute. */
public final class VolutePreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MAX_THREADS = 1024;

    /** Called by the workbench. */
    public VolutePreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("An orekit-data folder supplies JPL ephemerides, Earth orientation and newer leap seconds. "
                + "Leave it empty to use the built-in Sun and leap seconds.");
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        DirectoryFieldEditor data = new DirectoryFieldEditor(Preferences.OREKIT_DATA, "&orekit-data folder:", parent);
        data.setErrorMessage("The orekit-data folder must be an existing folder, or be left empty.");
        addField(data);
        IntegerFieldEditor threads = new IntegerFieldEditor(Preferences.THREADS, "&Threads (0 for all cores):", parent);
        threads.setValidRange(0, MAX_THREADS);
        addField(threads);
        addField(new BooleanFieldEditor(Preferences.SHOW_VIEWS, "&Open the result views when solving", parent));
        Help.PREFERENCES.attach(parent.getParent());
    }

    @Override
    protected Label createDescriptionLabel(Composite parent) {
        Label label = super.createDescriptionLabel(parent);
        GridDataFactory.fillDefaults().hint(540, SWT.DEFAULT).grab(true, false).applyTo(label);
        return label;
    }
}
