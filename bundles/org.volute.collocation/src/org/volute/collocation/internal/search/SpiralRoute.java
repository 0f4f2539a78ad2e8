package org.volute.collocation.internal.search;

import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.program.Accuracy;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.core.Bounds;

/** Starts from a flight of the guidance law. It is the route of most transfers. */
final class SpiralRoute implements Route {
    /** Above this share of the orbital speed, the linear model may have ranked its minima wrongly. */
    static final double NONLINEAR = 0.005;

    private final Steps steps;
    private final TerminalOrbit orbit;
    private final Guesses guesses;
    private final boolean first;

    /** Takes the law's best flight, or else its second best, which is solved without compression. */
    SpiralRoute(Steps steps, TerminalOrbit orbit, Guesses guesses, boolean first) {
        this.steps = steps;
        this.orbit = orbit;
        this.guesses = guesses;
        this.first = first;
    }

    @Override
    public String name() {
        return "spiral";
    }

    /** A transfer of few revolutions has minima that differ in kind, and a second opinion on it costs little. */
    @Override
    public boolean applies(Attempts attempts) {
        if (!attempts.isSolved()) {
            return !first || !DriftRoute.hasAngle(orbit);
        }
        // The guidance law does not see a move along the orbit, which is most of a small transfer to a slot.
        boolean isSlot = steps.model.problem().target().isSlot();
        return attempts.onlyOpinion(first ? LinearRoute.NAME : name())
                .filter(best -> best.mesh().angle() < (first ? Revolutions.LONG : Revolutions.SHORT))
                .filter(best ->
                        best.size() > NONLINEAR && !steps.aim.longitude().isFixed() && !(first && isSlot))
                .isPresent();
    }

    @Override
    public void run(Attempts attempts) throws Failure {
        Guess guess = guesses.get(steps.aim, orbit, first ? 0 : 1);
        Solution relaxed;
        try {
            relaxed = steps.relax(guess, first);
        } catch (Failure failure) {
            if (first || attempts.isSolved() || guess.angle() > Revolutions.SHORT) {
                throw failure;
            }
            steps.log.ended(failure);
            relaxed = relaxFromReal(guess);
        }
        steps.complete(steps.develop(relaxed), attempts);
    }

    /** A virtual stretch keeps the guess's final phase, which on a short transfer may be hopeless. A real one moves it. */
    private Solution relaxFromReal(Guess guess) throws Failure {
        ThrottlePlan plan = steps.aim.plan();
        Solution real = steps.remesher.start(guess, Layout.real(guess.angle(), plan), Accuracy.LOOSE, Bounds.FREE);
        double angle = real.mesh().angle();
        return steps.remesher.move(
                real, real.subproblem(), Compression.plain(angle, angle, plan), Accuracy.LOOSE, Bounds.FREE);
    }
}
