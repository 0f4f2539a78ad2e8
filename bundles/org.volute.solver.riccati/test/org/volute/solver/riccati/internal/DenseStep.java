package org.volute.solver.riccati.internal;

import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Terminal;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * The Newton step from the whole KKT matrix and one LU decomposition, with no condensing and no recursion. The columns
 * are all states, then all controls, then θ; the rows are one for each state, then the terminal ones.
 */
final class DenseStep {
    private final Path path;
    private final MeshProblem problem;
    private final Equations equations;
    private final int[] firstState;
    private final int[] firstControl;
    private final int states;
    private final int theta;
    private final RealMatrix constraints;
    private final RealMatrix hessian;
    private final RealVector residuals;
    private final RealVector gradient;

    /** The multipliers of the collocation equations, and the solution of the KKT system. */
    final RealVector adjoint;

    final RealVector solution;

    DenseStep(Path path, double[] multipliers, double penalty, double damping, double stretchDamping) {
        this.path = path;
        this.problem = path.problem;
        this.equations = problem.equations();
        int count = path.values.length;
        firstState = new int[count + 1];
        firstControl = new int[count + 1];
        for (int k = 0; k < count; k++) {
            firstState[k + 1] = firstState[k] + path.values[k].states().length;
        }
        states = firstState[count];
        firstControl[0] = states;
        for (int k = 0; k < count; k++) {
            firstControl[k + 1] =
                    firstControl[k] + Columns.controls(problem.segments().get(k));
        }
        theta = firstControl[count];
        constraints = MatrixUtils.createRealMatrix(states + multipliers.length, theta + 1);
        hessian = MatrixUtils.createRealMatrix(theta + 1, theta + 1);
        residuals = MatrixUtils.createRealVector(states + multipliers.length);
        gradient = MatrixUtils.createRealVector(theta + 1);
        for (int k = 0; k < count; k++) {
            addFirstOrder(k);
        }
        RealVector penaltyGradient = addTerminal(multipliers, penalty);
        RealMatrix byStates = constraints.getSubMatrix(0, states - 1, 0, states - 1);
        adjoint = new LUDecomposition(byStates.transpose())
                .getSolver()
                .solve(gradient.getSubVector(0, states).mapMultiply(-1));
        for (int k = 0; k < count; k++) {
            addSecondOrder(k, damping);
        }
        hessian.addToEntry(theta, theta, stretchDamping);

        int size = theta + 1 + residuals.getDimension();
        RealMatrix kkt = MatrixUtils.createRealMatrix(size, size);
        kkt.setSubMatrix(hessian.getData(), 0, 0);
        kkt.setSubMatrix(constraints.getData(), theta + 1, 0);
        kkt.setSubMatrix(constraints.transpose().getData(), 0, theta + 1);
        solution = new LUDecomposition(kkt, 0)
                .getSolver()
                .solve(gradient.add(penaltyGradient).append(residuals).mapMultiply(-1));
    }

    double stretch() {
        return solution.getEntry(theta);
    }

    double[] multipliers() {
        return solution.getSubVector(theta + 1 + states, problem.terminal().size())
                .toArray();
    }

    double[] firstState(int k) {
        return solution.getSubVector(firstState[k], SIZE).toArray();
    }

    double[] controls(int k) {
        return Arrays.copyOfRange(solution.toArray(), firstControl[k], firstControl[k + 1]);
    }

    double[] lastCostate(int k) {
        return adjoint.getSubVector(firstState[k + 1] - SIZE, SIZE).toArray();
    }

    /** {@return the derivative of a point's 13 variables by the columns} */
    private RealMatrix chain(int k, int j) {
        Segment segment = problem.segments().get(k);
        RealMatrix chain = MatrixUtils.createRealMatrix(VARIABLES, theta + 1);
        for (int r = 0; r < SIZE; r++) {
            chain.setEntry(r, firstState[k] + SIZE * j + r, 1);
        }
        double[] tangents = new double[6];
        Columns.tangents(path.values[k].directions(), 3 * j, tangents, 0);
        for (int i = 0; i < 6 && Columns.turns(segment) > 0; i++) {
            chain.setEntry(Equations.DIRECTION + i % 3, firstControl[k] + 2 * j + i / 3, tangents[i]);
        }
        if (segment.throttles() > 0) {
            chain.setEntry(Equations.THROTTLE, firstControl[k] + Columns.turns(segment) + segment.throttleAt(j), 1);
        }
        chain.setEntry(Equations.STRETCH, theta, 1);
        return chain;
    }

    private RealMatrix jacobian(int k, int j) {
        double[] flat = new double[SIZE * VARIABLES];
        problem.segments().get(k).load(equations, path.values[k], j, path.stretch);
        equations.jacobian(equations.light(), flat, 0);
        return matrix(flat, VARIABLES, SIZE).transpose();
    }

    private static RealMatrix matrix(double[] flat, int rows, int columns) {
        double[][] data = new double[rows][];
        Arrays.setAll(data, r -> Arrays.copyOfRange(flat, columns * r, columns * (r + 1)));
        return MatrixUtils.createRealMatrix(data);
    }

