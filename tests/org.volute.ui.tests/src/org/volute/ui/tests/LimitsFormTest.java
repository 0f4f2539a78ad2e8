package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The editor's page of limits. The scenario's epoch is noon on 1 January 2000. */
class LimitsFormTest extends WorkbenchCase {
    @Test
    void outagesAreAddedAndRemovedInUndoableSteps() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        editor.setActivePage("Limits");
        User.click("operations.outage.add");
        User.click("operations.outage.add");
        User.type("operations.outage.1.everyDays", "7");
        assertHas(editor, "<outage start=\"2000-01-03T12:00:00Z\" hours=\"12\" everyDays=\"7\"/>");
        User.click("operations.outage.0.remove");
        assertEquals("7", User.field("operations.outage.0.everyDays").getText());
        assertFalse(source(editor).get().contains("2000-01-02"));
        User.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("7", User.field("operations.outage.1.everyDays").getText());
        for (int step = 0; step < 3; step++) {
            User.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertEquals(SCENARIO, source(editor).get());
    }

    @Test
    void theMarkerOfAnEndlessOutageLeadsToItsField() throws Exception {
        IFile file = file(
                "a.volute",
                SCENARIO.replace(
                        "</target>",
                        "</target><operations><outage start='2000-01-02' hours='30' everyDays='1'/></operations>"));
        FormEditor editor = open(file);
        IDE.openEditor(User.page(), markers(file)[0]);
        assertEquals("Limits", editor.getActivePageInstance().getId());
        User.until("the focus", () -> User.field("operations.outage.0.hours").isFocusControl());
        User.type("operations.outage.0.hours", "3");
        assertEquals(0, markers(file).length);
    }

    @Test
    void aLimitOrAnOutageCanBeVariedOverARangeThatIsAllowed() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        editor.setActivePage("Limits");
        User.type("operations.dutyCycle", "0.9");
        User.click("operations.outage.add");
        editor.setActivePage("Study");
        User.click("study.add");
        User.choose("study.0.name", "Duty cycle");
        assertHas(editor, "<vary name=\"operations.dutyCycle\" from=\"0.45\" to=\"0.9\"");
        User.choose("study.0.name", "Outage 1: Length (h)");
        assertHas(editor, "<vary name=\"outage.1.hours\" from=\"2\"");
    }
}
