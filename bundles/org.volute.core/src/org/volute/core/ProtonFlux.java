package org.volute.core;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.internal.FluenceIntegral;

/**
 * The omnidirectional flux of trapped protons above 4 MeV: a smooth fit to NASA's AP-8 MIN (Sawyer and Vette, 1976), in a
 * tilted dipole through the Earth's centre. It is for comparing plans. In low orbit it is not valid, since a dipole misses
 * the South Atlantic Anomaly.
 *
 * <p>With s the squared sine of the magnetic latitude, a field line has 1/L = (1 - s)/r. The flux is the exponential of a
 * polynomial in those two, times a factor for the atmosphere, which ends it near 830 km, and one that ends it at L = 5. It
 * has two continuous derivatives everywhere. Where AP-8 has more than 1e5 per cm² and second, the fit is within 8 % of it.
 *
 * @since 1.1
 */
public final class ProtonFlux {
    /** The angle (rad) between the dipole's pole and the Earth's. */
    public static final double TILT = Math.toRadians(9.41);

    /** The east longitude (rad) of the dipole's northern pole. */
    public static final double POLE_LONGITUDE = Math.toRadians(-72.68);

    /** The unit of L (m). */
    public static final double REFERENCE_RADIUS = 6371.2e3;

    /** The distance from the centre (m) beyond which there is no flux. */
    public static final double OUTER_RADIUS = 5 * REFERENCE_RADIUS;

    private static final Vector3D POLE = new Vector3D(POLE_LONGITUDE, Math.PI / 2 - TILT);

    /** The range of 1/L over which the outer edge fades. */
    private static final double FADE = 0.05;

    /** The radius at which the flux begins, in reference radii, by powers of s. */
    private static final double[] FLOOR = {1.1299, 0.1541, -0.1428};

    /** The height above that at which the atmosphere takes half of it, likewise. */
    private static final double[] HALF_HEIGHT = {0.1083, -0.2588, 0.4931};

    /** The logarithm of the flux per cm² and second: a row for each power of s, by powers of (2/L - 1.1)/0.7. */
    private static final double[][] LOG_FLUX = {
        {14.4824, -2.3753, -7.7635, 2.2416, 1.1669, -4.7606, -4.6368, 15.4738},
        {-17.0047, -10.3727, -46.2367, -15.7099, 90.9341, 58.9105},
        {20.3848, -24.5163, 141.3347, 373.8175, 196.9494},
        {-92.2295, -217.661, -356.8662, -244.6157}
    };

    private static final double CM2_IN_M2 = 1e4;

    private ProtonFlux() {}

    /**
     * {@return the flux (1/(m² s)); finite, and 0 outside the belt}
     *
     * @param radius the distance from the Earth's centre (m)
     * @param sinMagneticLatitude the cosine of the angle from the dipole's pole
     */
    public static double at(double radius, double sinMagneticLatitude) {
        double r = radius / REFERENCE_RADIUS;
        double s = sinMagneticLatitude * sinMagneticLatitude;
        double inverseL = (1 - s) / r;
        double height = r - polynomial(FLOOR, s);
        double inside = Math.min(1, (inverseL - REFERENCE_RADIUS / OUTER_RADIUS) / FADE);
        if (!(r > 1 && height > 0 && inside > 0)) {
            return 0;
        }
        double shell = (2 * inverseL - 1.1) / 0.7;
        double logFlux = 0;
        for (int power = LOG_FLUX.length - 1; power >= 0; power--) {
            logFlux = logFlux * s + polynomial(LOG_FLUX[power], shell);
        }
        double atmosphere = cube(height) / (cube(height) + cube(polynomial(HALF_HEIGHT, s)));
        double edge = cube(inside) * (10 + inside * (6 * inside - 15));
        return CM2_IN_M2 * atmosphere * edge * Math.exp(logFlux);
    }

    /** {@return the flux (1/(m² s)) at a position (m) in the Earth's axes: x at Greenwich, z at the pole} */
    public static double at(Vector3D earthFixed) {
        double radius = earthFixed.getNorm();
        return at(radius, earthFixed.dotProduct(POLE) / radius);
    }

    /**
     * {@return the time integral of the flux along a table (1/m²), within 0.5 %} Rows that are not finite, or that go back
     * in time, as a failed run may have them, add nothing.
     */
    public static double fluence(TransferProblem problem, Trajectory table) {
        return new FluenceIntegral(new RotatingEarth(problem.departure()), table).total();
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = sum * x + coefficients[power];
        }
        return sum;
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
