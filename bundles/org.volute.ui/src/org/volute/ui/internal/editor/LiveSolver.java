package org.volute.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.databinding.observable.sideeffect.ISideEffect;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.volute.model.Finding;
import org.volute.planner.RunOptions;
import org.volute.planner.WarmStart;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;
import org.volute.ui.internal.run.SolveJob;

/** While it is on, solves the scenario again after every change, starting from the last optimum. */
final class LiveSolver {
    /** Long enough to type the next digit. */
    private static final long PAUSE_MILLIS = 300;

    private final Session session = Session.get();
    private final Draft draft;
    private final Supplier<Optional<Path>> file;
    private final IObservableValue<Optional<String>> refusal = new WritableValue<>(Optional.empty(), null);
    private final ISideEffect remembering;
    private Optional<WarmStart> start = Optional.empty();
    private boolean on;

    LiveSolver(Draft draft, Supplier<Optional<Path>> file) {
        this.draft = draft;
        this.file = file;
        remembering = ISideEffect.create(() -> session.current()
                .filter(run -> run.scenario().equals(file.get()))
                .flatMap(Run::warmStart)
                .ifPresent(optimum -> start = Optional.of(optimum)));
        draft.onChange(this::restart);
    }

    /** {@return why the last live solve was not taken on; tracked} */
    Optional<String> refusal() {
        return refusal.getValue();
    }

    void setOn(boolean wanted) {
        if (on) {
            file.get().ifPresent(session::cancel);
        }
        on = wanted;
        restart();
    }

    void dispose() {
        setOn(false);
        remembering.dispose();
    }

    private void restart() {
        refusal.setValue(Optional.empty());
        file.get().filter(any -> on).ifPresent(scenario -> {
            session.cancel(scenario);
            if (draft.findings().stream().noneMatch(Finding::isError)) {
                RunOptions options = start.map(Preferences.runOptions()::from).orElseGet(Preferences::runOptions);
                SolveJob job = new SolveJob(session, scenario, SolveJob.Kind.LIVE, options);
                job.onRefusal(message -> refusal.setValue(Optional.of(message)));
                session.start(job, PAUSE_MILLIS);
            }
        });
    }
}
