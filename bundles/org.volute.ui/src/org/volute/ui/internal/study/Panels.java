package org.volute.ui.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.volute.sweep.Sweep;
import org.volute.ui.internal.Ids;

/** What the panels of a study and of a simulation share. */
final class Panels {
    private Panels() {}

    /** One line, so that the plot stays put; the tool tip has all of a long text. */
    static Label line(Composite parent, FormToolkit toolkit, String id) {
        Label label = toolkit.createLabel(parent, "");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        label.setData(Ids.WIDGET, id);
        return label;
    }

    /** Puts any text into such a line. */
    static void say(Label label, String text) {
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setToolTipText(label.getText());
    }

    /** Fills a toolbar. The first action shows its name too. */
    static void fill(ToolBarManager tools, IAction first, IAction... others) {
        ActionContributionItem labelled = new ActionContributionItem(first);
        labelled.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(labelled);
        List.of(others).forEach(tools::add);
        tools.update(true);
    }

    /** {@return whether a folder has its report} */
    static boolean hasReport(Optional<Path> folder) {
        return folder.filter(path -> Files.exists(path.resolve(Sweep.REPORT))).isPresent();
    }

    /** Opens a folder's report in the browser. */
    static void openReport(Shell shell, Optional<Path> folder) {
        folder.map(path -> path.resolve(Sweep.REPORT).toString())
                .filter(file -> !Program.launch(file))
                .ifPresent(file ->
                        MessageDialog.openError(shell, "Open the Report", "No browser could open " + file + "."));
    }

    /** {@return whether the user lets a "Study" or a "Simulation" delete the other work that its folder holds} */
    static boolean mayReplace(Shell shell, String kind, String message) {
        String question = message + "\n\nDelete them, and run this " + kind.toLowerCase(Locale.ROOT) + "?";
        return MessageDialog.open(
                        MessageDialog.QUESTION, shell, "Run " + kind, question, SWT.SHEET, "Replace", "Cancel")
                == 0;
    }
}
