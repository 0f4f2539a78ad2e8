package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Bounds;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceModels;
import org.volute.flight.Shadow;

/** The burns of a flight: the table's throttle against the swept angle, cut by the eclipses that the flight itself meets. */
final class FlownBurns {
    /** The throttle from which the engine is on. */
    static final double ENGINE_ON = 0.05;

    /** Narrows a step at the shadow's edge, of a few minutes at most, to a hundredth of a second. */
    private static final int HALVINGS = 15;

    /** Both are in swept angle (rad), and in order. */
    private final List<Bounds> eclipses = new ArrayList<>();

    private final List<Bounds> burns = new ArrayList<>();

    private final FlownPath path;
    private final ForceModels forces;
    private final Shadow shadow;

    FlownBurns(TransferProblem problem, Trajectory plan, FlownPath path, ForceModels forces) {
        this.path = path;
        this.forces = forces;
        this.shadow = new Shadow(problem.eclipse(), problem.body().radius());
        if (problem.eclipse().enabled()) {
            findEclipses();
        }
        findBurns(plan);
    }

    /** {@return the burns, in swept angle (rad)} */
    List<Bounds> angles() {
        return burns;
    }

    /** {@return the length of each burn (s)} */
    DoubleStream lengths() {
        return burns.stream().mapToDouble(burn -> seconds(burn.min(), burn.max()));
    }

    /** {@return the length of each gap between two burns (s)} */
    DoubleStream gaps() {
        return IntStream.range(1, burns.size())
                .mapToDouble(i -> seconds(burns.get(i - 1).max(), burns.get(i).min()));
    }

    /** {@return the least time (s) between a burn and an eclipse; infinite if either is missing} */
    double margin() {
        double least = Double.POSITIVE_INFINITY;
        int after = 0;
        for (Bounds eclipse : eclipses) {
            while (after < burns.size() && burns.get(after).min() < eclipse.max()) {
                after++;
            }
            if (after > 0) {
                least = Math.min(least, seconds(burns.get(after - 1).max(), eclipse.min()));
            }
            if (after < burns.size()) {
                least = Math.min(least, seconds(eclipse.max(), burns.get(after).min()));
            }
        }
        return least;
    }

    /**
     * {@return the longest firing (s) within any one outage}
     *
     * @param outages in seconds since the epoch, in order
     * @param clock gives the time (s) at a swept angle
     */
    double longestIn(List<Bounds> outages, DoubleUnaryOperator clock) {
        double[] fired = new double[outages.size()];
        int first = 0;
        for (Bounds burn : burns) {
            double start = clock.applyAsDouble(burn.min());
            double end = clock.applyAsDouble(burn.max());
            while (first < fired.length && outages.get(first).max() < start) {
                first++;
            }
            for (int i = first; i < fired.length && outages.get(i).min() < end; i++) {
                fired[i] += outages.get(i).clamp(end) - outages.get(i).clamp(start);
            }
        }
        return Arrays.stream(fired).max().orElse(0);
    }

    /** {@return the flight's shadow at a swept angle (rad): 1 in sunlight} */
    double light(double angle) {
        return shadow.light(forces.sun(path.time(angle)), path.position(angle));
    }

    private double seconds(double from, double to) {
        return path.time(to) - path.time(from);
    }

    /** The flight's steps are short near the shadow, so an eclipse holds the end of one. */
    private void findEclipses() {
        List<FlownStep> steps = path.steps();
        boolean dark = isDark(steps.get(0).from().time(), steps.get(0).from().position());
        double entry = 0;
        for (FlownStep step : steps) {
            if (isDark(step.to().time(), step.to().position()) != dark) {
                double edge = edge(step, dark);
                if (dark) {
                    eclipses.add(new Bounds(entry, edge));
                }
                entry = edge;
                dark = !dark;
            }
        }
        if (dark) {
            eclipses.add(new Bounds(entry, path.end()));
        }
    }

    private double edge(FlownStep step, boolean startsDark) {
        double share = 0.5;
        for (int i = 0; i < HALVINGS; i++) {
            share += Math.scalb(isDark(step.time(share), step.position(share)) == startsDark ? 0.25 : -0.25, -i);
        }
        return step.from().angle() + share * step.sweep();
    }

    private boolean isDark(double time, Vector3D position) {
        return shadow.light(forces.sun(time), position) < 0.5;
    }

    private void findBurns(Trajectory plan) {
        double start = 0;
        int next = 0;
        for (int row = 0; row < plan.size(); row++) {
            boolean on = plan.get(row, Column.THROTTLE) >= ENGINE_ON;
            boolean last = row + 1 == plan.size();
            if (last || plan.get(row + 1, Column.THROTTLE) >= ENGINE_ON != on) {
                double angle = last ? path.end() : switchAfter(plan, row);
                next = on ? addSunlit(start, angle, next) : next;
                start = angle;
            }
        }
    }

    private static double switchAfter(Trajectory plan, int row) {
        double before = plan.get(row, Column.THROTTLE) - ENGINE_ON;
        double after = plan.get(row + 1, Column.THROTTLE) - ENGINE_ON;
        return (plan.get(row, Column.ANGLE) * after - plan.get(row + 1, Column.ANGLE) * before) / (after - before);
    }

    /** Adds the sunlit parts between two angles, given the first eclipse that may matter. Returns that for the next. */
    private int addSunlit(double from, double to, int first) {
        double start = from;
        int next = first;
        for (int i = first; i < eclipses.size() && eclipses.get(i).min() < to; i++) {
            if (start < eclipses.get(i).min()) {
                burns.add(new Bounds(start, eclipses.get(i).min()));
            }
            start = Math.max(start, eclipses.get(i).max());
            next = i;
        }
        if (start < to) {
            burns.add(new Bounds(start, to));
        }
        return next;
    }
}
