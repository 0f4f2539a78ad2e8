package org.volute.collocation.internal.search;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.volute.collocation.internal.burns.Timetable;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.limits.Derating;
import org.volute.collocation.internal.limits.Standing;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.MeshSolver;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.Limit;
import org.volute.core.TransferProblem;

/** Brings a solution within the spacecraft's limits, by the method of multipliers and by derating its engine. */
final class LimitKeeper {
    /** The limits that may be out of reach with any time and any propellant. */
    private static final Set<Limit> ON_PATH = EnumSet.of(Limit.MAX_ALTITUDE, Limit.MAX_PROTON_FLUENCE);

    /** Such a limit is to blame if a solve that converged with this stiffness still broke it. */
    private static final double HARD = 27;

    /** The most solves of one relaxed mesh, and of one with switches. */
    private static final int MAX_SOLVES = 16;

    private static final int MAX_SETTLING = 5;

    /** A relaxed solution may break a limit by so many of its tolerances; a compressed one, by more. */
    private static final double NEAR = 4;

    private static final double NEAR_COMPRESSED = 10;

    /** What keeping its rows exactly may change its cost by, as a share. It shifts the final angle by as much. */
    private static final double BALANCED = 2e-4;

    /** A derating is renewed until it changes by less than this share. */
    private static final double SETTLED = 0.003;

    private static final int MAX_DERATINGS = 4;

    /** An engine that burns for less than this share of the time has room to make up what its burns lose. */
    private static final double BUSY = 0.15;

    /** In the logarithm of the derating. */
    private static final Continuation DERATING_STEPS = new Continuation(0.2, 0.4);

    private final Remesher remesher;
    private final MeshSolver solver;
    private final CostAndBounds aim;

    LimitKeeper(Remesher remesher, CostAndBounds aim) {
        this.remesher = remesher;
        this.solver = remesher.solver;
        this.aim = aim;
    }

    /** {@return a relaxed solution that has the cost of its limits, and nearly keeps those on its path} */
    Solution approach(Solution from) throws Failure {
        double allowed = from.mesh().layout().schedule().isPlain() ? NEAR : NEAR_COMPRESSED;
        return repeat(
                from,
                Accuracy.LOOSE,
                MAX_SOLVES,
                solution -> isBalanced(solution)
                        && ON_PATH.stream().allMatch(limit -> solution.limits().excess(limit) <= allowed));
    }

    /** {@return a switched solution that has the cost of its limits, or needs other burns} */
    Solution settle(Solution from, Accuracy accuracy) throws Failure {
        return repeat(
                from,
                accuracy,
                MAX_SETTLING,
                solution -> isBalanced(solution) || !solution.limits().mendable());
    }

    /** Solves on the same mesh with the new multipliers, until a test is met or no push changes the excess. */
    private Solution repeat(Solution from, Accuracy accuracy, int most, Predicate<Solution> met) throws Failure {
        Solution solution = from;
        Subproblem next = from.subproblem();
        int stalls = 0;
        for (int i = 0; !met.test(solution) && (i < 2 || solution.limits().excess() > 0); i++) {
            Solution last = solution;
            if (i == most || stalls == 3) {
                throw broken(last);
            }
            try {
                solution = remesher.adjust(last, next, accuracy);
            } catch (Failure failure) {
                boolean pushedHard = last.limits()
                        .worst()
                        .map(Standing.Breach::limit)
                        .filter(limit -> ON_PATH.contains(limit)
                                && last.subproblem().easing().stiffness(limit) >= HARD)
                        .isPresent();
                throw pushedHard ? broken(last) : failure.after(last);
            }
            next = solution.subproblem().with(solution.subproblem().easing().after(last.limits(), solution.limits()));
            // With no way to keep a row, its multiplier only grows.
            boolean onPath = ON_PATH.stream().anyMatch(solution.limits().breaches()::containsKey);
            boolean stalled = onPath
                    ? Math.abs(solution.limits().excess() / last.limits().excess() - 1) < 0.05
                    : solution.limits().imbalance() > Math.abs(last.limits().imbalance());
            stalls = stalled ? stalls + 1 : 0;
        }
        return solution;
    }

    private static boolean isBalanced(Solution solution) {
        return Math.abs(solution.limits().imbalance()) <= BALANCED * solution.cost();
    }

    /** {@return the failure of a solution that no push brings within a limit} */
    static Failure broken(Solution solution) {
        Standing.Breach breach = solution.limits().worst().orElseThrow();
        Limit limit = breach.limit();
        double allowed = solution.program().model().problem().limits().get(limit);
        return (ON_PATH.contains(limit)
                        ? new Failure(
                                Ending.LIMIT_BROKEN, breach.reached() / limit.unitSize(), allowed / limit.unitSize())
                        : new Failure(Ending.LIMITS_UNSETTLED, breach.excess(), 1))
                .after(solution);
    }

    /** {@return a virtual solution whose engine delivers what burns within their limits can} */
    Solution derate(Solution from) throws Failure {
        TransferProblem problem = solver.model.problem();
        boolean limited = BurnRules.apply(problem.with(problem.limits().without(Limit.OUTAGES)));
        // A duty cycle gives back what a derating takes, so that would never settle.
        int most = !limited ? 0 : problem.limits().has(Limit.DUTY_CYCLE) ? 1 : MAX_DERATINGS;
        Solution solution = from;
        for (int i = 0; i < most && isBusy(solution); i++) {
            Mesh mesh = solution.mesh();
            Source path = mesh.source()
                    .on(
                            Compression.plain(mesh.angle(), mesh.end(), ThrottlePlan.FULL)
                                    .schedule(),
                            Rescaling.NONE);
            Derating present = solution.subproblem().easing().derating();
            Derating found = new Timetable(solver.ungated(solution.subproblem())).derating(path, present);
            Derating next = aim.throttled() ? found.atMost(1) : found;
            double distance = present.distance(next);
            if (distance < SETTLED * (1 + 2 * i)) {
                break;
            }
            solution = DERATING_STEPS.run(solution, 0, distance, (last, x) -> {
                Subproblem subproblem = last.subproblem();
                return remesher.move(
                        last, subproblem.with(subproblem.easing().with(present.towards(next, x / distance))));
            });
        }
        return solution;
    }

    /** {@return whether a real solution that could not be finished may be, if it ends later} */
    boolean mayEndLater(Solution real) {
        return BurnRules.curtail(solver.model.problem())
                && !real.subproblem().holds(FinalQuantity.DURATION)
                && aim.longitude().isFree();
    }

    /**
     * {@return a real solution that ends some angle (rad) later, and has that much thrust to spare} An end that has come up
     * against a time without thrust, such as a margin or a spent duty cycle, cannot slide across it.
     */
    Solution later(Solution real, double extra) throws Failure {
        double angle = real.mesh().angle();
        Subproblem cautious = real.subproblem().with(real.subproblem().easing().cautious(angle / (angle + extra)));
        Layout layout = Layout.real(angle + extra, real.mesh().layout().plan());
        return remesher.move(real, cautious, layout, Accuracy.LOOSE, new Bounds(angle - 1, angle + 4 * extra));
    }

    private boolean isBusy(Solution solution) {
        return !aim.throttled() || solver.burnDays(solution.state()) > BUSY * solution.days();
    }
}
