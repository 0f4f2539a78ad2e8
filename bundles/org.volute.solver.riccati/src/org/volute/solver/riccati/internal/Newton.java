package org.volute.solver.riccati.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.util.MathArrays;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Outcome.Ending;
import org.volute.collocation.solver.Request;
import org.volute.collocation.solver.SegmentIntegrator;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Stop;
import org.volute.collocation.solver.Stop.Reason;
import org.volute.dynamics.State;

/**
 * One solve: damped Newton steps, each accepted on an augmented Lagrangian. With its backward sweep and its rollout under
 * the feedback law, it is a form of differential dynamic programming (Jacobson and Mayne, 1970).
 */
final class Newton {
    private static final int BATCH = 64;
    private static final int MAX_RETRIES = 8;
    /** The number of steps over which the cost is judged to be level. */
    private static final int LEVEL_STEPS = 8;
    /** The most that a level cost may vary, relative to itself. */
    private static final double LEVEL = 1.5e-4;
    /** A step must achieve this share of what the model predicts. */
    private static final double ENOUGH = 0.05;

    /** With more damping than this, a short step is no sign of an optimum. */
    private static final double SETTLED_DAMPING = 0.3;

    /** A level cost counts as a stall only with residuals within this many times their tolerance. */
    private static final double NEARLY_FEASIBLE = 300;
    /** The share of themselves by which the multipliers may fall in one step. */
    private static final double MOST_FALL = 0.7;

    private final MeshProblem problem;
    private final Request request;
    private final Iterate start;
    private final NewtonModel model;
    private final Rollout rollout;
    private final double[] multipliers;
    private final List<Double> history = new ArrayList<>();

    private Path path;
    private double radius;
    private boolean heldBack;
    /** Whether the cost has stayed level under little damping, and the damping that restores the constraints since. */
    private boolean stalled;

    private double leastDamping = 0.8 * SETTLED_DAMPING;
    private double lastResidual = Double.POSITIVE_INFINITY;
    private Optional<Step> lastStep = Optional.empty();
    private Optional<Stop> stop = Optional.empty();

    /** A trial that the line search accepted: the share of the step, and how well the model predicted it. */
    private record Accepted(Step step, double share, double agreement) {}

    Newton(MeshProblem problem, Iterate start, Request request) {
        this.problem = problem;
        this.request = request;
        this.start = start;
        Lanes lanes = new Lanes(problem);
        model = new NewtonModel(problem, lanes.count, request.workers(), start.damping());
        rollout = new Rollout(problem, model.policy, request.workers());
        multipliers = Arrays.copyOf(start.multipliers(), problem.terminal().size());
        path = new Path(problem, lanes, new SegmentValues[problem.segments().size()], start.stretch());
        radius = problem.stretch().step();
    }

    Outcome solve() {
        if (!begin()) {
            return new Outcome(Ending.FAILED, start, Optional.empty());
        }
        if (start.multipliers().length == 0) {
            estimateMultipliers();
        }
        Ending ending = iterate();
        return new Outcome(
                ending,
                new Iterate(path.valueList(), path.stretch, multipliers, model.damping),
                lastStep.map(step -> step.sensitivity(model.penalty)),
                stop);
    }

    /** Solves each segment from its own first state. */
    private boolean begin() {
        int count = path.values.length;
        double[] costs = new double[(count + BATCH - 1) / BATCH];
        request.workers().forEach(costs.length, (batch, worker) -> {
            SegmentIntegrator integrator = new SegmentIntegrator(problem.equations());
            for (int k = BATCH * batch; k < Math.min(count, BATCH * (batch + 1)); k++) {
                path.values[k] = start.values().get(k).copy();
                if (k == 0) {
                    System.arraycopy(problem.model().initialState(), 0, path.values[0].states(), 0, State.SIZE);
                }
                model.policy.allocate(k);
                costs[batch] += path.integrate(k, integrator);
            }
        });
        double cost = Arrays.stream(costs).sum();
        for (int k = 0; k < count && Double.isFinite(cost); k++) {
            cost += path.accumulate(k);
        }
        path.finish(cost);
        return Double.isFinite(path.cost);
    }

