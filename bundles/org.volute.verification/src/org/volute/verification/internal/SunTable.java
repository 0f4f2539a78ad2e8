package org.volute.verification.internal;

import java.util.HashMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinatesProvider;

/**
 * The Sun, sampled every second day as it is needed, and interpolated by the cubic through the four nearest samples.
 * That is within 1e-7 rad of the source. Not thread-safe.
 */
final class SunTable {
    private static final double SPACING = 2 * 86_400;

    private final PVCoordinatesProvider source;
    private final AbsoluteDate epoch;
    private final Frame frame;
    private final Map<Long, Vector3D> samples = new HashMap<>();
    private final Vector3D[] window = new Vector3D[4];
    private long interval = Long.MIN_VALUE;

    SunTable(PVCoordinatesProvider source, AbsoluteDate epoch, Frame frame) {
        this.source = source;
        this.epoch = epoch;
        this.frame = frame;
    }

    /** {@return the Sun's position (m) at a time since the epoch (s)} */
    Vector3D at(double time) {
        double floor = Math.floor(time / SPACING);
        if ((long) floor != interval) {
            moveTo((long) floor);
        }
        double u = time / SPACING - floor;
        double w0 = -u * (u - 1) * (u - 2) / 6;
        double w1 = (u + 1) * (u - 1) * (u - 2) / 2;
        double w2 = -(u + 1) * u * (u - 2) / 2;
        double w3 = (u + 1) * u * (u - 1) / 6;
        Vector3D[] p = window;
        return new Vector3D(
                w0 * p[0].getX() + w1 * p[1].getX() + w2 * p[2].getX() + w3 * p[3].getX(),
                w0 * p[0].getY() + w1 * p[1].getY() + w2 * p[2].getY() + w3 * p[3].getY(),
                w0 * p[0].getZ() + w1 * p[1].getZ() + w2 * p[2].getZ() + w3 * p[3].getZ());
    }

    private void moveTo(long newInterval) {
        interval = newInterval;
        for (int k = 0; k < window.length; k++) {
            long index = interval + k - 1;
            Vector3D sample = samples.get(index);
            if (sample == null) {
                sample = source.getPosition(epoch.shiftedBy(index * SPACING), frame);
                samples.put(index, sample);
            }
            window[k] = sample;
        }
    }
}
