package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.Preferences;

class WizardTest extends WorkbenchCase {
    private static final String IMPORT = Ids.PLUGIN + ".importOrbit";
    private static final String EXPORT = Ids.PLUGIN + ".exportTransfer";

    /** A circle of 7000 km inclined at 45 degrees: each velocity component is sqrt(mu / 7000 / 2). */
    private static final String OPM = """
            CCSDS_OPM_VERS = 2.0
            CREATION_DATE = 2030-01-01T00:00:00
            ORIGINATOR = TEST
            OBJECT_NAME = CIRCLE
            OBJECT_ID = 2030-001A
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            EPOCH = 2030-03-01T06:00:00
            X = 7000
            Y = 0
            Z = 0
            X_DOT = 0
            Y_DOT = 5.335865453
            Z_DOT = 5.335865453
            MASS = 777
            """;

    private final IWorkbench workbench = PlatformUI.getWorkbench();

    @Test
    void theNewWizardCreatesAndOpensTheChosenMission() throws Exception {
        file("taken.volute", SCENARIO);
        WizardDialog dialog = User.wizard(workbench.getNewWizardRegistry(), Ids.NEW_WIZARD, project);
        Table missions = User.find(Table.class, "Mission");
        missions.select(9);
        missions.notifyListeners(SWT.Selection, new Event());
        assertEquals("constellation-raising.volute", User.field("File name").getText());
        User.type("File name", "taken");
        assertEquals("taken.volute already exists.", dialog.getErrorMessage());
        User.type("File name", "plane 4");
        User.finish(dialog);

        assertEquals("plane 4.volute", User.page().getActiveEditor().getTitle());
        assertEquals("53", User.field("target.keplerian.iDeg").getText());
        assertEquals(0, markers(project.getFile("plane 4.volute")).length);
    }

    @Test
    void thePerspectiveIsOfferedAndNotForced() throws Exception {
        String resource = "org.eclipse.ui.resourcePerspective";
        workbench.showPerspective(resource, User.page().getWorkbenchWindow());
        AtomicBoolean asked = User.answer("Open Associated Perspective?", "No");
        User.finish(User.wizard(workbench.getNewWizardRegistry(), Ids.NEW_WIZARD, project));
        assertTrue(asked.get());
        assertEquals(resource, User.page().getPerspective().getId());
    }

    @Test
    void theImportWizardCopiesTheScenarioWithTheFilesState(@TempDir Path folder) throws Exception {
        IFile scenario = file("a.volute", SCENARIO);
        WizardDialog dialog = User.wizard(workbench.getImportWizardRegistry(), IMPORT, scenario);
        User.field("Orbit file")
                .setText(Files.writeString(folder.resolve("mars.opm"), OPM.replace("EARTH", "MARS"))
                        .toString());
        User.until("the refusal", () -> String.valueOf(dialog.getErrorMessage()).contains("MARS"));
        User.field("Orbit file")
                .setText(Files.writeString(folder.resolve("circle.opm"), OPM).toString());
        User.until("the notes", () -> User.field("Notes").getText().contains("777 kg"));
        User.finish(dialog);

        assertEquals("a-imported.volute", User.page().getActiveEditor().getTitle());
        assertEquals(
                7000, Double.parseDouble(User.field("initial.keplerian.aKm").getText()), 0.01);
        assertEquals(45, Double.parseDouble(User.field("initial.keplerian.iDeg").getText()), 1e-6);
        assertEquals("777", User.field("spacecraft.massKg").getText());
        assertTrue(Files.readString(path(project.getFile("a-imported.volute"))).contains("Checked by Zoë"));
        assertEquals(SCENARIO, Files.readString(path(scenario)));
    }

    @Test
    void theImportWizardOffersAChoiceAmongObjects() throws Exception {
        open(file("a.volute", SCENARIO));
        String second = OPM.replace("CIRCLE", "OTHER").replace("001A", "001B").replace("777", "555");
        WizardDialog dialog = User.wizard(workbench.getImportWizardRegistry(), IMPORT, file("two.opm", OPM + second));
        User.until("both objects", () -> User.find(Table.class, "Objects").getItemCount() == 2);
        assertFalse(dialog.getCurrentPage().isPageComplete());
        User.type("Object", "oth");
        User.finish(dialog);
        assertEquals("555", User.field("spacecraft.massKg").getText());
    }

    @Test
    void theImportWizardTakesATargetAtADate() throws Exception {
        open(file("a.volute", SCENARIO));
        IFile table = file("fleet.csv", """
                OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY
                NAV 1,100001,2000-01-05T00:00:00,2,0.001,55,10,20,30
                """);
        WizardDialog dialog = User.wizard(workbench.getImportWizardRegistry(), IMPORT, table);
        Combo roles = User.find(Combo.class, "Use as");
        roles.select(roles.indexOf("Target slot"));
        roles.notifyListeners(SWT.Selection, new Event());
        User.until("the scenario's epoch", () -> User.field("Notes").getText().contains("OMM at 2000-01-01T12:00:00Z"));
        User.type("Date (UTC)", "soon");
        User.until("the refusal", () -> String.valueOf(dialog.getErrorMessage()).contains("is not a date"));
        User.type("Date (UTC)", "4 Jan 2000");
        User.until("the coast", () -> User.field("Notes").getText().contains("coasted 2.5 days"));
        User.finish(dialog);

        String copy = Files.readString(path(project.getFile("a-imported.volute")));
        for (String part : new String[] {"moving=\"slot\"", "objectId=\"100001\"", "source=\"fleet.csv\""}) {
            assertTrue(copy.contains(part), copy);
        }
        assertTrue(copy.startsWith(SCENARIO.substring(0, SCENARIO.indexOf("<target"))), copy);
    }

    @Test
    void theExportWizardWritesTheResultAndReplacesNothingUnasked() throws Exception {
        open(file("a.volute", SCENARIO));
        User.command(Ids.SOLVE);
        User.settle();
        IFile taken = file("a.oem", "mine");
        WizardDialog dialog = User.wizard(workbench.getExportWizardRegistry(), EXPORT, project.getFolder("a.run"));
        assertEquals("a.oem already exists.", dialog.getErrorMessage());
        User.click("Replace existing files");
        User.finish(dialog);
        User.settle();
        Arrays.stream(User.shell().getShells())
                .filter(notes -> notes.getText().startsWith("Exported"))
                .forEach(Shell::close);
        assertTrue(Files.readString(path(taken)).startsWith("CCSDS_OEM_VERS"));
    }

    @Test
    void aFolderWithoutOrekitDataIsRefusedWithTheWayToThePreference(@TempDir Path empty) throws Exception {
        PreferenceDialog dialog =
                PreferencesUtil.createPreferenceDialogOn(User.shell(), Ids.PLUGIN + ".preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Control page = ((PreferencePage) dialog.getSelectedPage()).getControl();
        ((Text) User.inside(page).filter(Text.class::isInstance).findFirst().orElseThrow()).setText(empty.toString());
        dialog.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
        try {
            open(file("a.volute", SCENARIO));
            User.press("Live Solving");
            assertTrue(status().contains("Preferences > Volute"), status());
        } finally {
            Preferences.store().setToDefault(Preferences.OREKIT_DATA);
        }
    }
}
