package org.volute.ui.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.help.HelpSystem;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The topics of help/contexts.xml, and how F1 finds them. */
public enum Help {
    /** The scenario editor. */
    EDITOR,
    /** The wizard for a new scenario. */
    NEW,
    /** The import wizard. */
    IMPORT,
    /** The export wizard. */
    EXPORT,
    /** The replan wizard. */
    REPLAN,
    /** The preference page. */
    PREFERENCES,
    /** The trajectory view. */
    TRAJECTORY,
    /** The histories view. */
    HISTORIES,
    /** The convergence view. */
    CONVERGENCE,
    /** The summary view. */
    SUMMARY;

    /** {@return the help context's id} */
    public String id() {
        return Ids.PLUGIN + "." + name().toLowerCase(Locale.ROOT);
    }

    /** Makes this the help of a control and all inside it. Where no help system is installed, a pop-up shows it. */
    public void attach(Control control) {
        if (PlatformUI.getWorkbench().getHelpSystem().hasHelpUI()) {
            PlatformUI.getWorkbench().getHelpSystem().setHelp(control, id());
        } else {
            control.addListener(SWT.Help, event -> popUp(control));
        }
        if (Util.isGtk()) {
            // GTK itself asks for help only on Shift+F1.
            Listener plainKey = event -> {
                if (event.keyCode == SWT.F1
                        && event.stateMask == 0
                        && event.widget instanceof Control focus
                        && Stream.iterate(focus, Objects::nonNull, Control::getParent)
                                .takeWhile(each -> !(each instanceof Shell))
                                .anyMatch(control::equals)) {
                    control.notifyListeners(SWT.Help, new Event());
                }
            };
            Display display = control.getDisplay();
            display.addFilter(SWT.KeyDown, plainKey);
            control.addDisposeListener(event -> display.removeFilter(SWT.KeyDown, plainKey));
        }
    }

    private void popUp(Control control) {
        String text = HelpSystem.getContext(id()).getText();
        new PopupDialog(
                control.getShell(),
                PopupDialog.INFOPOPUPRESIZE_SHELLSTYLE | SWT.ON_TOP,
                true,
                false,
                false,
                false,
                false,
                "Volute Help",
                "Esc closes") {
            @Override
            protected Control createDialogArea(Composite parent) {
                Composite area = (Composite) super.createDialogArea(parent);
                GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(area);
                Label label = new Label(area, SWT.WRAP);
                label.setText(text);
                GridDataFactory.fillDefaults().hint(460, SWT.DEFAULT).applyTo(label);
                return area;
            }

            @Override
            protected Point getDefaultLocation(Point size) {
                return control.toDisplay(24, 24);
            }
        }.open();
    }
}
