package org.volute.core;

import org.volute.core.internal.Egm96;

/**
 * The Earth's gravity field, symmetric about the z axis of the problem's frame.
 *
 * @param mu gravitational parameter (m³/s²)
 * @param radius equatorial radius (m), also the radius of the sphere that casts the shadow and that altitudes count from
 * @param j2 unnormalised zonal coefficient of degree 2
 * @param j3 unnormalised zonal coefficient of degree 3
 * @param j4 unnormalised zonal coefficient of degree 4
 */
public record CentralBody(double mu, double radius, double j2, double j3, double j4) {
    /** WGS 84 size and mass, with J2 alone. */
    public static final CentralBody EARTH = new CentralBody(3.986004418e14, 6378137, 1.08262668e-3, 0, 0);

    /** Checks the values. */
    public CentralBody {
        Require.positive("Gravitational parameter", mu, "m³/s²");
        Require.positive("Radius", radius, "m");
        Require.finite("J2", j2, "");
        Require.finite("J3", j3, "");
        Require.finite("J4", j4, "");
    }

    /**
     * {@return this mass and radius, with those of EGM96's J2 to J4 that a field of the given degree has}
     *
     * @since 1.1
     */
    public CentralBody withEgm96Zonals(int degree) {
        Require.that(degree >= 2, "Gravity degree", degree, "", "2 or more");
        return new CentralBody(
                mu,
                radius,
                Egm96.zonal(2, radius),
                degree >= 3 ? Egm96.zonal(3, radius) : 0,
                degree >= 4 ? Egm96.zonal(4, radius) : 0);
    }
}
