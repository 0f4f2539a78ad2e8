package org.volute.planner.internal;

import java.util.List;
import java.util.Locale;
import org.volute.core.Estimate;
import org.volute.core.ForceFaults;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.flight.ForceModels;
import org.volute.planner.RefusedException;

/** Refuses, before any work, a problem that is too long, that asks for nothing or whose forces cannot be flown. */
final class Admission {
    private Admission() {}

    static void check(TransferProblem problem) throws RefusedException {
        if (new Region(problem.target()).nearest(problem.departure().orbit()).isEmpty()) {
            throw refusal("No orbit is within all the ranges of the target. Widen one.");
        }
        if (problem.target().isSlot() && !problem.objective().finalLongitude().isFree()) {
            throw refusal("The target has a slot, so the final longitude cannot be bounded too.");
        }
        Estimate estimate = Estimate.of(problem);
        double steepest = Math.max(estimate.from().inclination(), estimate.to().inclination());
        if (steepest > Orbit.MAX_INCLINATION * (1 + 1e-12)) {
            throw refusal(
                    "The inclination is %.3f degrees, but must be at most %.1f: the elements are singular at 180.",
                    Math.toDegrees(steepest), Math.toDegrees(Orbit.MAX_INCLINATION));
        }
        if (estimate.isNoChange()) {
            throw refusal("The initial orbit already is the target. Change an element of the target.");
        }
        checkLength(problem, estimate.deltaV(), estimate.frequency());
        if (!problem.forces().isNone()) {
            checkForces(problem);
        }
    }

    private static void checkForces(TransferProblem problem) throws RefusedException {
        List<String> faults = ForceFaults.of(problem);
        if (!faults.isEmpty()) {
            throw new RefusedException(String.join("\n", faults));
        }
        try {
            new ForceModels(problem).terms();
        } catch (IllegalArgumentException e) {
            throw new RefusedException(String.valueOf(e.getMessage()));
        }
    }

    private static void checkLength(TransferProblem problem, double deltaV, double frequency) throws RefusedException {
        Spacecraft spacecraft = problem.spacecraft();
        Objective objective = problem.objective();
        double burn = -Math.expm1(-deltaV / spacecraft.exhaustSpeed()) * spacecraft.mass() / spacecraft.massFlow();
        limit(burn * frequency, "At thrustN " + spacecraft.thrust(), "Give more thrust, or split the transfer.");
        limit(objective.duration().min() * frequency, "With this minDays", "Lower minDays.");
        if (objective.alpha() == 1) {
            limit(objective.duration().max() * frequency, "Using all of maxDays to save fuel,", "Lower maxDays.");
        }
        double angle =
                objective.finalLongitude().min() - problem.departure().orbit().trueLongitude();
        limit(angle / (2 * Math.PI), "With this minLongitudeDeg", "Lower minLongitudeDeg.");
        if (objective.finalLongitude().max() <= problem.departure().orbit().trueLongitude()) {
            throw refusal(
                    "maxLongitudeDeg is %.1f, but must be above the initial true longitude, %.1f degrees.",
                    Math.toDegrees(objective.finalLongitude().max()),
                    Math.toDegrees(problem.departure().orbit().trueLongitude()));
        }
    }

    private static void limit(double revolutions, String cause, String remedy) throws RefusedException {
        if (revolutions > TransferProblem.MAX_REVOLUTIONS) {
            throw refusal(
                    "%s the transfer would take about %.0f revolutions, but the limit is %d. %s",
                    cause, revolutions, TransferProblem.MAX_REVOLUTIONS, remedy);
        }
    }

    private static RefusedException refusal(String format, Object... values) {
        return new RefusedException(String.format(Locale.ROOT, format, values));
    }
}
