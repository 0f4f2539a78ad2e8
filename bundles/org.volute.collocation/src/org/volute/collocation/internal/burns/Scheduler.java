package org.volute.collocation.internal.burns;

import org.hipparchus.util.MathArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.volute.collocation.internal.limits.BurnRules;

/**
 * Finds a cheap sequence of burns that keeps the {@link BurnRules}, by dynamic programming over {@link Cell}s.
 *
 * <p>Its cost is the first-order one of the switching function, plus the square of what the sequence has changed the orbit
 * by, beside the solution's own thrust. Without that it would take all or nothing of a singular arc. The square does not
 * add up cell by cell, so each surviving sequence carries its own change along (Raheli, Polydoros and Tzou, 1995).
 */
final class Scheduler {
    /**
     * The weights in that cost.
     *
     * @param inertia the cost of each day in which the throttle differs from the solution's
     * @param until the angle (rad) up to which that counts
     * @param tracking that of the squared change, in days of thrust
     * @param perBurn that of each burn
     */
    record Weights(double inertia, double until, double tracking, double perBurn) {}

    /** What is left of the change at the end cannot be made up by later burns, and weighs this much more. */
    private static final double AT_END = 4;

    /** Passes are made until the change is below this share of all the thrust. */
    private static final double CLOSE = 0.004;

    private static final int MAX_PASSES = 4;

    /** The duty cycle may be overdrawn by this factor. A solve takes it back more evenly than a cut would. */
    private static final double OVERDRAFT = 1.015;

    /** Rounding in the times (days). */
    private static final double HAIR = 1e-10;

    /** A switch, and those before it. */
    private record Switch(double angle, Optional<Switch> before) {}

    /** A sequence, as far as it has got. */
    private static final class Sequence {
        boolean on;
        Optional<Switch> last = Optional.empty();

        /** The time (days) and the cell of the last switch. */
        double since = Double.NEGATIVE_INFINITY;

        int cell = -1;
        double time;
        double cost;

        /** The days of thrust in this revolution. */
        double used;

        double[] change = new double[Timeline.ELEMENTS];

        /** For sorting: with the weighted change; whether it may switch; and what may make up for a higher score. */
        double score;

        boolean mature = true;
        double prospect;
    }

    private static final Comparator<Sequence> ORDER = Comparator.<Sequence, Boolean>comparing(one -> one.on)
            .thenComparing(one -> one.mature)
            .thenComparingDouble(one -> -one.prospect)
            .thenComparingDouble(one -> one.score);

    private final BurnRules rules;
    private final Timeline timeline;
    private final List<Cell> cells;
    private final Weights weights;
    private List<Sequence> alive = new ArrayList<>(List.of(new Sequence()));
    private int index;

    /** The days of thrust that this revolution may have. */
    private double budget;

    private Scheduler(BurnRules rules, Timeline timeline, Weights weights) {
        this.timeline = timeline;
        this.rules = rules;
        this.cells = timeline.cells;
        this.weights = weights;
    }

