package org.volute.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.databinding.observable.map.WritableMap;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IDisposable;
import org.eclipse.ui.services.IServiceLocator;
import org.volute.exchange.RunFolder;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.VoluteJob;

/**
 * The results on show and their time cursor: one for the workbench, made when it is first asked for. The getters are
 * tracked by data binding, so a side effect that reads one runs again when it changes. For the display's thread only,
 * except {@link #services} and {@link #scenarios}.
 */
public final class Session implements IDisposable {
    private final Services services = new Services();
    private final ScenarioFiles scenarios = new ScenarioFiles();
    private final IObservableValue<Optional<Run>> current = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Optional<Run>> baseline = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Optional<Trace>> running = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Double> cursor = new WritableValue<>(Double.NaN, null);
    private final IObservableValue<Boolean> stale = new WritableValue<>(false, null);
    private final IResourceChangeListener workspaceListener = this::resourcesChanged;
    private final Map<Path, Job> solves = new WritableMap<>();
    private @Nullable Job reporter;
    private @Nullable Job check;
    private @Nullable Path followed;

    /** Lets the workbench's service locator make the session. */
    public static final class Factory extends AbstractServiceFactory {
        @Override
        @SuppressWarnings("rawtypes") // the overridden method's parameter is raw
        public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
            return new Session();
        }
    }

    private Session() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(workspaceListener, IResourceChangeEvent.POST_CHANGE);
    }

    /** {@return the workbench's session} */
    public static Session get() {
        return PlatformUI.getWorkbench().getService(Session.class);
    }

    /** {@return the planner and the environment} */
    public Services services() {
        return services;
    }

    /** {@return the scenario files, as the user sees them} */
    public ScenarioFiles scenarios() {
        return scenarios;
    }

    /** {@return the result on show} */
    public Optional<Run> current() {
        return current.getValue();
    }

    /** {@return the result kept for comparison} */
    public Optional<Run> baseline() {
        return baseline.getValue();
    }

    /** {@return the result on show, then the kept one if that is another; empty if none is on show} */
    public List<Run> runs() {
        return current().isEmpty()
                ? List.of()
                : Stream.concat(current().stream(), baseline().stream())
                        .distinct()
                        .toList();
    }

    /** {@return the progress of the latest solve, while it runs} */
    public Optional<Trace> running() {
        return running.getValue();
    }

    /** {@return the time cursor, in days since the epoch; NaN until it is placed} */
    public double cursor() {
        return cursor.getValue();
    }

    /** {@return whether the scenario of the result on show now describes another problem} */
    public boolean isStale() {
        return stale.getValue();
    }

    /** Puts a result into the views. */
    public void show(Run run) {
        stale.setValue(false);
        current.setValue(Optional.of(run));
        checkScenario();
    }

    /** Keeps a result to compare with, or ends the comparison. */
    public void compareWith(Optional<Run> run) {
        baseline.setValue(run);
    }

    /** Moves the time cursor (days since the epoch). */
    public void moveCursor(double day) {
        cursor.setValue(day);
    }

    /** Starts a solve after a delay (ms), and cancels the one that it makes pointless. */
    public void start(SolveJob job, long delay) {
        Job earlier = solves.put(job.scenario(), job);
        if (earlier != null) {
            earlier.cancel();
        }
        reporter = job;
        job.schedule(delay);
    }

    /** Cancels the solve of a scenario, if there is one. */
    public void cancel(Path scenario) {
        Optional.ofNullable(solves.get(scenario)).ifPresent(Job::cancel);
    }

    void report(SolveJob job, Trace trace) {
        if (job == reporter) {
            running.setValue(Optional.of(trace));
        }
    }

    void finish(SolveJob job) {
        if (solves.get(job.scenario()) == job) {
            solves.remove(job.scenario());
        }
        if (job == reporter) {
            reporter = null;
            running.setValue(Optional.empty());
        }
    }

    /** Shows a scenario's saved result when the user turns to it from another scenario. */
    public void follow(Path scenario) {
        Path folder = Places.beside(scenario, Places.RUN);
        Optional<Run> before = current();
        boolean shown = before.flatMap(Run::scenario).equals(Optional.of(scenario));
        if (!scenario.equals(followed) && !shown && RunFolder.exists(folder)) {
            Job job = Results.load(folder, run -> {
                if (current().equals(before) && scenario.equals(followed)) {
                    show(run);
                }
            });
            job.setSystem(true);
            job.schedule();
        }
        followed = scenario;
    }

    /** Brings a scenario's markers, and the word on whether its result is out of date, in step with its text. */
    public void scenarioChanged(Path scenario) {
        ProblemMarkers.update(scenario, scenarios, services);
        if (current().flatMap(Run::scenario).equals(Optional.of(scenario))) {
            checkScenario();
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        Places.changedFiles(event).stream()
                .filter(file -> Ids.EXTENSION.equals(file.getFileExtension()))
                .flatMap(file -> Places.locate(file).stream())
                .forEach(path -> VoluteJob.onDisplay(() -> scenarioChanged(path)));
    }

    /** {@return whether a scenario is being solved, or is about to be} */
    public boolean isSolving(Path scenario) {
        return solves.containsKey(scenario);
    }

    /** Finds out, in the background, whether the result on show is out of date. */
    private void checkScenario() {
        if (check != null) {
            check.cancel();
        }
        current().ifPresent(run -> run.scenario().ifPresent(file -> {
            Job job = VoluteJob.system("Checking " + run.label(), monitor -> {
                boolean changed = scenarios.differs(file, run.problem());
                VoluteJob.onDisplay(() -> {
                    if (!monitor.isCanceled() && current().equals(Optional.of(run))) {
                        stale.setValue(changed);
                    }
                });
            });
            check = job;
            job.schedule();
        }));
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(workspaceListener);
        Job.getJobManager().cancel(Ids.JOBS);
        services.close();
    }
}