    /** Finds the multipliers that best explain a guess's controls, as if it met its constraints. */
    private void estimateMultipliers() {
        for (int pass = 0; pass < 2; pass++) {
            model.damping = 10;
            model.step(path, multipliers, true, false, Double.MAX_VALUE).ifPresent(step -> moveMultipliers(step, 1));
        }
        model.damping = start.damping();
    }

    private Ending iterate() {
        Path trial = path.sibling();
        for (int iteration = 0; iteration < request.maxIterations(); iteration++) {
            if (!(norm(multipliers) < model.runaway)) {
                return failed(Reason.MULTIPLIERS_DIVERGED, norm(multipliers), model.runaway);
            }
            Optional<Accepted> found = findStep(trial);
            if (found.isEmpty()) {
                return failed(Reason.NO_DESCENT, norm(path.terminal.values()), request.residualTolerance());
            }
            Path old = path;
            path = trial;
            trial = old;
            if (advance(found.get())) {
                return inRange() ? Ending.CONVERGED : Ending.STRETCH_AT_LIMIT;
            }
            if (!inRange()) {
                return Ending.STRETCH_AT_LIMIT;
            }
        }
        return failed(Reason.ITERATION_LIMIT, request.maxIterations(), request.maxIterations());
    }

    private Ending failed(Reason reason, double value, double threshold) {
        stop = Optional.of(new Stop(reason, value, threshold));
        return Ending.FAILED;
    }

    private boolean inRange() {
        return path.stretch >= problem.stretch().min()
                && path.stretch <= problem.stretch().max();
    }

    private Optional<Accepted> findStep(Path trial) {
        for (int retry = 0; retry < MAX_RETRIES; retry++) {
            lastStep = model.step(path, multipliers, retry == 0, true, radius);
            if (lastStep.isEmpty()) {
                break;
            }
            Step step = lastStep.get();
            double shortest = step.reach * (retry < 2 ? 0.05 : 0.003);
            for (double share = step.reach; share > shortest; share /= 2) {
                double agreement = rollout.fly(path, step, share, trial) ? agreement(step, share, trial) : 0;
                if (agreement > ENOUGH) {
                    return Optional.of(new Accepted(step, share, agreement));
                }
            }
            model.damping = Math.max(10 * model.damping, 1e-2);
        }
        return Optional.empty();
    }

    /** {@return 1 if the merit function changed as predicted, and less the worse it did} */
    private double agreement(Step step, double share, Path trial) {
        double scale = problem.scale().cost();
        double change = merit(trial, step) - merit(path, step);
        if (path.gapShare > 0) {
            // Closing gaps may rightly raise the merit, so the error of the prediction is judged instead.
            double linear = share * step.slope;
            double quadratic = share * share * (step.predicted - step.slope);
            double error = change - share * path.gapCost() - linear - quadratic;
            return 1 - error / ((Math.abs(linear) + Math.abs(quadratic)) / 3 + 1e-4 * scale);
        }
        double noise = 1e-11 * scale / problem.scale().residual();
        if (Math.abs(step.predicted) < noise && change < 10 * noise) {
            return 1;
        }
        return step.predicted < 0 ? change / (step.predicted * share * (2 - share)) : 0;
    }

    private double merit(Path at, Step step) {
        double merit = at.cost;
        double[] c = at.terminal.values();
        for (int row = 0; row < c.length; row++) {
            merit += (multipliers[row] + step.multipliers[row] + model.penalty / 2 * c[row]) * c[row];
        }
        return merit;
    }

