package org.volute.collocation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.Restart;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Precision;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Sampler;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.mesh.Workshop;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Workers;

/** One optimisation from start to end: the search, then refinement until the judge is content. */
public final class Search {
    /** The error of the table's interpolated thrust vector, relative to the full thrust. */
    private static final double TABLE_TOLERANCE = 6e-4;
    /** After a rejection, the mesh error is cut by this factor and the table's by its square root. */
    private static final double TIGHTENING = 9;

    private static final int MAX_REJECTIONS = 4;

    private final Job job;
    private final Journal journal;
    private final Engine engine;
    private final Stages stages;

    /** Prepares the job. */
    public Search(Job job) {
        this.job = job;
        this.journal = new Journal(job.progress(), job.problem().spacecraft().mass());
        this.engine = new Engine(job, job.dynamics().model(job.problem()), journal);
        this.stages = new Stages(engine);
    }

    /** {@return the outcome} */
    public Optimum run() {
        try {
            Verdict verdict = new Strategy(stages).solve();
            return verdict.isConverged()
                    ? prove(verdict.aim(), verdict.found().orElseThrow())
                    : unfinished(
                            verdict.status(),
                            verdict.message(),
                            verdict.solved().or(journal::best));
        } catch (Journal.Exhausted spent) {
            return unfinished(Status.FAILED, "The optimiser did not converge, and has given up.", journal.best());
        } catch (CancellationException stopped) {
            return unfinished(
                    Status.CANCELLED, "Stopped.", job.progress().isCancelled() ? Optional.empty() : journal.best());
        }
    }

    private Optimum prove(Aim aim, Found found) {
        Solved solved = found.solved();
        Accuracy accuracy = Accuracy.of(job.problem().solver());
        double tolerance = TABLE_TOLERANCE;
        for (int rejections = 0; ; rejections++) {
            Trajectory table = Sampler.table(solved.mesh(), tolerance, engine.shop(solved.setup()));
            long before = System.nanoTime();
            if (job.judge().test(table)) {
                return optimum(
                        Status.OPTIMAL, "", table, warnings(solved), Optional.of(new Memory(engine.model, aim, found)));
            }
            journal.discount(System.nanoTime() - before);
            accuracy = accuracy.withMesh(accuracy.mesh() / TIGHTENING);
            tolerance /= Math.sqrt(TIGHTENING);
            Optional<Solved> finer =
                    rejections < MAX_REJECTIONS ? new Finish(stages, aim).tighten(solved, accuracy) : Optional.empty();
            if (finer.isEmpty()) {
                String message = "The optimiser converged, but an independent flight of its controls misses.";
                return optimum(Status.FAILED, message, table, List.of(), Optional.empty());
            }
            solved = finer.get();
        }
    }

    private static List<String> warnings(Solved solved) {
        List<String> warnings = new ArrayList<>();
        if (solved.mesh().layout().plan() == ThrottlePlan.FREE) {
            warnings.add("The throttle is not purely on or off: on some arcs it hardly matters when the engine burns.");
        }
        return warnings;
    }

    /** Reports an iterate that is not a solution. This must work after a stop, so it has workers of its own. */
    private Optimum unfinished(Status status, String message, Optional<Solved> best) {
        try (Workers workers = new Workers(job.workers().count(), job.progress()::isCancelled)) {
            Trajectory table = best.map(solved -> table(solved, workers)).orElse(Trajectory.EMPTY);
            return optimum(status, message, table, List.of(), Optional.empty());
        } catch (CancellationException stopped) {
            return optimum(Status.CANCELLED, "Stopped.", Trajectory.EMPTY, List.of(), Optional.empty());
        }
    }

    private Trajectory table(Solved solved, Workers workers) {
        Workshop shop =
                new Workshop(engine.model, solved.setup().gain(), solved.setup().barrier(), workers);
        Mesh mesh = solved.mesh();
        if (mesh.isVirtual()) {
            Layout real = Layout.real(mesh.angle(), mesh.layout().plan());
            mesh = Mesher.build(
                    mesh.source().on(real.schedule(), Rescaling.NONE),
                    Seeding.CONTROLS,
                    real,
                    new Precision(1, 0, false),
                    shop);
        }
        return Sampler.table(mesh, solved.converged() && !solved.mesh().isVirtual() ? TABLE_TOLERANCE : 0.01, shop);
    }

    private Optimum optimum(
            Status status, String message, Trajectory table, List<String> warnings, Optional<Restart> restart) {
        return new Optimum(status, message, table, journal.iterations(), journal.meshes(), warnings, restart);
    }
}
