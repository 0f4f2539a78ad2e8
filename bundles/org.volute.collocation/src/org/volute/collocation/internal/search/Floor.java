package org.volute.collocation.internal.search;

import static org.volute.dynamics.State.EX;
import static org.volute.dynamics.State.EY;
import static org.volute.dynamics.State.RHO;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.PathCost;
import org.volute.collocation.solver.Segment;
import org.volute.core.TransferProblem;

/**
 * The altitude limit, as an augmented Lagrangian with one term at each lowest point of the path. The term looks at the
 * osculating periapsis there, because the radius at the nodes alone would miss a dip between them.
 */
final class Floor implements PathCost {
    /** The floor is raised by this (m) where the end orbits allow, and may be broken by as much. */
    static final double MARGIN = 200;

    private final Mesh mesh;
    private final double radius;
    private final double stiffness;
    private final int[] nodes;
    private final double[] multipliers;

    /**
     * Marks the lowest points of a mesh.
     *
     * @param pushes the multipliers of an earlier solve, by τ
     */
    Floor(TransferProblem problem, Mesh mesh, double stiffness, NavigableMap<Double, Double> pushes) {
        this.mesh = mesh;
        this.radius = raisedRadius(problem) / problem.body().radius();
        this.stiffness = stiffness;
        nodes = new int[mesh.segments().size()];
        multipliers = new double[nodes.length];
        Arrays.fill(nodes, -1);
        double before = 0;
        double last = 0;
        for (int k = 0; k < nodes.length; k++) {
            for (int j = 0; j < mesh.segments().get(k).points(); j++) {
                double r = mesh.segments().get(k).radius(mesh.values().get(k), j);
                if (last < before && last <= r) {
                    int owner = j > 0 ? k : k - 1;
                    mark(owner, j > 0 ? j - 1 : mesh.segments().get(owner).points() - 1, pushes);
                }
                before = last;
                last = r;
            }
        }
    }

    private static double raisedRadius(TransferProblem problem) {
        double floor = problem.body().radius() + problem.minAltitude();
        double lowestEnd = Math.min(
                problem.departure().orbit().periapsisRadius(),
                problem.target().semiMajorAxis().orElse(Double.POSITIVE_INFINITY)
                        * (1 - problem.target().eccentricity().orElse(0)));
        return Math.max(floor, Math.min(floor + MARGIN, lowestEnd));
    }

    private void mark(int k, int j, NavigableMap<Double, Double> pushes) {
        // Past the latus rectum a low point is no periapsis, and the osculating one says nothing about it.
        if (mesh.segments().get(k).radius(mesh.values().get(k), j)
                <= mesh.values().get(k).states()[SIZE * j + RHO]) {
            nodes[k] = j;
            Map.Entry<Double, Double> near = pushes.ceilingEntry(tau(k) - 1);
            multipliers[k] = near != null && near.getKey() < tau(k) + 1 ? near.getValue() : 0;
        }
    }

    private double tau(int k) {
        Segment segment = mesh.segments().get(k);
        return segment.span().start() + segment.span().length() * segment.rule().node(nodes[k]);
    }

    /** {@return the deepest dip of the marked points below the raised floor, in radii; negative if there is none} */
    double worstDip() {
        double worst = -1;
        for (int k = 0; k < nodes.length; k++) {
            worst = nodes[k] < 0
                    ? worst
                    : Math.max(worst, dip(mesh.values().get(k).states(), SIZE * nodes[k]));
        }
        return worst;
    }

    /** {@return the multipliers for the next solve, by τ} */
    NavigableMap<Double, Double> pushes() {
        NavigableMap<Double, Double> pushes = new TreeMap<>();
        for (int k = 0; k < nodes.length; k++) {
            double push = nodes[k] < 0 ? 0 : push(k, mesh.values().get(k).states(), SIZE * nodes[k]);
            if (push > 0) {
                pushes.put(tau(k), push);
            }
        }
        return pushes;
    }

    private static double eccentricity(double[] y, int at) {
        return Math.sqrt(y[at + EX] * y[at + EX] + y[at + EY] * y[at + EY] + 1e-10);
    }

    private double dip(double[] y, int at) {
        return radius * (1 + eccentricity(y, at)) / y[at + RHO] - 1;
    }

    private double push(int k, double[] y, int at) {
        return Math.max(0, multipliers[k] + stiffness * dip(y, at));
    }

    private double pace(int k) {
        return mesh.segments().get(k).span().pace();
    }

    @Override
    public int node(int segment) {
        return nodes[segment];
    }

    @Override
    public double value(int segment, double[] y, int at) {
        double push = push(segment, y, at);
        return pace(segment) * (push * push - multipliers[segment] * multipliers[segment]) / (2 * stiffness);
    }

    @Override
    public boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian) {
        double push = pace(segment) * push(segment, y, at);
        if (push == 0) {
            return false;
        }
        double e = eccentricity(y, at);
        double ratio = radius / y[at + RHO];
        Arrays.fill(gradient, 0);
        Arrays.fill(hessian, 0);
        gradient[RHO] = -ratio * (1 + e) / y[at + RHO];
        gradient[EX] = ratio * y[at + EX] / e;
        gradient[EY] = ratio * y[at + EY] / e;
        for (int v = RHO; v <= EY; v++) {
            for (int w = RHO; w <= EY; w++) {
                double bend = v == RHO || w == RHO
                        ? -(v == w ? 2 : 1) * gradient[v + w] / y[at + RHO]
                        : ratio / e * ((v == w ? 1 : 0) - y[at + v] * y[at + w] / (e * e));
                hessian[SIZE * v + w] = pace(segment) * stiffness * gradient[v] * gradient[w] + push * bend;
            }
        }
        for (int v = RHO; v <= EY; v++) {
            gradient[v] *= push;
        }
        return true;
    }
}
