package org.volute.ui.internal.scene;

/**
 * An orthographic view of the Earth's centre, with the north up.
 *
 * @param azimuth right ascension of the viewer (rad)
 * @param elevation declination of the viewer (rad), kept from -π/2 to π/2
 * @param zoom magnification, 1 when the whole scene just fits
 * @param panX shift of the picture to the right, as a share of the viewport's shorter side
 * @param panY shift of the picture downwards, likewise
 */
public record Camera(double azimuth, double elevation, double zoom, double panX, double panY) {
    /** From above the equator, and off both of its axes. */
    public static final Camera OBLIQUE = new Camera(Math.toRadians(-70), Math.toRadians(48), 1, 0, 0);

    /** From the north: x to the right, y up. */
    public static final Camera XY = new Camera(-Math.PI / 2, Math.PI / 2, 1, 0, 0);

    /** x to the right, z up. */
    public static final Camera XZ = new Camera(-Math.PI / 2, 0, 1, 0, 0);

    /** y to the right, z up. */
    public static final Camera YZ = new Camera(0, 0, 1, 0, 0);

    private static final double MIN_ZOOM = 0.2;
    private static final double MAX_ZOOM = 200;

    /** Stops at the poles. */
    public Camera {
        elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation));
    }

    /** {@return this camera, moved round the Earth by the angles (rad)} */
    public Camera turned(double east, double north) {
        return new Camera(azimuth + east, elevation + north, zoom, panX, panY);
    }

    /** {@return this camera, with the picture shifted by shares of the viewport's shorter side} */
    public Camera panned(double right, double down) {
        return new Camera(azimuth, elevation, zoom, panX + right, panY + down);
    }

    /** {@return this camera, magnified about a point given from the viewport's middle in the units of the pan} */
    public Camera zoomed(double factor, double aboutX, double aboutY) {
        double next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
        double ratio = next / zoom;
        return new Camera(azimuth, elevation, next, aboutX + (panX - aboutX) * ratio, aboutY + (panY - aboutY) * ratio);
    }
}
