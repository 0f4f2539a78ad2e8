package org.volute.collocation.internal.search;

import java.util.Comparator;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.limits.BurnRules;
import org.volute.collocation.internal.linear.LinearGuesses;
import org.volute.collocation.internal.linear.LinearTransfer;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.CostAndBounds;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.search.AttemptLog.Stage;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Bounds;
import org.volute.core.Forces;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * Solves a small transfer, or a move along the orbit, from {@link LinearGuesses}. Those look at every final angle, so
 * none of the narrow windows that J2's ripple leaves is stepped over.
 */
final class LinearRoute implements Route {
    static final String NAME = "linear";

    /** A change of less than this share of the orbital speed is small; or of the larger share, if it takes few turns. */
    private static final double SMALL = 0.02;

    private static final double SMALL_IF_QUICK = 0.05;
    private static final double QUICK = 2 * Revolutions.SHORT;
    /** The model may rank two minima wrongly by this share of the cost. Only the best few are tried for that. */
    private static final double DOUBT = 0.005;

    private static final double DOUBT_IF_THROTTLED = 0.015;
    private static final int DOUBTED = 3;

    /** The iterations of a first solve with a throttle. One that is nearly always off converges slowly, but surely. */
    private static final int PATIENT = 150;

    /** The air's density changes by a factor of about two over this share of the orbital speed. */
    private static final double THIN_LAYER = 0.002;

    private final Steps steps;
    private final TerminalOrbit orbit;
    private final boolean late;

    /** Takes its turn before the guidance law's routes, or else after them. */
    LinearRoute(Steps steps, TerminalOrbit orbit, boolean late) {
        this.late = late;
        this.steps = steps;
        this.orbit = orbit;
    }

    static boolean isSmall(Model model, TerminalOrbit orbit) {
        return orbit.withoutAngles().distanceFrom(orbit.conditions().restate(model.initialState(), 0)) < reach(model);
    }

    /** {@return whether a transfer crosses so much of the air that the linear model's costs cannot be believed} */
    static boolean isBentByDrag(Model model, TerminalOrbit orbit) {
        double[] y = orbit.conditions().restate(model.initialState(), 0);
        double ceiling = 1 + Forces.Drag.CEILING / model.problem().body().radius();
        return model.problem().forces().drag().isPresent()
                && y[State.RHO] / (1 + State.eccentricity(y, 0)) < ceiling
                && orbit.withoutAngles().distanceFrom(y) > THIN_LAYER;
    }

