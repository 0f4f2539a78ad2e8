package org.volute.solver.ipopt.internal;

import static org.volute.dynamics.Equations.DIRECTION;
import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Terminal;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.State;

/**
 * A mesh problem as one sparse program, laid out by {@link Indices}, with exact first and second derivatives. Not
 * thread-safe.
 *
 * <p>The paper leaves the length of w open below 1. An interior-point method then drives it to 0, the centre of
 * |w|² ≤ 1, where q is singular. So the cost has a term that holds |w| at {@link #REST}. It is zero at every optimum.
 */
final class Program {
    /** The length at which w rests. */
    static final double REST = 0.7;

    /** Takes the entries of a sparse matrix, in an order that never changes. Entries at the same place add up. */
    @FunctionalInterface
    interface Entries {
        void add(int row, int column, double value);
    }

    private final MeshProblem problem;
    private final Indices at;
    private final Unknowns unknowns;
    private final double[] springs;
    private final PointRates point;
    private final int[] columns = new int[VARIABLES];
    private final double[] weights = new double[SIZE];
    private final double[] pathGradient = new double[SIZE];
    private final double[] pathHessian = new double[SIZE * SIZE];

    Program(MeshProblem problem, Indices indices, Scaling scaling) {
        this.problem = problem;
        at = indices;
        unknowns = new Unknowns(problem, indices);
        springs = new double[indices.variables];
        Arrays.setAll(springs, v -> scaling.variables[v] * scaling.variables[v] / scaling.cost);
        point = new PointRates(problem.equations());
    }

    double objective(double[] x) {
        double sum = problem.finalCost(x, at.finalState);
        for (int k = 0; k < problem.segments().size(); k++) {
            sum += problem.runningCost(k, unknowns.read(x, k));
            for (int j = 0; at.thrusts(k) && j < segment(k).points(); j++) {
                double excess = Unknowns.length(x, at.direction(k, j)) - REST;
                sum += springs[at.direction(k, j)] * excess * excess / 2;
            }
        }
        return sum;
    }

    void gradient(double[] x, double[] out) {
        Arrays.fill(out, 0);
        out[at.finalState + State.TIME] = problem.cost().time();
        out[at.finalState + State.MASS] = -problem.cost().mass();
        for (int k = 0; k < problem.segments().size(); k++) {
            int guarded = pathDerivatives(x, k);
            for (int r = 0; guarded != Indices.NONE && r < SIZE; r++) {
                out[guarded + r] = pathGradient[r];
            }
            for (int i = 0; i < segment(k).throttles(); i++) {
                out[at.throttle(k, i)] = -barrier(k, i) * Throttle.slope(x[at.throttle(k, i)]);
            }
            for (int j = 0; at.thrusts(k) && j < segment(k).points(); j++) {
                int w = at.direction(k, j);
                double pull = springs[w] * (1 - REST / Unknowns.length(x, w));
                for (int axis = 0; axis < 3; axis++) {
                    out[w + axis] = pull * x[w + axis];
                }
            }
        }
    }

    void constraints(double[] x, double[] out) {
        for (int k = 0; k < problem.segments().size(); k++) {
            SegmentValues values = unknowns.read(x, k);
            double[] y = values.states();
            for (int i = 0; i < segment(k).points(); i++) {
                double arc = load(x, k, values, i);
                double[] rates = point.rates();
                double[] factors = Differences.of(segment(k).rule(), i);
                for (int r = 0; r < SIZE; r++) {
                    double defect = arc * rates[r];
                    for (int j = 1; j < factors.length; j++) {
                        defect -= factors[j] * (y[SIZE * j + r] - y[r]);
                    }
                    out[at.state(k, i) + r] = defect;
                }
                if (at.thrusts(k)) {
                    out[at.norm(k, i)] = Math.pow(Unknowns.length(x, at.direction(k, i)), 2);
                }
            }
        }
        System.arraycopy(terminal(x).values(), 0, out, at.terminal, at.rows - at.terminal);
    }

    /** {@return the norm of the defects and the terminal residuals} */
    double infeasibility(double[] x) {
        double[] rows = new double[at.rows];
        constraints(x, rows);
        Arrays.fill(rows, at.finalState, at.terminal, 0);
        return new ArrayRealVector(rows, false).getNorm();
    }

    void jacobian(double[] x, Entries out) {
        for (int k = 0; k < problem.segments().size(); k++) {
            SegmentValues values = unknowns.read(x, k);
            for (int i = 0; i < segment(k).points(); i++) {
                defectJacobian(k, i, load(x, k, values, i), out);
                for (int axis = 0; at.thrusts(k) && axis < 3; axis++) {
                    out.add(at.norm(k, i), at.direction(k, i) + axis, 2 * x[at.direction(k, i) + axis]);
                }
            }
        }
        double[][] gradients = terminal(x).gradients();
        for (int row = 0; row < gradients.length; row++) {
            for (int v = 0; v < Terminal.VARIABLES; v++) {
                out.add(at.terminal + row, at.ofTerminal(v), gradients[row][v]);
            }
        }
    }

