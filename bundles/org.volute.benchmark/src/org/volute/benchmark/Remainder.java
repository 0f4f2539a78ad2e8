package org.volute.benchmark;

import org.volute.core.Bounds;
import org.volute.core.Condition;
import org.volute.core.Departure;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.CoastFlight;

/**
 * The rest of a plan, as a problem of its own. The plan solves it, so by Bellman's principle no optimum of it may cost
 * more. That tests the search with no known optimum.
 *
 * @param problem from a row of the plan to the same target, with the same dates
 * @param cost what the plan spends from that row on, in the unit of {@link Objective#cost}
 */
public record Remainder(TransferProblem problem, double cost) {
    /** {@return the rest of a problem's plan, from the first row after the given share of its time} */
    public static Remainder of(TransferProblem whole, Trajectory plan, double share) {
        Departure departure = whole.departure();
        int row = 0;
        // The true longitude is followed from row to row, since its bounds count the revolutions.
        double longitude = departure.orbit().trueLongitude();
        Orbit orbit = departure.orbit();
        while (row < plan.size() - 2 && plan.get(row, Column.TIME) < share * plan.last(Column.TIME)) {
            orbit = Orbit.of(plan.state(++row), whole.body());
            longitude += Math.IEEEremainder(orbit.trueLongitude() - longitude, 2 * Math.PI);
        }
        double time = plan.get(row, Column.TIME);
        double mass = plan.get(row, Column.MASS);
        Spacecraft spacecraft = whole.spacecraft();
        Objective objective = whole.objective();
        Departure later =
                new Departure(departure.epoch().shiftedBy(time), departure.axes(), orbit, departure.environment());
        TransferProblem rest = whole.with(later)
                .with(later(whole, later))
                .with(new Spacecraft(mass, spacecraft.thrust(), spacecraft.specificImpulse(), spacecraft.dryMass()))
                .with(new Objective(
                        objective.alpha(),
                        less(objective.duration(), time),
                        less(objective.finalLongitude(), longitude - orbit.trueLongitude())));
        return new Remainder(rest, objective.cost(plan.last(Column.TIME) - time, mass - plan.last(Column.MASS)));
    }

    /** {@return by what share a solution of the problem costs more than the plan's own rest} */
    public double excess(Figures solved) {
        return problem.objective().cost(solved.duration(), solved.fuel()) / cost - 1;
    }

    private static Bounds less(Bounds bounds, double used) {
        return new Bounds(bounds.min() - used, bounds.max() - used);
    }

    /** {@return the target for a later departure, to which a moving one has coasted on} */
    private static Target later(TransferProblem whole, Departure departure) {
        Departure first = whole.departure();
        return whole.target().conditions(Condition.Moving.class).stream()
                .map(moving -> Target.FREE.and(new Condition.Moving(
                        CoastFlight.orbits(whole, moving.orbit())
                                .apply(departure.epoch().durationFrom(first.epoch())),
                        moving.slot())))
                .findAny()
                .orElse(whole.target());
    }
}
