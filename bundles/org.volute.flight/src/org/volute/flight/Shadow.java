package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Eclipse;

/** The logistic shadow, from the Cartesian geometry of the Earth's and the Sun's discs. Not thread-safe. */
public final class Shadow {
    /** Beyond this many widths from the edge, the logistic is within 2e-12 of 0 or 1. */
    private static final double SATURATED = 27;

    /** The step on the edge of the shadow, in widths of the logistic, whose poles lie π widths off the real axis. */
    private static final double EDGE_STEP = 4;

    /** A step towards the edge may end this many widths from it. */
    private static final double EDGE_MARGIN = 12;

    private final Eclipse eclipse;
    private final double earthRadius;
    private final double cosSaturated;

    /** The sine and cosine of the depth that was computed last. */
    private double sinDepth;

    private double cosDepth;

    /** Makes the shadow of a sphere with the given radius (m). */
    public Shadow(Eclipse eclipse, double earthRadius) {
        this.eclipse = eclipse;
        this.earthRadius = earthRadius;
        this.cosSaturated = SATURATED / eclipse.gain() < 1 ? Math.cos(SATURATED / eclipse.gain()) : -2;
    }

    /** {@return the share of thrust available at a position (m), given the Sun's} */
    public double light(Vector3D sun, Vector3D position) {
        if (!eclipse.enabled()) {
            return 1;
        }
        locate(sun, position);
        if (cosDepth < cosSaturated) {
            return sinDepth > 0 ? 0 : 1;
        }
        return 1 / (1 + Math.exp(eclipse.gain() * Math.atan2(sinDepth, cosDepth)));
    }

    /** {@return the overlap of the two discs (rad): positive in the shadow, and minus the gap between them outside} */
    public double depth(Vector3D sun, Vector3D position) {
        locate(sun, position);
        return Math.atan2(sinDepth, cosDepth);
    }

    /** {@return the angle (rad) that one step may sweep from a state and still resolve the shadow's edge} */
    public double longestStep(Vector3D sun, FlightState state) {
        double gain = eclipse.gain();
        double widths = gain * Math.abs(depth(sun, state.position()));
        // The depth changes by at most the angle swept plus the change in the Earth's apparent radius.
        double sine = earthRadius / state.radius();
        double fastest = 1 + Math.abs(state.climb()) * sine / Math.sqrt(Math.max(0.01, 1 - sine * sine));
        return Math.max(widths - EDGE_MARGIN, widths / 2 + EDGE_STEP) / (gain * fastest);
    }

    /** {@return whether the centre of the Sun's disc is hidden} */
    boolean hidesCentre(Vector3D sun, Vector3D position) {
        locate(sun, position);
        return sinDepth > Eclipse.SUN_RADIUS / sun.getNorm();
    }

    /** Adds the two apparent radii and subtracts the separation by the addition formulas, with no arc function. */
    private void locate(Vector3D sun, Vector3D position) {
        double x = position.getX();
        double y = position.getY();
        double z = position.getZ();
        double sx = sun.getX() - x;
        double sy = sun.getY() - y;
        double sz = sun.getZ() - z;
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
