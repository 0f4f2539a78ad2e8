package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.Preferences;

/** Solve and Preview Guess: for the scenarios selected in a view, or else the one in the active editor. */
public final class SolveHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        List<?> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart
                ? List.of()
                : HandlerUtil.getCurrentStructuredSelection(event).toList();
        List<Path> scenarios = selected.stream()
                .flatMap(element -> Places.locate(element).stream())
                .filter(path -> path.toString().endsWith("." + Ids.EXTENSION))
                .toList();
        if (scenarios.isEmpty()) {
            scenarios = Places.locate(HandlerUtil.getActiveEditorInput(event)).stream()
                    .toList();
        }
        SolveJob.Kind kind = Ids.GUESS.equals(event.getCommand().getId()) ? SolveJob.Kind.GUESS : SolveJob.Kind.SOLVE;
        scenarios.forEach(scenario -> start(page, scenario, kind));
        return null;
    }

    /** Starts a fresh solve or a guess, and shows the views if the preferences say so. */
    public static void start(IWorkbenchPage page, Path scenario, SolveJob.Kind kind) {
        Session session = Session.get();
        session.start(new SolveJob(session, scenario, kind, Preferences.runOptions()), 0);
        if (Preferences.store().getBoolean(Preferences.SHOW_VIEWS)) {
            Results.reveal(page);
        }
    }
}
