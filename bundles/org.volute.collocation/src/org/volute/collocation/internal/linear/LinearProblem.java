package org.volute.collocation.internal.linear;

import static org.volute.collocation.internal.mesh.Schedule.TURN;
import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.FinalQuantity;
import org.volute.collocation.internal.program.RingPins;
import org.volute.collocation.internal.program.Subproblem;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Bounds;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/** The transfer problem in a {@link LinearModel}, to be solved for any final angle. */
final class LinearProblem {
    /** A transfer does not matter if its score is this many times the best one. */
    static final double CUTOFF = 1.5;

    /** A search over the angles samples a flight at about this many cells. */
    private static final int SAMPLES = 500;
    /** The barrier, in its unit: low enough to rank the angles, and high enough to start the solver from. */
    private static final double BARRIER = 1e-2;
    /** Any ring smaller than this is pinned: to first order, a ring is only a straight line. */
    private static final double SMALL_RING = 0.08;

    private static final int MAX_PASSES = 12;
    /** What is left to gain in a solve, and what moving a pin must promise, as shares of the cost. */
    private static final double TOLERANCE = 1e-5;

    private static final double WORTH = 1e-4;

    final LinearModel linear;
    private final Model model;
    private final CostAndBounds aim;
    private final TerminalOrbit orbit;
    private final List<FinalQuantity> bounded;

    LinearProblem(Model model, CostAndBounds aim, TerminalOrbit orbit, LinearModel linear) {
        this.model = model;
        this.aim = aim;
        this.orbit = orbit;
        this.linear = linear;
        bounded = aim.bounded();
    }

    /** {@return the angle (rad) that is flown while the gravity field turns once; 0 if it is the same all round} */
    double repeatAngle() {
        double a = State.semiMajorAxis(model.initialState(), 0);
        return model.problem().forces().gravityDegree() == 0 ? 0 : 1 / (Math.pow(a, 1.5) * model.timeUnit());
    }

    /** {@return the weight that leaves the best angle an overdrive of 0.5 %, or of a tenth of a revolution's thrust} */
    static double overdriveWeight(double angle) {
        return Math.max(200, 10 * angle / TURN);
    }

    /**
     * {@return the score above which an angle is of no interest} There is none while the engine can do little more than
     * the error of J2's ripple between two cells, since a window there can be narrower than a cell.
     */
    double cutoff(double angle, double best) {
        // No cost is more than the days. Without that limit, a search in which no angle has a solution would be slow.
        double dearest = aim.lowestMass() > 0 ? aim.days().max() : Double.POSITIVE_INFINITY;
        double[] y = model.initialState();
        double error = Math.abs(model.precession(y)) * Math.pow(linear.reference.step, 2) / 3;
        double thrust = model.thrust() * y[State.RHO] * y[State.RHO];
        return thrust * angle < 100 * error && !model.problem().target().isMean()
                ? Double.POSITIVE_INFINITY
                : CUTOFF * Math.min(best, dearest);
    }

    /**
     * Solves for one final angle (rad). The pins, the active bounds and the weights follow the solution, pass by pass.
     *
     * @param near the solution for a nearby angle
     * @param best the least score so far, or infinity
     * @param exactly whether to use every cell
     */
    LinearTransfer solve(double angle, Optional<LinearTransfer> near, double best, boolean exactly) {
        double cutoff = cutoff(angle, best);
        double[] y = linear.reference.stateAt(angle);
        Subproblem subproblem = near.map(LinearTransfer::subproblem).orElseGet(() -> first(y, angle));
        subproblem = subproblem.with(subproblem.orbit().exactAt(y, angle, true));
        TerminalOrbit linearisedFor = subproblem.orbit();
        LinearModel.End end = end(linearisedFor, y, angle);
        int stride = exactly
                        || aim.longitude().isFixed()
                        || aim.lead().isFixed() && aim.days().isFixed()
                ? 1
                : 1 + (int) (angle / linear.reference.step) / SAMPLES;
        PrimerProblem problem = linear.sample(end, stride);
        int size = problem.targets.length;
        int rows = size - bounded.size();
        double[] nu = near.map(last -> last.point().multipliers().clone()).orElse(new double[size + 1]);
        nu[size] = 1;
        double days = y[State.TIME];
        double burnDays = near.map(last -> last.point().burnDays()).orElse(days / 2);
        Optional<LinearTransfer> beforePins = Optional.empty();
        for (int pass = 1; ; pass++) {
            // Where only an apsis is held, a pin is in the gradients of the rows too.
            if (orbit.shape() != TerminalOrbit.Shape.AS_GIVEN
                    && !subproblem.orbit().equals(linearisedFor)) {
                linearisedFor = subproblem.orbit();
                end = end(linearisedFor, y, angle);
                problem = linear.sample(end, stride);
            }
            // An angle that needs no thrust must not have its penalties vanish with its cost.
            double cost = Math.max(
                    aim.timePrice() * days + (1 - aim.timePrice()) * burnDays, Double.isFinite(best) ? best / 7 : 0);
            PrimerProblem.Weights weights = weights(angle, cost, burnDays / days);
            linear.slopes(end, nu, weights.barrier(), problem.slopes);
            System.arraycopy(linearisedFor.shiftTo(subproblem.orbit(), rows), 0, problem.targets, 0, rows);
            for (int i = 0; i < bounded.size(); i++) {
                problem.targets[rows + i] = subproblem.heldAt(bounded.get(i));
                nu[rows + i] = subproblem.holds(bounded.get(i)) ? nu[rows + i] : 0;
            }
            PrimerProblem.Point point = problem.solve(nu, weights, TOLERANCE * cost, cutoff);
            nu = point.multipliers().clone();
            boolean beyond = point.dual() >= cutoff;
            // Where no thrust can move a row, as in a shadow, only the dual tells that the target is missed.
            double score =
                    beyond ? point.dual() : Math.max(point.rows()[size] + weights.penalties(point), point.dual() / 2);
            LinearTransfer transfer =
                    new LinearTransfer(angle, score, point, subproblem.withBarrier(weights.barrier()), end.costate(nu));
            if (beforePins.filter(old -> old.point().dual() < point.dual()).isPresent()) {
                return beforePins.get();
            }
            Subproblem held = activeSet(subproblem, point, rows);
            double burnt = Math.max(Math.max(point.burnDays(), burnDays / 5), 1e-4 * days);
            boolean steady = held.equals(subproblem) && (beyond || Math.abs(Math.log(burnt / burnDays)) < 0.2);
            subproblem = held.with(RingPins.moved(
                    subproblem.orbit(), orbit.e(), nu, problem.curvature(point).getData(), WORTH * cost));
            if (steady && subproblem.equals(held) || pass == MAX_PASSES || beyond && pass > 1) {
                return transfer;
            }
            beforePins = steady ? Optional.of(transfer) : Optional.empty();
            burnDays = steady || beyond ? burnDays : burnt;
        }
    }

