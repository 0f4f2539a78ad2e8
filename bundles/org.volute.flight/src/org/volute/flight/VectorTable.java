package org.volute.flight;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A slowly changing vector, sampled at equal times as it is needed, and interpolated by the cubic through the four
 * nearest samples. Not thread-safe.
 */
final class VectorTable {
    private final DoubleFunction<Vector3D> source;
    private final double spacing;
    private final Map<Long, Vector3D> samples = new HashMap<>();
    private final Vector3D[] window = new Vector3D[4];
    private long interval = Long.MIN_VALUE;

    /** Makes the table of a function of the time (s), with samples so far (s) apart. */
    VectorTable(DoubleFunction<Vector3D> source, double spacing) {
        this.source = source;
        this.spacing = spacing;
    }

    /** {@return the vector at a time (s)} */
    Vector3D at(double time) {
        double floor = Math.floor(time / spacing);
        if ((long) floor != interval) {
            moveTo((long) floor);
        }
        double u = time / spacing - floor;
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
        for (int k = 0; k < window.length; k++) {
            window[k] = samples.computeIfAbsent(newInterval + k - 1, index -> source.apply(index * spacing));
        }
        interval = newInterval;
    }
}
