package org.volute.host.probe;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;

/**
 * Copies the file that the property {@code probe.file} names into the project "mission", opens it, solves it if
 * Volute's editor took it, and closes the workbench. It prints what it saw.
 */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        new Thread(this::act, "Probe").start();
    }

    private void act() {
        try {
            System.out.println(
                    "platform: " + Platform.getBundle("org.eclipse.platform").getVersion());
            Bundle orekit = Platform.getBundle("org.orekit");
            System.out.println("orekit: " + (orekit == null ? "absent" : "present"));
            IFile file = copy(Path.of(System.getProperty("probe.file")));
            IEditorPart editor = inDisplay(() -> IDE.openEditor(page(), file, true, true));
            String id = editor.getSite().getId();
            System.out.println("editor: " + id);
            if (id.equals("org.volute.ui.editor")) {
                inDisplay(() -> {
                    editor.getSite().getService(IHandlerService.class).executeCommand("org.volute.ui.solve", null);
                    return true;
                });
                Job.getJobManager().join("org.volute.ui.jobs", null);
                System.out.println("solvers: " + solvers((FormEditor) editor));
            }
            inDisplay(() -> page().closeAllEditors(false));
            System.out.println("probe: done");
        } catch (Exception e) {
            e.printStackTrace();
        } finally {
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** {@return the choices in the editor's list of solvers} */
    private static List<String> solvers(FormEditor editor) throws Exception {
        Control settings = inDisplay(() -> editor.setActivePage("Settings").getPartControl());
        // A job asks for the solvers, and the list follows one event after it hands them over.
        Job.getJobManager().join("org.volute.ui.jobs", null);
        inDisplay(() -> true);
        return inDisplay(() -> choices(settings)
                .filter(items -> items.contains("riccati"))
                .findFirst()
                .orElseThrow());
    }

    private static Stream<List<String>> choices(Control control) {
        if (control instanceof Combo combo) {
            return Stream.of(List.of(combo.getItems()));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Probe::choices)
                : Stream.empty();
    }

    private static IFile copy(Path source) throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("mission");
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile file = project.getFile(source.getFileName().toString());
        try (InputStream in = Files.newInputStream(source)) {
            file.create(in, true, null);
        }
        return file;
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static <T> T inDisplay(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        return task.get();
    }
}
