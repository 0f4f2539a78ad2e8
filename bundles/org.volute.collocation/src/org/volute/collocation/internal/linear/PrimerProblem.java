package org.volute.collocation.internal.linear;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Vectors.plus;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.solver.Throttle;

/**
 * The convex problem of a linear transfer that ends at one angle, solved through its dual (Neustadt, 1964). Given one
 * multiplier for each row, every cell's best thrust follows from the primer vector, so Newton's method runs in those few
 * unknowns and its maximum is global.
 *
 * <p>Two priced freedoms make it solvable at every angle: the engine may be overdriven, and the end may slide.
 */
public final class PrimerProblem {
    private static final int MAX_ITERATIONS = 50;

    /**
     * The weights in the cost.
     *
     * @param barrier μ, as in the solver
     * @param overdrive the curvature of the cost by the share of extra thrust
     * @param slide its curvature by the slide (rad)
     */
    public record Weights(double barrier, double overdrive, double slide) {
        double penalties(Point point) {
            return (overdrive * point.overdrive() * point.overdrive() + slide * point.slide() * point.slide()) / 2;
        }
    }

    /**
     * The best response to some multipliers.
     *
     * @param multipliers one for each row, then 1 for the cost
     * @param dual the dual function, a lower bound on the cost with its penalties
     * @param rows the value of each row, then the cost
     * @param hessian the dual's, with the sign changed; the lower triangle
     * @param overdrive the share of extra thrust
     * @param slide of the final angle (rad)
     * @param burnDays the days at full thrust
     */
    public record Point(
            double[] multipliers,
            double dual,
            double[] rows,
            double[][] hessian,
            double overdrive,
            double slide,
            double burnDays) {}

    /** The number of rows; the cost follows them. */
    private final int size;
    /** For each sample, the change of each row by each input, at [4 row + input]. */
    private final List<double[]> effects;
    /** The days of sunlight that each sample stands for. */
    private final double[] days;
    /** The rows with the engine off. */
    public final double[] offsets;
    /** Their change with the final angle. */
    public final double[] slopes;
    /** What each row must be; NaN for a row that is free. */
    public final double[] targets;

    public PrimerProblem(List<double[]> effects, double[] days, double[] offsets) {
        this.size = offsets.length - 1;
        this.effects = effects;
        this.days = days;
        this.offsets = offsets;
        this.slopes = new double[size + 1];
        this.targets = new double[size];
    }

    /** Maximises the dual to a tolerance, or until it passes the cutoff. */
    public Point solve(double[] start, Weights weights, double tolerance, double cutoff) {
        Point point = ascend(start, weights, tolerance, cutoff);
        if (point.dual() >= 0) {
            return point;
        }
        // No cost is negative. The start was that of an angle far out of reach, and too large to come back from.
        double[] none = new double[size + 1];
        none[size] = 1;
        return ascend(none, weights, tolerance, cutoff);
    }

    private Point ascend(double[] start, Weights weights, double tolerance, double cutoff) {
        Point point = respond(start, weights);
        for (int i = 0; i < MAX_ITERATIONS && point.dual() < cutoff; i++) {
            double[] residuals = new double[size];
            for (int r = 0; r < size; r++) {
                residuals[r] = isNaN(targets[r]) ? 0 : point.rows()[r] - targets[r];
            }
            double[] step = Arrays.copyOf(curvature(point).operate(residuals), size + 1);
            double gain = MathArrays.linearCombination(residuals, Arrays.copyOf(step, size));
            if (!(gain > tolerance)) {
                break;
            }
            Point next = point;
            for (double share = 1; share > 1e-9; ) {
                next = respond(plus(point.multipliers(), share, step), weights);
                double ratio = (next.dual() - point.dual()) / (share * gain);
                if (ratio > 0.1) {
                    break;
                }
                share *= ratio > -5 ? 0.5 / (1 - ratio) : 0.08;
            }
            if (!(next.dual() > point.dual())) {
                break;
            }
            point = next;
        }
        return point;
    }

    /** {@return the second derivatives of the optimal cost by the targets, which are zero for a free row} */
    public RealMatrix curvature(Point point) {
        double[] scale = new double[size];
        Arrays.setAll(scale, r -> isNaN(targets[r]) ? 0 : 1 / Math.sqrt(point.hessian()[r][r] + Double.MIN_NORMAL));
        double[][] scaled = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                scaled[a][b] = a == b ? 1 + 1e-10 : scale[a] * scale[b] * point.hessian()[a][b];
                scaled[b][a] = scaled[a][b];
            }
        }
        double[][] inverse = new LUDecomposition(MatrixUtils.createRealMatrix(scaled), 0)
                .getSolver()
                .getInverse()
                .getData();
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                inverse[a][b] *= scale[a] * scale[b];
            }
        }
        return MatrixUtils.createRealMatrix(inverse);
    }

    private Point respond(double[] nu, Weights weights) {
        double[] pull = new double[size + 1];
        double[][] hessian = new double[size][size];
        double[] along = new double[size + 1];
        double[] net = new double[size + 1];
        double surplus = 0;
        double burnDays = 0;
        for (int k = 0; k < days.length; k++) {
            double[] m = effects.get(k);
            double barrier = weights.barrier() * days[k];
            double x = 0;
            double y = 0;
            double z = 0;
            double price = 0;
            for (int r = 0; r <= size; r++) {
                x += nu[r] * m[4 * r];
                y += nu[r] * m[4 * r + 1];
                z += nu[r] * m[4 * r + 2];
                price += nu[r] * m[4 * r + 3];
            }
            // The barrier also rounds the tip of the cone, where the primer vector vanishes.
            double primer = Math.sqrt(x * x + y * y + z * z + barrier * barrier);
            double eta = Throttle.ofSlope((price - primer) / barrier);
            double room = eta * (1 - eta);
            surplus += eta * (primer - price) + barrier * Math.log(4 * room);
            burnDays += eta * days[k];
            double byTurning = eta / primer;
            double byThrottle = room * room / (barrier * (1 - 2 * room));
            for (int a = 0; a <= size; a++) {
                along[a] = (x * m[4 * a] + y * m[4 * a + 1] + z * m[4 * a + 2]) / primer;
                net[a] = m[4 * a + 3] - along[a];
                pull[a] += eta * net[a];
                for (int b = 0; b <= a && a < size; b++) {
                    double both = m[4 * a] * m[4 * b] + m[4 * a + 1] * m[4 * b + 1] + m[4 * a + 2] * m[4 * b + 2];
                    hessian[a][b] += byTurning * (both - along[a] * along[b]) + byThrottle * net[a] * net[b];
                }
            }
        }
        double overdrive = Math.max(0, surplus) / weights.overdrive();
        double slide = -MathArrays.linearCombination(nu, slopes) / weights.slide();
        double dual = -surplus * (1 + overdrive / 2) - weights.slide() * slide * slide / 2;
        double[] rows = new double[size + 1];
        for (int a = 0; a <= size; a++) {
            rows[a] = offsets[a] + (1 + overdrive) * pull[a] + slide * slopes[a];
            dual += nu[a] * (offsets[a] - (a == size || isNaN(targets[a]) ? 0 : targets[a]));
            for (int b = 0; b <= a && a < size; b++) {
                hessian[a][b] = (1 + overdrive) * hessian[a][b]
                        + (overdrive > 0 ? pull[a] * pull[b] / weights.overdrive() : 0)
                        + slopes[a] * slopes[b] / weights.slide();
            }
        }
        return new Point(nu, dual, rows, hessian, overdrive, slide, burnDays);
    }
}
