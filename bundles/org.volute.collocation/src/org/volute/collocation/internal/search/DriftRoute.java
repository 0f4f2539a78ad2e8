package org.volute.collocation.internal.search;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathUtils;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Reaches a given node or periapsis. J2 may carry it past faster than thrust can hold it, and no feedback law finds the
 * wait that this needs. So beside the direct way, the transfer is solved with the angle free, and the angle is then taken
 * to its value by continuation, both ways round: with the drift it costs time, and against it, fuel.
 */
final class DriftRoute implements Route {
    /** In the angle (rad). */
    private static final Continuation STEPS = new Continuation(0.15, 0.6);
    /** A drift (rad) below this leaves no choice of the way round. */
    private static final double NOTICEABLE = 0.3;
    /** A guess that lacks more than this share of its delta-v has been carried past the angle. */
    private static final double LOST = 0.3;
    /** The first barrier may multiply a cost by this much. */
    private static final double BARRIER_BIAS = 1.3;

    private final Steps steps;
    private final TerminalOrbit orbit;
    private final Guesses guesses;

    DriftRoute(Steps steps, TerminalOrbit orbit, Guesses guesses) {
        this.steps = steps;
        this.orbit = orbit;
        this.guesses = guesses;
    }

    /** {@return whether the orbit has a given angle, and something else to aim for without it} */
    static boolean hasAngle(TerminalOrbit orbit) {
        boolean otherElements = !isNaN(orbit.a()) || !isNaN(orbit.e()) || !isNaN(orbit.inclination());
        return otherElements && (!isNaN(orbit.node()) || !isNaN(orbit.periapsis()));
    }

    /** {@return whether J2 turns the orbit much during a solution} */
    static boolean matters(Model model, Solution solution) {
        return drift(model, solution.state(), solution.mesh().angle()) > NOTICEABLE;
    }

    /** {@return about how far (rad) J2 would turn the node of an equatorial orbit, on the way to a final state} */
    private static double drift(Model model, double[] end, double angle) {
        return angle * Math.sqrt(model.precession(model.initialState()) * model.precession(end));
    }

    @Override
    public String name() {
        return "drift";
    }

    /** A node ties the turns on a slot to the height of the path, and the linear model may then rule out the best ones. */
    @Override
    public boolean applies(Attempts attempts) {
        boolean tied = steps.model.problem().target().isSlot()
                && orbit.nodeGap(orbit.conditions().restate(steps.model.initialState(), 0)) > TerminalOrbit.ALIGNED;
        boolean bent = steps.model.problem().target().isSlot() && LinearRoute.isBentByDrag(steps.model, orbit);
        boolean doubted = (tied || bent)
                && attempts.onlyOpinion(LinearRoute.NAME)
                        .filter(best -> best.size() > SpiralRoute.NONLINEAR)
                        .isPresent();
        return hasAngle(orbit) && (doubted || !attempts.isSolved());
    }

    @Override
    public void run(Attempts attempts) {
        List<Solution> arrived = new ArrayList<>();
        Optional<Guess> detour = Detour.guess(steps, orbit, guesses);
        detour.ifPresent(guess -> attempts.recording(() -> arrived.add(steps.develop(steps.relax(guess, true)))));
        if (arrived.stream().noneMatch(steps.limits::isMet)) {
            directlyAndRound(arrived, attempts);
        }
        arrived.sort(Comparator.comparingDouble(steps::cost));
        arrived.forEach(solution -> attempts.recording(() -> steps.complete(solution, attempts)));
    }

    private void directlyAndRound(List<Solution> arrived, Attempts attempts) {
        Guess direct = timed().orElseGet(() -> guesses.get(steps.aim, orbit, 0));
        if (direct.shortfall() < LOST) {
            attempts.recording(() -> arrived.add(steps.develop(steps.relax(direct, true))));
        }
        if (arrived.stream().allMatch(solution -> matters(steps.model, solution) || !steps.limits.isMet(solution))) {
            attempts.recording(() -> walk(arrived, attempts));
        }
    }

