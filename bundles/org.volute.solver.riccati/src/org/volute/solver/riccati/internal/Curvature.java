package org.volute.solver.riccati.internal;

import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.solver.riccati.internal.Blocks.ROWS;

import java.util.Arrays;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;

/**
 * The second derivatives of one segment: the multipliers at its collocation points, then the Hessian of the Lagrangian
 * condensed onto its {@link Columns}.
 *
 * <p>It is exact at an optimum. Away from one, the curvature of a turn is taken as the length of the primer vector
 * rather than its part along the thrust, and the cross term of turn and throttle is left out; both keep it positive.
 */
final class Curvature {
    private static final int MAX_PASSES = 30;
    /** The lowest share of a point's time that counts in the throttle's damping, however dark the point is. */
    private static final double DARKEST = 0.01;

    private final Equations equations;
    /** The weight of each point's rates in the Lagrangian, and the multiplier of each inner point's equation. */
    private final double[] weights = new double[ROWS * Radau.MAX_POINTS];

    private final double[] multipliers = new double[ROWS * Radau.MAX_POINTS];
    private final double[] stateBlock = new double[Blocks.SQUARE];
    private final double[] product = new double[ROWS * Columns.MAX];
    private final double[] cross = new double[ROWS];

    Curvature(Equations equations) {
        this.equations = equations;
    }

    /** Completes the stage and the costates of segment k, whose last costate is known. */
    void compute(Path path, int k, Linearisation first, Stage stage) {
        Segment segment = path.problem.segments().get(k);
        SegmentValues values = path.values[k];
        int variables = Columns.controls(segment) + Columns.CARRIED;
        Blocks.add(1, first.termGradients, values.end(), values.costates(), values.end());
        solveAdjoint(segment, values, first);
        Arrays.fill(stage.hessian, 0, variables * variables, 0);
        Arrays.fill(stage.damping, 0);
        for (int j = 0; j < segment.points(); j++) {
            double share = segment.span().length() * segment.rule().weight(j);
            Blocks.set(1 / share, weights, ROWS * j, values.costates(), ROWS * j);
            segment.load(equations, values, j, path.stretch);
            double[] point = equations.hessian(path.light(k, j), weights, ROWS * j);
            setStateBlock(j, first, point);
            for (Link link : stage.links) {
                link.placed().term().addBend(k, values, path.stretch, j, link.gradient(), stateBlock);
            }
            addPoint(segment, j, first, point, stage.hessian);
            if (segment.span().throttle() != Throttle.OFF) {
                path.primers[Radau.MAX_POINTS * k + j] = addSphere(first.jacobians[j], j, variables, stage.hessian);
                addDamping(segment, values, j, path.light(k, j), share * equations.timeRate(), stage);
            }
        }
        for (int i = 0; i < segment.throttles(); i++) {
            int column = Columns.turns(segment) + i;
            double barrier = path.problem.cost().barrier() * segment.barrierWeight(i);
            double curvature = barrier * Columns.barrierCurvature(values.throttles()[i]);
            stage.gradient[column] -= barrier * Throttle.slope(values.throttles()[i]);
            stage.hessian[column * (variables + 1)] += curvature;
            stage.damping[column] += curvature;
        }
    }

