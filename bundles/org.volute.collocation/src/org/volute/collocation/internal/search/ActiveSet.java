package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.Arrays;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.AltitudeFloor;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.MarginalCosts;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;

/**
 * Keeps the inequalities. Of the bounds on duration, longitude and mass, it holds one that is broken, and releases one
 * whose multiplier has the wrong sign. For the altitude floor, it raises the penalty.
 */
final class ActiveSet {
    /** A bound is released only if, to first order, going without it could save this share of the cost. */
    private static final double WORTH_RELEASING = 1e-3;
    /** In the logarithm of the days. */
    private static final Continuation DURATION_STEPS = new Continuation(0.1, 0.4);
    /** In the lead over a slot (rad). */
    private static final Continuation LEAD_STEPS = new Continuation(Math.PI, Math.PI);

    /** The longest step of another quantity, as a share of its whole change. */
    private static final double LONGEST_STEP = 0.12;

    /** The share of a quantity, and the dip (m), by which a compressed solution may be off; finer meshes make up the rest. */
    private static final double REACH = 0.015;

    private static final double DIP_IN_REACH = 25 * AltitudeFloor.MARGIN;
    /** The factors on the floor's penalty. The last steps are gentle, as a stiff floor makes the steering chatter. */
    private static final double RAISE = 2.5;

    private static final double GENTLE_RAISE = 1.5;
    private static final int MAX_RAISES = 8;

    private final Remesher remesher;
    private final Model model;
    private final CostAndBounds aim;

    ActiveSet(Remesher remesher, CostAndBounds aim) {
        this.remesher = remesher;
        this.model = remesher.solver.model;
        this.aim = aim;
    }

    /** {@return whether the solution lies within all bounds} */
    boolean isMet(Solution solution) {
        return Arrays.stream(FinalQuantity.values()).noneMatch(quantity -> miss(solution, quantity) > 0);
    }

    private double miss(Solution solution, FinalQuantity quantity) {
        return Math.abs(bounds(solution, quantity).clamp(solution.value(quantity)) - solution.value(quantity));
    }

    /** A slot is met after any whole number of turns. A compressed mesh or a high barrier cannot tell which. */
    private Bounds bounds(Solution solution, FinalQuantity quantity) {
        boolean slot = quantity == FinalQuantity.LEAD
                && model.problem().target().isSlot()
                && solution.mesh().layout().schedule().isPlain()
                && (solution.subproblem().holds(quantity)
                        || !aim.throttled()
                        || solution.subproblem().barrier() < 2 * Barrier.ROUGH);
        return (slot ? aim.withTurns(Math.rint(solution.value(quantity) / TURN)) : aim).bounds(quantity);
    }

    /** {@return the solution as near to the bounds as it can be brought} */
    Solution approach(Solution start) {
        return Failure.asFarAsPossible(start, () -> enforce(start));
    }

    /** {@return a relaxed solution that is within reach of its bounds and the floor} */
    Solution requireNear(Solution relaxed) throws Failure {
        boolean far = Arrays.stream(FinalQuantity.values())
                .anyMatch(
                        quantity -> miss(relaxed, quantity) > REACH * quantity.extent(relaxed.mesh(), relaxed.state()));
        return raisePenalty(
                new LimitKeeper(remesher, aim).approach(far ? enforce(relaxed) : relaxed), DIP_IN_REACH, RAISE);
    }

    /** {@return the solution within all bounds} */
    Solution enforce(Solution start) throws Failure {
        Solution solution = start;
        for (FinalQuantity quantity : FinalQuantity.values()) {
            solution = releaseIfLoose(hold(solution, quantity), quantity);
        }
        // Holding a later quantity may have broken the bound of an earlier one.
        for (FinalQuantity quantity : FinalQuantity.values()) {
            solution = miss(solution, quantity) > 0 ? hold(solution, quantity) : solution;
        }
        return solution;
    }

    private Solution hold(Solution from, FinalQuantity quantity) throws Failure {
        Bounds bounds = bounds(from, quantity);
        double value = from.value(quantity);
        double wanted = bounds.clamp(value);
        if (from.subproblem().holds(quantity) && value > bounds.min() && value < bounds.max()) {
            // Held short of a bound, as at the start: go on to the one that it pulls towards.
            boolean rises = quantity != FinalQuantity.MASS && aim.isFuelOnly() || Double.isInfinite(bounds.min());
            wanted = rises ? bounds.max() : bounds.min();
        }
        try {
            return wanted == value ? from : walk(from, quantity, wanted);
        } catch (Failure failure) {
            Solution nearest = failure.reached.orElseThrow();
            // Only multipliers that grow without bound say that the bound is at fault, and not the solver.
            if (quantity == FinalQuantity.LONGITUDE
                    && failure.ending == Ending.OUT_OF_REACH
                    && miss(nearest, quantity) > 0) {
                double reached = Math.toDegrees(nearest.value(quantity));
                throw new Failure(Ending.OUTSIDE_LONGITUDE, reached, Math.toDegrees(wanted)).after(nearest);
            }
            throw failure;
        }
    }

