package org.volute.collocation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.Segment;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Progress;
import org.volute.dynamics.State;

/** What a run has done so far: its counts, its mesh history and its best iterate. */
final class Journal {
    /**
     * The search gives up after this many iterations times nodes, plus an allowance for each node of its largest mesh.
     * Counting work rather than time makes giving up repeatable.
     */
    private static final double BUDGET = 12e6;

    private static final double BUDGET_PER_NODE = 60;

    /** Thrown when the budget is spent. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Progress progress;
    private final double initialMass;
    private final List<MeshRecord> meshes = new ArrayList<>();

    private int iterations;
    private int iterationsRecorded;
    private long recordedAt = System.nanoTime();
    private double work;
    private int mostNodes;
    private String stage = "";
    private Optional<Solved> best = Optional.empty();

    Journal(Progress progress, double initialMass) {
        this.progress = progress;
        this.initialMass = initialMass;
    }

    void stage(String name) {
        if (!name.equals(stage)) {
            stage = name;
            progress.stage(name);
        }
    }

    /** {@return the listener for a solve on the given mesh} */
    Request.Listener listener(Mesh mesh) {
        int nodes = mesh.nodes();
        mostNodes = Math.max(mostNodes, nodes);
        if (work > BUDGET + BUDGET_PER_NODE * mostNodes) {
            throw new Exhausted();
        }
        work += nodes;
        return (days, mass, infeasibility, optimality) -> {
            work += nodes;
            progress.iteration(new IterationRecord(
                    ++iterations, days * Objective.DAY, (1 - mass) * initialMass, infeasibility, optimality));
        };
    }

    /** Keeps the iterate if it is more nearly a real transfer than the best so far, or as nearly and newer. */
    void offer(Solved solved) {
        if (best.isEmpty() || realism(solved) >= realism(best.get())) {
            best = Optional.of(solved);
        }
    }

    private static int realism(Solved solved) {
        return (solved.converged() ? 2 : 0) + (solved.mesh().isVirtual() ? 0 : 1);
    }

    void record(String purpose, Mesh mesh, double error) {
        int variables = State.SIZE + 1;
        for (Segment segment : mesh.segments()) {
            variables += (State.SIZE + 3) * segment.points() + segment.throttles();
        }
        long now = System.nanoTime();
        MeshRecord line = new MeshRecord(
                purpose,
                mesh.segments().size(),
                mesh.nodes(),
                variables,
                error,
                iterations - iterationsRecorded,
                (now - recordedAt) / 1e9);
        iterationsRecorded = iterations;
        recordedAt = now;
        meshes.add(line);
        progress.mesh(line);
    }

    /** Leaves some time (ns) out of the next line of the mesh history. */
    void discount(long nanos) {
        recordedAt += nanos;
    }

    Optional<Solved> best() {
        return best;
    }

    int iterations() {
        return iterations;
    }

    List<MeshRecord> meshes() {
        return List.copyOf(meshes);
    }
}