    /** The adjoint of the collocation equations, by the same fixed-point iteration that solves them. */
    private void solveAdjoint(Segment segment, SegmentValues values, Linearisation first) {
        Radau rule = segment.rule();
        int n = rule.points();
        double h = segment.span().length();
        double[] costates = values.costates();
        double tolerance = 1e-8 * Math.sqrt(Blocks.dot(costates, values.end(), costates, values.end()));
        Arrays.fill(multipliers, 0);
        double change = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES && change > tolerance; pass++) {
            change = 0;
            for (int i = n - 1; i >= 0; i--) {
                Blocks.set(h * rule.weight(i), costates, values.end(), weights, ROWS * i);
                for (int j = 1; j < n; j++) {
                    Blocks.add(h * rule.integral(j, i), multipliers, ROWS * j, weights, ROWS * i);
                }
                change += i > 0 ? updateMultiplier(i, first) : 0;
            }
        }
    }

    private double updateMultiplier(int i, Linearisation first) {
        double change = 0;
        for (int r = 0; r < ROWS; r++) {
            double value = Blocks.dot(first.jacobians[i], ROWS * r, weights, ROWS * i)
                    + (i == first.pathNode ? first.pathGradient[r] : 0)
                    + first.termGradients[ROWS * i + r];
            change += Math.abs(value - multipliers[ROWS * i + r]);
            multipliers[ROWS * i + r] = value;
        }
        return change;
    }

    private void setStateBlock(int j, Linearisation first, double[] point) {
        for (int r = 0; r < ROWS; r++) {
            Blocks.set(1, point, VARIABLES * r, stateBlock, ROWS * r);
            if (j == first.pathNode) {
                Blocks.add(1, first.pathHessian, ROWS * r, stateBlock, ROWS * r);
            }
        }
    }

    private void addPoint(Segment segment, int j, Linearisation first, double[] point, double[] hessian) {
        int turns = Columns.turns(segment);
        int variables = Columns.controls(segment) + Columns.CARRIED;
        int stretch = variables - 1;
        addStates(j, first, variables, hessian);
        int byStretch = VARIABLES * Equations.STRETCH;
        for (int turn = 0; turns > 0 && turn < 2; turn++) {
            Arrays.fill(cross, 0);
            for (int axis = 0; axis < 3; axis++) {
                double component = first.tangents[6 * j + 3 * turn + axis];
                Blocks.add(component, point, VARIABLES * (Equations.DIRECTION + axis), cross, 0);
                hessian[(2 * j + turn) * variables + stretch] +=
                        component * point[byStretch + Equations.DIRECTION + axis];
            }
            addCross(j, first, 2 * j + turn, variables, hessian);
        }
        if (segment.throttles() > 0) {
            int column = turns + segment.throttleAt(j);
            Blocks.set(1, point, VARIABLES * Equations.THROTTLE, cross, 0);
            hessian[column * variables + stretch] += point[byStretch + Equations.THROTTLE];
            addCross(j, first, column, variables, hessian);
        }
        Blocks.set(1, point, byStretch, cross, 0);
        addCross(j, first, stretch, variables, hessian);
    }

    /** Adds Zᵀ H Z for the state block H. At the first point, Z only selects the state. */
    private void addStates(int j, Linearisation first, int variables, double[] hessian) {
        if (j == 0) {
            int state = variables - Columns.CARRIED;
            for (int r = 0; r < ROWS; r++) {
                Blocks.add(1, stateBlock, ROWS * r, hessian, (state + r) * variables + state);
            }
            return;
        }
        Blocks.multiply(stateBlock, first.inner[j], variables, 0, product);
        for (int a = 0; a < variables; a++) {
            Blocks.addDots(1, first.inner[j], ROWS * a, product, a, variables, hessian, a * variables);
        }
    }

    /** Adds the terms between the state at point j and one variable that acts there directly. */
    private void addCross(int j, Linearisation first, int column, int variables, double[] hessian) {
        int state = variables - Columns.CARRIED;
        for (int a = j == 0 ? state : 0; a < (j == 0 ? state + ROWS : variables); a++) {
            double term = j == 0 ? cross[a - state] : Blocks.dot(cross, 0, first.inner[j], ROWS * a);
            hessian[Math.min(a, column) * variables + Math.max(a, column)] += a == column ? 2 * term : term;
        }
    }

    private double addSphere(double[] jacobian, int j, int variables, double[] hessian) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double primer = Blocks.dot(jacobian, ROWS * (Equations.DIRECTION + axis), weights, ROWS * j);
            squared += primer * primer;
        }
        double length = Math.sqrt(squared) + Double.MIN_NORMAL;
        hessian[2 * j * (variables + 1)] += length;
        hessian[(2 * j + 1) * (variables + 1)] += length;
        return length;
    }

    /** Damps each control in proportion to the days of thrust that it governs. */
    private static void addDamping(
            Segment segment, SegmentValues values, int j, double light, double days, Stage stage) {
        double paced = days * segment.span().pace();
        stage.damping[2 * j] = paced * Math.max(light, 1e-10) * segment.throttle(values, j);
        stage.damping[2 * j + 1] = stage.damping[2 * j];
        if (segment.throttles() > 0) {
            stage.damping[Columns.turns(segment) + segment.throttleAt(j)] += paced * Math.max(light, DARKEST);
        }
    }
}
