package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.editor.FormEditor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;
import org.volute.core.ForceProvider;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.ScenarioFiles;
import org.volute.ui.internal.run.Session;

/** The editor's page of forces. */
class ForcesFormTest extends WorkbenchCase {
    private static String faults() {
        User.settle();
        return User.find(Label.class, "force.0.faults").getText();
    }

    /** The first area is 0.01 m² for each of the 1500 kg. */
    @Test
    void aBoxAddsAForceAndTakesItAwayAgain() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        editor.setActivePage("Forces");
        User.click("drag.on");
        User.type("drag.solarFlux", "200");
        assertHas(editor, "<drag areaM2=\"15\" solarFlux=\"200\"/>");
        User.click("drag.on");
        assertEquals(SCENARIO, source(editor).get());
        User.click("forces.moon");
        assertHas(editor, "<forces moon=\"true\"/>");
    }

    @Test
    void aContributedForceShowsItsParametersAndTheirFaults() throws Exception {
        ServiceRegistration<ForceProvider> bulge = Bulge.install();
        try {
            IFile file = file("a.volute", SCENARIO);
            FormEditor editor = open(file);
            Control page = editor.setActivePage("Forces").getPartControl();
            User.choose("force.add", "Tidal bulge (org.example.bulge)");
            assertTrue(faults().contains("needs the parameter j2"), faults());
            assertEquals("6378", User.field("force.0.radiusKm").getMessage());
            assertTrue(User.labels(page).contains("The radius that it refers to (km)."));
            User.type("force.0.j2", "0.1");
            assertTrue(faults().contains("within 1e-5"), faults());
            assertEquals(1, markers(file).length);
            User.type("force.0.j2", "1e-8");
            assertHas(editor, "<parameter name=\"j2\" value=\"1e-8\"/>");
            assertEquals(0, markers(file).length);
            editor.setActivePage("Study");
            User.click("study.add");
            User.choose("study.0.name", "org.example.bulge: j2");
            assertHas(editor, "<vary name=\"force.org.example.bulge.j2\" from=\"1e-8\"");
            editor.setActivePage("Forces");
            User.click("force.0.remove");
            assertFalse(source(editor).get().contains("<force "));
        } finally {
            bulge.unregister();
        }
    }

    @Test
    void aForceThatIsNotInstalledIsAFault() throws Exception {
        open(file("a.volute", SCENARIO.replace("</target>", "</target><force id=\"gone\"/>")))
                .setActivePage("Forces");
        assertTrue(faults().contains("\"gone\" is not installed"), faults());
    }

    @Test
    void theSummarySaysWhatAForceIsWorthAndItsRunOpensWithoutIt() throws Exception {
        ServiceRegistration<ForceProvider> bulge = Bulge.install();
        try {
            open(file(
                    "a.volute",
                    SCENARIO.replace(
                            "</target>",
                            "</target><force id='org.example.bulge'><parameter name='j2' value='1e-6'/></force>")));
            User.command(Ids.SOLVE);
            User.settle();
        } finally {
            bulge.unregister();
        }
        List<String> rows = User.rows(User.find(Tree.class, "figures"));
        assertTrue(rows.stream().anyMatch(row -> row.matches("Tidal bulge\\|\\S+ m/s\\|\\S+ m/s.*")), rows.toString());
        SavedRun saved = RunFolder.read(path(project).resolve("a.run"));
        assertEquals("Tidal bulge", saved.result().forces().get(0).label());
        assertEquals(
                1,
                ScenarioFiles.problemOf(saved, Session.get().services().environment())
                        .forces()
                        .contributed()
                        .size());
    }
}
