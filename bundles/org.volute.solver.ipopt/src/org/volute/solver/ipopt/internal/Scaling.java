package org.volute.solver.ipopt.internal;

import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.State;

/**
 * The factors by which Ipopt multiplies the cost, the variables and the rows. They give the cost a curvature of about 1
 * by every control, so that one regularisation suits them all, and make the whole transfer change each state by about 1.
 */
final class Scaling {
    /** The least share of the mean time between nodes that a control counts for. */
    private static final double SHORTEST = 1e-3;

    /** The change of a control that is as bold as the longest trusted step of θ. */
    private static final double CONTROL_STEP = 0.15;

    final double cost;
    final double[] variables;
    final double[] rows;

    Scaling(MeshProblem problem, Indices at, Iterate start) {
        cost = at.nodes / problem.scale().cost();
        variables = new double[at.variables];
        rows = new double[at.rows];
        double size = problem.scale().residual();
        double days = Math.max(start.finalState()[State.TIME], problem.model().timeUnit());
        Arrays.fill(variables, 1);
        Arrays.fill(rows, 1);
        for (int k = 0; k < start.values().size(); k++) {
            Segment segment = problem.segments().get(k);
            SegmentValues values = start.values().get(k);
            double[] y = values.states();
            for (int i = 0; i < y.length; i++) {
                double magnitude =
                        switch (i % SIZE) {
                            case State.RHO -> size * Math.max(1, y[i]);
                            case State.SIGMA -> 1;
                            case State.MASS ->
                                Math.min(1, days * problem.model().massRate());
                            case State.TIME -> days;
                            default -> size;
                        };
                variables[at.state(k, 0) + i] = 1 / magnitude;
                if (i < values.end()) {
                    rows[at.state(k, 0) + i] = 1 / magnitude;
                }
            }
            double share = (y[values.end() + State.TIME] - y[State.TIME]) / days * at.nodes / segment.points();
            double control = Math.sqrt(Math.max(SHORTEST, share));
            if (at.thrusts(k)) {
                Arrays.fill(variables, at.direction(k, 0), at.direction(k, segment.points()), control / Program.REST);
                Arrays.fill(variables, at.throttle(k, 0), at.throttle(k, segment.throttles()), control);
                Arrays.fill(rows, at.norm(k, 0), at.norm(k, segment.points()), control);
            }
        }
        // θ acts like a control at every node at once.
        variables[at.stretch] =
                Math.sqrt(at.nodes) * CONTROL_STEP / problem.stretch().step();
        Arrays.fill(rows, at.terminal, at.rows, 1 / size);
    }
}
