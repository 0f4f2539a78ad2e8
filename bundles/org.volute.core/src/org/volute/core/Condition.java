package org.volute.core;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Numbers;

/**
 * Something that a {@link Target} asks beyond fixed osculating elements. More kinds may come.
 *
 * @since 1.1
 */
public sealed interface Condition {
    /** {@return what it asks, in the user's units: a phrase that starts in lower case} */
    String describe(CentralBody body);

    /**
     * {@return plain elements, with those that this condition decides set to their values at the departure}
     *
     * @param plain what the other conditions decide
     */
    default Target atDeparture(Target plain, Departure departure, CentralBody body) {
        return plain;
    }

    /** {@return the mean orbit and the place at the departure, if this condition is to join something that moves} */
    default Optional<Orbit> reference(Departure departure, CentralBody body) {
        return Optional.empty();
    }

    /** The target's elements and ranges are {@linkplain MeanElements mean} ones. */
    record Mean() implements Condition {
        @Override
        public String describe(CentralBody body) {
            return "in mean elements";
        }
    }

    /**
     * An element lies within bounds. Equal bounds fix it, which is how one apsis alone is given.
     *
     * @param element which
     * @param bounds in the element's unit; both are finite for an angle that goes right round
     */
    record Range(Element element, Bounds bounds) implements Condition {
        /** Checks that a range of an angle has two ends. */
        public Range {
            double width = bounds.max() - bounds.min();
            Require.that(!element.wraps() || width < 2 * Math.PI, "The range of an angle", width, "rad", "below 2π");
        }

        @Override
        public String describe(CentralBody body) {
            String min = Numbers.format(element.shown(bounds.min(), body), 9);
            String max = Numbers.format(element.shown(bounds.max(), body), 9);
            String range = bounds.isFixed()
                    ? min
                    : Double.isInfinite(bounds.min())
                            ? "at most " + max
                            : Double.isInfinite(bounds.max()) ? "at least " + min : "from " + min + " to " + max;
            return (element.label().toLowerCase(Locale.ROOT) + " " + range + " " + element.unit()).strip();
        }
    }

    /**
     * The ascending node has a mean local time at arrival.
     *
     * @param time since midnight (s)
     */
    record NodeLocalTime(double time) implements Condition {
        /** Checks the time. */
        public NodeLocalTime {
            Require.within("Local time", time, "s", 0, Objective.DAY);
        }

        @Override
        public String describe(CentralBody body) {
            return "ascending node at " + LocalTimes.format(time) + " mean local time, on arrival";
        }

        @Override
        public Target atDeparture(Target plain, Departure departure, CentralBody body) {
            return plain.with(Element.NODE, new RotatingEarth(departure).nodeAtLocalTime(0, time));
        }
    }

    /** The inclination is that at which J2 turns the node once a year, for the size and shape that are reached. */
    record SunSynchronous() implements Condition {
        @Override
        public String describe(CentralBody body) {
            return "sun-synchronous";
        }

        /** {@return the cosine of that inclination, to first order in J2; below -1 if there is none} */
        public static double cosine(Orbit orbit, CentralBody body) {
            double oblateness = 1.5 * body.j2() * Math.pow(body.radius() / orbit.p(), 2);
            return -RotatingEarth.MEAN_SUN_RATE * orbit.period(body) / (2 * Math.PI * oblateness);
        }

        /** {@return that inclination (rad), or the highest that Volute takes if there is none} */
        public static double inclination(Orbit orbit, CentralBody body) {
            return Math.min(Orbit.MAX_INCLINATION, Math.acos(Math.max(-1, cosine(orbit, body))));
        }

        @Override
        public Target atDeparture(Target plain, Departure departure, CentralBody body) {
            return plain.with(Element.INCLINATION, inclination(plain.completedBy(departure.orbit()), body));
        }
    }

    /**
     * The spacecraft ends at rest over the true equator of that day. This decides every element.
     *
     * @param longitude east (rad); empty for any
     */
    record Geostationary(OptionalDouble longitude) implements Condition {
        /** Checks the longitude. */
        public Geostationary {
            longitude.ifPresent(angle -> Require.finite("Longitude", angle, "rad"));
        }

        @Override
        public String describe(CentralBody body) {
            return "geostationary over the true equator, at "
                    + (longitude.isPresent()
                            ? Numbers.format(Math.toDegrees(longitude.getAsDouble()), 9) + " deg east"
                            : "any longitude");
        }

        @Override
        public Target atDeparture(Target plain, Departure departure, CentralBody body) {
            return plain.with(Element.SEMI_MAJOR_AXIS, RotatingEarth.geostationarySize(body))
                    .with(Element.ECCENTRICITY, 0)
                    .with(Element.INCLINATION, 0);
        }

        @Override
        public Optional<Orbit> reference(Departure departure, CentralBody body) {
            return Optional.of(new RotatingEarth(departure).geostationary(0, longitude.orElse(0), body));
        }
    }

    /**
     * The spacecraft ends with the mean elements that a coasting object then has. This decides every element.
     *
     * @param orbit the object's osculating orbit at the departure
     * @param slot whether it also ends at the object's place
     */
    record Moving(Orbit orbit, boolean slot) implements Condition {
        @Override
        public String describe(CentralBody body) {
            return "given at the epoch, and joined as it coasts on, " + (slot ? "at its own place" : "at any place");
        }

        @Override
        public Target atDeparture(Target plain, Departure departure, CentralBody body) {
            return Target.of(MeanElements.of(orbit, body));
        }

        @Override
        public Optional<Orbit> reference(Departure departure, CentralBody body) {
            return Optional.of(MeanElements.of(orbit, body));
        }
    }
}
