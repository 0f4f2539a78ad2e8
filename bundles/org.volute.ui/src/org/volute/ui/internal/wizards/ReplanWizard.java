package org.volute.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.wizard.Wizard;
import org.volute.core.Progress;
import org.volute.core.ReplanRecord;
import org.volute.core.TransferResult;
import org.volute.core.text.TextException;
import org.volute.exchange.RunWriter;
import org.volute.exchange.replan.Replan;
import org.volute.exchange.replan.ReplanRequest;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.Results;
import org.volute.ui.internal.run.Services;
import org.volute.ui.internal.run.Session;

/** Replan, on a run folder. */
final class ReplanWizard extends Wizard {
    private final Services services = Session.get().services();
    private final ReplanPage page;

    ReplanWizard(Path parent) {
        page = new ReplanPage(parent);
        setWindowTitle("Replan");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            ReplanRequest request = page.request();
            RunOptions options = Preferences.runOptions();
            List<String> notes = new ArrayList<>();
            if (!page.perform(monitor -> notes.addAll(replan(request, options, monitor)))) {
                return false;
            }
            Results.open(RowsPage.activePage(), request.out());
            RowsPage.inform("Replanned", notes);
            return true;
        } catch (TextException alreadyShown) {
            return false;
        }
    }

    private List<String> replan(ReplanRequest request, RunOptions options, IProgressMonitor monitor)
            throws CoreException {
        monitor.beginTask("Replanning " + request.parent().getFileName(), IProgressMonitor.UNKNOWN);
        try {
            Replan replan = Replan.prepare(request, services.environment());
            List<String> notes = new ArrayList<>();
            try (RunWriter writer = replan.openWriter()) {
                TransferResult result = replan.solve(services.planner(), options, new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return monitor.isCanceled();
                    }
                });
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
                ReplanRecord record = replan.compare(result);
                writer.commit(result, Optional.of(record));
                notes.add(result.message());
                record.describe().forEach((heading, text) -> notes.add(heading + ": " + text));
            }
            Places.refresh(request.out());
            return notes;
        } catch (IOException | RefusedException e) {
            throw new CoreException(Status.error(e.getMessage()));
        }
    }
}
