package org.volute.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.volute.core.text.DecodedText;
import org.volute.core.text.TextException;
import org.volute.model.ScenarioDocument;

/**
 * The file as text. As a text editor it brings the platform's handling of encodings, read-only files, and files that are
 * changed, moved or deleted outside; this class passes those events up to the editor that holds it.
 */
final class SourcePage extends TextEditor {
    private final ScenarioEditor editor;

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

    @Override
    public void close(boolean save) {
        enableSanityChecking(false);
        editor.close(save);
    }

    /** Looks for a change on disk, which a text editor does by itself only when it is not a page. */
    void checkFile() {
        if (getEditorInput() != null) {
            safelySanityCheckState(getEditorInput());
        }
    }
}