    /**
     * {@return the start and the end of each burn (rad), in order} A pass sees a loss only when it comes, and may then have
     * no way to make it up. So the next one starts out owing what the last one missed.
     */
    static List<Double> schedule(BurnRules rules, Timeline timeline, Weights weights) {
        double[] aim = new double[Timeline.ELEMENTS];
        List<Double> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            Sequence found = new Scheduler(rules, timeline, weights).run(aim);
            double[] missed = MathArrays.ebeSubtract(found.change, aim);
            double square = MathArrays.linearCombination(missed, missed);
            double score = found.cost + AT_END * weights.tracking() * square;
            best = score < least ? switches(found, timeline.end()) : best;
            least = Math.min(least, score);
            if (weights.tracking() == 0 || weights.inertia() > 1 || Math.sqrt(square) < CLOSE * timeline.sum(Cell::thrust)) {
                break;
            }
            aim = MathArrays.ebeAdd(aim, missed);
        }
        return best;
    }

    private Sequence run(double[] start) {
        alive.get(0).change = start.clone();
        for (index = 0; index < cells.size(); index++) {
            if (index == 0 || cell().turn() != cells.get(index - 1).turn()) {
                beginTurn();
            }
            Deque<Sequence> open = switchAtBorder();
            alive = new ArrayList<>();
            while (!open.isEmpty()) {
                cross(open.remove(), open);
            }
            prune();
        }
        return alive.stream()
                .filter(one -> !one.on || one.mature)
                .min(Comparator.comparingDouble(one -> one.cost + AT_END * (one.score - one.cost)))
                .orElseThrow();
    }

    private static List<Double> switches(Sequence best, double end) {
        List<Double> switches = new ArrayList<>();
        if (best.on) {
            switches.add(end);
        }
        for (Optional<Switch> at = best.last; at.isPresent(); at = at.get().before()) {
            switches.add(at.get().angle());
        }
        Collections.reverse(switches);
        return switches;
    }

    private Cell cell() {
        return cells.get(index);
    }

    private void beginTurn() {
        budget = rules.duty() < 1
                ? OVERDRAFT * rules.duty() * timeline.daysOfTurn(cell().turn())
                : Double.POSITIVE_INFINITY;
        alive.forEach(one -> one.used = 0);
    }

    /** {@return the sequences that enter the cell} Of those that may switch, only the best does so. */
    private Deque<Sequence> switchAtBorder() {
        Deque<Sequence> open = new ArrayDeque<>();
        Map<Boolean, Sequence> best = new TreeMap<>();
        for (Sequence one : alive) {
            if (one.mature && (one.on || mayStart(one))) {
                best.merge(one.on, one, (old, other) -> other.score < old.score ? other : old);
            }
            if (!one.on || cell().open()) {
                open.add(one);
            }
        }
        best.values().forEach(one -> open.add(switched(one, one.time)));
        return open;
    }

    private boolean mayStart(Sequence one) {
        return cell().open() && one.used < budget - HAIR;
    }

    /** Takes a sequence through the cell. Inside, it branches where it first may switch, and where it must. */
    private void cross(Sequence one, Deque<Sequence> open) {
        double end = cell().days().max();
        double maturity = maturity(one);
        double expiry = one.on
                ? Math.min(one.since + rules.longest(), one.time + (budget - one.used) / cell().light())
                : Double.POSITIVE_INFINITY;
        boolean branches = one.on ? one.since <= cell().days().min() : mayStart(one);
        if (branches && maturity > one.time + HAIR && maturity < Math.min(end, expiry) - HAIR) {
            open.add(switched(one, maturity));
        }
        if (expiry > end - HAIR) {
            advance(one, end);
            alive.add(one);
        } else if (expiry > maturity - HAIR && expiry > one.since) {
            open.add(switched(one, Math.max(one.time, expiry)));
        }
    }

    private double maturity(Sequence one) {
        return one.since + (one.on ? rules.shortest() : rules.gap());
    }

    private Sequence switched(Sequence from, double time) {
        Sequence next = new Sequence();
        next.on = from.on;
        next.time = from.time;
        next.cost = from.cost + (from.on ? 0 : weights.perBurn());
        next.used = from.used;
        next.change = from.change.clone();
        advance(next, time);
        next.on = !from.on;
        next.since = time;
        next.cell = index;
        next.last = Optional.of(new Switch(cell().angleAt(time), from.last));
        return next;
    }

    private void advance(Sequence one, double time) {
        Cell cell = cell();
        double days = time - one.time;
        double thrust = one.on ? cell.light() * days : 0;
        double inertia = cell.angles().min() < weights.until() ? weights.inertia() : 0;
        one.cost += thrust * (cell.price() + inertia * (1 - 2 * cell.throttle()));
        one.used += thrust;
        one.time = time;
        double square = 0;
        for (int r = 0; r < one.change.length; r++) {
            one.change[r] += (thrust - cell.thrust() * days) * cell.effect()[r];
            square += one.change[r] * one.change[r];
        }
        one.score = one.cost + weights.tracking() * square;
    }

    /**
     * Of the sequences that cannot switch yet, the best of each cell of birth is kept. Of the others, a dearer one is kept
     * only if it may burn for longer.
     */
    private void prune() {
        for (Sequence one : alive) {
            one.mature = maturity(one) < one.time + HAIR;
            one.prospect = !one.mature
                    ? one.cell
                    : one.on && Double.isFinite(rules.longest()) ? one.since : Double.isFinite(budget) ? -one.used : 0;
        }
        alive.sort(ORDER);
        List<Sequence> kept = new ArrayList<>(alive.subList(0, 1));
        for (Sequence one : alive) {
            Sequence rival = kept.get(kept.size() - 1);
            boolean alike = one.on == rival.on && one.mature == rival.mature;
            if (!alike || (one.mature ? one.score < rival.score - HAIR : one.cell != rival.cell)) {
                kept.add(one);
            }
        }
        alive = kept;
    }
}
