package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.Restart;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Limits;
import org.volute.core.MeshRecord;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;
import org.volute.core.Workers;
import org.volute.planner.WarmStart;

/**
 * The optimisations of one run. With limits the free transfer comes first: it tells what they cost, and if it is out of
 * reach or keeps them all, there is nothing more to solve.
 */
final class Solves {
    /**
     * The optima of a run, to start those of the next.
     *
     * @param free that without limits
     * @param result that of the result, which may be the same
     */
    private record Kept(Optional<Restart> free, Restart result) implements WarmStart {}

    /**
     * What the solves found.
     *
     * @param optimum the last one's outcome, with the iterations and meshes of both
     * @param verification that of its trajectory, if it had one
     * @param free the free optimum against the limits, if there are limits and it was found
     * @param shaped whether the trajectory was planned under limits
     * @param warmStart for the next run, if the result is optimal
     */
    record Found(
            Optimum optimum,
            Optional<Verification> verification,
            Optional<LimitReview> free,
            boolean shaped,
            Optional<WarmStart> warmStart) {
        /** {@return a table that no optimisation made, with what to doubt in it} */
        static Found unsolved(Trajectory table, Optional<Verification> verification, List<String> warnings) {
            Optimum none = new Optimum(Status.GUESS, "", table, 0, List.of(), warnings, Optional.empty());
            return new Found(none, verification, Optional.empty(), false, Optional.empty());
        }
    }

    private final Services services;
    private final TransferProblem problem;
    private final Progress progress;
    private final Judge judge;
    private final Judge freeJudge;

    Solves(Services services, TransferProblem problem, Progress progress) {
        this.services = services;
        this.problem = problem;
        this.progress = progress;
        this.judge = new Judge(services.verifier(), problem, progress);
        this.freeJudge = new Judge(services.verifier(), problem.with(Limits.NONE), Relay.ofFree(progress));
    }

    /** {@return the time (ns) that verification has taken so far} */
    long verifyingNanos() {
        return judge.nanos() + freeJudge.nanos();
    }

    Found run(NlpSolver solver, Workers workers, Optional<WarmStart> start) {
        Optional<Kept> kept = start.filter(Kept.class::isInstance).map(Kept.class::cast);
        boolean limited = !problem.limits().isNone();
        Judge firstJudge = limited ? freeJudge : judge;
        Optimum free = services.collocation()
                .optimise(new Job(
                        problem.with(Limits.NONE),
                        services.dynamics(),
                        services.guidance(),
                        solver,
                        workers,
                        limited ? Relay.ofFree(progress) : progress,
                        kept.flatMap(Kept::free),
                        firstJudge));
        if (!limited || free.status() == Status.INFEASIBLE || free.status() == Status.CANCELLED) {
            return new Found(free, firstJudge.of(free.trajectory()), Optional.empty(), false, keep(free, free));
        }
        Optional<LimitReview> review = free.status() == Status.OPTIMAL
                ? Optional.of(new LimitReview(problem, free.trajectory()))
                : Optional.empty();
        if (review.isPresent() && review.get().keepsAll() && judge.test(free.trajectory())) {
            return new Found(free, judge.of(free.trajectory()), review, false, keep(free, free));
        }
        Optimum within = services.collocation()
                .optimise(new Job(
                        problem,
                        services.dynamics(),
                        services.guidance(),
                        solver,
                        workers,
                        Relay.after(free.iterations(), progress),
                        kept.map(Kept::result),
                        judge));
        return new Found(joined(free, within), judge.of(within.trajectory()), review, true, keep(free, within));
    }

    private static Optional<WarmStart> keep(Optimum free, Optimum result) {
        return result.restart().map(restart -> new Kept(free.restart(), restart));
    }

    /** The history ends with the result's mesh, so it stays empty if the second solve had none. */
    private static Optimum joined(Optimum free, Optimum within) {
        List<MeshRecord> meshes = new ArrayList<>();
        if (!within.meshes().isEmpty()) {
            free.meshes().forEach(mesh -> meshes.add(Relay.marked(mesh)));
            meshes.addAll(within.meshes());
        }
        return new Optimum(
                within.status(),
                within.message(),
                within.trajectory(),
                free.iterations() + within.iterations(),
                meshes,
                within.warnings(),
                within.restart(),
                within.search());
    }
}
