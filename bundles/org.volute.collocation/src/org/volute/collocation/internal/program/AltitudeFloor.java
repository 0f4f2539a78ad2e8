package org.volute.collocation.internal.program;

import static org.volute.dynamics.State.EX;
import static org.volute.dynamics.State.EY;
import static org.volute.dynamics.State.RHO;
import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.volute.collocation.internal.limits.Penalty;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.solver.PathCost;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.core.Attempt.Ending;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;

/**
 * The altitude limit, as an augmented Lagrangian with one term at the lowest node of each segment. The radius at a node
 * would miss a dip between nodes, so the term looks at the lowest point of the osculating orbit within a short arc.
 */
public final class AltitudeFloor implements PathCost {
    /** The floor is raised by this (m) where the end orbits allow, and may be broken by as much. */
    public static final double MARGIN = 200;
    /** A dip (m) that refinement can still remove. */
    public static final double NEAR = 4 * MARGIN;
    /** The same on a compressed mesh, which magnifies the ripple of the thrust. */
    public static final double NEAR_COMPRESSED = 10 * MARGIN;
    /** A dip (m) that makes every move raise the penalty. */
    public static final double DEEP = 20e3;

    /** At the first penalty, the push sets in smoothly over this height (m), so that contacts do not come and go. */
    private static final double SOFT_EDGE = 1000;

    /** Half the arc (rad): a little more than half the widest space between nodes. */
    private static final double REACH = 0.22;

    private static final double COS_REACH = Math.cos(REACH);
    private static final double SIN_REACH = Math.sin(REACH);

    private final List<Segment> segments;
    private final Schedule schedule;
    private final double radius;
    private final int[] nodes;
    private final Penalty[] penalties;

    /** Makes the terms of a mesh, whose penalty has been raised by the given factor from the first one. */
    public AltitudeFloor(Model model, Mesh mesh, double firstPenalty, double raised, PathMultipliers pathMultipliers) {
        TransferProblem problem = model.problem();
        double smoothing = firstPenalty * SOFT_EDGE / problem.body().radius();
        this.segments = mesh.segments();
        this.schedule = mesh.layout().schedule();
        this.radius = raisedRadius(model) / problem.body().radius();
        nodes = new int[mesh.segments().size()];
        penalties = new Penalty[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            Segment segment = segments.get(k);
            SegmentValues values = mesh.values().get(k);
            // Nothing can be done about the initial state.
            nodes[k] = k == 0 ? 1 : 0;
            for (int j = 1; j < segment.points(); j++) {
                nodes[k] = segment.radius(values, j) < segment.radius(values, nodes[k]) ? j : nodes[k];
            }
            penalties[k] =
                    new Penalty(pathMultipliers.within(segment.span(), schedule), firstPenalty * raised, smoothing);
        }
    }

    /** {@return the failure of a solution that dips too far} */
    public static Failure broken(Solution solution) {
        TransferProblem problem = solution.program().model().problem();
        double lowest = raisedRadius(solution.program().model())
                - solution.dip()
                - problem.body().radius();
        return new Failure(Ending.BELOW_FLOOR, lowest / 1000, problem.minAltitude() / 1000).after(solution);
    }

    private static double raisedRadius(Model model) {
        TransferProblem problem = model.problem();
        double floor = problem.body().radius() + problem.minAltitude();
        double lowestEnd = Math.min(
                problem.departure().orbit().periapsisRadius(),
                model.target().semiMajorAxis().orElse(Double.POSITIVE_INFINITY)
                        * (1 - model.target().eccentricity().orElse(0)));
        return Math.max(floor, Math.min(floor + MARGIN, lowestEnd));
    }

    /** {@return the deepest dip below the raised floor, in radii; negative if there is none} */
    public double worstDip(Mesh mesh) {
        double worst = -1;
        for (int k = 0; k < nodes.length; k++) {
            worst = Math.max(worst, dip(k, mesh.values().get(k).states(), SIZE * nodes[k]));
        }
        return worst;
    }

    /** {@return the multipliers for the next solve, given the values that this one ended with} */
    public PathMultipliers pathMultipliers(Mesh solution) {
        NavigableMap<Double, Double> pathMultipliers = new TreeMap<>();
        for (int k = 0; k < nodes.length; k++) {
            double push = push(k, solution.values().get(k).states(), SIZE * nodes[k]);
            if (push > 0) {
                Segment.Span span = segments.get(k).span();
                pathMultipliers.put(span.start() + span.length() / 2, push);
            }
        }
        return new PathMultipliers(schedule, pathMultipliers, 1);
    }

    /** {@return the eccentricity vector's part along a unit vector at the node (cos, sin) or across it (-sin, cos)} */
    private static double part(double[] y, int at, double x, double z) {
        return y[at + EX] * x + y[at + EY] * z;
    }

    /** {@return the largest e cos ν within the arc} */
    private double closeness(int k, double[] y, int at) {
        Segment segment = segments.get(k);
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
        return penalties[k].push(dip(k, y, at));
    }

    private double pace(int k) {
        return segments.get(k).span().pace();
    }

    @Override
    public int node(int segment) {
        return nodes[segment];
    }

    @Override
    public double value(int segment, double[] y, int at) {
        return pace(segment) * penalties[segment].value(dip(segment, y, at));
    }

    @Override
    public boolean derivatives(int segment, double[] y, int at, double[] gradient, double[] hessian) {
        double push = pace(segment) * push(segment, y, at);
        if (push == 0) {
            return false;
        }
        double cos = segments.get(segment).cos(nodes[segment]);
        double sin = segments.get(segment).sin(nodes[segment]);
        double across = part(y, at, -sin, cos);
        boolean inside = Math.abs(across) * COS_REACH < part(y, at, cos, sin) * SIN_REACH;
        double closeness = closeness(segment, y, at);
        // The direction of the lowest point: the periapsis, or an end of the arc.
        double side = Math.copySign(SIN_REACH, across);
        double[] lowest = inside
                ? new double[] {0, y[at + EX] / closeness, y[at + EY] / closeness}
                : new double[] {0, cos * COS_REACH - sin * side, sin * COS_REACH + cos * side};
        double ratio = radius / y[at + RHO];
        double stiffness = pace(segment) * penalties[segment].bend(dip(segment, y, at));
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
                hessian[SIZE * v + w] = stiffness * gradient[v] * gradient[w] + push * bend;
            }
        }
        for (int v = RHO; v <= EY; v++) {
            gradient[v] *= push;
        }
        return true;
    }
}
