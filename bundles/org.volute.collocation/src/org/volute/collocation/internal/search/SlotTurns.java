package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.internal.linear.LinearGuesses;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Attempt.Ending;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Finds how many whole turns a small transfer gains on its slot. The linear problem is convex in the lead, so the search
 * starts from the turns on both sides of an even change of the orbit, and goes downhill.
 */
final class SlotTurns {
    /** A further turn is looked at if the last one saved this share of the cost. */
    private static final double WORTH = 1e-3;

    /** With no transfer found yet, it looks this many turns to either side. */
    private static final double BLIND = 2;

    /** No transfer matters that costs this many times the best one. */
    private static final double LONGEST = 1.5;

    /** Solves the linear problem for a cost whose turns are chosen. */
    @FunctionalInterface
    interface Linear {
        LinearGuesses solve(CostAndBounds aim) throws Failure;
    }

    private final Steps steps;
    private final Linear linear;
    private final boolean hasNode;
    private final List<LinearGuesses> found = new ArrayList<>();

    /** The turns of a transfer that changes its orbit at once, and what one that waits to the end gains on that. */
    private final double first;

    private final double gained;

    SlotTurns(Steps steps, TerminalOrbit orbit, Linear linear) {
        this.steps = steps;
        this.linear = linear;
        Model model = steps.model;
        double[] y = orbit.conditions().restate(model.initialState(), 0);
        // Making up a node gains or loses turns on the slot too.
        this.hasNode = orbit.nodeGap(y) > TerminalOrbit.ALIGNED;
        double a = State.semiMajorAxis(y, 0);
        double daysPerRadian = Math.pow(a, 1.5) * model.timeUnit();
        double burn = orbit.withoutAngles().distanceFrom(y) / (model.thrust() * a * a) * daysPerRadian;
        double days = steps.aim.isFuelOnly()
                ? steps.aim.days().max()
                : steps.aim.days().clamp(burn / Detour.SUNLIT);
        this.first = orbit.conditions().lead(model.initialState(), 0) / TURN;
        this.gained = (1 - Math.pow(a / orbit.a(), 1.5)) * days / daysPerRadian / TURN;
    }

    /** {@return the guesses for each number of turns that was solved} */
    List<LinearGuesses> search() throws Failure {
        double nearest = Math.rint(first + gained / 2);
        int side = nearest < first + gained / 2 ? 1 : -1;
        double near = score(nearest);
        double far = score(nearest + side);
        descend(nearest, -side, near, far);
        descend(nearest + side, side, far, near);
        return found;
    }

    /** Beyond the next turn outside what the change of the orbit gives for nothing, the cost only rises, but for a node. */
    private void descend(double from, int side, double score, double before) throws Failure {
        boolean falls = score < before * (1 - WORTH) || found.isEmpty() && Math.abs(from - first - gained / 2) < BLIND;
        boolean open = Math.abs(from - first - gained / 2) < Math.abs(gained) / 2 || hasNode && Double.isFinite(score);
        if (falls && open) {
            descend(from + side, side, score(from + side), score);
        }
    }

    /** {@return the cost, without the days whose price alone is more than a transfer that has been found} */
    private CostAndBounds noLaterThanWorthwhile() {
        double best = found.stream()
                .mapToDouble(guesses -> guesses.best().score())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return steps.aim.within(LONGEST * best / steps.aim.timePrice());
    }

    private double score(double turns) throws Failure {
        try {
            found.add(linear.solve(noLaterThanWorthwhile().withTurns(turns)));
            return found.get(found.size() - 1).best().score();
        } catch (Failure failure) {
            if (failure.ending == Ending.NOT_SMALL && found.isEmpty()) {
                throw failure;
            }
            steps.log.ended(failure);
            return Double.POSITIVE_INFINITY;
        }
    }
}
