package org.volute.collocation.solver;

import org.volute.dynamics.State;

/**
 * The unknowns of one segment with n collocation points. The arrays are not copied: whoever makes them fills them, and
 * nobody changes them once they are part of an {@link Iterate}.
 *
 * @param states n + 1 states, one after the other; the last is at the segment's end
 * @param directions n unit thrust directions: radial, transverse, normal
 * @param throttles the throttle variables, each strictly between 0 and 1
 * @param costates n + 1 costates: the derivative of the cost-to-go by the state at each node. See {@link MeshProblem}
 */
public record SegmentValues(double[] states, double[] directions, double[] throttles, double[] costates) {
    /** {@return new values of the right sizes, all zero} */
    public static SegmentValues of(Segment segment) {
        int n = segment.points();
        return new SegmentValues(
                new double[State.SIZE * (n + 1)],
                new double[3 * n],
                new double[segment.throttles()],
                new double[State.SIZE * (n + 1)]);
    }

    /** {@return a copy that shares no array with these values} */
    public SegmentValues copy() {
        return new SegmentValues(states.clone(), directions.clone(), throttles.clone(), costates.clone());
    }

    /** {@return where the last state starts in {@link #states()}, and the last costate in {@link #costates()}} */
    public int end() {
        return states.length - State.SIZE;
    }
}
