package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Recursion.MULTIPLIERS;
import static org.volute.solver.riccati.internal.Recursion.STRETCH;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.volute.collocation.solver.Outcome.Sensitivity;

/**
 * The part of a Newton step that the recursion leaves open at the start of the mesh. The change of the multipliers is
 * the one that meets the terminal constraints; that leaves a parabola in dθ, minimised inside a trust region.
 */
final class Step {
    final double stretch;
    final double[] multipliers;
    /** The share of this step to try first: below 1 when the constraints rely on more of θ than is trusted. */
    final double reach;
    /** Whether dθ was cut to its trust region. */
    final boolean clamped;
    /** The model's change of the merit function for the whole step, and the linear part of that change. */
    final double predicted;

    final double slope;
    final double stretchCurvature;

    private final RealMatrix targetCurvature;
    /** The change of dν with dθ. */
    private final RealVector coupling;

    /**
     * What limits dθ.
     *
     * @param damping added to its curvature
     * @param radius the largest |dθ|
     * @param multiplierSize |ν|: cutting dθ may not change dν by more
     */
    record Trust(double damping, double radius, double multiplierSize) {}

    private Step(Recursion p, RealMatrix targetCurvature, double[] residuals, double penalty, Trust trust) {
        int rows = residuals.length;
        RealVector miss = column(p, p.one, rows);
        RealVector lever = column(p, STRETCH, rows);
        RealVector held = targetCurvature.operate(miss);
        this.targetCurvature = targetCurvature;
        coupling = targetCurvature.operate(lever);
        double ownCurvature = p.get(STRETCH, STRETCH) + trust.damping();
        double gradient = p.get(STRETCH, p.one) + lever.dotProduct(held);
        stretchCurvature = ownCurvature + lever.dotProduct(coupling);

        double newton = -gradient / stretchCurvature;
        double cut = -Math.signum(gradient) * trust.radius();
        boolean tooFar = !(stretchCurvature * trust.radius() > Math.abs(gradient));
        boolean needed = stretchCurvature > 0 && coupling.getNorm() * Math.abs(newton - cut) > trust.multiplierSize();
        clamped = tooFar && !needed;
        stretch = clamped ? cut : newton;
        reach = tooFar && needed ? trust.radius() / Math.abs(newton) : 1;

        RealVector change = held.combine(1, stretch, coupling);
        RealVector c = MatrixUtils.createRealVector(residuals);
        multipliers = change.toArray();
        // The multiplier terms collapse, because P(ν,ν) dν = -(miss + lever dθ).
        predicted = p.get(p.one, p.one) / 2
                + stretch * (p.get(STRETCH, p.one) + stretch * ownCurvature / 2)
                + change.dotProduct(miss.combine(1, stretch, lever)) / 2
                - change.dotProduct(c);
        slope = p.get(p.slope, p.one)
                + stretch * p.get(p.slope, STRETCH)
                + change.dotProduct(column(p, p.slope, rows))
                - c.dotProduct(change.combine(1, penalty, c));
    }

    /** {@return the step, unless the controls cannot move all the constraints} */
    static Optional<Step> solve(Recursion p, double[] residuals, double penalty, Trust trust) {
        int rows = residuals.length;
        RealMatrix compliance = MatrixUtils.createRealMatrix(rows, rows);
        for (int a = 0; a < rows; a++) {
            for (int b = 0; b < rows; b++) {
                // The trace of slack lets a row through that only θ can move.
                double slack = a == b ? 1e-13 * (1 / penalty - p.get(MULTIPLIERS + a, MULTIPLIERS + a)) : 0;
                compliance.setEntry(a, b, slack - p.get(MULTIPLIERS + a, MULTIPLIERS + b));
            }
        }
        try {
            RealMatrix targetCurvature =
                    new CholeskyDecomposition(compliance, 1, 0).getSolver().getInverse();
            return Optional.of(new Step(p, targetCurvature, residuals, penalty, trust))
                    .filter(step -> Double.isFinite(step.predicted));
        } catch (MathIllegalArgumentException notPositive) {
            return Optional.empty();
        }
    }

    private static RealVector column(Recursion p, int column, int rows) {
        RealVector values = MatrixUtils.createRealVector(rows);
        for (int row = 0; row < rows; row++) {
            values.setEntry(row, p.get(MULTIPLIERS + row, column));
        }
        return values;
    }

    Sensitivity sensitivity(double penalty) {
        RealMatrix target = targetCurvature.subtract(
                MatrixUtils.createRealIdentityMatrix(multipliers.length).scalarMultiply(penalty));
        if (stretchCurvature > 0) {
            target = target.subtract(coupling.outerProduct(coupling).scalarMultiply(1 / stretchCurvature));
        }
        return new Sensitivity(stretchCurvature, target.getData());
    }
}
