package org.volute.collocation.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.core.Attempt.Ending;

/** The attempts at one cost and one terminal orbit: the cheapest transfer so far, and what became of the others. */
final class Attempts {
    /** A transfer that would be cheaper by less than this share is not worth solving for. */
    private static final double NEGLIGIBLE = 1e-4;

    /** If the limits on the burns add more than this share to a relaxed solution, other final angles are finished too. */
    private static final double ROUNDING_LOSS = 0.02;

    /** If its burns cannot be placed, no transfer is optimal that costs this share more, beside a wait of two turns. */
    private static final double MOST_LOSS = 0.07;

    /** Final angles closer than this (rad) are one. */
    private static final double SAME_END = 0.05;

    private static final int MAX_POSTPONED = 4;

    /** For a cost that nothing is known about. */
    static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /**
     * A final angle worth solving for.
     *
     * @param promise it is tried unless a transfer is found that costs less than this
     * @param cost that of a transfer which should exist there, or {@link #UNKNOWN}
     * @param sure whether it does even if the solver comes to a dead end
     * @param solve gives its real solution, with the problem's own shadow
     */
    record Candidate(double promise, double cost, boolean sure, Failure.Step solve) {}

    /** Work that may fail. */
    @FunctionalInterface
    interface Work {
        void run() throws Failure;
    }

    /** A failure, the stage that it came in, and the cost of a transfer that exists all the same. */
    private record Setback(Failure failure, Stage stage, double known) {}

    private final Steps steps;
    private final List<String> routes = new ArrayList<>();
    private final List<Setback> setbacks = new ArrayList<>();

    /** The solutions whose burns have been tried, and the number of ends that were put off. */
    private final List<Solution> finished = new ArrayList<>();

    private int postponed;
    private Optional<Transfer> best = Optional.empty();
    /** The least cost of a doubtful candidate that the solver found out of reach. */
    private double closedWindow = UNKNOWN;

    Attempts(Steps steps) {
        this.steps = steps;
    }

    void begin(Route route) {
        routes.add(route.name());
        steps.log.route(route.name());
    }

    Optional<Solution> bestSolution() {
        return best.map(Transfer::solution);
    }

    /** {@return the best solution, if it is that of the named route and no other has been tried} */
    Optional<Solution> onlyOpinion(String route) {
        return bestSolution().filter(solution -> routes.equals(List.of(route)));
    }

    double bestCost() {
        return best.map(transfer -> steps.cost(transfer.solution())).orElse(UNKNOWN);
    }

    /** {@return the cost above which no transfer would be the result} */
    double bar() {
        return Math.min(bestCost(), Optimality.dearestBeside(setbacks.stream().mapToDouble(Setback::known)));
    }

    boolean isSolved() {
        return best.isPresent() && bestCost() <= bar();
    }

