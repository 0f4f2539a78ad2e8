package org.volute.solver.contract.internal;

import static org.volute.dynamics.Equations.DIRECTION;
import static org.volute.dynamics.Equations.STRETCH;
import static org.volute.dynamics.Equations.THROTTLE;
import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.dynamics.State.SIZE;
import static org.volute.solver.contract.internal.Trials.atMost;
import static org.volute.solver.contract.internal.Trials.require;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * Checks the first-order conditions of a minimum. From the solver's multipliers ν it works the costates back along the
 * mesh. These must be the solver's own, and by them no control may promise a gain.
 */
final class Optimality {
    /** First derivatives vanish with the square root of what is left to gain. */
    private static final double SLOPE_TOLERANCE = 10 * Math.sqrt(Trials.TOLERANCE);
    /** The adjoint equations of a segment are solved by iteration, which gains a digit or more with each pass. */
    private static final int PASSES = 25;

    private final MeshProblem problem;
    private final Iterate iterate;
    private final Equations equations;

    private double costateError;
    private double gain;
    private double byStretch;

    private Optimality(MeshProblem problem, Iterate iterate) {
        this.problem = problem;
        this.iterate = iterate;
        equations = problem.equations();
    }

    static void check(MeshProblem problem, Iterate iterate) {
        require(iterate.multipliers().length == problem.terminal().size(), "Each terminal row needs a multiplier.");
        new Optimality(problem, iterate).check();
    }

    private void check() {
        double[][] gradients = problem.terminal()
                .expand(iterate.finalState(), 0, iterate.stretch())
                .gradients();
        double[] pull = MatrixUtils.createRealMatrix(gradients).preMultiply(iterate.multipliers());
        RealVector costate = new ArrayRealVector(pull, 0, SIZE);
        costate.addToEntry(State.TIME, problem.cost().time());
        costate.addToEntry(State.MASS, -problem.cost().mass());
        byStretch = pull[SIZE];
        for (int k = problem.segments().size() - 1; k >= 0; k--) {
            costate = pullBack(k, costate);
        }
        double cost = problem.scale().cost();
        atMost("The relative error of the costates", costateError / cost, SLOPE_TOLERANCE);
        atMost("The share of the cost that the controls could still gain", gain / cost, 100 * Trials.TOLERANCE);
        atMost("The relative slope of the cost by θ", Math.abs(byStretch) / cost, SLOPE_TOLERANCE);
    }

    /** Checks segment k, given the costate at its end, and returns the costate at the end of the one before. */
    private RealVector pullBack(int k, RealVector end) {
        Segment segment = problem.segments().get(k);
        SegmentValues values = iterate.values().get(k);
        Radau rule = segment.rule();
        int n = rule.points();
        RealMatrix[] slopes = new RealMatrix[n];
        RealVector[] multipliers = new RealVector[n];
        for (int i = 0; i < n; i++) {
            slopes[i] = slopes(segment, values, i);
            multipliers[i] = new ArrayRealVector(SIZE);
        }
        RealVector[] costates = new RealVector[n];
        // The derivatives of the Lagrangian, through each point's rates, by the variables of the equations.
        RealVector[] pulls = new RealVector[n];
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = n - 1; i >= 0; i--) {
                costates[i] = end;
                for (int j = 1; j < n; j++) {
                    costates[i] = costates[i].combine(1, rule.integral(j, i) / rule.weight(i), multipliers[j]);
                }
                pulls[i] = slopes[i].operate(costates[i]);
                multipliers[i] = pulls[i].getSubVector(0, SIZE).add(pathGradient(k, i));
            }
        }
        compare(values, n, end);
        RealVector before = end;
        for (int i = 0; i < n; i++) {
            compare(values, i, costates[i]);
            before = before.add(multipliers[i]);
        }
        addGains(segment, values, pulls);
        return before;
    }

    /** {@return the derivatives of point i's rates, by variable and rate, times the arc that the point stands for} */
    private RealMatrix slopes(Segment segment, SegmentValues values, int i) {
        double[] jacobian = new double[SIZE * VARIABLES];
        segment.load(equations, values, i, iterate.stretch());
        equations.jacobian(equations.light(), jacobian, 0);
        RealMatrix slopes = MatrixUtils.createRealMatrix(VARIABLES, SIZE);
        double arc = segment.span().length() * segment.rule().weight(i);
        for (int at = 0; at < jacobian.length; at++) {
            slopes.setEntry(at / SIZE, at % SIZE, arc * jacobian[at]);
        }
        return slopes;
    }

    private RealVector pathGradient(int k, int i) {
        double[] gradient = new double[SIZE];
        if (problem.path().node(k) == i) {
            problem.path()
                    .derivatives(k, iterate.values().get(k).states(), SIZE * i, gradient, new double[SIZE * SIZE]);
        }
        return new ArrayRealVector(gradient);
    }

    /** Weighs the error of each component by how much a transfer changes its state. */
    private void compare(SegmentValues values, int node, RealVector expected) {
        for (int r = 0; r < SIZE; r++) {
            double change =
                    r == State.TIME ? iterate.finalState()[r] : problem.scale().residual();
            double error = Math.abs(values.costates()[SIZE * node + r] - expected.getEntry(r));
            costateError = Math.max(costateError, error * change);
        }
    }

    private void addGains(Segment segment, SegmentValues values, RealVector[] pulls) {
        double[] prices = new double[segment.throttles()];
        for (int i = 0; i < pulls.length; i++) {
            byStretch += pulls[i].getEntry(STRETCH);
            // The rates are linear in the direction, so the best one is opposite to the pull.
            RealVector pull = pulls[i].getSubVector(DIRECTION, 3);
            gain += pull.getNorm() + pull.dotProduct(new ArrayRealVector(values.directions(), 3 * i, 3));
            if (prices.length > 0) {
                prices[segment.throttleAt(i)] += pulls[i].getEntry(THROTTLE);
            }
        }
        for (int i = 0; i < prices.length; i++) {
            double barrier = problem.cost().barrier() * segment.barrierWeight(i);
            double eta = values.throttles()[i];
            double best = Throttle.ofSlope(prices[i] / barrier);
            gain += prices[i] * (eta - best) - barrier * Math.log(eta * (1 - eta) / (best * (1 - best)));
        }
    }
}
