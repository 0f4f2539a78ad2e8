package org.volute.core;

import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/**
 * When and where a transfer starts.
 *
 * @param epoch the date from which time counts
 * @param axes the axes of this orbit, of the target and of the result
 * @param orbit the osculating orbit at the epoch
 * @param environment the source of time scales, frames and the Sun
 */
public record Departure(AbsoluteDate epoch, Axes axes, Orbit orbit, Environment environment) {
    /** {@return the Orekit frame of the axes} */
    public Frame frame() {
        return environment.frame(axes, epoch);
    }
}