    private void addFirstOrder(int k) {
        Segment segment = problem.segments().get(k);
        SegmentValues values = path.values[k];
        int first = firstState[k];
        for (int i = 0; i < values.states().length; i++) {
            constraints.addToEntry(first + i, first + i, -1);
            if (i >= SIZE) {
                constraints.addToEntry(first + i, first + i % SIZE, 1);
            } else if (k > 0) {
                constraints.addToEntry(first + i, first - SIZE + i, 1);
                residuals.setEntry(
                        first + i, path.values[k - 1].states()[path.values[k - 1].end() + i] - values.states()[i]);
            }
        }
        for (int i = 0; i < segment.points(); i++) {
            RealMatrix rates = jacobian(k, i).multiply(chain(k, i));
            for (int row = SIZE; row < values.states().length; row++) {
                double weight = segment.span().length() * segment.rule().integral(row / SIZE, i);
                constraints.setRowVector(
                        first + row,
                        constraints.getRowVector(first + row).combine(1, weight, rates.getRowVector(row % SIZE)));
            }
        }
        int node = problem.path().node(k);
        double[] slope = new double[SIZE];
        double[] bend = new double[SIZE * SIZE];
        if (node >= 0 && problem.path().derivatives(k, values.states(), SIZE * node, slope, bend)) {
            gradient.setSubVector(first + SIZE * node, MatrixUtils.createRealVector(slope));
            hessian.setSubMatrix(matrix(bend, SIZE, SIZE).getData(), first + SIZE * node, first + SIZE * node);
        }
        for (int i = 0; i < segment.throttles(); i++) {
            double eta = values.throttles()[i];
            gradient.addToEntry(
                    throttle(k, i), -problem.cost().barrier() * segment.barrierWeight(i) * (1 / eta - 1 / (1 - eta)));
        }
    }

    private int throttle(int k, int i) {
        return firstControl[k] + Columns.turns(problem.segments().get(k)) + i;
    }

    private RealVector addTerminal(double[] multipliers, double penalty) {
        RealVector penaltyGradient = MatrixUtils.createRealVector(theta + 1);
        gradient.addToEntry(states - SIZE + State.TIME, problem.cost().time());
        gradient.addToEntry(states - SIZE + State.MASS, -problem.cost().mass());
        for (int row = 0; row < multipliers.length; row++) {
            double[] normal = path.terminal.gradients()[row];
            residuals.setEntry(states + row, path.terminal.values()[row]);
            for (int v = 0; v < Terminal.VARIABLES; v++) {
                int column = v < SIZE ? states - SIZE + v : theta;
                constraints.setEntry(states + row, column, normal[v]);
                gradient.addToEntry(column, multipliers[row] * normal[v]);
                penaltyGradient.addToEntry(column, penalty * path.terminal.values()[row] * normal[v]);
                for (int w = 0; w < Terminal.VARIABLES; w++) {
                    double bend = multipliers[row] * path.terminal.hessians()[row][Terminal.VARIABLES * v + w];
                    hessian.addToEntry(
                            column, w < SIZE ? states - SIZE + w : theta, bend + penalty * normal[v] * normal[w]);
                }
            }
        }
        return penaltyGradient;
    }

    /** With the model's two changes: the sphere's curvature is the primer's length, and turn × throttle is left out. */
    private void addSecondOrder(int k, double damping) {
        Segment segment = problem.segments().get(k);
        for (int i = 0; i < segment.points(); i++) {
            double[] weights = new double[SIZE];
            for (int row = SIZE; row < SIZE * (segment.points() + 1); row++) {
                weights[row % SIZE] += segment.span().length()
                        * segment.rule().integral(row / SIZE, i)
                        * adjoint.getEntry(firstState[k] + row);
            }
            double primer = jacobian(k, i)
                    .preMultiply(MatrixUtils.createRealVector(weights))
                    .getSubVector(Equations.DIRECTION, 3)
                    .getNorm();
            RealMatrix point = matrix(equations.hessian(equations.light(), weights, 0), VARIABLES, VARIABLES);
            double days = segment.span().length() * segment.rule().weight(i) * equations.timeRate();
            for (int axis = Equations.DIRECTION; axis < Equations.THROTTLE; axis++) {
                point.setEntry(axis, Equations.THROTTLE, 0);
                point.setEntry(Equations.THROTTLE, axis, 0);
                point.setEntry(
                        axis, axis, primer + damping * days * equations.light() * segment.throttle(path.values[k], i));
            }
            point.addToEntry(
                    Equations.THROTTLE, Equations.THROTTLE, damping * days * Math.max(equations.light(), 0.01));
            RealMatrix chain = chain(k, i);
            hessian.setSubMatrix(
                    hessian.add(chain.transposeMultiply(point.multiply(chain))).getData(), 0, 0);
        }
        for (int i = 0; i < segment.throttles() && segment.span().throttle() != Throttle.OFF; i++) {
            double eta = path.values[k].throttles()[i];
            double bend =
                    problem.cost().barrier() * segment.barrierWeight(i) * (Math.pow(eta, -2) + Math.pow(1 - eta, -2));
            hessian.addToEntry(throttle(k, i), throttle(k, i), (1 + damping) * bend);
        }
    }
}
