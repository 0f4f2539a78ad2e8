package org.volute.sweep.simulation;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.report.simulation.Dispersion;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.Sweep;
import org.volute.sweep.UnfinishedException;
import org.volute.sweep.internal.mission.Fleet;
import org.volute.sweep.internal.slurm.Dispatch;
import org.volute.sweep.internal.store.Campaign;
import org.volute.sweep.internal.store.SampleStore;

/**
 * A simulation and the folder that holds its samples. Each is on the disk as soon as it ends, so a run can be stopped or killed
 * at any time. The samples do not depend on that, nor on the number of threads or machines, nor on how many are asked for.
 * Stopping throws {@link CancellationException}. The message of every {@code IOException} is meant for people.
 */
public final class SimulationFolder implements Closeable {
    /** The table of a finished simulation. */
    public static final String TABLE = "samples.csv";

    private final SampleStore store;

    private SimulationFolder(SampleStore store) {
        this.store = store;
    }

    /**
     * Begins a simulation in a folder, or goes on with it. No other can start there until this one is closed.
     *
     * @param restart whether to delete the samples that the folder holds
     * @throws OtherStudyException if those are of another scenario or seed, unless they are to be deleted
     * @throws IOException if the folder cannot be written or is in use
     */
    public static SimulationFolder start(Path folder, Simulation simulation, boolean restart) throws IOException {
        return new SimulationFolder(SampleStore.claim(folder, simulation, restart));
    }

    /** Opens the simulation in a folder, which another process may be at work in. */
    public static SimulationFolder read(Path folder) throws IOException {
        return new SimulationFolder(SampleStore.read(folder));
    }

    /** {@return whether a simulation was begun in the folder} */
    public static boolean exists(Path folder) {
        return Campaign.SIMULATION.isIn(folder);
    }

    /** {@return whether the folder holds samples of this scenario and seed, so that {@link #start} would go on with them} */
    public static boolean holds(Path folder, Simulation simulation) throws IOException {
        return SampleStore.holds(folder, simulation);
    }

    /** {@return the missions that have ended} */
    public Dispersion dispersion() throws IOException {
        return store.dispersion();
    }

    /**
     * Flies what is missing on this machine, and writes the results.
     *
     * @throws RefusedException if the planner does not take the scenario on
     */
    public Dispersion run(Planner planner, int threads, SimulationListener listener)
            throws IOException, RefusedException, NoPlanException {
        runTask(0, 1, planner, threads, listener);
        return store.writeResults();
    }

    /** Has Slurm fly what is missing, waits for it, and writes the results, as {@link Sweep} does for a study. */
    public Dispersion run(SlurmOptions options, SimulationListener listener) throws IOException, UnfinishedException {
        new Dispatch(store.folder(), options, new Fleet(store, listener)).run();
        return store.writeResults();
    }

    /** Does the work of one task, from 0, of a job array of so many. The tasks may run at the same time. */
    public void runTask(int task, int tasks, Planner planner, int threads, SimulationListener listener)
            throws IOException, RefusedException, NoPlanException {
        new Fleet(store, listener).fly(tile -> tile % tasks == task, planner, threads);
    }

    /** Frees the folder. */
    @Override
    public void close() throws IOException {
        store.folder().close();
    }
}
