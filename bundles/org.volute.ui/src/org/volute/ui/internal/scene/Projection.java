package org.volute.ui.internal.scene;

/** Maps positions (m) to the pixels of one viewport, as a {@link Camera} sees them. */
public final class Projection {
    private static final double FILL = 0.92;

    private final double[] right;
    private final double[] up;
    private final double[] out;
    private final double scale;
    private final double originX;
    private final double originY;

    /**
     * Looks at a scene.
     *
     * @param camera the view
     * @param reach the distance from the centre (m) that must fit the shorter side at zoom 1
     * @param width of the viewport (pixels)
     * @param height of the viewport (pixels)
     */
    public Projection(Camera camera, double reach, int width, int height) {
        double cosA = Math.cos(camera.azimuth());
        double sinA = Math.sin(camera.azimuth());
        double cosE = Math.cos(camera.elevation());
        double sinE = Math.sin(camera.elevation());
        right = new double[] {-sinA, cosA, 0};
        up = new double[] {-sinE * cosA, -sinE * sinA, cosE};
        out = new double[] {cosE * cosA, cosE * sinA, sinE};
        int side = Math.min(width, height);
        scale = camera.zoom() * FILL * side / (2 * reach);
        originX = width / 2.0 + camera.panX() * side;
        originY = height / 2.0 + camera.panY() * side;
    }

    /** {@return pixels per metre} */
    public double scale() {
        return scale;
    }

    /** {@return the column of a position} */
    public double column(double x, double y, double z) {
        return originX + scale * (right[0] * x + right[1] * y);
    }

    /** {@return the row of a position} */
    public double row(double x, double y, double z) {
        return originY - scale * (up[0] * x + up[1] * y + up[2] * z);
    }

    /** {@return how much nearer to the viewer a position is than the Earth's centre (pixels)} */
    public double depth(double x, double y, double z) {
        return scale * (out[0] * x + out[1] * y + out[2] * z);
    }

    /** {@return whether a position lies behind a sphere of the given radius (m) about the centre} */
    public boolean hides(double radius, double x, double y, double z) {
        return depth(x, y, z) < 0 && Math.hypot(column(x, y, z) - originX, row(x, y, z) - originY) < radius * scale;
    }
}
