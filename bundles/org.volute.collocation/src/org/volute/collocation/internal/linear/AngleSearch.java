package org.volute.collocation.internal.linear;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.core.Bounds;
import org.volute.core.Workers;

/**
 * Finds the local minima of the linear problem's score by the final angle. It looks at a few whole revolutions, then at
 * more of them round the best. The end slides downhill, so a minimum lies between two cells that slide towards each other.
 */
final class AngleSearch {
    /** So many revolutions are looked at first, evenly spread. */
    private static final int COARSE = 6;
    /** A longer slide than this share of a cell extrapolates J2's ripple, and its score is not believed. */
    private static final double BELIEVED = 0.125;
    /** A minimum is located to a slide of this share of a cell. */
    private static final double LOCATED = 0.02;

    private static final int MAX_REFINEMENTS = 8;

    private final LinearProblem problem;
    private final BitSet allowed;
    private final double step;
    private final Workers workers;
    private final Map<Integer, LinearTransfer> solved = new HashMap<>();
    private final List<LinearTransfer> minima = new ArrayList<>();
    private Optional<LinearTransfer> best = Optional.empty();
    private Optional<LinearTransfer> latest = Optional.empty();

    /** Searches the allowed cells, of which there is at least one, beginning at an angle (rad). */
    AngleSearch(LinearProblem problem, BitSet allowed, double start, Workers workers) {
        this.problem = problem;
        this.allowed = allowed;
        this.step = problem.linear.reference.step;
        this.workers = workers;
        Bounds angles = new Bounds(allowed.nextSetBit(0) * step, allowed.length() * step);
        double stride = Math.max(TURN, (angles.max() - angles.min()) / COARSE);
        for (double angle = angles.clamp(start); angle > angles.min() - TURN / 2; angle -= stride) {
            around(angle, TURN / 2);
        }
        for (double angle = angles.clamp(start) + stride; angle < angles.max() + TURN / 2; angle += stride) {
            around(angle, TURN / 2);
        }
        for (stride /= 2; stride > TURN; stride /= 2) {
            double centre = bestAngle();
            around(centre - stride, TURN / 2);
            around(centre + stride, TURN / 2);
        }
        // A field that turns with the Earth makes some revolutions of a day better than others.
        double middle = bestAngle();
        for (double shift = 2 * TURN; shift < problem.repeatAngle() / 2 + TURN; shift += 2 * TURN) {
            around(middle - shift, TURN / 2);
            around(middle + shift, TURN / 2);
        }
        for (double centre = 0; centre != bestAngle(); ) {
            centre = bestAngle();
            around(centre, 1.6 * TURN);
        }
    }

    private double bestAngle() {
        return best.map(LinearTransfer::angle).orElse(allowed.length() * step);
    }

    private void around(double centre, double reach) {
        for (int i = (int) Math.max(0, (centre - reach) / step); i <= Math.ceil((centre + reach) / step); i++) {
            if (allowed.get(i) && !solved.containsKey(i)) {
                workers.checkStop();
                latest = solvedAt(i - 1).or(() -> best).or(() -> latest);
                LinearTransfer here = solve(i * step);
                solved.put(i, here);
                solvedAt(i - 1).ifPresent(before -> refine(before, here));
                solvedAt(i + 1).ifPresent(after -> refine(here, after));
            }
        }
    }

    private Optional<LinearTransfer> solvedAt(int cell) {
        return Optional.ofNullable(solved.get(cell));
    }

    /** Finds the minimum between two neighbours, if there is one, by the rule of false position on the slide. */
    private void refine(LinearTransfer before, LinearTransfer after) {
        LinearTransfer left = before;
        LinearTransfer right = after;
        if (slide(left) > 0
                && slide(right) <= 0
                && Math.min(left.score(), right.score()) < problem.cutoff(left.angle(), bestScore())) {
            for (int pass = 0; pass < MAX_REFINEMENTS && Math.min(slide(left), -slide(right)) > LOCATED; pass++) {
                double share = new Bounds(0.2, 0.8).clamp(slide(left) / (slide(left) - slide(right)));
                LinearTransfer middle = solve(left.angle() + share * (right.angle() - left.angle()));
                left = slide(middle) > 0 ? middle : left;
                right = slide(middle) > 0 ? right : middle;
            }
            minima.add(slide(left) < -slide(right) ? left : right);
        }
    }

    private double slide(LinearTransfer transfer) {
        return transfer.point().slide() / step;
    }

    private LinearTransfer solve(double angle) {
        LinearTransfer transfer = problem.solve(angle, latest, bestScore(), false);
        latest = Optional.of(transfer);
        best = Math.abs(slide(transfer)) < BELIEVED && transfer.score() < bestScore() ? latest : best;
        return transfer;
    }

    private double bestScore() {
        return best.map(LinearTransfer::score).orElse(Double.POSITIVE_INFINITY);
    }

    Optional<LinearTransfer> best() {
        return best;
    }

    /** {@return the minima that may matter, best first} */
    Stream<LinearTransfer> minima() {
        return minima.stream()
                .filter(minimum -> minimum.score() < LinearProblem.CUTOFF * bestScore() && Math.abs(slide(minimum)) < 1)
                .sorted(Comparator.comparingDouble(LinearTransfer::score));
    }
}
