package org.volute.collocation.internal.mesh;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * Places the borders of the segments. A mesh that ignores the shadow's edges converges nicely to a false answer, so each
 * edge gets three segments of its own; the rest is filled evenly.
 */
final class Breakpoints {
    /** The values of gain × depth at which the mesh breaks: ψ is then 5e-5 or 0.05 from its limits. */
    private static final double[] LEVELS = {-10, -3, 3, 10};

    private static final double OUTERMOST = 10;
    /** A bound on the change of the depth with the angle, which makes long strides safe. */
    private static final double STEEPEST = 1.6;

    private Breakpoints() {}

    /** {@return all borders, from 0 to the end} */
    static double[] of(Source source, Layout layout, MeshContext context) {
        double end = layout.schedule().end();
        ThrottlePlan plan = layout.plan();
        DoubleStream edges = DoubleStream.empty();
        if (context.model().problem().eclipse().enabled()) {
            edges = context
                    .inBatches(
                            (int) Math.ceil(end),
                            (from, to) -> crossings(source, context, LEVELS, from, Math.min(end, to)))
                    .stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(tau -> plan.at(tau) == Throttle.FULL || plan.at(tau) == Throttle.NODAL);
        }
        double[] wanted = edges.sorted().toArray();
        double[] required = DoubleStream.concat(Arrays.stream(plan.borders()), DoubleStream.of(end))
                .toArray();
        double shortest = 1 / context.gain();
        DoubleStream.Builder borders = DoubleStream.builder();
        double last = 0;
        int next = 0;
        for (double border : required) {
            for (; next < wanted.length && wanted[next] < border; next++) {
                if (wanted[next] - last >= shortest && border - wanted[next] >= shortest) {
                    divide(last, wanted[next], layout, borders);
                    last = wanted[next];
                }
            }
            divide(last, border, layout, borders);
            last = border;
        }
        return borders.add(end).build().toArray();
    }

    private static void divide(double from, double to, Layout layout, DoubleStream.Builder borders) {
        boolean window = layout.plan().at((from + to) / 2) == Throttle.CONSTANT;
        int pieces = window ? 1 : (int) Math.ceil((to - from) / layout.longestSegment() - 1e-9);
        for (int i = 0; i < pieces; i++) {
            borders.add(from + (to - from) * i / pieces);
        }
    }

    /** {@return the angles (rad) between two others at which gain × depth passes one of the levels} */
    static double[] crossings(Source source, MeshContext context, double[] levels, double from, double to) {
        Source.Reader reader = source.reader();
        Equations equations = context.equations();
        double gain = context.gain();
        double[] y = new double[State.SIZE];
        DoubleStream.Builder found = DoubleStream.builder();
        double tau = from;
        double level = gain * depth(reader, equations, tau, y);
        while (tau < to) {
            double stride = Math.max(3, (Math.abs(level) - OUTERMOST) / STEEPEST + 3) / gain;
            double nextTau = Math.min(to, tau + stride);
            double nextLevel = gain * depth(reader, equations, nextTau, y);
            for (double mark : levels) {
                if (level < mark != nextLevel < mark) {
                    found.add(tau + (nextTau - tau) * (mark - level) / (nextLevel - level));
                }
            }
            tau = nextTau;
            level = nextLevel;
        }
        return found.build().toArray();
    }

    static double depth(Source.Reader reader, Equations equations, double tau, double[] y) {
        reader.state(tau, y);
        equations.setState(y, 0, Math.cos(tau), Math.sin(tau));
        return equations.depth();
    }
}
