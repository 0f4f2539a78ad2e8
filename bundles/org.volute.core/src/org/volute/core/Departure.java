package org.volute.core;

import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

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

    /**
     * {@return this orbit at the epoch of another departure and in its axes, after a {@link Coast}}
     *
     * @since 1.1
     */
    public Orbit coastedTo(Departure other, CentralBody body) {
        PVCoordinates state =
                new Coast(orbit, body).at(other.epoch.durationFrom(epoch)).state(body);
        // Each environment has frames of its own, so this one makes both.
        Frame axesThen = environment.frame(other.axes, other.epoch);
        return Orbit.of(frame().getTransformTo(axesThen, other.epoch).transformPVCoordinates(state), body);
    }
}
