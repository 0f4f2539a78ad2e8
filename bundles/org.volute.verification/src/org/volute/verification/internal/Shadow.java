package org.volute.verification.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Eclipse;

/** The logistic shadow, from the Cartesian geometry of the Earth's and the Sun's discs. Not thread-safe. */
final class Shadow {
    /** Beyond this many widths from the edge, the logistic is within 2e-12 of 0 or 1. */
    private static final double SATURATED = 27;

    private final Eclipse eclipse;
    private final double earthRadius;
    private final SunTable sun;
    private final double cosSaturated;

    /** The sine and cosine of the depth that was computed last. */
    private double sinDepth;

    private double cosDepth;

    Shadow(Eclipse eclipse, double earthRadius, SunTable sun) {
        this.eclipse = eclipse;
        this.earthRadius = earthRadius;
        this.sun = sun;
        this.cosSaturated = SATURATED / eclipse.gain() < 1 ? Math.cos(SATURATED / eclipse.gain()) : -2;
    }

    /** {@return the share of thrust available at a time (s) and a position (m)} */
    double light(double time, double x, double y, double z) {
        if (!eclipse.enabled()) {
            return 1;
        }
        locate(time, x, y, z);
        if (cosDepth < cosSaturated) {
            return sinDepth > 0 ? 0 : 1;
        }
        return 1 / (1 + Math.exp(eclipse.gain() * Math.atan2(sinDepth, cosDepth)));
    }

    /** {@return the overlap of the two discs (rad): positive in the shadow, and minus the gap between them outside} */
    double depth(double time, double x, double y, double z) {
        locate(time, x, y, z);
        return Math.atan2(sinDepth, cosDepth);
    }

    /** Adds the two apparent radii and subtracts the separation by the addition formulas, with no arc function. */
    private void locate(double time, double x, double y, double z) {
        Vector3D centre = sun.at(time);
        double sx = centre.getX() - x;
        double sy = centre.getY() - y;
        double sz = centre.getZ() - z;
        double toEarth = Math.sqrt(x * x + y * y + z * z);
        double toSun = Math.sqrt(sx * sx + sy * sy + sz * sz);

        double sinEarth = Math.min(1, earthRadius / toEarth);
        double cosEarth = Math.sqrt(1 - sinEarth * sinEarth);
        double sinSun = Eclipse.SUN_RADIUS / toSun;
        double cosSun = Math.sqrt(1 - sinSun * sinSun);
        double sinRadii = sinEarth * cosSun + cosEarth * sinSun;
        double cosRadii = cosEarth * cosSun - sinEarth * sinSun;

        double cosApart = -(x * sx + y * sy + z * sz) / (toEarth * toSun);
        double sinApart = Math.sqrt(Math.max(0, 1 - cosApart * cosApart));
        sinDepth = sinRadii * cosApart - cosRadii * sinApart;
        cosDepth = cosRadii * cosApart + sinRadii * sinApart;
    }
}
