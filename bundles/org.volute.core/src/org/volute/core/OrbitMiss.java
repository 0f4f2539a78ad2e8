package org.volute.core;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How far one orbit is from another. The plane and the periapsis are compared as vectors, since their angles mean little
 * on a nearly equatorial or circular orbit.
 *
 * @param semiMajorAxis the difference in size (m), not negative
 * @param eccentricity the distance between the eccentricity vectors
 * @param plane the angle between the planes (rad)
 * @param longitude the difference in mean longitude (rad), from 0 to π; 0 if the place on the orbit is free
 * @param wanted the orbit that is missed
 * @since 1.1
 */
public record OrbitMiss(double semiMajorAxis, double eccentricity, double plane, double longitude, Orbit wanted) {
    /** {@return the miss of an orbit, with its place on it or without} */
    public static OrbitMiss between(Orbit reached, Orbit wanted, boolean withPlace) {
        double lead = Math.IEEEremainder(reached.meanLongitude() - wanted.meanLongitude(), 2 * Math.PI);
        return new OrbitMiss(
                Math.abs(reached.semiMajorAxis() - wanted.semiMajorAxis()),
                Math.hypot(reached.f() - wanted.f(), reached.g() - wanted.g()),
                Vector3D.angle(Estimate.pole(reached), Estimate.pole(wanted)),
                withPlace ? Math.abs(lead) : 0,
                wanted);
    }

    /** {@return how far a problem's initial orbit is from the nearest one of its target, in the target's kind of elements} */
    public static OrbitMiss atDeparture(TransferProblem problem) {
        Estimate estimate = Estimate.of(problem);
        return between(estimate.from(), estimate.to(), problem.target().isSlot());
    }

    /** {@return about the impulse (m/s) that would mend the orbit, as for a circular one; the place is free} */
    public double deltaV(CentralBody body) {
        double size = wanted.semiMajorAxis();
        return Math.sqrt(body.mu() / size) * Math.hypot(Math.max(semiMajorAxis / size, eccentricity) / 2, plane);
    }
}
