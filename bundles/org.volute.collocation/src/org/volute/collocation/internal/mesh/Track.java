package org.volute.collocation.internal.mesh;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.volute.core.Bounds;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** A path's eclipses and its clock. Beyond its ends, it coasts on its first and last orbits. Not thread-safe. */
public final class Track {
    /** The longest step (rad) of the clock. */
    private static final double STEP = 0.1;

    private final Source path;
    private final MeshContext context;
    private final Source.Reader reader;
    private final Equations equations;
    private final double[] y = new double[State.SIZE];

    /** Takes a path on a plain schedule, and a model with no gates. */
    public Track(Source inner, MeshContext context) {
        this.path = new Source(
                inner.schedule(), () -> held(inner.reader(), inner.schedule().end()));
        this.context = context;
        this.reader = path.reader();
        this.equations = context.equations();
    }

    private static Source.Reader held(Source.Reader inner, double end) {
        Bounds flown = new Bounds(0, end);
        return new Source.Reader() {
            @Override
            public void state(double tau, double[] y) {
                inner.state(flown.clamp(tau), y);
            }

            @Override
            public void costate(double tau, double[] costate) {
                inner.costate(flown.clamp(tau), costate);
            }

            @Override
            public double control(double tau, double[] direction) {
                return inner.control(flown.clamp(tau), direction);
            }
        };
    }

    /** {@return the last angle (rad)} */
    public double end() {
        return path.schedule().end();
    }

    /** {@return the angles (rad) of each eclipse, in order, from a revolution before the start to one after the end} */
    public List<Bounds> eclipses() {
        List<Bounds> found = new ArrayList<>();
        if (!context.model().problem().eclipse().enabled()) {
            return found;
        }
        double first = -Schedule.TURN;
        double[] level = {0};
        int span = (int) Math.ceil(end() + 2 * Schedule.TURN);
        double entry = Breakpoints.depth(reader, equations, first, y) >= 0 ? first : Double.NaN;
        for (double[] edges : context.inBatches(
                span, (from, to) -> Breakpoints.crossings(path, context, level, first + from, first + to))) {
            for (double edge : edges) {
                if (!isNaN(entry)) {
                    found.add(new Bounds(entry, edge));
                }
                entry = isNaN(entry) ? edge : Double.NaN;
            }
        }
        if (!isNaN(entry)) {
            found.add(new Bounds(entry, first + span));
        }
        return found;
    }

    /** {@return the days that a radian takes, at an angle (rad)} */
    public double timeRate(double tau) {
        reader.state(tau, y);
        equations.setState(y, 0, Math.cos(tau), Math.sin(tau));
        return equations.timeRate();
    }

    /** {@return the days from one angle (rad) to another, by Simpson's rule on the orbit} */
    public double days(double from, double to) {
        int steps = (int) Math.ceil(Math.abs(to - from) / (2 * STEP) + 1e-9);
        double h = (to - from) / steps;
        double sum = timeRate(to) - timeRate(from);
        for (int i = 0; i < steps; i++) {
            sum += 2 * timeRate(from + i * h) + 4 * timeRate(from + (i + 0.5) * h);
        }
        return sum * h / 6;
    }

    /** {@return the angle (rad) so many days after another, or before it; at most a revolution beyond the ends} */
    public double angleAfter(double from, double days) {
        double tau = from;
        double left = days;
        while (Math.abs(left) > 1e-6 * Math.abs(days) && Math.abs(tau - end() / 2) < end() / 2 + Schedule.TURN) {
            double next = tau + new Bounds(-STEP, STEP).clamp(left / timeRate(tau));
            left -= days(tau, next);
            tau = next;
        }
        return tau;
    }

    /** {@return the path's own time (days) at an angle (rad)} */
    public double time(double tau) {
        reader.state(tau, y);
        return y[State.TIME];
    }

    /** {@return the angle (rad) at which the path's own time is so many days; an end, if it never is} */
    public double angleAt(double days) {
        if (days <= 0 || days >= time(end())) {
            return days <= 0 ? 0 : end();
        }
        return new BrentSolver(1e-9).solve(200, tau -> tau == 0 ? -days : time(tau) - days, 0, end());
    }
}
