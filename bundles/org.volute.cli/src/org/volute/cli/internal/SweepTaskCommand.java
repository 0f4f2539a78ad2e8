package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.volute.planner.RefusedException;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepOptions;
import org.volute.sweep.simulation.NoPlanException;
import org.volute.sweep.simulation.SimulationFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute sweep-task}, which the jobs of {@code volute sweep --slurm} and {@code simulate --slurm} run. */
@Command(hidden = true, description = "Does one Slurm task's share of a study or a simulation.")
final class SweepTaskCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "DIR", description = "The study's folder.")
    private Path folder = Path.of("");

    @Option(names = "--task", paramLabel = "I", description = "Which task this is, from 0.")
    private int task;

    @Option(names = "--tasks", paramLabel = "N", description = "The size of the array. Left out: all that is left.")
    private Optional<Integer> tasks = Optional.empty();

    @Option(names = "--keep-trajectories", description = "Keeps each point's full result.")
    private boolean keep;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    SweepTaskCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, RefusedException, IOException {
        if (task < 0 || task >= tasks.orElse(1)) {
            throw new BadInputException("--task is " + task + ", but must be at least 0 and below --tasks.");
        }
        SweepOptions options = new SweepOptions(threads.options().threads(), keep);
        if (SimulationFolder.exists(folder)) {
            return simulate(options.threads());
        }
        try (Sweep sweep = Sweep.read(folder, Optional.empty())) {
            // A node that lacks the solver or a force must leave its points to do, and not record them as refused.
            sweep.study().requireSolver(session.planner());
            sweep.study().requireForces(session.planner());
            SweepProgress progress = new SweepProgress(session, sweep.study(), false);
            if (tasks.isPresent()) {
                sweep.runTask(task, tasks.get(), session.planner(), options, progress);
            } else {
                sweep.run(session.planner(), options, progress);
            }
        }
        return Exit.OK;
    }

    private int simulate(int cores) throws RefusedException, IOException {
        try (SimulationFolder simulation = SimulationFolder.read(folder)) {
            simulation.runTask(task, tasks.orElse(1), session.planner(), cores, new SimulationProgress(session, false));
            return Exit.OK;
        } catch (NoPlanException e) {
            session.err().println(e.getMessage());
            return Exit.NO_SOLUTION;
        }
    }
}
