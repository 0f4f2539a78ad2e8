package org.volute.exchange.internal.run;

/**
 * The columns of the trajectory's file, in the order of {@link org.volute.core.Trajectory.Column}.
 *
 * <p>Rows may be 1e-8 rad apart, which is 7 cm and 9 µs in low orbit, so the decimals keep time, angle and position
 * distinct. Rounding the control to 1e-8 moves the end of a spiral from low orbit to GEO by less than 10 m.
 */
enum CsvColumn {
    TIME("t_s", 0, 9),
    X("x_km", 3, 6),
    Y("y_km", 3, 6),
    Z("z_km", 3, 6),
    VX("vx_km_s", 3, 9),
    VY("vy_km_s", 3, 9),
    VZ("vz_km_s", 3, 9),
    MASS("mass_kg", 0, 10),
    THROTTLE("eta", 0, 8),
    SHADOW("shadow", 0, 8),
    Q_RADIAL("q_r", 0, 8),
    Q_TRANSVERSE("q_t", 0, 8),
    Q_NORMAL("q_n", 0, 8),
    SUN_X("sun_x_km", 3, 1),
    SUN_Y("sun_y_km", 3, 1),
    SUN_Z("sun_z_km", 3, 1),
    ANGLE("swept_rad", 0, 12);

    final String heading;

    /** The size of the file's unit in SI units. */
    final double unit;

    final int decimals;

    CsvColumn(String heading, int unitExponent, int decimals) {
        this.heading = heading;
        this.unit = Math.pow(10, unitExponent);
        this.decimals = decimals;
    }

    /** {@return the first line of the file, without its end} */
    static String header() {
        StringBuilder header = new StringBuilder();
        for (CsvColumn column : values()) {
            header.append(column.ordinal() == 0 ? "" : ",").append(column.heading);
        }
        return header.toString();
    }
}
