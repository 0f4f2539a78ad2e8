package org.volute.core;

import java.util.OptionalDouble;

/**
 * The set of osculating orbits at which a transfer may end. An empty element is free. A node means nothing for an
 * equatorial target and a periapsis nothing for a circular one; they are then ignored, except that an equatorial
 * target with both given fixes their sum.
 *
 * @param semiMajorAxis semi-major axis (m)
 * @param eccentricity eccentricity, from 0 to below 1
 * @param inclination inclination (rad), from 0 to below π
 * @param node right ascension of the ascending node (rad)
 * @param argumentOfPeriapsis argument of periapsis (rad)
 */
public record Target(
        OptionalDouble semiMajorAxis,
        OptionalDouble eccentricity,
        OptionalDouble inclination,
        OptionalDouble node,
        OptionalDouble argumentOfPeriapsis) {

    /** Checks the values. */
    public Target {
        semiMajorAxis.ifPresent(a -> Require.positive("Target semi-major axis", a, "m"));
        eccentricity.ifPresent(e -> Require.within("Target eccentricity", e, "", 0, Math.nextDown(1.0)));
        inclination.ifPresent(i -> Require.within("Target inclination", i, "rad", 0, Math.nextDown(Math.PI)));
        node.ifPresent(angle -> Require.finite("Target node", angle, "rad"));
        argumentOfPeriapsis.ifPresent(angle -> Require.finite("Target argument of periapsis", angle, "rad"));
    }

    /** {@return the target that fixes all five elements of the orbit, leaving only the place on it free} */
    public static Target of(Orbit orbit) {
        return new Target(
                OptionalDouble.of(orbit.semiMajorAxis()),
                OptionalDouble.of(orbit.eccentricity()),
                OptionalDouble.of(orbit.inclination()),
                OptionalDouble.of(orbit.node()),
                OptionalDouble.of(orbit.argumentOfPeriapsis()));
    }

    /** {@return the orbit of this set whose free elements, and true anomaly, are those of the given orbit} */
    public Orbit completedBy(Orbit orbit) {
        return Orbit.keplerian(
                semiMajorAxis.orElse(orbit.semiMajorAxis()),
                eccentricity.orElse(orbit.eccentricity()),
                inclination.orElse(orbit.inclination()),
                node.orElse(orbit.node()),
                argumentOfPeriapsis.orElse(orbit.argumentOfPeriapsis()),
                orbit.trueAnomaly());
    }
}