    private Solution walk(Solution from, FinalQuantity quantity, double wanted) throws Failure {
        double value = from.value(quantity);
        Continuation.Move move =
                (last, x) -> remesher.move(last, last.subproblem().holding(quantity, x));
        if (quantity == FinalQuantity.DURATION) {
            return DURATION_STEPS.run(
                    from, Math.log(value / wanted), 0, (last, x) -> move.to(last, wanted * Math.exp(x)));
        }
        if (quantity == FinalQuantity.LEAD) {
            return meetSlot(from, wanted, move);
        }
        double longest = LONGEST_STEP * quantity.extent(from.mesh(), from.state());
        double first = longest / 4;
        if (quantity == FinalQuantity.LONGITUDE && from.mesh().isVirtual()) {
            first *= Math.min(1, Math.sqrt(20 * from.scale().cost() / from.angleCurvature()));
        }
        return new Continuation(first, longest).run(from, value, wanted, move);
    }

    /** The nearest turn may be much dearer than the one on the other side: it is easier to wait than to hurry. */
    private Solution meetSlot(Solution from, double nearest, Continuation.Move move) throws Failure {
        double value = from.value(FinalQuantity.LEAD);
        Failure.Step other = () -> LEAD_STEPS.run(from, value, nearest + Math.copySign(TURN, value - nearest), move);
        Solution near;
        try {
            near = LEAD_STEPS.run(from, value, nearest, move);
        } catch (Failure failure) {
            return other.run();
        }
        double cost = aim.cost(model, near.state());
        if (cost < (1 + WORTH_RELEASING) * aim.cost(model, from.state())) {
            return near;
        }
        Solution far = Failure.asFarAsPossible(near, other);
        return miss(far, FinalQuantity.LEAD) == 0 && aim.cost(model, far.state()) < cost ? far : near;
    }

    private Solution releaseIfLoose(Solution from, FinalQuantity quantity) {
        if (!pullsInward(from, quantity)) {
            return from;
        }
        Subproblem free = from.subproblem().holding(quantity, Double.NaN);
        boolean repriced = free.holds(FinalQuantity.DURATION) || free.holds(FinalQuantity.MASS);
        Subproblem priced = repriced ? free : free.withTimePrice(aim.timePrice());
        Solution released = Failure.asFarAsPossible(from, () -> hold(remesher.move(from, priced), quantity));
        return isMet(released) && aim.cost(model, released.state()) < aim.cost(model, from.state()) ? released : from;
    }

    private boolean pullsInward(Solution solution, FinalQuantity quantity) {
        Bounds bounds = aim.bounds(quantity);
        double value = solution.subproblem().heldAt(quantity);
        if (bounds.isFixed() || value != bounds.min() && value != bounds.max()) {
            return false;
        }
        // What the cost gains if the quantity rises by its whole extent, in the solution's scale.
        MarginalCosts costs = solution.marginalCosts(Rescaling.NONE);
        double timeSurplus = costs.time() * (1 - aim.timePrice()) - costs.fuel() * aim.timePrice();
        double gain =
                switch (quantity) {
                    case DURATION -> timeSurplus * solution.days();
                    case MASS -> timeSurplus * remesher.solver.burnDays(solution.state());
                    case LONGITUDE, LEAD ->
                        solution.multiplier(quantity) * solution.mesh().angle();
                };
        // The barrier alone pulls the duration towards half throttle.
        boolean biased = aim.throttled() && quantity == FinalQuantity.DURATION;
        double bias = biased ? 2 * solution.subproblem().barrier() * solution.days() : 0;
        return (value == bounds.max() ? -gain : gain)
                > bias + WORTH_RELEASING * solution.scale().cost();
    }

    /** {@return the solution nearly above the floor, and nearly within the spacecraft's limits} That may take more revolutions. */
    Solution enforcePath(Solution from) throws Failure {
        boolean plain = from.mesh().layout().schedule().isPlain();
        return raisePenalty(
                new LimitKeeper(remesher, aim).approach(from),
                plain ? AltitudeFloor.NEAR : AltitudeFloor.NEAR_COMPRESSED,
                RAISE);
    }

    /** {@return the solution with its path well within the floor's margin} That is cheaper before the mesh is fine. */
    Solution settleOnFloor(Solution from) throws Failure {
        return raisePenalty(from, 0.7 * AltitudeFloor.MARGIN, GENTLE_RAISE);
    }

    private Solution raisePenalty(Solution from, double allowed, double factor) throws Failure {
        Solution solution = from;
        int stalls = 0;
        for (int i = 0; solution.dip() > allowed; i++) {
            Solution last = solution;
            if (i == MAX_RAISES || stalls == 2) {
                throw AltitudeFloor.broken(last);
            }
            try {
                solution = remesher.adjust(last, last.subproblem().withFloorPenaltyTimes(factor), Accuracy.LOOSE);
            } catch (Failure failure) {
                throw failure.after(last);
            }
            // A dip that no push changes is the problem's own. One that merely varies is not.
            stalls = Math.abs(solution.dip() / last.dip() - 1) < 0.03 ? stalls + 1 : 0;
        }
        return solution;
    }
}
