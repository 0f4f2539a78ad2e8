package org.volute.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;
import org.volute.planner.RefusedException;
import org.volute.sweep.Point;
import org.volute.sweep.Sweep;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.Results;
import org.volute.ui.internal.run.Services;
import org.volute.ui.internal.run.Session;

/** Makes the run folder of a study's point, unless it is there, and shows it in the views. */
final class OpenPointJob extends VoluteJob {
    private final Services services = Session.get().services();
    private final IWorkbenchPage page;
    private final Path study;
    private final int index;

    OpenPointJob(IWorkbenchPage page, Path study, Point point) {
        super("Opening point " + point.number());
        this.page = page;
        this.study = study;
        this.index = point.index();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try (Sweep sweep = Sweep.read(study, Optional.empty())) {
            // A running study may have bettered the point since it was drawn.
            Point point = sweep.points().stream()
                    .filter(saved -> saved.index() == index)
                    .findFirst()
                    .orElseThrow(
                            () -> new IOException("This point is no longer in " + study + ". Run the study again."));
            Path folder = sweep.folderOf(point);
            sweep.open(
                    point, folder, services.planner(), Preferences.runOptions().threads(), monitor::isCanceled);
            Places.refresh(folder);
            onDisplay(() -> {
                if (!monitor.isCanceled()) {
                    Results.open(page, folder);
                }
            });
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException | IOException | RefusedException e) {
            return Status.error(e.getMessage());
        }
    }
}
