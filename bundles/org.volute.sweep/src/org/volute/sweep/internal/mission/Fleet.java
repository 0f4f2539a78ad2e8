package org.volute.sweep.internal.mission;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.report.simulation.Sample;
import org.volute.sweep.internal.slurm.Workload;
import org.volute.sweep.internal.solve.Crew;
import org.volute.sweep.internal.store.SampleStore;
import org.volute.sweep.simulation.NoPlanException;
import org.volute.sweep.simulation.SimulationListener;

/** The missions of a simulation that its journal lacks: flown here, or watched while Slurm flies them. */
public final class Fleet implements Workload {
    private final SampleStore store;
    private final SimulationListener listener;

    /** The numbers of the samples that are on the disk. */
    private final BitSet known = new BitSet();

    /** Goes on from the samples of earlier runs. */
    public Fleet(SampleStore store, SimulationListener listener) throws IOException {
        this.store = store;
        this.listener = listener;
        for (int tile = 0; tile < store.tiles(); tile++) {
            store.read(tile).forEach(sample -> known.set(sample.number()));
        }
    }

    /** Flies what is missing of some tiles. The first plan is solved anew each time, and is always the same. */
    public void fly(IntPredicate chosen, Planner planner, int threads)
            throws IOException, RefusedException, NoPlanException {
        List<Integer> tiles = unsolvedTiles().stream().filter(chosen::test).toList();
        if (tiles.isEmpty()) {
            return;
        }
        Crew crew = new Crew(threads, listener::isCancelled);
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return crew.isStopped();
            }
        };
        TransferProblem problem = store.simulation().flyableProblem(planner);
        stage("Solving the first plan");
        Plan plan = planner.solve(problem, RunOptions.defaults().withThreads(threads), progress);
        if (plan.result().status() == Status.CANCELLED) {
            throw new CancellationException();
        } else if (plan.result().status() != Status.OPTIMAL) {
            throw new NoPlanException(plan.result());
        }
        crew.each(tiles, tile -> {
            for (int number : missing(tile)) {
                Sample sample = number == 0
                        ? Mission.ofPlan(problem, plan.result())
                        : new Mission(planner, problem, plan, store.simulation().seed(), number)
                                .fly(() -> RunOptions.defaults().withThreads(crew.threadsPerSolve()), progress);
                store.append(sample);
                note(sample);
            }
        });
    }

    private synchronized int[] missing(int tile) {
        return store.numbersOf(tile).filter(number -> !known.get(number)).toArray();
    }

    private List<Integer> unsolvedTiles() {
        return IntStream.range(0, store.tiles())
                .filter(tile -> missing(tile).length > 0)
                .boxed()
                .toList();
    }

    private synchronized int finished() {
        return known.cardinality() - (known.get(0) ? 1 : 0);
    }

    private synchronized void note(Sample sample) {
        boolean news = !known.get(sample.number()) && sample.number() > 0;
        known.set(sample.number());
        if (news) {
            listener.sample(sample, finished());
        }
    }

    @Override
    public Standing look() throws IOException {
        if (isCancelled()) {
            throw new CancellationException();
        }
        for (int tile : unsolvedTiles()) {
            store.read(tile).forEach(this::note);
        }
        List<Integer> unsolved = unsolvedTiles();
        return new Standing(
                store.tiles(),
                unsolved,
                unsolved.isEmpty(),
                finished(),
                store.simulation().samples());
    }

    @Override
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    @Override
    public synchronized void stage(String sentence) {
        listener.stage(sentence);
    }
}
