package org.volute.ui.internal.editor;

import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Ids;

/** What the file holds, as a tree that leads to each field. */
final class ScenarioOutline extends ContentOutlinePage {
    private final ScenarioEditor editor;

    ScenarioOutline(ScenarioEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.getTree().setData(Ids.WIDGET, "outline");
        tree.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object root) {
                return getChildren(root);
            }

            @Override
            public Object[] getChildren(Object node) {
                return ((SlotNode) node).children().toArray();
            }

            @Override
            public @Nullable Object getParent(Object node) {
                return null;
            }

            @Override
            public boolean hasChildren(Object node) {
                return getChildren(node).length > 0;
            }
        });
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                node -> ((SlotNode) node).label(),
                node -> (((SlotNode) node).slot().isAttribute() ? Icon.FIELD : Icon.SECTION).image()));
        tree.setInput(new SlotNode(editor.draft(), Slot.ROOT));
        tree.getTree().addListener(SWT.Selection, event -> reveal(event, false));
        tree.getTree().addListener(SWT.DefaultSelection, event -> reveal(event, true));
        ISideEffect refresh = ISideEffect.create(editor.draft()::document, document -> tree.refresh());
        tree.getTree().addDisposeListener(event -> refresh.dispose());
        editor.undoActions().installIn(getSite().getActionBars());
    }

    private void reveal(Event event, boolean focus) {
        if (event.item != null && event.item.getData() instanceof SlotNode node) {
            editor.reveal(node.slot(), focus);
        }
    }
}
