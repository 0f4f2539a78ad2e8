package org.volute.collocation.internal.search;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.Optional;
import org.volute.collocation.internal.program.Guess;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * The guess for a node that moves with the spacecraft's own, or nearly so. No wait then brings it nearer: the transfer must
 * go to another height, where J2 turns the plane at another rate, and come back. The guess flies only the way there, far
 * enough to gain the whole angle, and leaves the way back to the solver.
 */
final class Detour {
    /** About this share of the time is out of the shadow. */
    static final double SUNLIT = 0.75;

    /** It is tried unless it costs this many times the delta-v of turning the plane by thrust. */
    private static final double DEAR = 1.5;

    private Detour() {}

    /** {@return the guess, if the target's own change of height is small beside the detour} */
    static Optional<Guess> guess(Steps steps, TerminalOrbit orbit, Guesses guesses) {
        Model model = steps.model;
        double[] y = orbit.conditions().restate(model.initialState(), 0);
        double a = State.semiMajorAxis(y, 0);
        double end = isNaN(orbit.a()) ? a : orbit.a();
        double turn = Math.IEEEremainder(orbit.node() - State.node(y), TURN);
        // The node's rate (rad a day), and its slope by the semi-major axis.
        double rate = -model.precession(y)
                * Math.cos(State.inclination(y))
                / (Math.pow(a, 1.5) * model.timeUnit());
        double slope = -3.5 * rate / a;
        double climb = SUNLIT * 2 * model.thrust() * Math.pow(a, 1.5) / model.timeUnit();
        double days = steps.aim.isFuelOnly() ? steps.aim.days().max() : Math.sqrt(2 * Math.abs(turn / slope) / climb);
        double lag = turn - (rate - orbit.conditions().nodeTurn(1)) * days;
        double height = 2 * lag / (slope * days);
        double floor =
                1 + model.problem().minAltitude() / model.problem().body().radius();
        boolean worthwhile = Math.abs(height - (end - a)) > 2 * Math.abs(end - a)
                && Math.abs(height) / a < DEAR * Math.PI / 2 * Math.abs(turn) * Math.sin(State.inclination(y));
        if (orbit.conditions().nodeTurn(1) == 0 || !worthwhile) {
            return Optional.empty();
        }
        double far = Math.max(
                floor / (1 - State.eccentricity(y, 0)) + 0.003,
                a + Math.max(-climb * days, Math.min(climb * days, height)));
        Guess guess = guesses.get(steps.aim, orbit.withoutAngles().with(far, orbit.e(), orbit.inclination()), 0);
        TerminalOrbit pinned = orbit.pinnedBelow(0.01, orbit.conditions().restate(guess.finalState(), guess.angle()));
        return Optional.of(guess.with(guess.subproblem().with(pinned)));
    }
}
