package org.volute.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.volute.core.text.DecodedText;
import org.volute.core.text.PendingFile;
import org.volute.core.text.TextException;
import org.volute.model.ScenarioDocument;

/**
 * The file as text. As a text editor it brings the platform's handling of encodings, read-only files, and files that are
 * changed, moved or deleted outside; this class passes those events up to the editor that holds it.
 */
final class SourcePage extends TextEditor {
    private final ScenarioEditor editor;
    private boolean checking;

    SourcePage(ScenarioEditor editor) {
        this.editor = editor;
        setSourceViewerConfiguration(new XmlColouring());
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        if (input instanceof IFileEditorInput inWorkspace) {
            settleEncoding(inWorkspace.getFile());
        }
        super.doSetInput(input);
        editor.connect(input, getDocumentProvider().getDocument(input));
    }

    /** The platform believes the XML declaration. Where the bytes say otherwise, saving would then spoil the accents. */
    private static void settleEncoding(IFile file) {
        try (InputStream in = file.getContents(true)) {
            byte[] bytes = in.readNBytes(ScenarioDocument.MAX_BYTES);
            DecodedText right = DecodedText.of(bytes);
            if (in.read() < 0
                    && !new String(bytes, file.getCharset())
                            .replace("\uFEFF", "")
                            .equals(right.text())) {
                file.setCharset(right.charset().name(), null);
            }
        } catch (CoreException | IOException | TextException e) {
            return; // the text editor reports a file that it cannot read
        }
    }

    /**
     * The platform overwrites the file in place. A whole copy is written beside it first: a full disk then stops the save
     * before it starts, and a kill leaves the text in the copy.
     */
    @Override
    protected void performSave(boolean overwrite, IProgressMonitor monitor) {
        Optional<Path> spare = editor.file()
                .filter(file -> Files.isWritable(file.getParent()))
                .map(file -> file.resolveSibling(file.getFileName() + ".saving"));
        try {
            if (spare.isPresent()) {
                try (PendingFile copy = PendingFile.write(
                        spare.get(), out -> out.write(editor.draft().document().bytes()))) {
                    copy.commit();
                }
            }
            super.performSave(overwrite, monitor);
            if (spare.isPresent() && !isDirty()) {
                Files.deleteIfExists(spare.get());
            }
        } catch (IOException e) {
            monitor.setCanceled(true);
            MessageDialog.openError(getSite().getShell(), "Save Problems", e.getMessage());
        }
    }

    @Override
    public void close(boolean save) {
        enableSanityChecking(false);
        editor.close(save);
    }

    /** Looks for a change on disk, which a text editor does by itself only when it is not a page. */
    void checkFile() {
        if (getEditorInput() != null && !checking) {
            checking = true;
            try {
                safelySanityCheckState(getEditorInput());
            } finally {
                checking = false;
            }
        }
    }

    /** The inherited method deals with a deleted file, but ignores a changed one in an editor that is a page. */
    @Override
    protected void handleEditorInputChanged() {
        IDocumentProvider provider = getDocumentProvider();
        if (provider == null || provider.isDeleted(getEditorInput())) {
            super.handleEditorInputChanged();
        } else if (provider instanceof IDocumentProviderExtension files && (!isDirty() || wantsReload())) {
            try {
                files.synchronize(getEditorInput());
            } catch (CoreException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
        }
    }

    private boolean wantsReload() {
        String question = getEditorInput().getName() + " has changed on disk, and has unsaved changes here.";
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getSite().getShell(),
                        "File Changed",
                        question,
                        SWT.SHEET,
                        "&Keep My Changes",
                        "&Load from Disk")
                == 1;
    }
}
