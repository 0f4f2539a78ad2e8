package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Blocks.ROWS;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.core.Workers;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * Differentiates the mesh and runs the recursion, from the end to the start, on all workers.
 *
 * <p>The costate and the recursion are sequential, and the derivatives are not. So the segments are cut into batches
 * that follow each other like a wavefront: a worker linearises its batch, takes the costate through it when its turn
 * comes, adds the curvature, and takes the recursion through it when that turn comes. A batch stays in one core's cache,
 * and the arithmetic is the same for any number of workers.
 */
final class BackwardSweep {
    private static final int BATCH = 8;
    /** Up to this many segments, all stages are kept, so that another damping needs no new derivatives. */
    private static final int KEEP_UP_TO = 800;

    private final MeshProblem problem;
    private final Workers workers;
    private final Recursion recursion;
    private final int count;
    private final Stage[] kept;
    private final Desk[] desks;
    private final double[] costate = new double[ROWS];
    private final AtomicInteger costateTurn = new AtomicInteger();
    private final AtomicInteger recursionTurn = new AtomicInteger();

    private volatile boolean convex;
    private volatile boolean abandoned;

    /** One worker's scratch space. */
    private final class Desk {
        final Equations equations = problem.equations();
        final Curvature curvature = new Curvature(equations);
        final Linearisation[] firsts = new Linearisation[BATCH];
        final Stage[] stages = new Stage[kept.length > 0 ? 0 : BATCH];

        Desk() {
            Arrays.setAll(firsts, slot -> new Linearisation());
            Arrays.setAll(stages, slot -> new Stage(Columns.MAX));
        }

        Stage stage(int k) {
            return kept.length > 0 ? kept[k] : stages[k % BATCH];
        }
    }

    BackwardSweep(MeshProblem problem, Workers workers, Recursion recursion) {
        this.problem = problem;
        this.workers = workers;
        this.recursion = recursion;
        this.count = problem.segments().size();
        kept = new Stage[count <= KEEP_UP_TO ? count : 0];
        Arrays.setAll(kept, k -> new Stage(Columns.controls(problem.segments().get(k)) + Columns.CARRIED));
        desks = new Desk[Math.min(workers.count(), batches())];
        Arrays.setAll(desks, worker -> new Desk());
    }

    private int batches() {
        return (count + BATCH - 1) / BATCH;
    }

    /**
     * Sweeps for a new path or new multipliers. The recursion must have been started.
     *
     * @return whether the model is convex
     */
    boolean run(Path path, double[] multipliers, boolean withGaps) {
        Arrays.fill(costate, 0);
        costate[State.TIME] = problem.cost().time();
        costate[State.MASS] = -problem.cost().mass();
        for (int row = 0; row < multipliers.length; row++) {
            Blocks.add(multipliers[row], path.terminal.gradients()[row], 0, costate, 0);
        }
        convex = true;
        abandoned = false;
        costateTurn.set(0);
        recursionTurn.set(0);
        workers.forEach(batches(), (batch, worker) -> {
            boolean done = false;
            try {
                done = !abandoned && sweep(batch, desks[worker], path, withGaps);
            } finally {
                if (!done) {
                    abandoned = true;
                }
            }
        });
        return convex;
    }

    /** The same as {@link #run}, when only the damping has changed since. */
    boolean repeat(Path path, double[] multipliers, boolean withGaps) {
        if (kept.length == 0) {
            return run(path, multipliers, withGaps);
        }
        for (int k = count - 1; k >= 0; k--) {
            if (!recursion.step(path, k, kept[k], withGaps)) {
                return false;
            }
        }
        return true;
    }

    /** {@return whether the sweep is to go on} */
    private boolean sweep(int batch, Desk desk, Path path, boolean withGaps) {
        int last = count - 1 - BATCH * batch;
        int first = Math.max(0, last - BATCH + 1);
        for (int k = last; k >= first; k--) {
            desk.firsts[k % BATCH].compute(desk.equations, path, k, desk.stage(k));
        }
        if (!await(costateTurn, batch)) {
            return false;
        }
        for (int k = last; k >= first; k--) {
            Segment segment = problem.segments().get(k);
            System.arraycopy(costate, 0, path.values[k].costates(), path.values[k].end(), ROWS);
            desk.firsts[k % BATCH].pullBack(segment, desk.stage(k), costate);
        }
        costateTurn.set(batch + 1);
        for (int k = last; k >= first; k--) {
            desk.curvature.compute(path, k, desk.firsts[k % BATCH], desk.stage(k));
        }
        if (!await(recursionTurn, batch)) {
            return false;
        }
        boolean good = convex;
        for (int k = last; good && k >= first; k--) {
            good = recursion.step(path, k, desk.stage(k), withGaps);
        }
        convex = good;
        recursionTurn.set(batch + 1);
        return good || kept.length > 0;
    }

    private boolean await(AtomicInteger turn, int batch) {
        for (int tries = 0; turn.get() != batch; tries++) {
            if (abandoned) {
                return false;
            }
            Workers.pause(tries);
        }
        return true;
    }
}