    private void defectJacobian(int k, int i, double arc, Entries out) {
        double[] jacobian = point.jacobian();
        double[] factors = Differences.of(segment(k).rule(), i);
        for (int r = 0; r < SIZE; r++) {
            int row = at.state(k, i) + r;
            for (int j = 0; j < factors.length; j++) {
                out.add(row, at.state(k, j) + r, (j == i ? arc * jacobian[SIZE * r + r] : 0) - factors[j]);
            }
            for (int v = 0; v < VARIABLES; v++) {
                if (v != r && columns[v] != Indices.NONE) {
                    out.add(row, columns[v], arc * jacobian[SIZE * v + r]);
                }
            }
        }
    }

    /** Gives the lower triangle of the second derivatives of costFactor × cost + multipliers · rows. */
    void hessian(double[] x, double costFactor, double[] multipliers, Entries out) {
        for (int k = 0; k < problem.segments().size(); k++) {
            SegmentValues values = unknowns.read(x, k);
            for (int i = 0; i < segment(k).points(); i++) {
                double arc = load(x, k, values, i);
                for (int r = 0; r < SIZE; r++) {
                    weights[r] = arc * multipliers[at.state(k, i) + r];
                }
                double[] hessian = point.hessian(weights);
                if (at.thrusts(k)) {
                    addLength(x, at.direction(k, i), costFactor, multipliers[at.norm(k, i)], hessian);
                }
                for (int v = 0; v < VARIABLES; v++) {
                    for (int w = 0; columns[v] != Indices.NONE && w <= v; w++) {
                        if (columns[w] != Indices.NONE) {
                            out.add(columns[v], columns[w], hessian[VARIABLES * v + w]);
                        }
                    }
                }
            }
            runningHessian(x, k, costFactor, out);
        }
        double[][] hessians = terminal(x).hessians();
        for (int v = 0; v < Terminal.VARIABLES; v++) {
            for (int w = 0; w <= v; w++) {
                double sum = 0;
                for (int row = 0; row < hessians.length; row++) {
                    sum += multipliers[at.terminal + row] * hessians[row][Terminal.VARIABLES * v + w];
                }
                out.add(at.ofTerminal(v), at.ofTerminal(w), sum);
            }
        }
    }

    /** Adds what depends on |w| alone, its spring and its row, to a point's second derivatives. */
    private void addLength(double[] x, int w, double costFactor, double multiplier, double[] hessian) {
        double length = Unknowns.length(x, w);
        double spring = costFactor * springs[w];
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                hessian[VARIABLES * (DIRECTION + a) + DIRECTION + b] +=
                        spring * REST * x[w + a] * x[w + b] / (length * length * length)
                                + (a == b ? spring * (1 - REST / length) + 2 * multiplier : 0);
            }
        }
    }

    private void runningHessian(double[] x, int k, double costFactor, Entries out) {
        for (int i = 0; i < segment(k).throttles(); i++) {
            double eta = x[at.throttle(k, i)];
            double bend = 1 / (eta * eta) + 1 / ((1 - eta) * (1 - eta));
            out.add(at.throttle(k, i), at.throttle(k, i), costFactor * barrier(k, i) * bend);
        }
        int guarded = pathDerivatives(x, k);
        for (int v = 0; guarded != Indices.NONE && v < SIZE; v++) {
            for (int w = 0; w <= v; w++) {
                out.add(guarded + v, guarded + w, costFactor * pathHessian[SIZE * v + w]);
            }
        }
    }

    /** Works out the derivatives of segment k's path cost, and returns the state that they are by. */
    private int pathDerivatives(double[] x, int k) {
        int node = problem.path().node(k);
        if (node < 0) {
            return Indices.NONE;
        }
        if (!problem.path().derivatives(k, x, at.state(k, node), pathGradient, pathHessian)) {
            Arrays.fill(pathGradient, 0);
            Arrays.fill(pathHessian, 0);
        }
        return at.state(k, node);
    }

    /** Moves to point i of segment k, and returns the factor of its rates in its defects. */
    private double load(double[] x, int k, SegmentValues values, int i) {
        Segment segment = segment(k);
        point.load(segment, values, i, x[at.stretch], at.thrusts(k) ? Unknowns.length(x, at.direction(k, i)) : 1);
        at.ofPoint(k, i, columns);
        return segment.span().length() * segment.rule().weight(i);
    }

    private Terminal.Expansion terminal(double[] x) {
        return problem.terminal().expand(x, at.finalState, x[at.stretch]);
    }

    private double barrier(int k, int variable) {
        return problem.cost().barrier() * segment(k).barrierWeight(variable);
    }

    private Segment segment(int k) {
        return problem.segments().get(k);
    }
}
