package org.volute.collocation.internal.mesh;

import static org.volute.collocation.internal.mesh.Vectors.dot;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * The costates of a solved mesh, worked back from its terminal multipliers by the discrete adjoint of the collocation
 * equations (Garg et al., 2011). It does not read the solver's costates.
 */
public final class Adjoint {
    /** The equations of a segment are solved by iteration, which gains a digit or more with each pass. */
    private static final int MAX_PASSES = 30;

    private final MeshProblem problem;
    private final Iterate iterate;
    private final Equations equations;
    /** For each segment, the costates at its collocation points. */
    private final double[][] costates;

    private final double[][] jacobians = new double[Radau.MAX_POINTS][SIZE * Equations.VARIABLES];
    /** The multiplier of each point's collocation equation. */
    private final double[][] multipliers = new double[Radau.MAX_POINTS][SIZE];

    private final double[] pathGradient = new double[SIZE];
    private final double[] pathHessian = new double[SIZE * SIZE];
    private double slopeByStretch;

    /** Sweeps back over the whole mesh. */
    public Adjoint(MeshProblem problem, Iterate iterate, double[] nu) {
        this.problem = problem;
        this.iterate = iterate;
        equations = problem.equations();
        costates = new double[problem.segments().size()][];
        double[][] gradients = problem.terminal()
                .expand(iterate.finalState(), 0, iterate.stretch())
                .gradients();
        double[] end = MatrixUtils.createRealMatrix(gradients).preMultiply(Arrays.copyOf(nu, gradients.length));
        slopeByStretch = end[SIZE];
        end[State.TIME] += problem.cost().time();
        end[State.MASS] -= problem.cost().mass();
        for (int k = costates.length - 1; k >= 0; k--) {
            pullBack(k, end);
        }
    }

    /** {@return the derivative of the Lagrangian by θ, which is zero at an optimum} */
    public double slopeByStretch() {
        return slopeByStretch;
    }

    /** Finds the costates of segment k from the one at its end, and replaces that by the one at its start. */
    private void pullBack(int k, double[] end) {
        Segment segment = problem.segments().get(k);
        SegmentValues values = iterate.values().get(k);
        Radau rule = segment.rule();
        int n = rule.points();
        for (int i = 0; i < n; i++) {
            segment.load(equations, values, i, iterate.stretch());
            equations.jacobian(segment.span().throttle() == Throttle.OFF ? 0 : equations.light(), jacobians[i], 0);
            Arrays.fill(multipliers[i], 0);
        }
        int node = problem.path().node(k);
        boolean limited =
                node >= 0 && problem.path().derivatives(k, values.states(), SIZE * node, pathGradient, pathHessian);
        double[] lambda = new double[SIZE * n];
        double tolerance = 1e-9 * Math.sqrt(dot(end, 0, end, 0));
        double change = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES && change > tolerance; pass++) {
            change = 0;
            for (int i = n - 1; i >= 0; i--) {
                System.arraycopy(end, 0, lambda, SIZE * i, SIZE);
                for (int j = 1; j < n; j++) {
                    double weight = rule.integral(j, i) / rule.weight(i);
                    for (int r = 0; r < SIZE; r++) {
                        lambda[SIZE * i + r] += weight * multipliers[j][r];
                    }
                }
                for (int r = 0; r < SIZE; r++) {
                    double value = arc(segment, i) * dot(jacobians[i], SIZE * r, lambda, SIZE * i)
                            + (limited && i == node ? pathGradient[r] : 0);
                    change += Math.abs(value - multipliers[i][r]);
                    multipliers[i][r] = value;
                }
            }
        }
        for (int i = 0; i < n; i++) {
            slopeByStretch += arc(segment, i) * dot(jacobians[i], SIZE * Equations.STRETCH, lambda, SIZE * i);
            for (int r = 0; r < SIZE; r++) {
                end[r] += multipliers[i][r];
            }
        }
        costates[k] = lambda;
    }

    /**
     * {@return for each collocation point of a segment, the change of the Lagrangian in a day of sunlight} It has four
     * parts: by each component of the thrust vector, which is minus the primer vector, and by the thrust's size.
     */
    public double[][] prices(int k) {
        Segment segment = problem.segments().get(k);
        double[][] prices = new double[segment.points()][4];
        for (int i = 0; i < prices.length; i++) {
            segment.load(equations, iterate.values().get(k), i, iterate.stretch());
            double switching = equations.steer(costates[k], SIZE * i, prices[i], 0);
            prices[i][3] = -costates[k][SIZE * i + State.MASS] * problem.model().massRate();
            for (int axis = 0; axis < 3; axis++) {
                prices[i][axis] *= switching - prices[i][3];
            }
        }
        return prices;
    }

    private static double arc(Segment segment, int point) {
        return segment.span().length() * segment.rule().weight(point);
    }
}
