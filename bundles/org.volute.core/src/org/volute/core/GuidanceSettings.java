package org.volute.core;

import java.util.OptionalDouble;

/**
 * The three parameters of the Lyapunov guidance law. Each one left empty is tuned automatically.
 *
 * @param azimuth weight of eccentricity against semi-major axis (rad), from 0 to π/2
 * @param elevation weight of the plane against both (rad), from 0 to π/2
 * @param cutoff the thrusting efficiency below which the law coasts, from 0 to 1
 */
public record GuidanceSettings(OptionalDouble azimuth, OptionalDouble elevation, OptionalDouble cutoff) {
    /** All three tuned. */
    public static final GuidanceSettings AUTOMATIC =
            new GuidanceSettings(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** Checks the ranges. */
    public GuidanceSettings {
        azimuth.ifPresent(angle -> Require.within("Guidance azimuth", angle, "rad", 0, Math.PI / 2));
        elevation.ifPresent(angle -> Require.within("Guidance elevation", angle, "rad", 0, Math.PI / 2));
        cutoff.ifPresent(share -> Require.within("Guidance cutoff", share, "", 0, 1));
    }
}
