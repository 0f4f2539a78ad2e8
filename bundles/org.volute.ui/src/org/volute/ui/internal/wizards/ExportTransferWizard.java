package org.volute.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.volute.core.TransferProblem;
import org.volute.exchange.RunFolder;
import org.volute.exchange.SavedRun;
import org.volute.exchange.export.Export;
import org.volute.exchange.export.ExportFormat;
import org.volute.exchange.export.Exported;
import org.volute.model.ScenarioException;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.ScenarioFiles;
import org.volute.ui.internal.run.Session;

/** File &gt; Export &gt; Volute &gt; Transfer. */
public final class ExportTransferWizard extends Wizard implements IExportWizard {
    private final Session session = Session.get();
    private @Nullable ExportTransferPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export Transfer");
        setNeedsProgressMonitor(true);
        Optional<Path> selected = Places.locate(selection.getFirstElement());
        page = new ExportTransferPage(selected.filter(RunFolder::exists)
                .or(() -> selected.map(path -> Places.beside(path, Places.RUN)).filter(RunFolder::exists))
                .or(() -> session.current().flatMap(Run::folder)));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        ExportTransferPage form = Objects.requireNonNull(page);
        Path folder = form.folder();
        Path file = form.file();
        ExportFormat format = form.format();
        boolean anyStatus = form.allowsAnyStatus();
        List<String> notes = new ArrayList<>();
        if (!form.perform(monitor -> notes.addAll(export(folder, format, file, anyStatus, monitor)))) {
            return false;
        }
        if (!notes.isEmpty()) {
            RowsPage.inform("Exported " + file.getFileName(), notes);
        }
        return true;
    }

    private List<String> export(
            Path folder, ExportFormat format, Path file, boolean anyStatus, IProgressMonitor monitor)
            throws CoreException {
        monitor.beginTask("Writing " + file.getFileName(), IProgressMonitor.UNKNOWN);
        try {
            SavedRun run = RunFolder.read(folder);
            TransferProblem problem = ScenarioFiles.documentOf(run)
                    .toFlyableProblem(session.services().environment());
            Export export =
                    anyStatus ? Export.markedAsNotOptimal(problem, run.result()) : new Export(problem, run.result());
            Exported written = export.write(format, file, monitor::isCanceled);
            for (Path each : written.files()) {
                Places.refresh(each);
            }
            return written.notes();
        } catch (IOException | ScenarioException e) {
            throw new CoreException(Status.error(e.getMessage()));
        }
    }
}
