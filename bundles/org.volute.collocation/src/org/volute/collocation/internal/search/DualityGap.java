package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.internal.linear.PrimerProblem;
import org.volute.collocation.internal.mesh.Adjoint;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Stretch;

/**
 * What other controls could save, to first order. For any terminal multipliers, the integral of the Hamiltonian less its
 * minimum over the controls is a bound on that, by weak duality. So wrong multipliers can only overstate it.
 */
final class DualityGap {
    /** The barriers, relative to the share of the time that the engine burns, at which better multipliers are sought. */
    private static final double[] BARRIERS = {3e-3, 5e-4, 1e-4, 2e-5};

    /** The other throttles that are tried. */
    enum Throttles {
        /** None but the full one. */
        FULL,
        /** Any. */
        FREE,
        /** None but the solution's own. */
        KEPT
    }

    private final Solution solution;
    private final Throttles throttles;
    /** For each collocation point: its segment, its place there, and its days of sunlight. */
    private record Point(int segment, int index, double days) {}

    private final List<Point> points = new ArrayList<>();

    /** Counts only the segments that pass the filter. */
    DualityGap(Solution solution, Throttles throttles, Predicate<Segment.Span> counted) {
        this.solution = solution;
        this.throttles = throttles;
        Mesh mesh = solution.mesh();
        Equations equations = solution.program().equations();
        for (int k = 0; k < mesh.segments().size(); k++) {
            Segment segment = mesh.segments().get(k);
            double length =
                    segment.span().length() * (segment.span().stretch() == Stretch.NONE ? 1 : 1 + mesh.stretch());
            for (int i = 0; i < segment.points() && counted.test(segment.span()); i++) {
                segment.load(equations, mesh.values().get(k), i, mesh.stretch());
                double days = length * segment.rule().weight(i) * equations.timeRate() * equations.light();
                if (days > 1e-12) {
                    points.add(new Point(k, i, days));
                }
            }
        }
    }

    /**
     * A bound on the saving.
     *
     * @param gap as a share of the cost
     * @param adjoint the costates that give it
     */
    record Bound(double gap, Adjoint adjoint) {}

    /**
     * {@return the least bound found} A few narrow windows, or a singular arc, fix the solver's multipliers poorly. So if
     * the gap for those is more than enough, the multipliers that make it least are looked for.
     */
    Bound least(Adjoint own, double enough) {
        double[][] prices = prices(own);
        Bound least = new Bound(gap(prices), own);
        if (least.gap() < enough
                || throttles != Throttles.FREE
               ) {
            return least;
        }
        Iterate iterate = solution.outcome().iterate();
        int rows = iterate.multipliers().length;
        double unit = solution.scale().cost() / solution.size();
        List<double[]> effects = Stream.generate(() -> new double[4 * (rows + 1)])
                .limit(points.size())
                .toList();
        double[] offsets = new double[rows + 1];
        for (int row = 0; row <= rows; row++) {
            double[] nu = Arrays.copyOf(iterate.multipliers(), rows + 1);
            nu[row] += unit;
            double[][] moved = row < rows ? prices(new Adjoint(solution.program(), iterate, nu)) : prices;
            for (int p = 0; p < moved.length; p++) {
                double[] effect = row < rows ? plus(moved[p], -1, prices[p]) : prices[p];
                System.arraycopy(effect, 0, effects.get(p), 4 * row, 4);
                offsets[row] -= spent(points.get(p), effect);
            }
        }
        PrimerProblem dual = new PrimerProblem(
                effects, points.stream().mapToDouble(Point::days).toArray(), offsets);
        double[] change = new double[rows + 1];
        change[rows] = 1;
        double share = solution.scale().cost() / solution.days();
        for (int i = 0; i < BARRIERS.length && least.gap() >= enough / 2; i++) {
            PrimerProblem.Weights weights =
                    new PrimerProblem.Weights(BARRIERS[i] * share, Double.MAX_VALUE, Double.MAX_VALUE);
            change = dual.solve(change, weights, 1e-5 * solution.scale().cost(), Double.POSITIVE_INFINITY)
                    .multipliers();
            double[] nu = plus(iterate.multipliers(), unit, change);
            Adjoint other = new Adjoint(solution.program(), iterate, nu);
            double gap = gap(prices(other));
            least = gap < least.gap() ? new Bound(gap, other) : least;
        }
        return least;
    }

    private double[][] prices(Adjoint adjoint) {
        double[][] prices = new double[points.size()][];
        double[][] ofSegment = {};
        for (int p = 0; p < prices.length; p++) {
            Point point = points.get(p);
            ofSegment = p > 0 && points.get(p - 1).segment() == point.segment()
                    ? ofSegment
                    : adjoint.prices(point.segment());
            prices[p] = MathArrays.scale(point.days(), ofSegment[point.index()]);
        }
        return prices;
    }

    private double gap(double[][] prices) {
        double sum = 0;
        for (int p = 0; p < prices.length; p++) {
            double[] price = prices[p];
            double least = price[3] - Math.sqrt(price[0] * price[0] + price[1] * price[1] + price[2] * price[2]);
            sum += spent(points.get(p), price)
                    - switch (throttles) {
                        case FULL -> least;
                        case FREE -> Math.min(0, least);
                        case KEPT -> throttle(points.get(p)) * least;
                    };
        }
        return Math.max(0, sum / solution.scale().cost());
    }

    /** {@return what the solution's own controls cost at a point} */
    private double spent(Point point, double[] price) {
        SegmentValues values = solution.mesh().values().get(point.segment());
        double sum = price[3];
        for (int axis = 0; axis < 3; axis++) {
            sum += price[axis] * values.directions()[3 * point.index() + axis];
        }
        return sum * throttle(point);
    }

    private double throttle(Point point) {
        return solution.mesh()
                .segments()
                .get(point.segment())
                .throttle(solution.mesh().values().get(point.segment()), point.index());
    }
}
