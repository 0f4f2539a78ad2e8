package org.volute.solver.riccati.internal;

import org.volute.collocation.solver.PathTerm;
import static org.volute.dynamics.State.SIZE;

import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Radau;
import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.Segment.Span;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Workers;
import org.volute.dynamics.State;
import org.volute.dynamics.Stretch;

/**
 * Takes a step by flying the nonlinear equations under the feedback law. The law sees the state really reached, which
 * makes steps across hundreds of revolutions far longer than a linear update would allow.
 */
final class Rollout {
    private static final int POLL_EVERY = 4096;

    /**
     * A throttle moves by at most this many times what the linear model expects. One that is nearly off would otherwise leap
     * to full at a slight change of its price, and on a faint transfer a few such points spoil the whole step.
     */
    private static final double MOST_OVERSHOOT = 1.5;

    private final MeshProblem problem;
    private final Policy policy;
    private final Workers workers;
    private final SegmentIntegrator integrator;
    private final double[] x;
    private final double[] seen;
    private final double[] change = new double[Columns.MAX];
    private final double[] tangents = new double[6];
    private final double[] gradient = new double[PathTerm.MAX_SIZE];
    private final double[] hessian = new double[PathTerm.MAX_SIZE * PathTerm.MAX_SIZE];
    private final double[] gap = new double[SIZE];

    /** The size of the last step, as twice the cost that its change of the controls would add to an optimum. */
    private double energy;

    Rollout(MeshProblem problem, Policy policy, Workers workers) {
        this.problem = problem;
        this.policy = policy;
        this.workers = workers;
        this.integrator = new SegmentIntegrator(problem.equations());
        this.x = new double[policy.size];
        this.seen = new double[x.length];
    }

    double energy() {
        return energy;
    }

    /**
     * Fills the trial with a share of the step, leaving the rest of each gap open.
     *
     * @return false if the flight broke down
     */
    boolean fly(Path from, Step step, double share, Path trial) {
        x[Recursion.STRETCH] = share * step.stretch;
        for (int row = 0; row < step.multipliers.length; row++) {
            x[Recursion.MULTIPLIERS + row] = share * step.multipliers[row];
        }
        x[x.length - 1] = share;
        trial.stretch = from.stretch + share * step.stretch;
        trial.gapShare = from.gapShare * (1 - share);
        energy = 0;
        double cost = 0;
        double turned = 0;
        for (int r = 0; r < SIZE; r++) {
            x[r] = 0;
        }
        for (int k = 0; k < from.values.length && Double.isFinite(cost); k++) {
            if (k % POLL_EVERY == 0) {
                workers.checkStop();
            }
            SegmentValues old = from.values[k];
            SegmentValues next = trial.values[k];
            for (int lane = 0; lane < from.lanes.count; lane++) {
                x[Recursion.MULTIPLIERS + step.multipliers.length + lane] =
                        trial.carried(k, lane) - from.carried(k, lane);
            }
            policy.apply(k, turned == 0 ? x : straightened(old.states(), turned), change);
            Span span = problem.segments().get(k).span();
            turned += span.stretch() == Stretch.TRUE ? x[Recursion.STRETCH] * span.length() * span.pace() : 0;
            move(from, k, next);
            cost += trial.integrate(k, integrator);
            cost += Double.isFinite(cost) ? trial.accumulate(k) : 0;
            from.gap(k, gap);
            for (int r = 0; r < SIZE; r++) {
                x[r] = next.states()[next.end() + r] - old.states()[old.end() + r] + share * gap[r];
            }
        }
        if (!Double.isFinite(cost)) {
            return false;
        }
        trial.finish(cost);
        for (int term = 0; term < from.sums.length; term++) {
            energy += energy(problem.terms().get(term), from.sums[term], trial.sums[term]);
        }
        return true;
    }

    /**
     * {@return the deviation as the linear law should see it} A real stretch turns the frame by an angle (rad), which takes
     * the vectors e and h along an arc instead of its tangent. The law would take that for a change of the orbit, and on a
     * small transfer it would spend all the thrust on undoing it.
     */
    private double[] straightened(double[] old, double turned) {
        System.arraycopy(x, 0, seen, 0, x.length);
        for (int r = State.EX; r <= State.HY; r++) {
            seen[r] += (1 - Math.cos(turned)) * old[r];
        }
        return seen;
    }

    /** {@return the change of a term's gradient, times that of its sum} */
    private double energy(PathTerm term, double[] before, double[] after) {
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            boolean felt = term.derivatives(side < 0 ? before : after, gradient, hessian);
            for (int c = 0; felt && c < term.size(); c++) {
                sum += side * gradient[c] * (after[c] - before[c]);
            }
        }
        return sum;
    }

    private void move(Path from, int k, SegmentValues next) {
        Segment segment = problem.segments().get(k);
        SegmentValues old = from.values[k];
        double[] states = old.states();
        for (int at = 0; at < states.length; at += SIZE) {
            Blocks.set(1, states, at, next.states(), at);
            Blocks.add(1, x, 0, next.states(), at);
        }
        int turns = Columns.turns(segment);

        for (int j = 0; 2 * j < turns; j++) {
            energy += from.primers[Radau.MAX_POINTS * k + j] * turn(old.directions(), next.directions(), j);
        }
        // The step is taken in the barrier's slope, so η stays inside its bounds with no further rule.
        for (int i = 0; i < segment.throttles(); i++) {
            double eta = old.throttles()[i];
            double slopeChange = -Columns.barrierCurvature(eta) * change[turns + i];
            double most = MOST_OVERSHOOT * Math.abs(change[turns + i]);
            double moved =
                    Math.max(eta - most, Math.min(eta + most, Throttle.ofSlope(Throttle.slope(eta) + slopeChange)));
            next.throttles()[i] = moved;
            energy += problem.cost().barrier() * segment.barrierWeight(i) * slopeChange * (eta - moved);
        }
    }

    /** Turns the direction at point j, and returns about the square of the angle. */
    private double turn(double[] old, double[] next, int j) {
        Columns.tangents(old, 3 * j, tangents, 0);
        double a = change[2 * j];
        double b = change[2 * j + 1];
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double component = old[3 * j + axis] + a * tangents[axis] + b * tangents[3 + axis];
            next[3 * j + axis] = component;
            squared += component * component;
        }
        double scale = 1 / Math.sqrt(squared);
        for (int axis = 0; axis < 3; axis++) {
            next[3 * j + axis] *= scale;
        }
        return (a * a + b * b) * scale * scale;
    }
}
