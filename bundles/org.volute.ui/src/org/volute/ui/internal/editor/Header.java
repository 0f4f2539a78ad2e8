package org.volute.ui.internal.editor;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.ui.internal.Actions;
import org.volute.ui.internal.Icon;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.run.Results;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;
import org.volute.ui.internal.run.SolveHandler;
import org.volute.ui.internal.run.SolveJob;
import org.volute.ui.internal.run.Trace;

/** The strip above every page: the first fault or else the state of the result, and the buttons that solve. */
final class Header {
    private final Session session = Session.get();
    private final ScenarioEditor editor;
    private final LiveSolver live;
    private final Form form;

    Header(ScenarioEditor editor, Form form) {
        this.editor = editor;
        this.form = form;
        live = new LiveSolver(editor.draft(), editor::file);
    }

    void create() {
        FormToolkit toolkit = editor.getToolkit();
        toolkit.decorateFormHeading(form);
        Composite strip = new Composite(form.getHead(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(strip);
        StatusLine status = new StatusLine(strip, () -> fault().ifPresentOrElse(editor::reveal, this::showViews));
        form.setHeadClient(strip);

        IAction stop = Actions.button("Cancel", Icon.STOP, () -> editor.file().ifPresent(session::cancel));
        IAction solve = Actions.button("Solve", Icon.SOLVE, () -> start(SolveJob.Kind.SOLVE));
        IAction guess = Actions.button("Preview Guess", Icon.GUESS, () -> start(SolveJob.Kind.GUESS));
        IAction follow = Actions.toggle("Live", Icon.LIVE, on -> {
            live.setOn(on);
            if (on && Preferences.store().getBoolean(Preferences.SHOW_VIEWS)) {
                showViews();
            }
        });
        follow.setToolTipText("Live Solving: follow every change, starting from the last optimum");
        ToolBarManager toolbar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        toolbar.add(withText(solve));
        toolbar.add(withText(follow));
        toolbar.add(guess);
        toolbar.add(stop);
        toolbar.createControl(strip);

        ISideEffect effect = ISideEffect.create(() -> {
            ScenarioDocument document = editor.draft().document();
            form.setText(LegacyActionTools.escapeMnemonics(
                    document.isReadable() ? document.scenario().getName() : editor.getPartName()));
            boolean sound = fault().filter(Finding::isError).isEmpty();
            solve.setEnabled(sound);
            guess.setEnabled(sound);
            stop.setEnabled(isSolving());
            describe(status);
        });
        form.addDisposeListener(event -> {
            effect.dispose();
            live.dispose();
            toolbar.dispose();
        });
    }

    private static IContributionItem withText(IAction action) {
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    private void start(SolveJob.Kind kind) {
        editor.file().ifPresent(file -> SolveHandler.start(editor.getSite().getPage(), file, kind));
    }

    private void showViews() {
        Results.reveal(editor.getSite().getPage());
    }

    private boolean isSolving() {
        return editor.file().filter(session::isSolving).isPresent();
    }

    private Optional<Finding> fault() {
        return editor.draft().findings().stream().min(Comparator.comparing(Finding::severity));
    }

    private void describe(StatusLine status) {
        Optional<Run> run = session.current().filter(shown -> shown.scenario().equals(editor.file()));
        Optional<String> error =
                fault().filter(Finding::isError).map(Finding::message).or(live::refusal);
        Image warning = Icon.shared(ISharedImages.IMG_OBJS_WARN_TSK);
        if (error.isPresent()) {
            status.set(Icon.shared(ISharedImages.IMG_OBJS_ERROR_TSK), error.get());
        } else if (isSolving()) {
            status.set(Icon.SOLVE.image(), session.running().map(Trace::stage).orElse("Waiting") + "...");
        } else if (run.isPresent() && !session.isStale()) {
            status.set(run.get().icon(), run.get().headline());
        } else if (fault().isPresent()) {
            status.set(warning, fault().orElseThrow().message());
        } else if (run.isPresent()) {
            status.set(warning, "The scenario has changed since the result on show was made.");
        } else {
            status.set(Icon.shared(ISharedImages.IMG_OBJS_INFO_TSK), "Ready to solve.");
        }
    }
}