    /** {@return with time to spare, a guess that is hurried just so far that the drift brings the node to its value} */
    private Optional<Guess> timed() {
        CostAndBounds aim = steps.aim;
        if (!aim.isFuelOnly()
                || aim.days().isFixed()
                || isNaN(orbit.node())
                || orbit.conditions().nodeTurn(1) != 0) {
            return Optional.empty();
        }
        Guess slowest = guesses.get(aim, orbit.withoutAngles(), 0);
        double[] y = slowest.finalState();
        double drift = -Math.cos(State.inclination(y)) * drift(steps.model, y, slowest.angle());
        double overshoot = MathUtils.normalizeAngle(Math.signum(drift) * (State.node(y) - orbit.node()), Math.PI);
        double days = aim.days().max() * (1 - overshoot / Math.abs(drift));
        if (!(days > Math.max(aim.days().min(), guesses.days(orbit.withoutAngles())))) {
            return Optional.empty();
        }
        Guess guess = guesses.get(aim.cheapestIn(new Bounds(days, days)), orbit.withoutAngles(), 0);
        Subproblem free =
                guess.subproblem().holding(FinalQuantity.DURATION, Double.NaN).withTimePrice(aim.timePrice());
        return Optional.of(guess.with(free.with(free.orbit().withAngles(orbit.node(), orbit.periapsis()))));
    }

    /** Adds the solutions that continuation reaches from the one with free angles. */
    private void walk(List<Solution> arrived, Attempts attempts) throws Failure {
        Solution free = steps.limits.approach(steps.relax(guesses.get(steps.aim, orbit.withoutAngles(), 0), true));
        double direct = leastCost(arrived, attempts.bar());
        if (steps.cost(free) >= direct) {
            throw attempts.dearer(free, direct);
        }
        steps.log.stage(Stage.DRIFT);
        double bar = direct * (steps.aim.throttled() ? BARRIER_BIAS : 1);
        List<Solution> walked = List.of(free);
        if (!isNaN(orbit.node()) && orbit.inclination() != 0) {
            walked = bothWays(walked, true, bar, attempts);
        }
        if (!isNaN(orbit.periapsis())) {
            walked = bothWays(walked, false, bar, attempts);
        }
        walked.forEach(solution -> attempts.recording(() -> arrived.add(steps.develop(solution))));
    }

    private double leastCost(List<Solution> solutions, double bar) {
        return solutions.stream()
                .filter(steps.limits::isMet)
                .mapToDouble(steps::cost)
                .reduce(bar, Math::min);
    }

    /** {@return the solutions that reach the orbit's node, or else its periapsis, from the given ones} */
    private List<Solution> bothWays(List<Solution> starts, boolean node, double bar, Attempts attempts) {
        List<Solution> walked = new ArrayList<>();
        for (Solution start : starts) {
            double shorter = missing(start, node);
            double mostTurn = 2 * drift(steps.model, start.state(), TURN * TransferProblem.MAX_REVOLUTIONS);
            for (double turn : new double[] {shorter, shorter - Math.copySign(TURN, shorter)}) {
                if (Math.abs(turn) <= Math.max(Math.PI, mostTurn)) {
                    attempts.recording(() -> walked.add(oneWay(start, node, turn, leastCost(walked, bar), attempts)));
                }
            }
        }
        return walked;
    }

    /** {@return the shorter turn (rad) from a solution's node, or else its periapsis, to the orbit's} */
    private double missing(Solution solution, boolean node) {
        double[] y = solution.restated();
        double periapsis = State.periapsisLongitude(y) - (isNaN(orbit.node()) ? State.node(y) : orbit.node());
        return Math.IEEEremainder(node ? orbit.node() - State.node(y) : orbit.periapsis() - periapsis, TURN);
    }

    private Solution oneWay(Solution start, boolean node, double turn, double bar, Attempts attempts) throws Failure {
        double end = node ? orbit.node() : orbit.periapsis();
        // Where J2 does little, thrust must do the turning, in shorter steps.
        double first = Math.min(
                        1, 0.25 + drift(steps.model, start.state(), start.mesh().angle()))
                * STEPS.firstStep();
        try {
            return new Continuation(first, STEPS.longestStep()).run(start, end - turn, end, (last, angle) -> {
                if (steps.cost(last) > bar) {
                    throw attempts.dearer(last, bar);
                }
                TerminalOrbit now = last.subproblem().orbit();
                TerminalOrbit next =
                        node ? now.withAngles(angle, TerminalOrbit.FREE) : now.withAngles(orbit.node(), angle);
                return steps.limits.approach(
                        steps.remesher.move(last, last.subproblem().with(next)));
            });
        } catch (Failure failure) {
            Solution last = failure.reached.orElse(start);
            throw failure.ending == Ending.DEARER
                    ? failure
                    : new Failure(Ending.ANGLE_NOT_REACHED, Math.toDegrees(Math.abs(missing(last, node))), 0)
                            .after(last);
        }
    }
}
