package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.editor.FormEditor;
import org.junit.jupiter.api.Test;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;

/** Replanning, and the editor's page for the flight. */
class FlightTest extends WorkbenchCase {
    @Test
    void replanOnARunShowsTheRestInAFolderOfItsOwn() throws Exception {
        open(file("a.volute", SCENARIO));
        User.command(Ids.SOLVE);
        User.until("the run", () -> project.getFolder("a.run").exists());
        User.settle();
        Run whole = Session.get().current().orElseThrow();
        Path oem = path(project).resolve("a.oem");
        new Export(whole.problem(), whole.result()).write(ExportFormat.OEM, oem, () -> false);

        User.select(project.getFolder("a.run"));
        User.command(Ids.PLUGIN + ".replan");
        User.type("State file", oem.toString());
        User.type("Date (UTC)", "2000-01-01T18:00");
        AtomicBoolean told = User.answer("Replanned", "OK");
        User.finish((WizardDialog) User.field("State file").getShell().getData());
        User.until("the changes", told::get);
        User.settle();
        Run rest = Session.get().current().orElseThrow();
        assertEquals("a-replan1", rest.label());
        assertEquals(whole.days() - 0.25, rest.days(), 1e-3);
    }

    @Test
    void aSimulationFillsItsPageAndIsThereWhenTheEditorOpensAgain() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        editor.setActivePage("Flight");
        User.type("errors.thrustBiasPercent", "0.1");
        assertHas(editor, "<errors thrustBiasPercent=\"0.1\"/>");
        editor.setActivePage("Simulation");
        User.find(Spinner.class, "simulation.samples").setSelection(2);
        User.press("Simulate");
        User.until("the missions", () -> progress().startsWith("2 of 2 missions arrived"));
        assertTrue(User.find(Table.class, "simulation.margins")
                .getItem(0)
                .getText(1)
                .startsWith("0.6"));

        User.page().closeAllEditors(false);
        open(file).setActivePage("Simulation");
        User.until("the saved missions", () -> progress().startsWith("The scenario has changed"));
        assertEquals(2, User.find(Spinner.class, "simulation.samples").getSelection());
    }

    private static String progress() {
        return User.find(Label.class, "simulation.status").getText();
    }
}
