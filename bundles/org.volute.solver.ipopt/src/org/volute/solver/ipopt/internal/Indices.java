package org.volute.solver.ipopt.internal;

import static org.volute.dynamics.State.SIZE;

import java.util.List;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Stretch;

/**
 * Where things are in Ipopt's vectors.
 *
 * <p>The variables are the states of all nodes (a segment's last is the next one's first), then w at each point that may
 * thrust, the throttles, and θ. The rows are the defects of all collocation points, numbered like their states, then
 * each |w|², and the terminal rows.
 */
final class Indices {
    /** Stands for a quantity that is no variable. */
    static final int NONE = -1;

    final int nodes;
    final int finalState;
    final int stretch;
    final int variables;
    final int terminal;
    final int rows;

    private final List<Segment> segments;
    /** How many points, thrusting points and throttles come before each segment. */
    private final int[] points;

    private final int[] thrusting;
    private final int[] throttles;

    Indices(MeshProblem problem) {
        segments = problem.segments();
        int count = segments.size();
        points = new int[count + 1];
        thrusting = new int[count + 1];
        throttles = new int[count + 1];
        for (int k = 0; k < count; k++) {
            Segment segment = segments.get(k);
            points[k + 1] = points[k] + segment.points();
            thrusting[k + 1] = thrusting[k] + (thrusts(k) ? segment.points() : 0);
            throttles[k + 1] = throttles[k] + segment.throttles();
        }
        nodes = points[count];
        finalState = SIZE * nodes;
        stretch = throttle(count, 0);
        variables = stretch + 1;
        terminal = norm(count, 0);
        rows = terminal + problem.terminal().size();
    }

    boolean thrusts(int k) {
        return segments.get(k).span().throttle() != Throttle.OFF;
    }

    /** {@return the first variable of the state at node j of segment k, and the first row of its defects} */
    int state(int k, int j) {
        return SIZE * (points[k] + j);
    }

    int direction(int k, int j) {
        return finalState + SIZE + 3 * (thrusting[k] + j);
    }

    int throttle(int k, int variable) {
        return direction(segments.size(), 0) + throttles[k] + variable;
    }

    /** {@return the row of |w|²} */
    int norm(int k, int j) {
        return finalState + thrusting[k] + j;
    }

    /** {@return the variable behind variable v of the terminal constraints} */
    int ofTerminal(int v) {
        return v < SIZE ? finalState + v : stretch;
    }

    /** Writes the variable behind each variable of the {@link Equations} at a point, or {@link #NONE}. */
    void ofPoint(int k, int j, int[] out) {
        Segment segment = segments.get(k);
        for (int r = 0; r < SIZE; r++) {
            out[r] = state(k, j) + r;
        }
        for (int axis = 0; axis < 3; axis++) {
            out[Equations.DIRECTION + axis] = thrusts(k) ? direction(k, j) + axis : NONE;
        }
        out[Equations.THROTTLE] = segment.throttles() > 0 ? throttle(k, segment.throttleAt(j)) : NONE;
        out[Equations.STRETCH] = segment.span().stretch() != Stretch.NONE ? stretch : NONE;
    }
}
