package org.volute.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What acts on the spacecraft beside its engine and the zonals of the {@link CentralBody}. The optimiser, the verifier and
 * the exports each build their own models from this one description.
 *
 * @param sun whether the Sun pulls
 * @param moon whether the Moon pulls
 * @param gravityDegree the degree and order of EGM96, which turns with the Earth about its true pole and takes the place of
 *     the body's zonals; 0 for none. The body then holds the field's own J2 to J4, for mean elements and first guesses
 * @param drag the air's
 * @param radiationPressure the sunlight's
 * @param contributed those of other bundles
 * @since 1.1
 */
public record Forces(
        boolean sun,
        boolean moon,
        int gravityDegree,
        Optional<Drag> drag,
        Optional<RadiationPressure> radiationPressure,
        List<Contributed> contributed) {
    /** The paper's model. */
    public static final Forces NONE = new Forces(false, false, 0, Optional.empty(), Optional.empty(), List.of());

    /** The Sun's gravitational parameter (m³/s²), as in DE405. */
    public static final double SUN_MU = 1.32712440018e20;

    /** The Moon's gravitational parameter (m³/s²), as in DE430. */
    public static final double MOON_MU = 4.902800066e12;

    /**
     * A sphere in NRLMSISE-00, which turns with the Earth.
     *
     * @param area cross section (m²)
     * @param coefficient drag coefficient
     * @param solarFlux F10.7, both daily and mean (solar flux units)
     * @param ap the geomagnetic index
     */
    public record Drag(double area, double coefficient, double solarFlux, double ap) {
        /** There is no air above this altitude (m). */
        public static final double CEILING = 2500e3;

        /** Checks the values. */
        public Drag {
            Require.positive("Drag area", area, "m²");
            Require.positive("Drag coefficient", coefficient, "");
            Require.positive("Solar flux", solarFlux, "sfu");
            Require.within("Ap", ap, "", 0, 400);
        }
    }

    /**
     * A sphere in sunlight. The Earth shades it, whether or not the engine stops there.
     *
     * @param area cross section (m²)
     * @param coefficient 1 for a black body
     */
    public record RadiationPressure(double area, double coefficient) {
        /** The pressure at one astronomical unit (Pa). */
        public static final double PRESSURE = 4.56e-6;

        /** Checks the values. */
        public RadiationPressure {
            Require.positive("Area in sunlight", area, "m²");
            Require.positive("Reflection coefficient", coefficient, "");
        }
    }

    /**
     * The force of a {@link ForceProvider}.
     *
     * @param id the provider's
     * @param parameters their values by name, as written
     */
    public record Contributed(String id, Map<String, String> parameters) {
        /** Keeps a copy, in the order given. */
        public Contributed {
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }
    }

    /** Checks the degree. */
    public Forces {
        Require.that(gravityDegree == 0 || gravityDegree >= 2, "Gravity degree", gravityDegree, "", "0, or 2 or more");
        contributed = List.copyOf(contributed);
    }

    /** {@return whether the body's zonals are all there is} */
    public boolean isNone() {
        return equals(NONE);
    }

    /** {@return those that act on any body alike, and so on a moving target} */
    public Forces gravity() {
        return new Forces(sun, moon, gravityDegree, Optional.empty(), Optional.empty(), List.of());
    }
}
