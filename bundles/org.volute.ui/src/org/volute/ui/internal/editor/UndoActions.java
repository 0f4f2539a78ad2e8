package org.volute.ui.internal.editor;

import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;

/** Edit &gt; Undo and Redo on an EMF command stack. */
final class UndoActions {
    private final Action undo;
    private final Action redo;

    UndoActions(CommandStack commands) {
        undo = action(commands::undo, ISharedImages.IMG_TOOL_UNDO);
        redo = action(commands::redo, ISharedImages.IMG_TOOL_REDO);
        Runnable update = () -> {
            undo.setEnabled(commands.canUndo());
            undo.setText(
                    commands.canUndo() ? "&Undo " + commands.getUndoCommand().getLabel() : "&Undo");
            redo.setEnabled(commands.canRedo());
            redo.setText(
                    commands.canRedo() ? "&Redo " + commands.getRedoCommand().getLabel() : "&Redo");
        };
        commands.addCommandStackListener(event -> update.run());
        update.run();
    }

    private static Action action(Runnable body, String image) {
        return new Action("", PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image)) {
            @Override
            public void run() {
                body.run();
            }
        };
    }

    void installIn(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    }
}
