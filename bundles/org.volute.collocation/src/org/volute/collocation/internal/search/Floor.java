package org.volute.collocation.internal.search;

import static org.volute.dynamics.State.EX;
import static org.volute.dynamics.State.EY;
import static org.volute.dynamics.State.RHO;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.solver.PathCost;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.TransferProblem;

/**
 * The altitude limit, as an augmented Lagrangian with one term at the lowest node of each segment. The radius at a node
 * would miss a dip between nodes, so the term looks at the lowest point of the osculating orbit within a short arc.
 */
final class Floor implements PathCost {
    /** The floor is raised by this (m) where the end orbits allow, and may be broken by as much. */
    static final double MARGIN = 200;

    /** Half the arc (rad): a little more than half the widest space between nodes. */
    private static final double REACH = 0.22;

    private static final double COS_REACH = Math.cos(REACH);
    private static final double SIN_REACH = Math.sin(REACH);

    private final Mesh mesh;
    private final double radius;
    private final double stiffness;
    private final int[] nodes;
    private final double[] multipliers;

    Floor(TransferProblem problem, Mesh mesh, double stiffness, Pushes pushes) {
        this.mesh = mesh;
        this.radius = raisedRadius(problem) / problem.body().radius();
        this.stiffness = stiffness;
        nodes = new int[mesh.segments().size()];
        multipliers = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            Segment segment = mesh.segments().get(k);
            SegmentValues values = mesh.values().get(k);
            // Nothing can be done about the initial state.
            nodes[k] = k == 0 ? 1 : 0;
            for (int j = 1; j < segment.points(); j++) {
                nodes[k] = segment.radius(values, j) < segment.radius(values, nodes[k]) ? j : nodes[k];
            }
            multipliers[k] = pushes.within(segment.span(), mesh.layout().schedule());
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

    /** {@return the deepest dip below the raised floor, in radii; negative if there is none} */
    double worstDip() {
        double worst = -1;
        for (int k = 0; k < nodes.length; k++) {
            worst = Math.max(worst, dip(k, mesh.values().get(k).states(), SIZE * nodes[k]));
        }
        return worst;
    }

    /** {@return the multipliers for the next solve, given the values that this one ended with} */
    Pushes pushes(Mesh solved) {
        NavigableMap<Double, Double> pushes = new TreeMap<>();
        for (int k = 0; k < nodes.length; k++) {
            double push = push(k, solved.values().get(k).states(), SIZE * nodes[k]);
            if (push > 0) {
                Segment.Span span = mesh.segments().get(k).span();
                pushes.put(span.start() + span.length() / 2, push);
            }
        }
        return new Pushes(mesh.layout().schedule(), pushes, 1);
    }

    /** {@return the eccentricity vector's part along a unit vector at the node (cos, sin) or across it (-sin, cos)} */
    private static double part(double[] y, int at, double x, double z) {
        return y[at + EX] * x + y[at + EY] * z;
    }

    /** {@return the largest e cos ν within the arc} */
    private double closeness(int k, double[] y, int at) {
        Segment segment = mesh.segments().get(k);
        double along = part(y, at, segment.cos(nodes[k]), segment.sin(nodes[k]));
        double across = Math.abs(part(y, at, -segment.sin(nodes[k]), segment.cos(nodes[k])));
        return across * COS_REACH < along * SIN_REACH
                ? Math.sqrt(along * along + across * across)
                : along * COS_REACH + across * SIN_REACH;
    }

    private double dip(int k, double[] y, int at) {
        return radius * (1 + closeness(k, y, at)) / y[at + RHO] - 1;
    }

    private double push(int k, double[] y, int at) {
        return Math.max(0, multipliers[k] + stiffness * dip(k, y, at));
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
        double cos = mesh.segments().get(segment).cos(nodes[segment]);
        double sin = mesh.segments().get(segment).sin(nodes[segment]);
        double across = part(y, at, -sin, cos);
        boolean inside = Math.abs(across) * COS_REACH < part(y, at, cos, sin) * SIN_REACH;
        double closeness = closeness(segment, y, at);
        // The direction of the lowest point: the periapsis, or an end of the arc.
        double side = Math.copySign(SIN_REACH, across);
        double[] lowest = inside
                ? new double[] {0, y[at + EX] / closeness, y[at + EY] / closeness}
                : new double[] {0, cos * COS_REACH - sin * side, sin * COS_REACH + cos * side};
        double ratio = radius / y[at + RHO];
        Arrays.fill(gradient, 0);
        Arrays.fill(hessian, 0);
        gradient[RHO] = -ratio * (1 + closeness) / y[at + RHO];
        gradient[EX] = ratio * lowest[EX];
        gradient[EY] = ratio * lowest[EY];
        for (int v = RHO; v <= EY; v++) {
            for (int w = RHO; w <= EY; w++) {
                double bend = inside ? ratio / closeness * ((v == w ? 1 : 0) - lowest[v] * lowest[w]) : 0;
                if (v == RHO || w == RHO) {
                    bend = -(v == w ? 2 : 1) * gradient[v + w] / y[at + RHO];
                }
                hessian[SIZE * v + w] = pace(segment) * stiffness * gradient[v] * gradient[w] + push * bend;
            }
        }
        for (int v = RHO; v <= EY; v++) {
            gradient[v] *= push;
        }
        return true;
    }
}