    /** Books an accepted step, and returns whether it was the last. */
    private boolean advance(Accepted accepted) {
        Step step = accepted.step();
        boolean full = accepted.share() == 1;
        double residual = norm(path.terminal.values());
        double bend = Math.min(step.stretchCurvature, 10 * problem.scale().cost());
        double left = Math.max(rollout.energy(), bend * step.stretch * step.stretch) / 2;
        // Against the floor, the last steps are cut short by contacts that come and go; the prediction then decides.
        boolean small =
                full ? left < request.costTolerance() : path.gapShare == 0 && -step.predicted < request.costTolerance();
        boolean level = isLevel();
        boolean settled = model.damping < SETTLED_DAMPING && norm(step.multipliers) < 0.1 * norm(multipliers);
        // Damping shortens a step, so a damped one counts only if it would be small without that too.
        boolean smallUndamped = small && left * Math.pow(1 + model.damping, 2) < request.costTolerance();
        boolean met = settled ? small : level && smallUndamped;
        stalled |= settled && level && residual < NEARLY_FEASIBLE * request.residualTolerance();
        boolean converged = !step.clamped && residual < request.residualTolerance() && (met || stalled);
        if (converged && !met) {
            stop = Optional.of(new Stop(Reason.STALLED, full ? left : -step.predicted, request.costTolerance()));
        }
        moveMultipliers(step, withoutReversal(step, accepted.share() / Math.max(1, model.damping)));
        if (full && accepted.agreement() > 0.5) {
            radius = Math.min(problem.stretch().step(), 2 * radius);
            model.damping = model.damping < 1e-4 ? 0 : model.damping / (accepted.agreement() > 0.8 ? 5 : 2);
        } else if (path.gapShare == 0) {
            if (step.clamped && residual < 10 * request.residualTolerance()) {
                radius *= Math.max(accepted.share(), 0.25);
            }
            if (accepted.share() < step.reach / 2) {
                model.damping = Math.max(3 * model.damping, 1e-3);
            }
        }
        if (level || stalled) {
            // Only the constraints are left to meet, and well-damped steps do that without stirring anything else.
            leastDamping = stalled && residual > lastResidual / 2 ? 3 * leastDamping : leastDamping;
            model.damping = Math.max(model.damping, leastDamping);
        }
        lastResidual = residual;
        request.listener()
                .step(
                        path.finalState(State.TIME),
                        path.finalState(State.MASS),
                        residual,
                        left / problem.scale().cost());
        return converged;
    }

    /** Records the Lagrangian, and returns whether it has stopped falling, as it does along a singular arc. */
    private boolean isLevel() {
        double lagrangian = path.cost;
        for (int row = 0; row < multipliers.length; row++) {
            lagrangian += multipliers[row] * path.terminal.values()[row];
        }
        history.add(lagrangian);
        DoubleSummaryStatistics recent =
                history.subList(Math.max(0, history.size() - LEVEL_STEPS), history.size()).stream()
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
        // The longer a solve drags on, the less is asked of it.
        double patience = history.size() * history.size() * request.costTolerance();
        return path.gapShare == 0
                && recent.getCount() == LEVEL_STEPS
                && recent.getMax() - recent.getMin()
                        < Math.min(patience, LEVEL * problem.scale().cost());
    }

    /**
     * {@return the share of the multipliers' step to take} Where the target is barely in reach, they vary as the reciprocal
     * of a small slope, and a Newton step overshoots zero. So they may reverse only when two steps in a row ask for it.
     */
    private double withoutReversal(Step step, double share) {
        double fall = -MathArrays.linearCombination(multipliers, step.multipliers) / Math.pow(norm(multipliers), 2);
        heldBack = !heldBack && share * fall > MOST_FALL;
        return heldBack ? MOST_FALL / fall : share;
    }

    private void moveMultipliers(Step step, double share) {
        for (int row = 0; row < multipliers.length; row++) {
            multipliers[row] += share * step.multipliers[row];
        }
    }

    private static double norm(double[] vector) {
        return new ArrayRealVector(vector, false).getNorm();
    }
}
