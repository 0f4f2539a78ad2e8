package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Blocks.ROWS;

import java.util.Arrays;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.Terminal;

/**
 * The Riccati recursion. It carries the cost-to-go of the quadratic model, ½ xᵀ P x, backwards through the stages, for
 * x = (dy, dθ, dν, dz, ε, 1), with the {@link Lanes} z. The constant holds the linear terms. ε multiplies the Lagrangian's gradient once more and is
 * always 0: the derivative by it is the slope along the step, which the line search needs.
 */
final class Recursion {
    static final int STRETCH = ROWS;
    static final int MULTIPLIERS = STRETCH + 1;
    /** Keeps the pivots of idle directions positive. */
    private static final double LEAST_DAMPING = 1e-9;

    /** The length of x. */
    final int size;

    final int slope;
    final int one;
    /** P, whole and symmetric. */
    private final double[] value;

    private final Policy policy;
    private final double[] stateBlock = new double[Blocks.SQUARE];
    private final double[] pushed;
    /** The upper triangle of the stage's Hessian in (controls, x). */
    private final double[] joint;

    private final Coupling coupling;

    private final double[] gap = new double[ROWS];
    private double damping;

    Recursion(int rows, int lanes, Policy policy) {
        this.size = sizeFor(rows, lanes);
        this.slope = size - 2;
        this.one = size - 1;
        this.policy = policy;
        int widest = Columns.MAX + size;
        value = new double[size * size];
        pushed = new double[ROWS * widest];
        joint = new double[widest * widest];
        coupling = new Coupling(joint, MULTIPLIERS + rows, widest);
    }

    static int sizeFor(int rows, int lanes) {
        return MULTIPLIERS + rows + lanes + 2;
    }

    double get(int a, int b) {
        return value[a * size + b];
    }

    private void add(int a, int b, double term) {
        value[a * size + b] += term;
        value[b * size + a] = value[a * size + b];
    }

    /** Starts from dν·(c + C dx) + r/2 (|c + C dx|² - |c|²) and the constraints' own curvature. */
    void start(
            Terminal.Expansion terminal, double[] residuals, double[] multipliers, double penalty, double newDamping) {
        damping = newDamping;
        Arrays.fill(value, 0);
        for (int row = 0; row < residuals.length; row++) {
            double[] gradient = terminal.gradients()[row];
            for (int a = 0; a < Terminal.VARIABLES; a++) {
                for (int b = a; b < Terminal.VARIABLES; b++) {
                    double bend = terminal.hessians()[row][Terminal.VARIABLES * a + b];
                    add(a, b, penalty * gradient[a] * gradient[b] + multipliers[row] * bend);
                }
                add(a, MULTIPLIERS + row, gradient[a]);
                add(a, one, penalty * gradient[a] * residuals[row]);
            }
            add(MULTIPLIERS + row, one, residuals[row]);
            add(STRETCH, one, multipliers[row] * gradient[STRETCH]);
            add(STRETCH, slope, multipliers[row] * gradient[STRETCH]);
        }
    }

    /**
     * Steps back over segment k.
     *
     * @return false if the model is not convex in the segment's controls
     */
    boolean step(Path path, int k, Stage stage, boolean withGap) {
        if (withGap) {
            path.gap(k, gap);
            shift();
        }
        Segment segment = path.problem.segments().get(k);
        int controls = Columns.controls(segment);
        int width = controls + size;
        assemble(stage, controls, width);
        coupling.add(k, stage.links, controls, width);
        if (!eliminate(policy.factor(k), controls, width)) {
            return false;
        }
        for (int a = 0; a < size; a++) {
            int row = (controls + a) * width + controls;
            for (int b = a; b < size; b++) {
                value[a * size + b] = joint[row + b];
                value[b * size + a] = joint[row + b];
            }
        }
        return true;
    }

    /** Substitutes dy + gap for dy. */
    private void shift() {
        double before = Blocks.dot(gap, 0, value, one * size);
        for (int a = 0; a < one; a++) {
            add(a, one, Blocks.dot(gap, 0, value, a * size));
        }
        add(one, one, before + Blocks.dot(gap, 0, value, one * size));
    }

    private void assemble(Stage stage, int controls, int width) {
        int variables = controls + Columns.CARRIED;
        int stretch = variables - 1;
        for (int r = 0; r < ROWS; r++) {
            Blocks.set(1, value, r * size, stateBlock, ROWS * r);
        }
        Blocks.multiply(stateBlock, stage.transition, variables, 0, pushed);
        Blocks.add(1, value, STRETCH * size, pushed, ROWS * stretch);
        for (int a = MULTIPLIERS; a < size; a++) {
            Blocks.set(1, value, a * size, pushed, ROWS * (controls + a));
        }
        Arrays.fill(joint, 0, variables * width, 0);
        for (int a = 0; a < variables; a++) {
            int row = a * width;
            System.arraycopy(stage.hessian, a * variables, joint, row, variables);
            joint[row + width - 2] = stage.gradient[a];
            joint[row + width - 1] = stage.gradient[a];
            joint[row + a] += a < controls ? (damping + LEAST_DAMPING) * stage.damping[a] : 0;
            Blocks.addDots(1, stage.transition, ROWS * a, pushed, a, width, joint, row);
        }
        joint[stretch * width + stretch] += Blocks.dot(stage.transition, ROWS * stretch, value, STRETCH * size);
        for (int b = STRETCH; b < size; b++) {
            joint[stretch * width + controls + b] += value[STRETCH * size + b];
        }
        for (int a = MULTIPLIERS; a < size; a++) {
            System.arraycopy(value, a * size + a, joint, (controls + a) * (width + 1), size - a);
        }
    }

    /** Cholesky elimination of the controls, 8 at a time. See {@link Policy} for the factor's layout. */
    private boolean eliminate(double[][] factor, int controls, int width) {
        for (int first = 0; first < controls; first += ROWS) {
            double[] block = factor[first / ROWS];
            int end = Math.min(controls, first + ROWS);
            Arrays.fill(block, 0);
            for (int p = first; p < end; p++) {
                int row = p * width;
                if (p > first) {
                    Blocks.addDots(-1, block, ROWS * p, block, p, width, joint, row);
                }
                if (!(joint[row + p] > 0)) {
                    return false;
                }
                double scale = 1 / Math.sqrt(joint[row + p]);
                block[ROWS * p + p - first] = scale;
                for (int c = p + 1; c < width; c++) {
                    block[ROWS * c + p - first] = scale * joint[row + c];
                }
            }
            for (int a = end; a < width; a++) {
                Blocks.addDots(-1, block, ROWS * a, block, a, width, joint, a * width);
            }
        }
        return true;
    }
}
