package org.volute.core;

import org.hipparchus.util.FastMath;

/**
 * An unpowered flight under a body's zonal harmonics: Gauss's equations in modified equinoctial elements, by the classical
 * Runge-Kutta rule in the true longitude. The mean of two revolutions takes some tens of microseconds this way, and a
 * search asks for thousands. Not thread-safe.
 *
 * @since 1.1
 */
public final class Coast {
    /** The step (rad) on a circular orbit. It keeps the place within 1e-9 of the angle flown. */
    private static final double STEP = 2 * Math.PI / 48;

    /** The most that J2 may add to gravity, as a share of it. */
    private static final double STRONGEST = 0.11;

    /** The state is p, f, g, h and k, then the time (s). */
    static final int TIME = 5;

    final double[] y;
    double longitude;
    double cos;
    double sin;

    private final CentralBody body;
    private final double step;
    private final double[][] slopes = new double[4][TIME + 1];
    private final double[] trial = new double[TIME + 1];

    /**
     * Starts from an osculating orbit, at time 0.
     *
     * @throws IllegalArgumentException if its perigee is so deep inside the body that J2 is no perturbation there
     */
    public Coast(Orbit start, CentralBody body) {
        double oblateness = Math.abs(body.j2()) * Math.pow(body.radius() / start.periapsisRadius(), 2);
        Require.within("J2 at the perigee", oblateness, "", 0, STRONGEST);
        this.body = body;
        y = new double[] {start.p(), start.f(), start.g(), start.h(), start.k(), 0};
        longitude = start.trueLongitude();
        cos = Math.cos(longitude);
        sin = Math.sin(longitude);
        step = STEP * Math.sqrt(1 - start.eccentricity());
    }

    /** {@return the osculating orbit at a time (s)} It flies on, or back, from the time last asked for. */
    public Orbit at(double time) {
        while (Math.abs(time - y[TIME]) > 1e-6 + 1e-13 * Math.abs(time)) {
            advance(Math.max(-1, Math.min(1, (time - y[TIME]) / (step * timeRate()))));
        }
        return new Orbit(y[0], y[1], y[2], y[3], y[4], longitude);
    }

    /** {@return the seconds that a radian of longitude takes here} */
    double timeRate() {
        rates(y, cos, sin, slopes[0]);
        return slopes[0][TIME];
    }

    /** Takes a share of a step, from -1 to 1. {@link #timeRate} has been called for the present point. */
    void advance(double share) {
        // The step is one that the longitude can take exactly, or rounding would add up over thousands of revolutions.
        double h = longitude + share * step - longitude;
        double halfCos = FastMath.cos(h / 2);
        double halfSin = FastMath.sin(h / 2);
        for (int stage = 1; stage < 4; stage++) {
            if (stage != 2) {
                double turned = cos * halfCos - sin * halfSin;
                sin = sin * halfCos + cos * halfSin;
                cos = turned;
            }
            for (int r = 0; r <= TIME; r++) {
                trial[r] = y[r] + (stage == 3 ? h : h / 2) * slopes[stage - 1][r];
            }
            rates(trial, cos, sin, slopes[stage]);
        }
        for (int r = 0; r <= TIME; r++) {
            y[r] += h / 6 * (slopes[0][r] + 2 * (slopes[1][r] + slopes[2][r]) + slopes[3][r]);
        }
        longitude += h;
    }

    private void rates(double[] x, double c, double s, double[] out) {
        double w = 1 + x[1] * c + x[2] * s;
        double tilt = 1 + x[3] * x[3] + x[4] * x[4];
        double lift = x[3] * s - x[4] * c;
        double z = 2 * lift / tilt;
        double ratio = body.radius() * w / x[0];
        // Accelerations are over the local gravity. Legendre's slopes P'(n) give both parts of each zonal's gradient.
        double slope3 = 7.5 * z * z - 1.5;
        double slope4 = (17.5 * z * z - 7.5) * z;
        double slope5 = (39.375 * z * z - 26.25) * z * z + 1.875;
        double south = ratio * ratio * (body.j2() * 3 * z + ratio * (body.j3() * slope3 + ratio * body.j4() * slope4));
        double radial = ratio * ratio * (body.j2() * slope3 + ratio * (body.j3() * slope4 + ratio * body.j4() * slope5))
                - south * z;
        double transverse = -south * 2 * (x[3] * c + x[4] * s) / tilt / w;
        double normal = -south * (2 / tilt - 1) / w;
        double sweep = 1 / (1 + lift * normal);
        out[0] = sweep * 2 * x[0] * transverse;
        out[1] = sweep * (radial * s + ((w + 1) * c + x[1]) * transverse - lift * x[2] * normal);
        out[2] = sweep * (-radial * c + ((w + 1) * s + x[2]) * transverse + lift * x[1] * normal);
        out[3] = sweep * tilt / 2 * normal * c;
        out[4] = sweep * tilt / 2 * normal * s;
        out[TIME] = sweep * x[0] * Math.sqrt(x[0] / body.mu()) / (w * w);
    }
}
