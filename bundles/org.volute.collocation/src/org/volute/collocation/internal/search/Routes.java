package org.volute.collocation.internal.search;

import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.terminal.TerminalOrbit;

/** Minimises one cost for one terminal orbit, by trying the routes in order. */
final class Routes {
    private final Steps steps;
    private final Guesses guesses;

    Routes(Steps steps, Guesses guesses) {
        this.steps = steps;
        this.guesses = guesses;
    }

    /** An angle given without its length is a half-line, of which only the whole line is imposed. Its end is a case apart. */
    Transfer solve(TerminalOrbit orbit) throws Failure {
        Transfer transfer = onLine(orbit);
        Optional<TerminalOrbit> end = orbit.ifOnWrongHalf(transfer.solution().restated());
        if (end.isPresent()) {
            return onLine(end.get());
        }
        // The linear route looks only where a coast is on the right half, so the way through the end may be quicker.
        end = orbit.ifOnWrongHalf(orbit.conditions().restate(steps.model.initialState(), 0))
                .filter(near -> LinearRoute.isSmall(steps.model, near));
        try {
            Transfer other = end.isPresent() ? onLine(end.get()) : transfer;
            return steps.cost(other.solution()) < steps.cost(transfer.solution()) ? other : transfer;
        } catch (Failure recorded) {
            return transfer;
        }
    }

    private Transfer onLine(TerminalOrbit orbit) throws Failure {
        List<Route> routes = List.of(
                new WarmStartRoute(steps, orbit),
                new LinearRoute(steps, orbit, false),
                new DriftRoute(steps, orbit, guesses),
                new SpiralRoute(steps, orbit, guesses, true),
                new LinearRoute(steps, orbit, true),
                new SpiralRoute(steps, orbit, guesses, false));
        Attempts attempts = new Attempts(steps);
        for (Route route : routes) {
            if (route.applies(attempts)) {
                attempts.begin(route);
                attempts.recording(() -> route.run(attempts));
            }
        }
        return attempts.result();
    }
}
