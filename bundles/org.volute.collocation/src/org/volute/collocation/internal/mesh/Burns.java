package org.volute.collocation.internal.mesh;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.collocation.solver.Throttle;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/**
 * The arcs of a transfer on which the throttle is on.
 *
 * @param end the transfer's last angle (rad)
 * @param switches the start and the end of each arc (rad), in order
 * @param typical the length of a typical one (rad), at most 1
 */
public record Burns(double end, List<Double> switches, double typical) {
    /** A burn or a coast of less than this share of the typical burn is not worth its switches. */
    private static final double SHORT = 0.02;

    /** The most impulse, as a share of all, that one pass may drop with such burns. */
    private static final double DROPPED = 3e-4;

    /** A switch that is this share of the typical burn from an end of the transfer is moved there. */
    private static final double AT_END = 0.005;

    /** {@return the arcs, with the shortest coasts closed and the shortest burns dropped} */
    static Burns tidied(double end, List<Double> switches) {
        double burning = 0;
        double burningSquared = 0;
        for (int i = 0; i < switches.size(); i += 2) {
            double length = switches.get(i + 1) - switches.get(i);
            burning += length;
            burningSquared += length * length;
        }
        double typical = Math.min(1, burningSquared / burning);
        double shortest = shortestKept(switches, SHORT * typical, burning);
        List<Double> kept = without(without(switches, 1, SHORT * typical), 0, shortest).stream()
                .map(tau -> tau < AT_END * typical ? 0 : tau > end - AT_END * typical ? end : tau)
                .toList();
        return new Burns(end, kept, typical);
    }

    /** {@return other arcs of the same transfer} */
    public Burns with(List<Double> other) {
        return new Burns(end, other, isNaN(typical) ? 1 : typical);
    }

    /** {@return whether the throttle is on at an angle (rad)} */
    public boolean isOn(double tau) {
        int found = Collections.binarySearch(switches, tau);
        return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
    }

    /**
     * {@return the plan with a window round each switch} A window is one segment, so it stays clear of the shadow's edges
     * unless it is narrow enough to resolve one.
     *
     * @param width that of the windows (rad); less between close switches
     */
    public ThrottlePlan windows(double width, Source path, MeshContext context) {
        Source.Reader reader = path.reader();
        Equations equations = context.equations();
        double[] y = new double[State.SIZE];
        double[] inner = switches.stream()
                .mapToDouble(Double::doubleValue)
                .filter(tau -> tau > 0 && tau < end)
                .toArray();
        DoubleStream.Builder borders = DoubleStream.builder();
        for (int i = 0; i < inner.length; i++) {
            double before = inner[i] - (i > 0 ? inner[i - 1] : 0);
            double after = (i + 1 < inner.length ? inner[i + 1] : end) - inner[i];
            double depth = Math.abs(Breakpoints.depth(reader, equations, inner[i], y));
            double clearance = Math.max(3 / context.gain(), 0.8 * (depth - 10 / context.gain()));
            double half = Math.min(Math.min(width * Math.sqrt(typical) / 2, 0.45 * Math.min(before, after)), clearance);
            borders.add(inner[i] - half).add(inner[i] + half);
        }
        boolean onFirst = switches.stream().filter(tau -> tau <= 0).count() % 2 == 1;
        return new ThrottlePlan(
                onFirst ? Throttle.FULL : Throttle.OFF, borders.build().toArray());
    }

    /** {@return the length (rad) below which burns are dropped} Together they may hold only a little of the impulse. */
    private static double shortestKept(List<Double> switches, double wanted, double burning) {
        double dropped = 0;
        for (double length : IntStream.range(0, switches.size() / 2)
                .mapToDouble(burn -> switches.get(2 * burn + 1) - switches.get(2 * burn))
                .sorted()
                .toArray()) {
            dropped += length;
            if (length >= wanted || dropped > DROPPED * burning) {
                return length;
            }
        }
        return wanted;
    }

    /** {@return the switches without the burns (parity 0) or coasts (parity 1) that are shorter than given} */
    private static List<Double> without(List<Double> all, int parity, double shortest) {
        List<Double> kept = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (i % 2 == parity && i + 1 < all.size() && all.get(i + 1) - all.get(i) < shortest) {
                i++;
            } else {
                kept.add(all.get(i));
            }
        }
        return kept;
    }
}
