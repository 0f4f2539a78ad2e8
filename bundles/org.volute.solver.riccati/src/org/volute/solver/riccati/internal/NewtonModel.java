package org.volute.solver.riccati.internal;

import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Segment;
import org.volute.core.Workers;
import org.volute.dynamics.Stretch;

/** The damped quadratic model at a path. It raises the damping until the model has a minimum. */
final class NewtonModel {
    private static final double MOST_DAMPING = 1e8;

    /** The weight r of the squared terminal residuals in the merit function. */
    final double penalty;

    final Policy policy;
    /** Multipliers beyond this size mean that the constraints cannot be met. */
    final double runaway;

    double damping;

    private final Recursion recursion;
    private final BackwardSweep sweep;
    private final double stretchDamping;

    NewtonModel(MeshProblem problem, int lanes, Workers workers, double damping) {
        this.damping = damping;
        int rows = problem.terminal().size();
        policy = new Policy(problem.segments(), Recursion.sizeFor(rows, lanes));
        recursion = new Recursion(rows, lanes, policy);
        sweep = new BackwardSweep(problem, workers, recursion);
        double length = 0;
        double stretched = 0;
        for (Segment segment : problem.segments()) {
            double angle = segment.span().length() * segment.span().pace();
            length += angle;
            stretched += segment.span().stretch() == Stretch.NONE ? 0 : angle;
        }
        double cost = problem.scale().cost();
        double residual = problem.scale().residual();
        // When θ moves only the last arc, a held duration or longitude may be worth that much more.
        runaway = 200 * cost / residual * Math.max(1, Math.min(length, length / stretched) / 10);
        stretchDamping = cost * Math.pow(stretched / length, 2);
        // A short transfer takes steps that are more nonlinear, which a stiff penalty would reject.
        penalty = (length < 60 * Math.PI ? 10 : 100) * cost / (residual * residual);
    }

    /**
     * Finds the step.
     *
     * @param fresh whether the path or the multipliers have changed since the last call
     * @param correcting whether the step is to close the gaps and meet the constraints, or to take both as they are
     * @param radius the largest |dθ|
     */
    Optional<Step> step(Path path, double[] multipliers, boolean fresh, boolean correcting, double radius) {
        double[] residuals = correcting ? path.terminal.values() : new double[multipliers.length];
        boolean withGaps = correcting && path.gapShare > 0;
        double size = new ArrayRealVector(multipliers, false).getNorm();
        for (boolean first = fresh; damping < MOST_DAMPING; first = false) {
            recursion.start(path.terminal, residuals, multipliers, penalty, damping);
            boolean convex = first ? sweep.run(path, multipliers, withGaps) : sweep.repeat(path, multipliers, withGaps);
            Step.Trust trust = new Step.Trust(damping * stretchDamping, radius, size);
            Optional<Step> step = convex ? Step.solve(recursion, residuals, penalty, trust) : Optional.empty();
            if (step.isPresent()) {
                return step;
            }
            damping = Math.max(3 * damping, 1e-3);
        }
        return Optional.empty();
    }
}
