package org.volute.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.volute.core.text.PendingFile;
import org.volute.ui.internal.run.Places;

/** File &gt; Import &gt; Volute &gt; Orbit. */
public final class ImportOrbitWizard extends Wizard implements IImportWizard {
    private @Nullable ImportOrbitPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Orbit");
        Optional<Path> edited = Optional.ofNullable(RowsPage.activePage().getActiveEditor())
                .flatMap(editor -> Places.locate(editor.getEditorInput()));
        page = new ImportOrbitPage(Places.locate(selection.getFirstElement()), edited);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        ImportOrbitPage form = Objects.requireNonNull(page);
        Path file = form.destination();
        byte[] content = form.content();
        return form.perform(monitor -> {
                    try (PendingFile pending = PendingFile.write(file, out -> out.write(content))) {
                        pending.commit();
                    } catch (IOException e) {
                        throw new CoreException(Status.error(e.getMessage()));
                    }
                    Places.refresh(file);
                })
                && form.open(file.toUri());
    }
}
