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
 * @param axesEpoch the date at which axes of date are frozen. The rest of a plan keeps that of the whole; since 1.1
 */
public record Departure(AbsoluteDate epoch, Axes axes, Orbit orbit, Environment environment, AbsoluteDate axesEpoch) {
    /** Makes one whose axes are frozen at its own epoch. */
    public Departure(AbsoluteDate epoch, Axes axes, Orbit orbit, Environment environment) {
        this(epoch, axes, orbit, environment, epoch);
    }

    /**
     * {@return a departure from another orbit, so much later (s), in the same axes}
     *
     * @since 1.1
     */
    public Departure later(double time, Orbit then) {
        return new Departure(epoch.shiftedBy(time), axes, then, environment, axesEpoch);
    }

    /**
     * {@return whether the axes are those of another date than the epoch}
     *
     * @since 1.1
     */
    public boolean hasAxesOfAnotherDate() {
        return axes == Axes.TOD && !axesEpoch.equals(epoch);
    }

    /** {@return the Orekit frame of the axes} */
    public Frame frame() {
        return environment.frame(axes, axesEpoch);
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
        Frame axesThen = environment.frame(other.axes, other.axesEpoch);
        return Orbit.of(frame().getTransformTo(axesThen, other.epoch).transformPVCoordinates(state), body);
    }
}