    private Subproblem first(double[] y, double angle) {
        Subproblem subproblem = new Subproblem(
                orbit.pinnedBelow(SMALL_RING, orbit.conditions().restate(y, angle)),
                aim.timePrice(),
                model.problem().eclipse().gain());
        for (FinalQuantity quantity : bounded) {
            Bounds bounds = aim.bounds(quantity);
            subproblem = subproblem.holding(quantity, bounds.isFixed() ? bounds.min() : Double.NaN);
        }
        return subproblem;
    }

    /** {@return the orbit's rows, then one for each bounded quantity, then the cost} */
    private LinearModel.End end(TerminalOrbit pinned, double[] y, double angle) {
        List<Gradient> state = IntStream.range(0, SIZE)
                .mapToObj(r -> Gradient.variable(SIZE + 1, r, y[r]))
                .toList();
        Gradient swept = Gradient.variable(SIZE + 1, SIZE, angle);
        TerminalOrbit.Rows<Gradient> target = pinned.rows(state, swept);
        List<Gradient> rows = new ArrayList<>(target.residuals());
        for (FinalQuantity quantity : bounded) {
            Gradient part = quantity == FinalQuantity.LEAD ? target.lead() : state.get(quantity.component);
            rows.add(quantity.isAngle() ? part.add(swept) : part);
        }
        int cost = rows.size();
        rows.add(swept.newInstance(0));
        double[] values = rows.stream().mapToDouble(Gradient::getValue).toArray();
        double[] byAngle =
                rows.stream().mapToDouble(row -> row.getPartialDerivative(SIZE)).toArray();
        double[][] gradients = new double[cost + 1][];
        Arrays.setAll(gradients, r -> Arrays.copyOf(rows.get(r).getGradient(), SIZE));
        values[cost] = aim.cost(model, y);
        gradients[cost][State.TIME] = aim.timePrice();
        gradients[cost][State.MASS] = -(1 - aim.timePrice()) / model.massRate();
        return linear.end(angle, y, values, gradients, byAngle);
    }

    private PrimerProblem.Weights weights(double angle, double cost, double burningShare) {
        double step = linear.reference.step;
        // A slide of half a cell costs 0.2 %, and more where the price of time alone would slide further than that.
        double slide = Math.max(0.016, 4 * step / angle) / (step * step);
        double barrier = BARRIER * Subproblem.barrierUnit(burningShare, 1 - aim.timePrice());
        return new PrimerProblem.Weights(barrier, cost * overdriveWeight(angle), cost * slide);
    }

    /** {@return the subproblem with broken bounds held, and those released whose multipliers have the wrong sign} */
    private Subproblem activeSet(Subproblem from, PrimerProblem.Point point, int firstRow) {
        Subproblem subproblem = from;
        for (int i = 0; i < bounded.size(); i++) {
            FinalQuantity quantity = bounded.get(i);
            Bounds bounds = aim.bounds(quantity);
            double value = point.rows()[firstRow + i];
            double loose = point.multipliers()[firstRow + i] < 0 ? bounds.max() : bounds.min();
            if (!from.holds(quantity) && bounds.clamp(value) != value) {
                subproblem = subproblem.holding(quantity, bounds.clamp(value));
            } else if (!bounds.isFixed() && from.heldAt(quantity) == loose) {
                subproblem = subproblem.holding(quantity, Double.NaN);
            }
        }
        return subproblem;
    }
}
