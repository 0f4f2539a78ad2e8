package org.volute.core;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/**
 * Mean elements: the averages in time, over one revolution of coasting under J2, of the semi-major axis, the vectors
 * (f, g) and (h, k), and the mean longitude.
 *
 * <p>Under J2 no one period closes a revolution, and a plain average keeps about ten metres of the ripple. So the average
 * is weighted by a Hann window two periods long, centred on the date, which keeps a metre or two.
 *
 * @since 1.1
 */
public final class MeanElements {
    /** Each pass of the inversion gains a factor of about J2. */
    private static final int PASSES = 5;

    private MeanElements() {}

    /**
     * {@return the mean orbit of an osculating one} Its place is that of the mean mean longitude.
     *
     * @throws IllegalArgumentException if J2 is so strong there that the flight leaves its ellipse
     */
    public static Orbit of(Orbit osculating, CentralBody body) {
        if (body.j2() == 0) {
            return osculating;
        }
        CentralBody oblate = new CentralBody(body.mu(), body.radius(), body.j2(), 0, 0);
        double period = osculating.period(body);
        double[] sums = new double[7];
        for (int side = -1; side <= 1; side += 2) {
            Coast coast = new Coast(osculating, oblate);
            double[] y = coast.y;
            for (double share = 0.5; Math.abs(y[Coast.TIME]) < period; share = 1) {
                double phase = Math.PI * y[Coast.TIME] / period;
                double weight = share * coast.timeRate() * (1 + FastMath.cos(phase));
                double centre = Orbit.equationOfCentre(y[1], y[2], coast.cos, coast.sin);
                sums[0] += weight * y[0] / (1 - y[1] * y[1] - y[2] * y[2]);
                for (int r = 1; r <= 4; r++) {
                    sums[r] += weight * y[r];
                }
                sums[5] += weight * (coast.longitude - osculating.trueLongitude() - centre - 2 * phase);
                sums[6] += weight;
                coast.advance(side);
            }
        }
        double[] mean = MathArrays.scale(1 / sums[6], sums);
        mean[5] += osculating.trueLongitude();
        return orbit(mean);
    }

    /** {@return the osculating orbit whose mean orbit is the given one} */
    public static Orbit osculating(Orbit mean, CentralBody body) {
        double[] wanted = averaged(mean);
        Orbit orbit = mean;
        for (int pass = 0; pass < PASSES && body.j2() != 0; pass++) {
            orbit = orbit(
                    MathArrays.ebeAdd(averaged(orbit), MathArrays.ebeSubtract(wanted, averaged(of(orbit, body)))));
        }
        return orbit;
    }

    private static double[] averaged(Orbit orbit) {
        return new double[] {orbit.semiMajorAxis(), orbit.f(), orbit.g(), orbit.h(), orbit.k(), orbit.meanLongitude()};
    }

    private static Orbit orbit(double[] x) {
        return new Orbit(x[0] * (1 - x[1] * x[1] - x[2] * x[2]), x[1], x[2], x[3], x[4], 0).atMeanLongitude(x[5]);
    }
}
