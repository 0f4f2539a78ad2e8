package org.volute.collocation.solver;

import java.util.Arrays;
import java.util.List;

/**
 * A point of a {@link MeshProblem}. Nobody changes its arrays.
 *
 * @param values the unknowns of each segment
 * @param stretch θ
 * @param multipliers ν, one for each terminal row; empty for a guess, whose costates mean nothing either
 * @param damping how little a Newton step from here is to be trusted: 1 for a guess, 0 close to an optimum. A solver may
 *     ignore it, and gets back what it returned
 */
public record Iterate(List<SegmentValues> values, double stretch, double[] multipliers, double damping) {
    /** {@return a copy of the final state} */
    public double[] finalState() {
        SegmentValues last = values.get(values.size() - 1);
        return Arrays.copyOfRange(last.states(), last.end(), last.states().length);
    }

    /** {@return a copy of the final costate} */
    public double[] finalCostate() {
        SegmentValues last = values.get(values.size() - 1);
        return Arrays.copyOfRange(last.costates(), last.end(), last.costates().length);
    }
}
