package org.volute.verification.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinatesProvider;

/** Orekit asks for an attitude at every evaluation. No force here depends on it, so this one costs nothing. */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class FixedAttitude extends FrameAlignedProvider {
    FixedAttitude(Frame frame) {
        super(frame);
    }

    @Override
    public Rotation getAttitudeRotation(PVCoordinatesProvider position, AbsoluteDate date, Frame frame) {
        return Rotation.IDENTITY;
    }
}