    private static double reach(Model model) {
        double perRadian = model.thrust() * Math.pow(State.semiMajorAxis(model.initialState(), 0), 2);
        return new Bounds(SMALL, SMALL_IF_QUICK).clamp(QUICK * perRadian);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean applies(Attempts attempts) {
        boolean faint = attempts.bestSolution()
                .filter(best -> best.size() < SpiralRoute.NONLINEAR)
                .isPresent();
        return isSmall(steps.model, orbit) && late == yields() && (!attempts.isSolved() || late && faint);
    }

    /** {@return whether drag has so long to act that the guidance law is the better start} It sees no move along the orbit. */
    private boolean yields() {
        Model model = steps.model;
        double[] y = orbit.conditions().restate(model.initialState(), 0);
        double a = State.semiMajorAxis(y, 0);
        double days = steps.aim.isFuelOnly()
                ? steps.aim.days().max()
                : steps.aim.days().min();
        double angle = Math.max(
                orbit.withoutAngles().distanceFrom(y) / (model.thrust() * a * a),
                days / (Math.pow(a, 1.5) * model.timeUnit()));
        return isBentByDrag(model, orbit)
                && angle > Revolutions.SHORT
                && steps.aim.longitude().isFree()
                && !model.problem().target().isSlot();
    }

    @Override
    public void run(Attempts attempts) throws Failure {
        steps.log.guess(LinearGuesses.DESCRIPTION);
        steps.log.stage(Stage.GUESS);
        boolean open = steps.aim.longitude().isFree() && !steps.aim.isFuelOnly();
        if (steps.model.problem().target().isSlot()) {
            toSlot(new SlotTurns(steps, orbit, this::guesses).search(), open && isDerated(), attempts);
            return;
        }
        LinearGuesses guesses = guesses(steps.aim);
        Attempts.Work atMinima = () -> attempts.finishCheapest(candidates(guesses), Optional.empty());
        Attempts.Work relaxed = () -> relax(guesses.guess(guesses.best()), attempts);
        boolean many = open && (isMany(guesses) || isDerated());
        attempts.recording(many ? relaxed : atMinima);
        // A mean orbit keeps a ripple of some metres, and which way copes with that depends on the thrust.
        if (open && (isMean() || isDerated()) && !attempts.isSolved()) {
            attempts.recording(many ? atMinima : relaxed);
        }
    }

    private void toSlot(List<LinearGuesses> byTurns, boolean relaxedFirst, Attempts attempts) {
        if (relaxedFirst) {
            byTurns.stream()
                    .min(Comparator.comparingDouble(guesses -> guesses.best().score()))
                    .ifPresent(best -> attempts.recording(() -> relax(best.guess(best.best()), attempts)));
        }
        if (!(relaxedFirst && attempts.isSolved())) {
            List<Attempts.Candidate> candidates = new ArrayList<>();
            byTurns.forEach(guesses -> attempts.recording(() -> candidates.addAll(candidates(guesses))));
            attempts.finishCheapest(candidates, Optional.empty());
        }
    }

    /** Takes only the phase and the steering of a guess, and finds the revolutions as a long transfer does. */
    private void relax(Guess guess, Attempts attempts) throws Failure {
        Guess soft = guess.with(guess.subproblem().withGain(steps.solver.softGain()));
        steps.complete(steps.develop(steps.relax(soft, true)), attempts);
    }

    /** {@return whether limits take a share of the thrust, which the linear model can only guess} */
    private boolean isDerated() {
        return BurnRules.curtail(steps.model.problem());
    }

    private boolean isMean() {
        return steps.model.problem().target().isMean();
    }

    /** {@return whether the model's error is more than its minima differ by} Without J2's ripple, that is much sooner. */
    private boolean isMany(LinearGuesses guesses) {
        return guesses.best().angle() > (isMean() ? Revolutions.COMPRESSIBLE : Revolutions.MANY);
    }

    private LinearGuesses guesses(CostAndBounds aim) throws Failure {
        return new LinearGuesses(steps.solver, aim, orbit, reach(steps.model));
    }

    private List<Attempts.Candidate> candidates(LinearGuesses guesses) throws Failure {

        double doubt = steps.aim.throttled() ? DOUBT_IF_THROTTLED : DOUBT;
        List<Attempts.Candidate> candidates = new ArrayList<>();
        for (LinearTransfer minimum : guesses.minima()) {
            double margin = candidates.size() < DOUBTED && !isMany(guesses) ? -doubt : doubt;
            boolean believed = minimum.overdrive() < LinearGuesses.THRUST_ERROR
                    && !isBentByDrag(steps.model, orbit)
                    && steps.model.problem().limits().isNone();
            double cost = believed ? minimum.cost() : Attempts.UNKNOWN;
            candidates.add(new Attempts.Candidate(
                    minimum.rank() * (1 + margin), cost, minimum.isSure(), () -> solve(guesses.guess(minimum))));
        }
        return candidates;
    }

    private Solution solve(Guess guess) throws Failure {
        // A loose mesh's error could close a narrow window, or open one.
        Accuracy accuracy = steps.aim.throttled() ? Accuracy.LOOSE.within(PATIENT) : Accuracy.of(steps.model.problem());
        double angle = guess.angle();
        Bounds nearby = new Bounds(angle - TURN, angle + TURN);
        Solution real = steps.remesher.start(guess, Layout.real(angle, steps.aim.plan()), accuracy, nearby);
        return steps.barrier.lower(real, Barrier.SHARP);
    }
}
