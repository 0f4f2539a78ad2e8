package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.run.Session;

/** Gives each test a project of its own in the Volute perspective, and fails it if anything logs an error. */
abstract class WorkbenchCase {
    /** The published two-body case of Caillau et al., GTO to GEO, which solves in a moment. */
    static final String SCENARIO = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Checked by Zoë -->
            <scenario xmlns="urn:volute:scenario:1" name="Sixty newtons" epoch="2000-01-01T12:00:00Z">
              <centralBody muKm3S2="398600.47" radiusKm="6378.14" j2="0"/>
              <eclipse enabled="false"/>
              <spacecraft massKg="1500" thrustN="60" ispS="1994.750"/> <!-- from the data sheet -->
              <initial>
                <equinoctial pKm="11625" f="0.75" g="0" h="0.0612" k="0" trueLongitudeDeg="180"/>
              </initial>
              <target>
                <keplerian aKm="42165" e="0" iDeg="0"/>
              </target>
            </scenario>
            """;

    static final String THRUST = "spacecraft.thrustN";

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    IProject project;

    @BeforeEach
    void createProject(TestInfo test) throws Exception {
        PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, User.page().getWorkbenchWindow());
        User.shell().setBounds(0, 0, 1600, 1000);
        User.shell().forceActive();
        project = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(test.getTestMethod().orElseThrow().getName());
        project.create(null);
        project.open(null);
        Platform.addLogListener(log);
    }

    @AfterEach
    void deleteProject() throws Exception {
        User.page().closeAllEditors(false);
        Session.get().compareWith(Optional.empty());
        User.settle();
        Platform.removeLogListener(log);
        project.delete(true, null);
        assertEquals(List.of(), errors);
    }

    IFile file(String name, String text) throws CoreException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    IFile file(String name, byte[] bytes) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(bytes), true, null);
        return file;
    }

    static FormEditor open(IFile file) throws PartInitException {
        FormEditor editor = (FormEditor) IDE.openEditor(User.page(), file);
        User.settle();
        return editor;
    }

    static IDocument source(FormEditor editor) {
        ITextEditor text = (ITextEditor) editor.findEditors(editor.getEditorInput())[0];
        return text.getDocumentProvider().getDocument(text.getEditorInput());
    }

    static void assertHas(FormEditor editor, String text) {
        assertTrue(source(editor).get().contains(text), source(editor).get());
    }

    static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    static IMarker[] markers(IFile file) throws CoreException {
        User.settle();
        return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    }

    static String status() {
        User.settle();
        return User.find(Label.class, "status").getText();
    }
}
