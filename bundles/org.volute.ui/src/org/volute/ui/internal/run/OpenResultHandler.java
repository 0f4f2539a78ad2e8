package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the selected run folder, or compares the two that are selected. */
public final class OpenResultHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        List<?> selected = HandlerUtil.getCurrentStructuredSelection(event).toList();
        List<Path> folders = selected.stream()
                .flatMap(element -> Places.locate(element).stream())
                .toList();
        if (folders.size() == 1) {
            Results.open(page, folders.get(0));
        } else if (folders.size() == 2) {
            Results.compare(page, folders.get(0), folders.get(1));
        }
        return null;
    }
}
