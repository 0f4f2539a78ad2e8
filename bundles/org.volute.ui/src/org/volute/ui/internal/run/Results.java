package org.volute.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.volute.core.Environment;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.model.ScenarioException;
import org.volute.planner.Plan;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;

/** Opens run folders in the views, without solving. Called on the display's thread; the reading is a job's. */
public final class Results {
    private Results() {}

    /** Shows a run folder and brings the views forward. */
    public static void open(IWorkbenchPage page, Path folder) {
        reveal(page);
        load(folder, Session.get()::show).schedule();
    }

    /** Shows one run folder beside another, and brings the views forward. */
    public static void compare(IWorkbenchPage page, Path folder, Path kept) {
        open(page, folder);
        Session session = Session.get();
        load(kept, run -> session.compareWith(Optional.of(run))).schedule();
    }

    /** {@return an unscheduled job that reads a run folder and hands it over on the display's thread} */
    public static Job load(Path folder, Consumer<Run> receiver) {
        Services services = Session.get().services();
        return new VoluteJob("Opening " + folder.getFileName()) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    Run run = read(folder, services.environment());
                    if (!monitor.isCanceled()) {
                        onDisplay(() -> receiver.accept(run));
                    }
                    return Status.OK_STATUS;
                } catch (IOException | CoreException | ScenarioException e) {
                    return isSystem() ? Status.CANCEL_STATUS : Status.error(e.getMessage());
                }
            }
        };
    }

    private static Run read(Path folder, Environment environment) throws IOException, ScenarioException {
        SavedRun saved = RunFolder.read(folder);
        String label = String.valueOf(folder.getFileName()).replaceFirst("(?<=.)\\." + Places.RUN + "$", "");
        label = label.matches("\\d+") && folder.endsWith(Path.of("points", label)) ? "Point " + label : label;
        return new Run(
                new Run.Origin(label, Places.scenarioOf(folder, saved), Optional.of(folder)),
                ScenarioFiles.problemOf(saved, environment),
                new Plan(saved.result(), Optional.empty()),
                List.of());
    }

    /** Makes the trajectory and the summary visible, leaving the focus where it is. */
    public static void reveal(IWorkbenchPage page) {
        try {
            page.showView(Ids.HISTORIES, null, IWorkbenchPage.VIEW_CREATE);
            page.showView(Ids.SUMMARY, null, IWorkbenchPage.VIEW_VISIBLE);
            page.showView(Ids.TRAJECTORY, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e, Ids.PLUGIN);
        }
    }
}
