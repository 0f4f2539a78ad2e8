package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Bounds;
import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;

/** Compares a flight's time and propellant with the table's, and both with the problem's limits. */
final class PathMisses {
    /** Rounding in the mass, as a share of it: the limit on a transfer that burns nothing. */
    private static final double MASS_ROUNDING = 1e-13;

    private PathMisses() {}

    static List<Miss> of(TransferProblem problem, Trajectory plan, FlightEnd arrival) {
        Spacecraft spacecraft = problem.spacecraft();
        double time = plan.last(Column.TIME);
        double mass = plan.last(Column.MASS);
        double fuel = Math.max(0, spacecraft.mass() - mass);
        double timeLimit = Tolerances.TIME * time;
        double fuelLimit = Tolerances.FUEL * fuel + MASS_ROUNDING * spacecraft.mass();

        List<Miss> misses = new ArrayList<>();
        misses.add(new Miss("timeS", "Time of flight", Math.abs(arrival.time() - time), timeLimit, "s"));
        misses.add(new Miss("fuelKg", "Propellant", Math.abs(arrival.mass() - mass), fuelLimit, "kg"));
        misses.add(belowFloor(problem, arrival));

        if (spacecraft.dryMass() > 0) {
            double flown = Math.max(0, spacecraft.dryMass() - arrival.mass());
            double planned = Math.max(0, spacecraft.dryMass() - mass);
            misses.add(new Miss("belowDryMassKg", "Below the dry mass", flown, fuelLimit, "kg"));
            misses.add(new Miss(
                    "planBelowDryMassKg", "Plan below the dry mass", planned, Tolerances.TABLE_BOUND * fuel, "kg"));
        }
        Bounds duration = problem.objective().duration();
        if (!duration.isFree()) {
            double flown = outside(duration, arrival.time());
            double planned = outside(duration, time);
            misses.add(new Miss("outsideDurationS", "Outside the time bounds", flown, timeLimit, "s"));
            misses.add(new Miss(
                    "planOutsideDurationS",
                    "Plan outside the time bounds",
                    planned,
                    Tolerances.TABLE_BOUND * time,
                    "s"));
        }
        Bounds longitude = problem.objective().finalLongitude();
        if (!longitude.isFree()) {
            // The flight sweeps the table's angle exactly. Only the rest of the longitude, which comes from the motion
            // of the node, can be off, and J2 moves the node in proportion to time.
            double drift = arrival.longitude() - problem.departure().orbit().trueLongitude() - arrival.angle();
            double limit = TargetMisses.limit(problem, plan, arrival) + Tolerances.TIME * Math.abs(drift);
            double miss = Math.toDegrees(outside(longitude, arrival.longitude()));
            misses.add(new Miss(
                    "outsideLongitudeDeg", "Outside the longitude bounds", miss, Math.toDegrees(limit), "deg"));
        }
        return misses;
    }

    static Miss belowFloor(TransferProblem problem, FlightEnd arrival) {
        double depth = Math.max(0, problem.body().radius() + problem.minAltitude() - arrival.lowestRadius());
        return new Miss("belowFloorKm", "Below the altitude floor", depth / 1000, Tolerances.FLOOR / 1000, "km");
    }

    private static double outside(Bounds bounds, double value) {
        return Math.abs(value - bounds.clamp(value));
    }
}
