package org.volute.benchmark;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Bounds;
import org.volute.core.Departure;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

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
            orbit = orbit(whole, plan, ++row);
            longitude += Math.IEEEremainder(orbit.trueLongitude() - longitude, 2 * Math.PI);
        }
        double time = plan.get(row, Column.TIME);
        double mass = plan.get(row, Column.MASS);
        Spacecraft spacecraft = whole.spacecraft();
        Objective objective = whole.objective();
        TransferProblem rest = whole.with(new Departure(
                        departure.epoch().shiftedBy(time), departure.axes(), orbit, departure.environment()))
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

    private static Orbit orbit(TransferProblem whole, Trajectory plan, int row) {
        PVCoordinates state = new PVCoordinates(
                new Vector3D(plan.get(row, Column.X), plan.get(row, Column.Y), plan.get(row, Column.Z)),
                new Vector3D(plan.get(row, Column.VX), plan.get(row, Column.VY), plan.get(row, Column.VZ)));
        EquinoctialOrbit orbit = new EquinoctialOrbit(
                state,
                whole.departure().frame(),
                whole.departure().epoch(),
                whole.body().mu());
        return new Orbit(
                orbit.getA() * (1 - orbit.getE() * orbit.getE()),
                orbit.getEquinoctialEx(),
                orbit.getEquinoctialEy(),
                orbit.getHx(),
                orbit.getHy(),
                orbit.getLv());
    }
}
