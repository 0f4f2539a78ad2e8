package org.volute.collocation.internal.search;

import java.util.Locale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.Restart;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.MeshContext;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Precision;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Sampler;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.program.WorkLog;
import org.volute.core.Attempt;
import org.volute.core.Attempt.Ending;
import org.volute.core.SearchRecord;
import org.volute.core.SearchRecord.WeakerTest;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Workers;

/**
 * One optimisation from start to end. {@link Strategy} says what to minimise, {@link Faces} on which bounds
 * of the target to end, {@link Routes} finds the transfer, and {@link Optimality} tests it. It is then refined until an independent flight agrees.
 */
public final class Search {
    /** The error of the table's interpolated thrust vector for a mere iterate, relative to the full thrust. */
    private static final double ROUGH_TABLE = 0.01;
    /** After a miss, the mesh error is cut by this factor and the table's by its square root. */
    private static final double TIGHTENING = 9;

    private static final int MAX_FLIGHTS = 5;

    private final Job job;
    private final MeshSolver solver;
    private final AttemptLog log;

    /** Prepares the job. */
    public Search(Job job) {
        this.job = job;
        this.solver = new MeshSolver(job);
        this.log = new AttemptLog(job);
    }

    /** {@return the outcome} */
    public Optimum run() {
        try {
            return prove(new Strategy(solver, log).solve());
        } catch (Failure failure) {
            Attempt attempt = log.ended(failure);
            return failure.isInfeasibility()
                    ? unfinished(
                            Status.INFEASIBLE, Diagnosis.ofInfeasibility(attempt, failure.reached), failure.reached)
                    : unfinished(Status.FAILED, Diagnosis.ofFailure(attempt), solver.work.best());
        } catch (WorkLog.Exhausted spent) {
            return unfinished(Status.FAILED, Diagnosis.ofFailure(log.ended(spent.failure)), solver.work.best());
        } catch (CancellationException stopped) {
            log.ended(new Failure(Ending.GIVEN_UP));
            return unfinished(Status.CANCELLED, "Stopped.", solver.work.best().filter(best -> !job.progress()
                    .isCancelled()));
        }
    }

    private Optimum prove(Transfer found) {
        Transfer transfer = found;
        Accuracy accuracy = Accuracy.of(job.problem());
        for (int flights = 1; ; flights++) {
            Solution solution = transfer.solution();
            Trajectory table = solver.table(solution, accuracy);
            long before = System.nanoTime();
            if (job.judge().test(table)) {
                return optimal(found, log.accepted(found, transfer.certificate()), table);
            }
            solver.work.discount(System.nanoTime() - before);
            Attempt missed = log.ended(new Failure(Ending.FLIGHT_MISSED, flights, MAX_FLIGHTS).after(solution));
            accuracy = accuracy.withMesh(accuracy.mesh() / TIGHTENING);
            try {
                if (flights < MAX_FLIGHTS) {
                    Steps steps = new Steps(solver, log, found.aim());
                    Solution narrower =
                            new Switching(steps).tighten(solution, Math.pow(Math.sqrt(TIGHTENING), flights), accuracy);
                    transfer = Optimality.recertify(new Refinement(steps).refine(narrower, accuracy), found, steps);
                    continue;
                }
            } catch (Failure failure) {
                log.ended(failure);
            }
            return optimum(Status.FAILED, Diagnosis.ofFailure(missed), table);
        }
    }

    private Optimum optimal(Transfer found, SearchRecord record, Trajectory table) {
        List<String> warnings = new ArrayList<>(
                record.weakerTests().stream().map(WeakerTest::warning).toList());
        if (record.weakerTests().contains(WeakerTest.SEQUENCE_KEPT)) {
            warnings.add(String.format(Locale.ROOT, "To first order, which overstates it, other burns could save at most %.1f %%.", 100 * record.remainingGain().orElseThrow()));
        }
        if (found.solution().mesh().layout().plan() == ThrottlePlan.FREE) {
            warnings.add("The throttle is not purely on or off: on some arcs it hardly matters when the engine burns.");
        }
        Optional<Restart> restart = Optional.of(new WarmStartRoute.KeptOptimum(solver.model, found));
        return new Optimum(
                Status.OPTIMAL, "", table, solver.work.iterations(), solver.work.meshes(), warnings, restart, record);
    }

    /** Reports an iterate that is not a solution. This must work after a stop, so it has workers of its own. */
    private Optimum unfinished(Status status, String message, Optional<Solution> best) {
        try (Workers workers = new Workers(job.workers().count(), job.progress()::isCancelled)) {
            return optimum(
                    status,
                    message,
                    best.map(solution -> table(solution, workers)).orElse(Trajectory.EMPTY));
        } catch (CancellationException stopped) {
            return optimum(Status.CANCELLED, "Stopped.", Trajectory.EMPTY);
        }
    }

    private Trajectory table(Solution solution, Workers workers) {
        Subproblem subproblem = solution.subproblem();
        MeshContext context = new MeshContext(solver.model, subproblem.gain(), subproblem.barrier(), workers);
        Mesh mesh = solution.mesh();
        double tolerance = solution.converged() && !mesh.isVirtual() ? Accuracy.TABLE : ROUGH_TABLE;
        if (mesh.isVirtual()) {
            Layout real = Layout.real(mesh.angle(), mesh.layout().plan());
            Source path = mesh.source().on(real.schedule(), Rescaling.NONE);
            mesh = Mesher.build(path, Seeding.CONTROLS, real, new Precision(1, 0, false), context);
        }
        return Sampler.table(mesh, tolerance, context);
    }

    private Optimum optimum(Status status, String message, Trajectory table) {
        WorkLog work = solver.work;
        return new Optimum(
                status, message, table, work.iterations(), work.meshes(), List.of(), Optional.empty(), log.record());
    }
}