    /**
     * Best-first search: solves for the candidates in the order of their promise, and finishes the cheapest solution as soon
     * as no candidate promises less.
     */
    void finishCheapest(List<Candidate> candidates, Optional<Transfer.Origin> origin) {
        Queue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(Candidate::promise));
        Queue<Solution> solved = new PriorityQueue<>(Comparator.comparingDouble(steps::cost));
        open.addAll(candidates);
        while (true) {
            double promise = open.isEmpty() ? UNKNOWN : open.element().promise();
            double cost = solved.isEmpty() ? UNKNOWN : steps.cost(solved.element());
            if (!(Math.min(promise, cost) < bar() * (1 - NEGLIGIBLE))) {
                break;
            } else if (cost > promise) {
                solve(open.remove(), open).ifPresent(solved::add);
            } else if (finish(solved.remove(), origin, open)) {
                break;
            }
        }
        solved.forEach(left -> steps.log.ended(dearer(left, bar())));
    }

    private Optional<Solution> solve(Candidate candidate, Queue<Candidate> open) {
        steps.log.stage(Stage.FINAL_ANGLE);
        Optional<Solution> real = Optional.empty();
        try {
            real = Optional.of(candidate.solve().run());
            return Optional.of(steps.limits.enforcePath(steps.limits.enforce(real.get())));
        } catch (Failure failure) {
            boolean closed = !candidate.sure() && failure.isDeadEnd() || isDoubtful();
            closedWindow = Math.min(closedWindow, closed ? candidate.cost() : UNKNOWN);
            failed(failure, closed ? UNKNOWN : candidate.cost());
            real.ifPresent(blocked -> postpone(blocked, open));
            return Optional.empty();
        }
    }

    /** {@return whether a solution was finished, and no other need be} */
    private boolean finish(Solution real, Optional<Transfer.Origin> origin, Queue<Candidate> open) {
        double cost = steps.cost(real);
        boolean doubtful = isDoubtful();
        if (doubtful && finished.stream().anyMatch(other -> isSame(other, real))) {
            return false;
        }
        if (doubtful) {
            finished.add(real);
        }
        if (recording(
                doubtful ? withAllowance(real) : cost,
                () -> offer(new Refinement(steps).complete(real).from(origin)))) {
            return !doubtful || bestCost() < (1 + ROUNDING_LOSS) * cost;
        }
        closedWindow = Math.min(closedWindow, doubtful ? cost : UNKNOWN);
        postpone(real, open);
        return false;
    }

    /** {@return whether limits on the burns make a relaxed solution no proof that such a transfer exists} */
    private boolean isDoubtful() {
        return BurnRules.curtail(steps.model.problem());
    }

    /** {@return the cost within which burns that keep their limits should come, given a relaxed solution} */
    private double withAllowance(Solution real) {
        boolean mayWait = new LimitKeeper(steps.remesher, steps.aim).mayEndLater(real);
        return steps.cost(real)
                * (1 + MOST_LOSS + (mayWait ? 2 * Schedule.TURN / real.mesh().angle() : 0));
    }

    private boolean isSame(Solution one, Solution other) {
        return Math.abs(one.mesh().angle() - other.mesh().angle()) < SAME_END
                && Math.abs(steps.cost(one) / steps.cost(other) - 1) < 5 * NEGLIGIBLE
                && one.subproblem()
                                .easing()
                                .derating()
                                .distance(other.subproblem().easing().derating())
                        < SAME_END / one.mesh().angle();
    }

    /** Adds later ends than that of a solution which its limits have blocked. */
    private void postpone(Solution blocked, Queue<Candidate> open) {
        LimitKeeper keeper = new LimitKeeper(steps.remesher, steps.aim);
        if (keeper.mayEndLater(blocked) && postponed++ < MAX_POSTPONED) {
            // Half a revolution may do. A whole one keeps the phase, and so is surer.
            for (double extra : new double[] {Math.PI, Schedule.TURN}) {
                double promise = steps.cost(blocked)
                        * (1 + (extra - Math.PI) / blocked.mesh().angle());
                open.add(new Candidate(promise, UNKNOWN, false, () -> keeper.later(blocked, extra)));
            }
        }
    }

    /** Takes a finished transfer, and keeps it if it is the cheapest. */
    void offer(Transfer transfer) {
        steps.log.finished(transfer);
        best = steps.cost(transfer.solution()) < bestCost() ? Optional.of(transfer) : best;
    }

    /** {@return the ending of a solution that is not followed up, since another has the given cost} */
    Failure dearer(Solution solution, double least) {
        return new Failure(Ending.DEARER, 100 * Math.max(0, steps.cost(solution) / least - 1), Double.NaN)
                .after(solution);
    }

    /** Does some work, records its failure if there is one, and returns whether it went well. */
    boolean recording(Work work) {
        return recording(UNKNOWN, work);
    }

    /** The same, for work on a transfer that is known to exist and to have the given cost. */
    boolean recording(double known, Work work) {
        try {
            work.run();
            return true;
        } catch (Failure failure) {
            failed(failure, known);
            return false;
        }
    }

    private void failed(Failure failure, double known) {
        steps.log.ended(failure);
        setbacks.add(new Setback(failure, steps.log.stage(), failure.isInfeasibility() ? UNKNOWN : known));
    }

    /**
     * {@return the cheapest transfer}
     *
     * @throws Failure the most telling one: that of the cheapest transfer known, else a limit, else the furthest
     */
    Transfer result() throws Failure {
        if (isSolved()) {
            boolean doubtful = bestCost() > Optimality.dearestBeside(DoubleStream.of(closedWindow));
            return doubtful ? Optimality.besideClosedWindow(best.orElseThrow()) : best.orElseThrow();
        }
        throw setbacks.stream()
                .min(Comparator.comparingDouble(Setback::known)
                        .thenComparing(setback -> !setback.failure().isInfeasibility())
                        .thenComparing(setback -> setback.failure().ending == Ending.DEARER)
                        .thenComparing(Setback::stage, Comparator.reverseOrder()))
                .map(Setback::failure)
                .orElse(new Failure(Ending.OUT_OF_REACH));
    }
}
