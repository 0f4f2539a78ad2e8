package org.volute.solver.ipopt.internal;

import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;

/** Translates between an {@link Iterate} and Ipopt's variables and multipliers. Not thread-safe. */
final class Unknowns {
    private final MeshProblem problem;
    private final Indices at;
    private final List<SegmentValues> scratch;

    Unknowns(MeshProblem problem, Indices indices) {
        this.problem = problem;
        at = indices;
        scratch = problem.segments().stream().map(SegmentValues::of).toList();
    }

    /** {@return the length of the vector w that starts at {@code x[w]}} */
    static double length(double[] x, int w) {
        return Math.sqrt(x[w] * x[w] + x[w + 1] * x[w + 1] + x[w + 2] * x[w + 2]);
    }

    /** {@return the variables of a start} Where two segments disagree about their common state, the later one counts. */
    double[] variables(Iterate start) {
        double[] x = new double[at.variables];
        for (int k = 0; k < scratch.size(); k++) {
            SegmentValues values = start.values().get(k);
            System.arraycopy(values.states(), 0, x, at.state(k, 0), values.states().length);
            System.arraycopy(values.throttles(), 0, x, at.throttle(k, 0), values.throttles().length);
            for (int i = 0; at.thrusts(k) && i < values.directions().length; i++) {
                x[at.direction(k, 0) + i] = Program.REST * values.directions()[i];
            }
        }
        System.arraycopy(problem.model().initialState(), 0, x, 0, SIZE);
        x[at.stretch] = start.stretch();
        return x;
    }

    /** Writes the multipliers of the defects and the terminal rows, for a start that has some. */
    void multipliers(Iterate start, double[] multipliers) {
        for (int k = 0; k < scratch.size(); k++) {
            SegmentValues values = start.values().get(k);
            System.arraycopy(values.costates(), 0, multipliers, at.state(k, 0), values.end());
        }
        System.arraycopy(
                start.multipliers(),
                0,
                multipliers,
                at.terminal,
                Math.min(start.multipliers().length, at.rows - at.terminal));
    }

    /** {@return the states and controls of segment k, in arrays that the next call for it reuses} */
    SegmentValues read(double[] x, int k) {
        return read(x, k, scratch.get(k));
    }

    private SegmentValues read(double[] x, int k, SegmentValues into) {
        System.arraycopy(x, at.state(k, 0), into.states(), 0, into.states().length);
        System.arraycopy(x, at.throttle(k, 0), into.throttles(), 0, into.throttles().length);
        for (int i = 0; at.thrusts(k) && i < into.directions().length; i += 3) {
            int w = at.direction(k, 0) + i;
            double length = length(x, w);
            for (int axis = 0; axis < 3; axis++) {
                into.directions()[i + axis] = x[w + axis] / length;
            }
        }
        return into;
    }

    /** {@return Ipopt's point as an iterate} The directions of coasting segments stay those of the start. */
    Iterate iterate(double[] x, double[] multipliers, Iterate start, double damping) {
        List<SegmentValues> all = new ArrayList<>();
        for (int k = 0; k < scratch.size(); k++) {
            Segment segment = problem.segments().get(k);
            SegmentValues values = read(x, k, start.values().get(k).copy());
            double[] costates = values.costates();
            int n = segment.points();
            System.arraycopy(multipliers, at.state(k, 0), costates, 0, values.end());
            // The costate at the end is the derivative of this segment's terms of the Lagrangian by its last state.
            Arrays.fill(costates, values.end(), costates.length, 0);
            for (int i = 0; i < n; i++) {
                double factor = Differences.of(segment.rule(), i)[n];
                for (int r = 0; r < SIZE; r++) {
                    costates[values.end() + r] += factor * costates[SIZE * i + r];
                }
            }
            all.add(values);
        }
        return new Iterate(
                List.copyOf(all), x[at.stretch], Arrays.copyOfRange(multipliers, at.terminal, at.rows), damping);
    }
}
