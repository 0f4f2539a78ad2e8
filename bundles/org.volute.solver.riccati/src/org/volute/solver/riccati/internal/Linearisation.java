package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Blocks.ROWS;
import static org.volute.solver.riccati.internal.Blocks.SQUARE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.volute.collocation.solver.PathTerm;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.Equations;

/**
 * The first derivatives of one segment: how its inner states and its last state depend on its {@link Columns}. They
 * follow from the differentiated collocation equations, (I - h A ⊗ J) Z = direct terms, solved block by block.
 */
final class Linearisation {
    /** Where the derivatives by the two turns, the throttle and θ start in a node's Jacobian. */
    static final int TURNS = ROWS * Equations.VARIABLES;

    static final int THROTTLE = ROWS * Equations.THROTTLE;
    static final int STRETCH = ROWS * Equations.STRETCH;

    private static final List<double[]> CLOSURES = IntStream.rangeClosed(2, Radau.MAX_POINTS)
            .mapToObj(points -> closure(Radau.of(points)))
            .toList();

    /** For each collocation point, the equations' Jacobian, then the two columns of the turns. */
    final double[][] jacobians = new double[Radau.MAX_POINTS][TURNS + 2 * ROWS];
    /** The two tangent vectors of each collocation point. */
    final double[] tangents = new double[6 * Radau.MAX_POINTS];
    /** For each inner point j, a block row of the system: the direct terms, then a square for each inner point. */
    final double[][] inner = new double[Radau.MAX_POINTS][ROWS * Columns.MAX + SQUARE * Radau.MAX_POINTS];

    /** The collocation point whose path cost is felt, or -1. */
    int pathNode;

    final double[] pathGradient = new double[ROWS];
    final double[] pathHessian = new double[SQUARE];

    /** The gradient of the terms by the state at each node, the last included; zero where none is felt. */
    final double[] termGradients = new double[ROWS * (Radau.MAX_POINTS + 1)];

    private final double[] square = new double[SQUARE];

    /**
     * {@return the weights c of Y(n) - Y(0) = c(0) h f(0) + Σ c(j) (Y(j) - Y(0))} The polynomial is fixed by those
     * values, so the last state needs no product with a Jacobian.
     */
    private static double[] closure(Radau rule) {
        int n = rule.points();
        RealMatrix known = MatrixUtils.createRealMatrix(n, n);
        RealVector weights = MatrixUtils.createRealVector(n);
        known.setEntry(0, 0, 1);
        for (int i = 0; i < n; i++) {
            weights.setEntry(i, rule.weight(i));
            for (int j = 1; j < n; j++) {
                known.setEntry(i, j, rule.integral(j, i));
            }
        }
        return new LUDecomposition(known).getSolver().solve(weights).toArray();
    }

    /** Linearises segment k. Afterwards {@code inner[j]} starts with the derivatives of state j. */
    void compute(Equations equations, Path path, int k, Stage stage) {
        Segment segment = path.problem.segments().get(k);
        int n = segment.points();
        int variables = Columns.controls(segment) + Columns.CARRIED;
        for (int j = 0; j < n; j++) {
            segment.load(equations, path.values[k], j, path.stretch);
            equations.jacobian(path.light(k, j), jacobians[j], 0);
            Columns.tangents(path.values[k].directions(), 3 * j, tangents, 6 * j);
            project(jacobians[j], 6 * j);
        }
        for (int j = 1; j < n; j++) {
            fill(segment, j, variables);
        }
        eliminate(n, variables);
        close(segment, variables, stage.transition);

        int node = path.problem.path().node(k);
        boolean felt = node >= 0
                && path.problem.path().derivatives(k, path.values[k].states(), ROWS * node, pathGradient, pathHessian);
        pathNode = felt ? node : -1;
        if (path.jumps.length > 0) {
            link(path, k, variables, stage);
        }
    }

    private void link(Path path, int k, int variables, Stage stage) {
        Segment segment = path.problem.segments().get(k);
        stage.links.clear();
        Arrays.fill(termGradients, 0);
        double[] gradient = new double[PathTerm.MAX_SIZE];
        double[] hessian = new double[PathTerm.MAX_SIZE * PathTerm.MAX_SIZE];
        for (Lanes.Placed placed : path.lanes.at(k)) {
            PathTerm term = placed.term();
            if (term.derivatives(path.sums[placed.index()], gradient, hessian)) {
                double[][] rows = new double[term.size()][variables];
                for (int c = 0; c < rows.length; c++) {
                    SegmentValues slopes = SegmentValues.of(segment);
                    rows[c][variables - 1] = term.addSlopes(k, path.values[k], path.stretch, c, slopes);
                    condense(segment, slopes, stage.transition, rows[c]);
                    for (int at = 0; at < slopes.states().length; at += ROWS) {
                        Blocks.add(gradient[c], slopes.states(), at, termGradients, at);
                    }
                }
                stage.links.add(new Link(placed, rows, gradient.clone(), hessian.clone()));
            }
        }
        System.arraycopy(termGradients, ROWS * segment.points(), path.jumps, ROWS * k, ROWS);
    }

