package org.volute.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.report.simulation.Dispersion;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;
import org.volute.ui.internal.VoluteJob;

/**
 * The simulation of one editor: the missions on show, and the job that flies them. The getters are tracked by data binding.
 * For the display's thread only.
 */
final class SimulationRun {
    private static final long TYPING_MILLIS = 300;

    private final Control owner;
    private final Supplier<Optional<Path>> file;
    private final IObservableValue<Optional<Dispersion>> shown = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Optional<Job>> job = new WritableValue<>(Optional.empty(), null);
    private final IObservableValue<Boolean> stale = new WritableValue<>(false, null);
    private Optional<Job> reading = Optional.empty();
    private String text = "";

    /** Follows the scenario file that the supplier names. A running simulation goes on without the control. */
    SimulationRun(Control owner, Supplier<Optional<Path>> file) {
        this.owner = owner;
        this.file = file;
    }

    Optional<Dispersion> dispersion() {
        return shown.getValue();
    }

    boolean isRunning() {
        return job.getValue().isPresent();
    }

    /** {@return whether the missions on show are of another scenario than the editor's} */
    boolean isStale() {
        return stale.getValue();
    }

    Optional<Path> folder() {
        return file.get().map(SimulationJob::folderOf);
    }

    /** Takes the editor's text after every change, and compares the saved missions with it. */
    void scenarioIs(String next) {
        text = next;
        reading.ifPresent(Job::cancel);
        reading = folder().map(folder -> VoluteJob.system("Reading the simulation", monitor -> {
            Optional<Dispersion> saved = read(folder);
            boolean changed =
                    saved.filter(found -> !isOf(folder, next, found.seed())).isPresent();
            VoluteJob.onDisplay(() -> {
                if (!monitor.isCanceled() && !owner.isDisposed()) {
                    stale.setValue(changed);
                    shown.setValue(isRunning() ? dispersion() : saved);
                }
            });
        }));
        reading.ifPresent(later -> later.schedule(TYPING_MILLIS));
    }

    private static Optional<Dispersion> read(Path folder) {
        try (SimulationFolder simulation = SimulationFolder.read(folder)) {
            return Optional.of(simulation.dispersion());
        } catch (IOException noneOrDamaged) {
            return Optional.empty(); // Running it says what is wrong.
        }
    }

    private static boolean isOf(Path folder, String text, long seed) {
        try {
            return SimulationFolder.holds(
                    folder, new Simulation(ScenarioDocument.parse(text, ""), 1, seed, StudyRun.orekitData()));
        } catch (IOException | ScenarioException e) {
            return false;
        }
    }

    void start(long samples, long seed, boolean restart) {
        file.get().ifPresent(scenario -> {
            Job next = new SimulationJob(
                    new SimulationJob.Order(scenario, samples, seed, restart),
                    latest -> shown.setValue(Optional.of(latest)),
                    message -> {
                        if (!owner.isDisposed() && Panels.mayReplace(owner.getShell(), "Simulation", message)) {
                            start(samples, seed, true);
                        }
                    });
            next.addJobChangeListener(IJobChangeListener.onDone(event -> VoluteJob.onDisplay(() -> {
                if (!owner.isDisposed() && job.getValue().equals(Optional.of(next))) {
                    job.setValue(Optional.empty());
                    scenarioIs(text);
                }
            })));
            reading.ifPresent(Job::cancel);
            stale.setValue(false);
            job.setValue(Optional.of(next));
            next.schedule();
        });
    }

    void cancel() {
        job.getValue().ifPresent(Job::cancel);
    }
}
