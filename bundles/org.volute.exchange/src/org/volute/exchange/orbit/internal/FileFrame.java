package org.volute.exchange.orbit.internal;

import java.util.Optional;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/**
 * The frame of a file's states.
 *
 * @param name its name in the file
 * @param frame its axes, as they move
 * @param epochKey the keyword that gives an epoch for the axes
 * @param frozen that epoch, if the axes stay as they were then
 */
record FileFrame(String name, Frame frame, String epochKey, Optional<AbsoluteDate> frozen) {
    /** Makes one that is not frozen. */
    FileFrame(String name, Frame frame) {
        this(name, frame, "", Optional.empty());
    }

    /** {@return whether the axes turn with the Earth} */
    boolean turns() {
        return !frame.isPseudoInertial() && frozen.isEmpty();
    }
}
