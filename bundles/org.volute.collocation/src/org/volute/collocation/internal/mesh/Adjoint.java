package org.volute.collocation.internal.mesh;

import static org.volute.collocation.internal.mesh.Vectors.dot;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.PathTerm;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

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
    /** For each segment, the costates at its nodes. */
    private final double[][] costates;

    private final double[][] jacobians = new double[Radau.MAX_POINTS][SIZE * Equations.VARIABLES];
    /** The multiplier of each point's collocation equation. */
    private final double[][] multipliers = new double[Radau.MAX_POINTS][SIZE];

    private final double[] pathGradient = new double[SIZE];
    private final double[] pathHessian = new double[SIZE * SIZE];

    /** The gradient of the program's terms, by the values of each segment that has a part in one that is felt. */
    private final Map<Integer, SegmentValues> termSlopes = new HashMap<>();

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
        problem.terms().forEach(this::differentiate);
        end[State.TIME] += problem.cost().time();
        end[State.MASS] -= problem.cost().mass();
        for (int k = costates.length - 1; k >= 0; k--) {
            pullBack(k, end);
        }
    }

    private void differentiate(PathTerm term) {
        double[] gradient = new double[PathTerm.MAX_SIZE];
        if (!term.derivatives(
                term.sum(iterate.values(), iterate.stretch()),
                gradient,
                new double[gradient.length * gradient.length])) {
            return;
        }
        for (int k = term.first(); k <= term.last(); k++) {
            Segment segment = problem.segments().get(k);
            SegmentValues sum = termSlopes.computeIfAbsent(k, key -> SegmentValues.of(segment));
            for (int c = 0; c < term.size(); c++) {
                SegmentValues slopes = SegmentValues.of(segment);
                double factor = gradient[c];
                slopeByStretch += factor * term.addSlopes(k, iterate.values().get(k), iterate.stretch(), c, slopes);
                Arrays.setAll(sum.states(), i -> sum.states()[i] + factor * slopes.states()[i]);
                Arrays.setAll(sum.directions(), i -> sum.directions()[i] + factor * slopes.directions()[i]);
            }
        }
    }

    /** {@return the path of the iterate's mesh, with these costates} */
    public Source path(Mesh mesh) {
        List<SegmentValues> values = IntStream.range(0, costates.length)
                .mapToObj(k -> {
                    SegmentValues own = iterate.values().get(k);
                    return new SegmentValues(own.states(), own.directions(), own.throttles(), costates[k]);
                })
                .toList();
        return mesh.with(values, iterate.stretch()).source();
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
        double[] lambda = new double[SIZE * (n + 1)];
        double[] byTerms = termSlopes.containsKey(k) ? termSlopes.get(k).states() : new double[lambda.length];
        Arrays.setAll(end, r -> r < SIZE ? end[r] + byTerms[SIZE * n + r] : 0);
        System.arraycopy(end, 0, lambda, SIZE * n, SIZE);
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
                            + (limited && i == node ? pathGradient[r] : 0)
                            + byTerms[SIZE * i + r];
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
            if (termSlopes.containsKey(k)) {
                tether(k, i, prices[i]);
            }
        }
        return prices;
    }

    /**
     * Adds the pull of the terms on a point's direction, across it. Along it, the price stays that of the thrust as it
     * points: a direction that is tied to its neighbours cannot turn over alone.
     */
    private void tether(int k, int i, double[] price) {
        Segment segment = problem.segments().get(k);
        SegmentValues values = iterate.values().get(k);
        Vector3D pull = new Vector3D(Arrays.copyOfRange(termSlopes.get(k).directions(), 3 * i, 3 * i + 3));
        if (pull.getNorm() > 0) {
            double stretch = segment.span().stretch() == Stretch.NONE ? 1 : 1 + iterate.stretch();
            double days =
                    arc(segment, i) * stretch * equations.timeRate() * equations.light() * segment.throttle(values, i);
            Vector3D q = new Vector3D(Arrays.copyOfRange(values.directions(), 3 * i, 3 * i + 3));
            Vector3D own = new Vector3D(price[0], price[1], price[2]);
            Vector3D whole = own.add(1 / days, pull);
            double along = own.dotProduct(q);
            System.arraycopy(
                    whole.add(Math.min(0, along) - whole.dotProduct(q), q).toArray(), 0, price, 0, 3);
            price[3] += Math.max(0, along);
        }
    }

    private static double arc(Segment segment, int point) {
        return segment.span().length() * segment.rule().weight(point);
    }
}
