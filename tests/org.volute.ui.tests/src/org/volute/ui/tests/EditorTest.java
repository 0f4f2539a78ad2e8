package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.help.HelpSystem;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.ui.internal.Help;
import org.volute.ui.internal.Ids;

class EditorTest extends WorkbenchCase {
    private static final String UNDO = IWorkbenchCommandConstants.EDIT_UNDO;
    private static final String REDO = IWorkbenchCommandConstants.EDIT_REDO;

    @Test
    void typingInAFieldIsOneUndoableStepThatTracksTheDirtyState() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        assertFalse(editor.isDirty());
        User.type(THRUST, "45.50");
        assertEquals("45.50", User.field(THRUST).getText(), "what is typed is not rewritten");
        assertTrue(source(editor).get().contains("thrustN=\"45.5\""));
        assertTrue(editor.isDirty());

        User.command(UNDO);
        assertEquals("60", User.field(THRUST).getText());
        assertEquals(SCENARIO, source(editor).get());
        assertFalse(editor.isDirty());

        User.command(REDO);
        assertEquals("45.5", User.field(THRUST).getText());
        User.page().saveEditor(editor, false);
        assertFalse(editor.isDirty());
        User.command(UNDO);
        assertTrue(editor.isDirty());
        User.command(REDO);
        assertFalse(editor.isDirty());
    }

    @Test
    void savingChangesOnlyTheEditedValueWhateverTheEncoding() throws Exception {
        String crlf = SCENARIO.replace("\n", "\r\n");
        Map<String, Charset> variants = Map.of(
                SCENARIO,
                StandardCharsets.UTF_8,
                "\uFEFF" + crlf,
                StandardCharsets.UTF_8,
                "\uFEFF" + crlf.replace("UTF-8", "UTF-16"),
                StandardCharsets.UTF_16LE,
                SCENARIO.replace("UTF-8", "ISO-8859-1"),
                StandardCharsets.ISO_8859_1,
                crlf,
                StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, Charset> variant : variants.entrySet()) {
            IFile file =
                    file(project.members().length + ".volute", variant.getKey().getBytes(variant.getValue()));
            FormEditor editor = open(file);
            User.type(THRUST, "45");
            User.page().saveEditor(editor, false);
            assertEquals(
                    variant.getKey().replace("thrustN=\"60\"", "thrustN=\"45\""),
                    new String(Files.readAllBytes(path(file)), variant.getValue()));
        }
    }

    @Test
    void aSaveThatCannotWriteItsSpareCopyLeavesTheFileAlone() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        User.type(THRUST, "45");
        Path spare = Files.createDirectory(path(project).resolve("a.volute.saving"));
        User.answer("Save Problems", "OK");
        User.page().saveEditor(editor, false);
        assertEquals(SCENARIO, Files.readString(path(file)));
        assertTrue(editor.isDirty());

        Files.delete(spare);
        User.page().saveEditor(editor, false);
        assertFalse(editor.isDirty() || Files.exists(spare));
    }

    @Test
    void utf16ThatDeclaresUtf8IsSavedAsItDeclares() throws Exception {
        IFile file = file("a.volute", ("\uFEFF" + SCENARIO).getBytes(StandardCharsets.UTF_16LE));
        FormEditor editor = open(file);
        User.type(THRUST, "45");
        User.page().saveEditor(editor, false);
        assertEquals(SCENARIO.replace("\"60\"", "\"45\""), Files.readString(path(file)));
    }

    @Test
    void aFaultGetsADecorationAndAMarkerThatLeadsToItsField() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        assertEquals(0, markers(file).length);
        User.type(THRUST, "-1");
        IMarker[] markers = markers(file);
        assertEquals(1, markers.length);
        assertTrue(markers[0].getAttribute(IMarker.MESSAGE, "").contains("thrustN is -1"));
        assertEquals(6, markers[0].getAttribute(IMarker.LINE_NUMBER, 0));
        ControlDecoration decoration =
                (ControlDecoration) User.field(THRUST).getData(ControlDecoration.class.getName());
        assertTrue(decoration.isVisible());

        editor.setActivePage("Settings");
        IDE.openEditor(User.page(), markers[0]);
        assertEquals("Transfer", editor.getActivePageInstance().getId());
        User.until("the focus", () -> User.field(THRUST).isFocusControl());

        User.page().closeEditor(editor, false);
        assertEquals(0, markers(file).length, "the fault was never saved");
    }

    @Test
    void textThatIsNoNumberNeverLeavesAnOlderValueInItsPlace() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        User.type(THRUST, "1,5");
        assertTrue(source(editor).get().contains("thrustN=\"1,5\""));
        assertTrue(status().contains("decimal comma"), status());
        User.type("spacecraft.dryMassKg", "\"<x");
        User.type("spacecraft.dryMassKg", "");
        User.type(THRUST, "60");
        assertEquals(SCENARIO, source(editor).get());
    }

    @Test
    void theFormFollowsTheSourcePageAndCanUndoIt() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        source(editor).replace(SCENARIO.indexOf("1500"), 4, "1750");
        assertEquals("1750", User.field("spacecraft.massKg").getText());
        User.command(UNDO);
        assertEquals(SCENARIO, source(editor).get());
    }

    @Test
    void anOrbitConvertsAndShowsItsAltitudes() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        User.click("initial.keplerian");
        // a = p / (1 - e²) = 11625 / 0.4375; the apsides are p / (1 ± e), less the radius.
        assertEquals(
                26571.428571,
                Double.parseDouble(User.field("initial.keplerian.aKm").getText()),
                1e-6);
        assertEquals("0.75", User.field("initial.keplerian.e").getText());
        assertTrue(User.labels(User.shell()).contains("Altitude 265 × 40122 km, period 11.97 h"));
        User.command(UNDO);
        assertEquals(SCENARIO, source(editor).get());
        assertEquals("11625", User.field("initial.equinoctial.pKm").getText());
    }

    @Test
    void aFreeElementIsLeftOutOfTheFile() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        User.click("target.keplerian.iDeg.free");
        assertTrue(source(editor).get().contains("<keplerian aKm=\"42165\" e=\"0\"/>"));
        User.click("target.keplerian.iDeg.free");
        assertEquals(SCENARIO, source(editor).get());
    }

    @Test
    void theArrowKeysStepTheThirdDigit() throws Exception {
        open(file("a.volute", SCENARIO));
        Event key = new Event();
        key.keyCode = SWT.ARROW_UP;
        User.field(THRUST).notifyListeners(SWT.KeyDown, key);
        assertEquals("60.1", User.field(THRUST).getText());
    }

    @Test
    void aSettingAddsTheElementThatTheFileLacks() throws Exception {
        FormEditor editor = open(file("a.volute", SCENARIO));
        editor.setActivePage("Limits");
        assertEquals("100", User.field("limits.minAltitudeKm").getMessage());
        User.type("limits.minAltitudeKm", "200");
        assertTrue(source(editor).get().contains("<limits minAltitudeKm=\"200\"/>"));
    }

    @Test
    void aBrokenFileOpensAsTextAndLosesNothing() throws Exception {
        String broken = SCENARIO.replace("</initial>", "");
        IFile file = file("a.volute", broken);
        FormEditor editor = open(file);
        assertInstanceOf(ITextEditor.class, editor.getActiveEditor());
        assertEquals(broken, source(editor).get());
        assertFalse(editor.isDirty());
        assertEquals(1, markers(file).length);

        source(editor).set(SCENARIO);
        editor.setActivePage("Transfer");
        assertEquals("60", User.field(THRUST).getText());
        assertEquals(0, markers(file).length);
    }

    @Test
    void theEditorFollowsAFileThatIsChangedMovedAndDeletedOutside() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        Files.writeString(path(file), SCENARIO.replace("\"60\"", "\"30\""));
        path(file).toFile().setLastModified(file.getLocalTimeStamp() + 5000);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        User.until("the new thrust", () -> User.field(THRUST).getText().equals("30"));
        assertFalse(editor.isDirty());

        IFile moved = project.getFile("b.volute");
        file.move(moved.getFullPath(), true, null);
        User.until("the new name", () -> editor.getTitle().equals("b.volute"));
        User.type(THRUST, "20");
        User.page().saveEditor(editor, false);
        assertTrue(Files.readString(path(moved)).contains("thrustN=\"20\""));

        moved.delete(true, null);
        User.until("the editor to close", () -> User.page().getEditorReferences().length == 0);
    }

    @Test
    void comingBackToAChangedFileAsksOnlyIfWorkWouldBeLost() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        changeBehindTheWorkspace(editor, file, "30");
        User.until("the new thrust", () -> User.field(THRUST).getText().equals("30"));

        User.type(THRUST, "25");
        AtomicBoolean asked = User.answer("File Changed", "Load from Disk");
        changeBehindTheWorkspace(editor, file, "20");
        User.until("the file's thrust", () -> User.field(THRUST).getText().equals("20"));
        assertTrue(asked.get());
        User.command(UNDO);
        assertEquals("25", User.field(THRUST).getText());
    }

    private static void changeBehindTheWorkspace(FormEditor editor, IFile file, String thrust) throws Exception {
        User.select(file);
        Files.writeString(path(file), SCENARIO.replace("\"60\"", '"' + thrust + '"'));
        path(file).toFile().setLastModified(file.getLocalTimeStamp() + 5000);
        User.page().activate(editor);
    }

    @Test
    void aFileOutsideTheWorkspaceIsEditedAndSaved(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.volute"), SCENARIO);
        IEditorPart editor = IDE.openEditor(User.page(), file.toUri(), Ids.EDITOR, true);
        User.type(THRUST, "45");
        User.page().saveEditor(editor, false);
        assertEquals(SCENARIO.replace("\"60\"", "\"45\""), Files.readString(file));
    }

    @Test
    void unsavedWorkOutlivesTheDeletionOfItsFile() throws Exception {
        IFile file = file("a.volute", SCENARIO);
        FormEditor editor = open(file);
        User.type(THRUST, "20");
        file.delete(true, null);
        User.settle();
        assertTrue(editor.isDirty());
        assertEquals("20", User.field(THRUST).getText());
    }

    @Test
    void theOutlineListsTheValuesAndPropertiesEditThem() throws Exception {
        open(file("a.volute", SCENARIO));
        Tree outline = User.find(Tree.class, "outline");
        TreeItem spacecraft = Arrays.stream(outline.getItems())
                .filter(item -> item.getText().equals("Spacecraft"))
                .findFirst()
                .orElseThrow();
        Event expand = new Event();
        expand.item = spacecraft;
        outline.notifyListeners(SWT.Expand, expand);
        spacecraft.setExpanded(true);
        assertTrue(User.rows(outline).contains("Thrust: 60 N"));

        Adapters.adapt(spacecraft.getData(), IPropertySource.class).setPropertyValue(THRUST, "12");
        assertEquals("12", User.field(THRUST).getText());
        User.until("the outline to follow", () -> User.rows(outline).contains("Thrust: 12 N"));
    }

    @Test
    void f1OpensHelpAndEveryTopicHasText() throws Exception {
        open(file("a.volute", SCENARIO));
        Event key = new Event();
        key.keyCode = SWT.F1;
        User.field(THRUST).notifyListeners(SWT.KeyDown, key);
        Shell help = Arrays.stream(User.shell().getShells())
                .filter(shell -> User.labels(shell).contains("Live Solving"))
                .findFirst()
                .orElseThrow();
        help.close();
        for (Help topic : Help.values()) {
            assertFalse(HelpSystem.getContext(topic.id()).getText().isBlank(), topic.id());
        }
    }
}
