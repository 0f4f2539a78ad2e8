package org.volute.dynamics.internal;

/** Sets the turn of the ideal frame and the place of the Sun, for the kernels' current point. */
final class Geometry {
    private final Kernels point;
    private final CubicTable.Reader sun;

    private double anchor = Double.NaN;
    private double anchorCos;
    private double anchorSin;

    Geometry(Kernels point, CubicTable sun) {
        this.point = point;
        this.sun = sun.reader();
    }

    /** σ changes slowly, so its cosine and sine follow from those of the nearest multiple of 1/64 by a short series. */
    void turnFrame() {
        double nearest = Math.rint(64 * point.sigma) / 64;
        if (nearest != anchor) {
            anchor = nearest;
            anchorCos = Math.cos(nearest);
            anchorSin = Math.sin(nearest);
        }
        double d = point.sigma - nearest;
        double d2 = d * d;
        double cos = 1 - d2 * (1.0 / 2 - d2 * (1.0 / 24 - d2 * (1.0 / 720)));
        double sin = d * (1 - d2 * (1.0 / 6 - d2 * (1.0 / 120)));
        point.cosSigma = anchorCos * cos - anchorSin * sin;
        point.sinSigma = anchorSin * cos + anchorCos * sin;
    }

    /** Sets the Sun's position, and its derivatives by the time if they are wanted. */
    void placeSun(boolean moving) {
        sun.moveTo(point.time);
        point.sunX = sun.value(0);
        point.sunY = sun.value(1);
        point.sunZ = sun.value(2);
        if (moving) {
            point.sunXSlope = sun.slope(0);
            point.sunYSlope = sun.slope(1);
            point.sunZSlope = sun.slope(2);
            point.sunXBend = sun.bend(0);
            point.sunYBend = sun.bend(1);
            point.sunZBend = sun.bend(2);
        }
    }
}
