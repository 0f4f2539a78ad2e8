package org.volute.planner.internal;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Spacecraft;
import org.volute.core.TransferProblem;
import org.volute.planner.RefusedException;

/** Refuses, before any work, a problem that is too long or that asks for nothing. */
final class Admission {
    private static final int STEPS = 50;
    /** A change of orbit below this share of the orbital speed is within the tolerance of the verification. */
    private static final double NO_CHANGE = 2e-6;

    private Admission() {}

    static void check(TransferProblem problem) throws RefusedException {
        Orbit from = problem.departure().orbit();
        Orbit to = problem.target().completedBy(from);
        if (Math.max(from.inclination(), to.inclination()) > Orbit.MAX_INCLINATION * (1 + 1e-12)) {
            throw refusal(
                    "The inclination is %.3f degrees, but must be at most %.1f: the elements are singular at 180.",
                    Math.toDegrees(Math.max(from.inclination(), to.inclination())),
                    Math.toDegrees(Orbit.MAX_INCLINATION));
        }
        double mu = problem.body().mu();
        double first = Math.sqrt(mu / from.semiMajorAxis());
        double last = Math.sqrt(mu / to.semiMajorAxis());
        // Edelbaum's transfer. A node or a periapsis may come for free by J2's drift, so they count only without it.
        boolean drifts = problem.body().j2() != 0;
        double tilt = drifts ? Math.abs(to.inclination() - from.inclination()) : Vector3D.angle(pole(from), pole(to));
        double shape = Math.abs(to.eccentricity() - from.eccentricity());
        double turn = Math.min(Math.PI, Math.hypot(Math.PI / 2 * tilt, 0.65 * shape));
        double deltaV = Math.hypot(first - last * Math.cos(turn), last * Math.sin(turn));
        double difference = deltaV / first
                + Vector3D.angle(pole(from), pole(to))
                + Math.hypot(to.f() - from.f(), to.g() - from.g());
        if (difference < NO_CHANGE && problem.objective().finalLongitude().isFree()) {
            throw refusal("The initial orbit already is the target. Change an element of the target.");
        }
        double meanMotion = 0;
        for (int i = 0; i < STEPS; i++) {
            double x = (i + 0.5) / STEPS;
            double speed = Math.hypot((1 - x) * first + x * last * Math.cos(turn), x * last * Math.sin(turn));
            meanMotion += Math.pow(speed, 3) / mu / STEPS;
        }
        checkLength(problem, deltaV, meanMotion / (2 * Math.PI));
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

    private static Vector3D pole(Orbit orbit) {
        return new Vector3D(2 * orbit.k(), -2 * orbit.h(), 1 - orbit.h() * orbit.h() - orbit.k() * orbit.k());
    }

    private static RefusedException refusal(String format, Object... values) {
        return new RefusedException(String.format(Locale.ROOT, format, values));
    }
}
