package org.volute.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The set of orbits at which a transfer may end: fixed elements, and a list of further conditions. With none, the
 * elements are osculating, and the target is <em>plain</em>.
 *
 * <p>An empty element is free, unless a condition decides it. A node means nothing for an equatorial target and a
 * periapsis nothing for a circular one; they are then ignored, except that an equatorial target with both given fixes
 * their sum.
 *
 * @param semiMajorAxis semi-major axis (m)
 * @param eccentricity eccentricity, from 0 to below 1
 * @param inclination inclination (rad), from 0 to below π
 * @param node right ascension of the ascending node (rad)
 * @param argumentOfPeriapsis argument of periapsis (rad)
 * @param conditions what else must hold; since 1.1
 */
public record Target(
        OptionalDouble semiMajorAxis,
        OptionalDouble eccentricity,
        OptionalDouble inclination,
        OptionalDouble node,
        OptionalDouble argumentOfPeriapsis,
        List<Condition> conditions) {
    /**
     * The target that asks for nothing, to add to.
     *
     * @since 1.1
     */
    public static final Target FREE = new Target(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    /** Checks the values. */
    public Target {
        semiMajorAxis.ifPresent(a -> Require.positive("Target semi-major axis", a, "m"));
        eccentricity.ifPresent(e -> Require.within("Target eccentricity", e, "", 0, Math.nextDown(1.0)));
        inclination.ifPresent(i -> Require.within("Target inclination", i, "rad", 0, Math.nextDown(Math.PI)));
        node.ifPresent(angle -> Require.finite("Target node", angle, "rad"));
        argumentOfPeriapsis.ifPresent(angle -> Require.finite("Target argument of periapsis", angle, "rad"));
        conditions = List.copyOf(conditions);
    }

    /** Makes a plain target. */
    public Target(
            OptionalDouble semiMajorAxis,
            OptionalDouble eccentricity,
            OptionalDouble inclination,
            OptionalDouble node,
            OptionalDouble argumentOfPeriapsis) {
        this(semiMajorAxis, eccentricity, inclination, node, argumentOfPeriapsis, List.of());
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

    /**
     * {@return the orbit with the fixed elements, whose others and true anomaly are those of the given orbit} It does not
     * read the conditions: see {@link #nearest}.
     */
    public Orbit completedBy(Orbit orbit) {
        return Orbit.keplerian(
                semiMajorAxis.orElse(orbit.semiMajorAxis()),
                eccentricity.orElse(orbit.eccentricity()),
                inclination.orElse(orbit.inclination()),
                node.orElse(orbit.node()),
                argumentOfPeriapsis.orElse(orbit.argumentOfPeriapsis()),
                orbit.trueAnomaly());
    }

    /**
     * {@return the value at which an element is fixed; never for an apsis}
     *
     * @since 1.1
     */
    public OptionalDouble fixed(Element element) {
        return switch (element) {
            case SEMI_MAJOR_AXIS -> semiMajorAxis;
            case ECCENTRICITY -> eccentricity;
            case INCLINATION -> inclination;
            case NODE -> node;
            case ARGUMENT_OF_PERIAPSIS -> argumentOfPeriapsis;
            case PERIGEE_RADIUS, APOGEE_RADIUS -> OptionalDouble.empty();
        };
    }

    /**
     * {@return this target with an element fixed, in its own unit}
     *
     * @since 1.1
     */
    public Target with(Element element, double value) {
        return element.isApsis()
                ? and(new Condition.Range(element, new Bounds(value, value)))
                : replace(element, OptionalDouble.of(value));
    }

    private Target replace(Element element, OptionalDouble value) {
        return new Target(
                element == Element.SEMI_MAJOR_AXIS ? value : semiMajorAxis,
                element == Element.ECCENTRICITY ? value : eccentricity,
                element == Element.INCLINATION ? value : inclination,
                element == Element.NODE ? value : node,
                element == Element.ARGUMENT_OF_PERIAPSIS ? value : argumentOfPeriapsis,
                conditions);
    }

    /**
     * {@return this target with one more condition}
     *
     * @since 1.1
     */
    public Target and(Condition condition) {
        List<Condition> all = new ArrayList<>(conditions);
        all.add(condition);
        return new Target(semiMajorAxis, eccentricity, inclination, node, argumentOfPeriapsis, all);
    }

    /**
     * {@return the conditions of one kind}
     *
     * @since 1.1
     */
    public <C extends Condition> List<C> conditions(Class<C> kind) {
        return conditions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * {@return whether it is met by mean elements, as a geostationary or a moving target always is}
     *
     * @since 1.1
     */
    public boolean isMean() {
        return conditions.stream()
                .anyMatch(condition -> condition instanceof Condition.Mean
                        || condition instanceof Condition.Geostationary
                        || condition instanceof Condition.Moving);
    }

    /**
     * {@return whether it asks for a place on its orbit too}
     *
     * @since 1.1
     */
    public boolean isSlot() {
        return conditions.stream()
                .anyMatch(condition -> condition instanceof Condition.Moving moving && moving.slot()
                        || condition instanceof Condition.Geostationary at
                                && at.longitude().isPresent());
    }

    /**
     * {@return a plain target without the angles that mean nothing for its shape, in the same axes or in their mirror
     * image} Reversing y turns i into π - i, and Ω into -Ω.
     *
     * @since 1.1
     */
    public Target essential(boolean mirrored) {
        boolean equatorial = inclination.orElse(1) == 0;
        boolean noPeriapsis = eccentricity.orElse(1) == 0 || equatorial && node.isEmpty();
        OptionalDouble periapsis = noPeriapsis ? OptionalDouble.empty() : argumentOfPeriapsis;
        OptionalDouble kept = equatorial && periapsis.isEmpty() ? OptionalDouble.empty() : node;
        return new Target(
                semiMajorAxis,
                eccentricity,
                inclination.stream()
                        .map(angle -> mirrored ? Math.PI - angle : angle)
                        .findAny(),
                kept.stream().map(angle -> mirrored ? -angle : angle).findAny(),
                periapsis);
    }

    /**
     * {@return an osculating orbit in this target's kind of elements}
     *
     * @since 1.1
     */
    public Orbit measure(Orbit osculating, CentralBody body) {
        return isMean() ? MeanElements.of(osculating, body) : osculating;
    }

    /**
     * {@return the plain target that stands for this one: the nearest elements that meet its conditions at the departure;
     * empty if no orbit is within its ranges} It serves a guidance law, an estimate or a picture.
     *
     * @since 1.1
     */
    public Optional<Target> nearest(Departure departure, CentralBody body) {
        return conditions.isEmpty()
                ? Optional.of(this)
                : new Region(this).nearest(measure(departure.orbit(), body)).map(face -> on(face, departure, body));
    }

    /**
     * {@return the plain target that stands for this one on a face of its {@link Region}}
     *
     * @since 1.1
     */
    public Target on(Map<Element, Double> face, Departure departure, CentralBody body) {
        Target plain = Region.plain(face, measure(departure.orbit(), body));
        for (Condition condition : conditions) {
            plain = condition.atDeparture(plain, departure, body);
        }
        return plain;
    }
}