    /** Adds derivatives by a segment's values to a row of those by its columns. */
    private void condense(Segment segment, SegmentValues slopes, double[] transition, double[] row) {
        int n = segment.points();
        int turns = Columns.turns(segment);
        Blocks.add(1, slopes.states(), 0, row, row.length - Columns.CARRIED);
        for (int j = 1; j <= n; j++) {
            if (Blocks.dot(slopes.states(), ROWS * j, slopes.states(), ROWS * j) > 0) {
                Blocks.addDots(1, slopes.states(), ROWS * j, j < n ? inner[j] : transition, 0, row.length, row, 0);
            }
        }
        for (int at = 0; at < 3 * turns; at++) {
            row[at / 3] += tangents[at] * slopes.directions()[at / 6 * 3 + at % 3];
        }
        for (int i = 0; i < segment.throttles(); i++) {
            row[turns + i] += slopes.throttles()[i];
        }
    }

    private void project(double[] jacobian, int basis) {
        int direction = ROWS * Equations.DIRECTION;
        for (int turn = 0; turn < 2; turn++) {
            int t = basis + 3 * turn;
            Blocks.set(tangents[t], jacobian, direction, jacobian, TURNS + ROWS * turn);
            Blocks.add(tangents[t + 1], jacobian, direction + ROWS, jacobian, TURNS + ROWS * turn);
            Blocks.add(tangents[t + 2], jacobian, direction + 2 * ROWS, jacobian, TURNS + ROWS * turn);
        }
    }

    private void fill(Segment segment, int j, int variables) {
        double[] row = inner[j];
        Arrays.fill(row, 0, ROWS * variables, 0);
        for (int i = 0; i < segment.points(); i++) {
            double weight = segment.span().length() * segment.rule().integral(j, i);
            addDirect(segment, i, weight, row);
            int block = i == 0 ? ROWS * (variables - Columns.CARRIED) : ROWS * variables + SQUARE * (i - 1);
            for (int column = 0; column < SQUARE; column += ROWS) {
                Blocks.set(i == 0 ? weight : -weight, jacobians[i], column, row, block + column);
            }
            if (i == 0 || i == j) {
                addIdentity(1, row, block);
            }
        }
    }

    /** Adds the rates' derivatives at point i by the controls and θ. */
    private void addDirect(Segment segment, int i, double weight, double[] out) {
        int turns = Columns.turns(segment);
        if (turns > 0) {
            Blocks.add(weight, jacobians[i], TURNS, out, ROWS * 2 * i);
            Blocks.add(weight, jacobians[i], TURNS + ROWS, out, ROWS * (2 * i + 1));
        }
        if (segment.throttles() > 0) {
            Blocks.add(weight, jacobians[i], THROTTLE, out, ROWS * (turns + segment.throttleAt(i)));
        }
        Blocks.add(weight, jacobians[i], STRETCH, out, ROWS * (turns + segment.throttles() + ROWS));
    }

    private static void addIdentity(double factor, double[] out, int block) {
        for (int r = 0; r < ROWS; r++) {
            out[block + (ROWS + 1) * r] += factor;
        }
    }

    /** Block Gauss-Jordan, from the last inner point to the first, so that the live columns are always the first ones. */
    private void eliminate(int n, int variables) {
        for (int p = n - 1; p >= 1; p--) {
            int live = variables + ROWS * (p - 1);
            System.arraycopy(inner[p], ROWS * live, square, 0, SQUARE);
            Blocks.invert(square);
            Blocks.multiply(square, inner[p], live, 0, inner[p]);
            for (int j = 1; j < n; j++) {
                if (j != p) {
                    for (int column = 0; column < SQUARE; column += ROWS) {
                        Blocks.set(-1, inner[j], ROWS * live + column, square, column);
                    }
                    Blocks.multiply(square, inner[p], live, 1, inner[j]);
                }
            }
        }
    }

    private void close(Segment segment, int variables, double[] transition) {
        double[] weights = CLOSURES.get(segment.points() - 2);
        int state = ROWS * (variables - Columns.CARRIED);
        double rest = 1;
        Arrays.fill(transition, 0, ROWS * variables, 0);
        for (int j = 1; j < segment.points(); j++) {
            rest -= weights[j];
            for (int column = 0; column < ROWS * variables; column += ROWS) {
                Blocks.add(weights[j], inner[j], column, transition, column);
            }
        }
        double first = weights[0] * segment.span().length();
        addDirect(segment, 0, first, transition);
        for (int column = 0; column < SQUARE; column += ROWS) {
            Blocks.add(first, jacobians[0], column, transition, state + column);
        }
        addIdentity(rest, transition, state);
    }

    /**
     * Carries the costate from the segment's end to its start, and leaves the gradient of all but the barrier in the
     * stage.
     */
    void pullBack(Segment segment, Stage stage, double[] costate) {
        int controls = Columns.controls(segment);
        int variables = controls + Columns.CARRIED;
        double[] gradient = stage.gradient;
        Arrays.fill(gradient, 0, variables, 0);
        Blocks.addDots(1, costate, 0, stage.transition, 0, variables, gradient, 0);
        if (pathNode == 0) {
            Blocks.add(1, pathGradient, 0, gradient, controls);
        } else if (pathNode > 0) {
            Blocks.addDots(1, pathGradient, 0, inner[pathNode], 0, variables, gradient, 0);
        }
        for (Link link : stage.links) {
            for (int c = 0; c < link.rows().length; c++) {
                for (int a = 0; a < variables; a++) {
                    gradient[a] += link.gradient()[c] * link.rows()[c][a];
                }
            }
        }
        System.arraycopy(gradient, controls, costate, 0, ROWS);
        Arrays.fill(gradient, controls, controls + ROWS, 0);
    }
}
