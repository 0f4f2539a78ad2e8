package org.volute.ui.internal.study;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPartSite;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepOptions;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Places;

/**
 * The study of one editor: the points on show, and the job that finds them. The getters are tracked by data binding. For
 * the display's thread only.
 */
public final class StudyRun {
    private static final long TYPING_MILLIS = 300;

    private final IWorkbenchPartSite site;
    private final Supplier<Optional<Path>> file;
    private final IObservableValue<Optional<Snapshot>> snapshot = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Optional<Job>> job = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Boolean> stale = new WritableValue<>(false, null);
    private Optional<Job> check = Optional.empty();
    private Optional<Job> opening = Optional.empty();
    private Optional<Path> loaded = Optional.empty();
    private String text = "";
    private boolean disposed;

    /** Follows the scenario file that the supplier names. */
    public StudyRun(IWorkbenchPartSite site, Supplier<Optional<Path>> file) {
        this.site = site;
        this.file = file;
    }

    /** {@return the folder that holds a scenario's study} */
    static Path folderOf(Path scenario) {
        return Places.beside(scenario, "study");
    }

    /** {@return the orekit-data folder that the preferences name} */
    static Optional<Path> orekitData() throws IOException {
        String folder = Preferences.store().getString(Preferences.OREKIT_DATA).strip();
        try {
            return Optional.of(folder).filter(name -> !name.isEmpty()).map(Path::of);
        } catch (InvalidPathException e) {
            throw new IOException("The orekit-data folder in Preferences > Volute is not a path: " + e.getMessage(), e);
        }
    }

    Optional<Snapshot> snapshot() {
        return snapshot.getValue();
    }

    boolean isRunning() {
        return job.getValue().isPresent();
    }

    /** {@return whether the points on show are of another scenario or grid than the editor's} */
    boolean isStale() {
        return stale.getValue();
    }

    Optional<Path> folder() {
        return file.get().map(StudyRun::folderOf);
    }

    /** Takes the editor's text after every change. The first time, and after Save As, it reads the saved points. */
    public void scenarioIs(String next) {
        text = next;
        if (!folder().equals(loaded)) {
            loaded = folder();
            snapshot.setValue(Optional.empty());
            loaded.ifPresent(this::load);
        }
        check.ifPresent(Job::cancel);
        check = folder().map(folder -> VoluteJob.system("Checking the study", monitor -> {
            boolean changed = Sweep.exists(folder) && !isOf(folder, next);
            VoluteJob.onDisplay(() -> stale.setValue(monitor.isCanceled() ? isStale() : changed));
        }));
        check.ifPresent(checking -> checking.schedule(TYPING_MILLIS));
    }

    private static boolean isOf(Path folder, String text) {
        try {
            return Sweep.holds(folder, Study.of(ScenarioDocument.parse(text, ""), List.of(), orekitData()));
        } catch (IOException | ScenarioException e) {
            return false;
        }
    }

    private void load(Path folder) {
        VoluteJob.system("Reading the study", monitor -> {
                    Optional<Snapshot> saved = read(folder);
                    VoluteJob.onDisplay(() -> {
                        if (snapshot().isEmpty() && loaded.equals(Optional.of(folder))) {
                            snapshot.setValue(saved);
                        }
                    });
                })
                .schedule();
    }

    private static Optional<Snapshot> read(Path folder) {
        try (Sweep sweep = Sweep.read(folder, Optional.empty())) {
            return Optional.of(Snapshot.of(sweep.study(), sweep.points()));
        } catch (IOException noneOrDamaged) {
            return Optional.empty(); // Running it says what is wrong.
        }
    }

    void start(boolean keepTrajectories, boolean restart) {
        file.get().ifPresent(scenario -> {
            SweepOptions options = new SweepOptions(Preferences.runOptions().threads(), keepTrajectories);
            Job next = new StudyJob(scenario, options, restart, new StudyJob.Audience() {
                @Override
                public void show(Snapshot latest) {
                    if (loaded.equals(Optional.of(folderOf(scenario)))) {
                        snapshot.setValue(Optional.of(latest));
                    }
                }

                @Override
                public void clash(String message) {
                    if (!disposed && Panels.mayReplace(site.getShell(), "Study", message)) {
                        start(keepTrajectories, true);
                    }
                }
            });
            next.addJobChangeListener(IJobChangeListener.onDone(event -> VoluteJob.onDisplay(() -> finish(next))));
            stale.setValue(false);
            job.setValue(Optional.of(next));
            next.schedule();
        });
    }

    private void finish(Job done) {
        if (!disposed && job.getValue().equals(Optional.of(done))) {
            job.setValue(Optional.empty());
            scenarioIs(text);
        }
    }

    void cancel() {
        job.getValue().ifPresent(Job::cancel);
    }

    /** Shows a point's transfer in the views. */
    void open(Point point) {
        opening.ifPresent(Job::cancel);
        opening = loaded.map(folder -> new OpenPointJob(site.getPage(), folder, point));
        opening.ifPresent(Job::schedule);
    }

    /** Lets a running study go on without the editor. */
    public void dispose() {
        disposed = true;
        check.ifPresent(Job::cancel);
    }
}
