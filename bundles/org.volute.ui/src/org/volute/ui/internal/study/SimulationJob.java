package org.volute.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.volute.model.ScenarioException;
import org.volute.planner.RefusedException;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Sample;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.simulation.NoPlanException;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;
import org.volute.sweep.simulation.SimulationListener;
import org.volute.ui.internal.Preferences;
import org.volute.ui.internal.VoluteJob;
import org.volute.ui.internal.run.Places;
import org.volute.ui.internal.run.Session;

/** Flies a scenario's missions into the folder beside it. Cancelling keeps the finished samples. */
final class SimulationJob extends VoluteJob {
    /** The time between two pictures of a running simulation (ms). */
    private static final long FRAME_MILLIS = 500;

    /**
     * What to fly.
     *
     * @param scenario the file
     * @param samples how many missions
     * @param seed of their errors
     * @param restart whether to delete the samples that the folder holds
     */
    record Order(Path scenario, long samples, long seed, boolean restart) {}

    private final Session session = Session.get();
    private final int threads = Preferences.runOptions().threads();
    private final Order order;
    private final Consumer<Dispersion> show;
    private final Consumer<String> clash;

    /** Both listeners hear on the display's thread: of the missions so far, or that the folder holds others. */
    SimulationJob(Order order, Consumer<Dispersion> show, Consumer<String> clash) {
        super("Simulation of " + order.scenario().getFileName());
        this.order = order;
        this.show = show;
        this.clash = clash;
    }

    /** {@return the folder that holds a scenario's simulation} */
    static Path folderOf(Path scenario) {
        return Places.beside(scenario, "simulation");
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Path path = folderOf(order.scenario());
        try (SimulationFolder folder = SimulationFolder.start(
                path,
                new Simulation(
                        session.scenarios().read(order.scenario()),
                        order.samples(),
                        order.seed(),
                        StudyRun.orekitData()),
                order.restart())) {
            follow(folder, monitor);
            return Status.OK_STATUS;
        } catch (CancellationException | OtherStudyException e) {
            if (e instanceof OtherStudyException) {
                onDisplay(() -> clash.accept(String.valueOf(e.getMessage())));
            }
            return Status.CANCEL_STATUS;
        } catch (CoreException | IOException | NoPlanException | RefusedException | ScenarioException e) {
            return Status.error(e.getMessage());
        } finally {
            system("Refreshing results", ignored -> Places.refresh(path)).schedule();
        }
    }

    private void follow(SimulationFolder folder, IProgressMonitor monitor)
            throws CoreException, IOException, NoPlanException, RefusedException {
        monitor.beginTask(
                getName(), (int) order.samples() - folder.dispersion().samples().size());
        Job reading = system("Reading the samples", ignored -> publish(folder));
        publish(folder);
        try {
            folder.run(session.services().planner(), threads, new SimulationListener() {
                @Override
                public void sample(Sample sample, int finished) {
                    monitor.worked(1);
                    reading.schedule(FRAME_MILLIS);
                }

                @Override
                public boolean isCancelled() {
                    return monitor.isCanceled();
                }
            });
        } finally {
            reading.cancel();
            publish(folder);
        }
    }

    /** One at a time, so that an older picture never follows a newer one. */
    private synchronized void publish(SimulationFolder folder) throws CoreException {
        try {
            Dispersion dispersion = folder.dispersion();
            onDisplay(() -> show.accept(dispersion));
        } catch (IOException e) {
            throw new CoreException(Status.error(e.getMessage()));
        }
    }
}
