package org.volute.core;

/**
 * The logistic shadow (Leomanni et al., after Aziz et al.): the share of thrust available is 1 / (1 + exp(gain ℓ)),
 * where ℓ is the apparent radius of the Earth plus that of the Sun, less the angle between their centres.
 *
 * @param enabled whether the engine stops in the shadow
 * @param gain steepness of the edge (1/rad), positive
 */
public record Eclipse(boolean enabled, double gain) {
    /** The radius of the Sun (m). */
    public static final double SUN_RADIUS = 695_500_000;

    /** The gain that matches the Earth's penumbra. */
    public static final Eclipse DEFAULT = new Eclipse(true, 298.78);

    /** Checks the gain. */
    public Eclipse {
        Require.positive("Shadow gain", gain, "");
    }
}
