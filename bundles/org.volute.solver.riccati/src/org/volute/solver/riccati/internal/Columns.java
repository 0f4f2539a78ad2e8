package org.volute.solver.riccati.internal;

import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.Throttle;

/**
 * The order of a condensed segment's variables: two turns of the thrust direction at each collocation point (none when
 * coasting), the throttle variables, the first state, and θ.
 */
final class Columns {
    /** The first state and θ. */
    static final int CARRIED = Blocks.ROWS + 1;

    static final int MAX = 3 * Radau.MAX_POINTS + CARRIED;

    private Columns() {}

    static int turns(Segment segment) {
        return segment.span().throttle() == Throttle.OFF ? 0 : 2 * segment.points();
    }

    static int controls(Segment segment) {
        return turns(segment) + segment.throttles();
    }

    /** Writes two unit vectors that complete the unit vector {@code q[at..]} to a basis (Duff et al., 2017). */
    static void tangents(double[] q, int at, double[] out, int to) {
        double x = q[at];
        double y = q[at + 1];
        double sign = q[at + 2] >= 0 ? 1 : -1;
        double a = -1 / (sign + q[at + 2]);
        out[to] = 1 + sign * x * x * a;
        out[to + 1] = sign * x * y * a;
        out[to + 2] = -sign * x;
        out[to + 3] = x * y * a;
        out[to + 4] = sign + y * y * a;
        out[to + 5] = -y;
    }

    /** {@return the second derivative of -ln η - ln(1 - η)} */
    static double barrierCurvature(double eta) {
        return 1 / (eta * eta) + 1 / ((1 - eta) * (1 - eta));
    }
}
