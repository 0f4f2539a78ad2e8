package org.volute.core;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A transfer's size before it is solved, by Edelbaum's (1961) transfer to the nearest orbit of its target.
 *
 * @param from the initial orbit, in the target's kind of elements
 * @param to that nearest orbit
 * @param deltaV (m/s). A node or a periapsis may come for free by J2's drift, so a node counts only without it
 * @param frequency the mean number of revolutions in a second
 * @param isNoChange whether the spacecraft is at its target already, to the tolerance of the verification
 * @since 1.1
 */
public record Estimate(Orbit from, Orbit to, double deltaV, double frequency, boolean isNoChange) {
    private static final int STEPS = 50;

    /** A change of orbit below this share of the orbital speed, or of place below this angle (rad), is none. */
    private static final double NO_CHANGE = 2e-6;

    /** {@return the estimate for a problem whose target is not empty} */
    public static Estimate of(TransferProblem problem) {
        Orbit from = problem.target().measure(problem.departure().orbit(), problem.body());
        Orbit to = problem.target().conditions().stream()
                .flatMap(condition -> condition.reference(problem.departure(), problem.body()).stream())
                .findAny()
                .orElseGet(() -> problem.nearestTarget().completedBy(from));
        double mu = problem.body().mu();
        double first = Math.sqrt(mu / from.semiMajorAxis());
        double last = Math.sqrt(mu / to.semiMajorAxis());
        double planes = Vector3D.angle(pole(from), pole(to));
        double tilt = problem.body().j2() != 0 ? Math.abs(to.inclination() - from.inclination()) : planes;
        double shape = Math.abs(to.eccentricity() - from.eccentricity());
        double turn = Math.min(Math.PI, Math.hypot(Math.PI / 2 * tilt, 0.65 * shape));
        double deltaV = Math.hypot(first - last * Math.cos(turn), last * Math.sin(turn));
        double meanMotion = 0;
        for (int i = 0; i < STEPS; i++) {
            double x = (i + 0.5) / STEPS;
            double speed = Math.hypot((1 - x) * first + x * last * Math.cos(turn), x * last * Math.sin(turn));
            meanMotion += Math.pow(speed, 3) / mu / STEPS;
        }
        double place = problem.target().isSlot()
                ? Math.abs(Math.IEEEremainder(to.meanLongitude() - from.meanLongitude(), 2 * Math.PI))
                : 0;
        double difference = deltaV / first + planes + Math.hypot(to.f() - from.f(), to.g() - from.g()) + place;
        boolean noChange =
                difference < NO_CHANGE && problem.objective().finalLongitude().isFree();
        return new Estimate(from, to, deltaV, meanMotion / (2 * Math.PI), noChange);
    }

    static Vector3D pole(Orbit orbit) {
        return new Vector3D(2 * orbit.k(), -2 * orbit.h(), 1 - orbit.h() * orbit.h() - orbit.k() * orbit.k());
    }
}
