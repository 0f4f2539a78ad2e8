package org.volute.collocation.internal.program;

import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.Job;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Segment;
import org.volute.core.Attempt.Ending;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Progress;

/** What the solver has done in a run so far: its counts, its mesh history and its best iterate. */
public final class WorkLog {
    /**
     * The search gives up after this many iterations times nodes, plus an allowance for each node of its largest mesh.
     * Counting work rather than time makes giving up repeatable.
     */
    private static final double BUDGET = 12e6;

    private static final double BUDGET_PER_NODE = 60;

    /** Thrown when the budget is spent. No step of the search catches it. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public final Failure failure;

        Exhausted(Failure failure) {
            this.failure = failure;
        }
    }

    private final Progress progress;
    private final double initialMass;
    private final List<MeshRecord> meshes = new ArrayList<>();

    private int iterations;
    private int iterationsRecorded;
    private long recordedAt = System.nanoTime();
    private double work;
    private int mostNodes;
    private Optional<Solution> best = Optional.empty();

    WorkLog(Job job) {
        this.progress = job.progress();
        this.initialMass = job.problem().spacecraft().mass();
    }

    /** {@return the listener for a solve on the given mesh} */
    Request.Listener listener(Mesh mesh) {
        int nodes = mesh.nodes();
        mostNodes = Math.max(mostNodes, nodes);
        if (work > BUDGET + BUDGET_PER_NODE * mostNodes) {
            throw new Exhausted(new Failure(Ending.GIVEN_UP, work, BUDGET + BUDGET_PER_NODE * mostNodes));
        }
        work += nodes;
        return (days, mass, infeasibility, optimality) -> {
            work += nodes;
            progress.iteration(new IterationRecord(
                    ++iterations, days * Objective.DAY, (1 - mass) * initialMass, infeasibility, optimality));
        };
    }

    /** Keeps the iterate if it is more nearly a real transfer than the best so far, or as nearly and newer. */
    void offer(Solution solution) {
        if (best.isEmpty() || realism(solution) >= realism(best.get())) {
            best = Optional.of(solution);
        }
    }

    private static int realism(Solution solution) {
        return (solution.converged() ? 2 : 0) + (solution.mesh().isVirtual() ? 0 : 1);
    }

    void record(String purpose, Mesh mesh, double error) {
        int variables = SIZE + 1;
        for (Segment segment : mesh.segments()) {
            variables += (SIZE + 3) * segment.points() + segment.throttles();
        }
        long now = System.nanoTime();
        int steps = iterations - iterationsRecorded;
        MeshRecord line = new MeshRecord(
                purpose, mesh.segments().size(), mesh.nodes(), variables, error, steps, (now - recordedAt) / 1e9);
        iterationsRecorded = iterations;
        recordedAt = now;
        meshes.add(line);
        progress.mesh(line);
    }

    /** Leaves some time (ns) out of the next line of the mesh history. */
    public void discount(long nanos) {
        recordedAt += nanos;
    }

    public Optional<Solution> best() {
        return best;
    }

    public int iterations() {
        return iterations;
    }

    public List<MeshRecord> meshes() {
        return List.copyOf(meshes);
    }
}
