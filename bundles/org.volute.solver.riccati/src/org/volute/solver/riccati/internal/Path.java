package org.volute.solver.riccati.internal;

import static org.volute.dynamics.State.SIZE;

import java.util.Arrays;
import java.util.List;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.PathTerm;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Terminal;

/**
 * An iterate in the solver's hands. Each segment satisfies its collocation equations; after a warm start there are gaps
 * between segments, until a full step closes them.
 */
final class Path {
    final MeshProblem problem;
    final Lanes lanes;
    final SegmentValues[] values;

    /** The sum of each term, and what each lane holds at the start of each segment. */
    final double[][] sums;

    private final double[] carried;

    /** By how much the terms make the costate jump at each segment's end. */
    final double[] jumps;
    /** The shadow at each collocation point, in rows of {@link Radau#MAX_POINTS}. */
    private final double[] lights;

    /** The length of the primer vector at each point, times the point's share of the cost. In the same rows. */
    final double[] primers;

    double stretch;
    double cost;
    /** The share of the initial gaps that is still open. */
    double gapShare = 1;

    Terminal.Expansion terminal = new Terminal.Expansion(new double[0], new double[0][], new double[0][]);

    Path(MeshProblem problem, Lanes lanes, SegmentValues[] values, double stretch) {
        this.lanes = lanes;
        this.sums = new double[problem.terms().size()][PathTerm.MAX_SIZE];
        this.carried = new double[lanes.count * (values.length + 1)];
        this.jumps = new double[problem.terms().isEmpty() ? 0 : SIZE * values.length];
        this.problem = problem;
        this.values = values;
        this.stretch = stretch;
        this.lights = new double[Radau.MAX_POINTS * values.length];
        this.primers = new double[lights.length];
    }

    /** {@return room for another iterate, which shares the costates with this one} */
    Path sibling() {
        SegmentValues[] copies = new SegmentValues[values.length];
        Arrays.setAll(copies, k -> {
            SegmentValues own = values[k];
            return new SegmentValues(
                    own.states().clone(),
                    own.directions().clone(),
                    own.throttles().clone(),
                    own.costates());
        });
        return new Path(problem, lanes, copies, stretch);
    }

    /** Solves a segment from its first state, and returns its running cost: NaN if that fails. */
    double integrate(int k, SegmentIntegrator integrator) {
        Segment segment = problem.segments().get(k);
        if (!integrator.solve(segment, values[k], stretch)) {
            return Double.NaN;
        }
        for (int j = 0; j < segment.points(); j++) {
            lights[Radau.MAX_POINTS * k + j] = integrator.light(j);
        }
        return problem.runningCost(k, values[k]);
    }

    /** Adds a solved segment's parts to the terms, and returns the cost of those that end there. It goes in order. */
    double accumulate(int k) {
        double ended = 0;
        for (Lanes.Placed placed : lanes.at(k)) {
            PathTerm term = placed.term();
            double[] sum = sums[placed.index()];
            if (k == term.first()) {
                Arrays.fill(sum, 0);
            }
            term.add(k, values[k], stretch, sum);
            if (k == term.last()) {
                ended += term.cost(sum);
            } else {
                for (int c = 0; c < term.size(); c++) {
                    carried[lanes.count * (k + 1) + placed.lanes()[c]] = sum[c];
                }
            }
        }
        return ended;
    }

    /** {@return what a lane holds at the start of segment k} */
    double carried(int k, int lane) {
        return carried[lanes.count * k + lane];
    }

    /** Adds what happens at the end, once all segments are solved. */
    void finish(double runningCost) {
        cost = runningCost + problem.finalCost(last().states(), last().end());
        terminal = problem.terminal().expand(last().states(), last().end(), stretch);
    }

    double light(int k, int j) {
        return lights[Radau.MAX_POINTS * k + j];
    }

    SegmentValues last() {
        return values[values.length - 1];
    }

    double finalState(int component) {
        return last().states()[last().end() + component];
    }

    /** Writes the end of segment k less the start of the next one. */
    void gap(int k, double[] out) {
        for (int r = 0; r < SIZE; r++) {
            out[r] = k + 1 < values.length
                    ? values[k].states()[values[k].end() + r] - values[k + 1].states()[r]
                    : 0;
        }
    }

    /** {@return the gaps, weighted by the costates: their term in the Lagrangian} */
    double gapCost() {
        double[] gap = new double[SIZE];
        double sum = 0;
        for (int k = 0; gapShare > 0 && k < values.length; k++) {
            gap(k, gap);
            sum += Blocks.dot(gap, 0, values[k].costates(), values[k].end());
            sum -= jumps.length == 0 ? 0 : Blocks.dot(gap, 0, jumps, SIZE * k);
        }
        return sum;
    }

    List<SegmentValues> valueList() {
        return List.of(values);
    }
}
