package org.volute.ui.internal.editor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Points the Edit menu at the source page's text, or at the form's command stack. */
public final class EditorActions extends MultiPageEditorActionBarContributor {
    private static final List<String> TEXT_ACTIONS = List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.REDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE,
            ITextEditorActionConstants.DELETE,
            ITextEditorActionConstants.SELECT_ALL,
            ITextEditorActionConstants.FIND,
            ITextEditorActionConstants.PRINT);

    private @Nullable ScenarioEditor editor;

    @Override
    public void setActiveEditor(IEditorPart part) {
        editor = part instanceof ScenarioEditor scenario ? scenario : null;
        super.setActiveEditor(part);
    }

    @Override
    public void setActivePage(@Nullable IEditorPart page) {
        IActionBars bars = getActionBars();
        for (String id : TEXT_ACTIONS) {
            bars.setGlobalActionHandler(id, page instanceof ITextEditor text ? text.getAction(id) : null);
        }
        ScenarioEditor active = editor;
        if (active != null) {
            bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), active.revertAction());
            if (!(page instanceof ITextEditor)) {
                active.undoActions().installIn(bars);
            }
        }
        bars.updateActionBars();
    }
}
