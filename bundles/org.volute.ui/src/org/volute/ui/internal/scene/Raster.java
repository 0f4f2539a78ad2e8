package org.volute.ui.internal.scene;

import java.util.Arrays;

/**
 * Pixels, and smooth lines on them that pass behind one sphere. Written out because a transfer has up to a million short
 * lines, and the toolkits spend most of their time setting each one up.
 */
public final class Raster {
    /** The opacity that covers a pixel wholly. */
    static final int OPAQUE = 256;

    private final int width;
    private final int height;
    private final int[] pixels;
    private double sphereX;
    private double sphereY;
    private double sphereRadiusSquared;

    /** Fills a new picture with one colour. */
    Raster(int width, int height, int background) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        Arrays.fill(pixels, background);
    }

    /** {@return the number of columns} */
    public int width() {
        return width;
    }

    /** {@return the number of rows} */
    public int height() {
        return height;
    }

    /** {@return the colours as 0xRRGGBB, row after row; not a copy} */
    public int[] pixels() {
        return pixels;
    }

    /** From now on, hides the lines that are behind this disc (pixels). */
    void occlude(double x, double y, double radius) {
        sphereX = x;
        sphereY = y;
        sphereRadiusSquared = radius * radius;
    }

    /**
     * Draws a line by sharing each step between the two nearest pixels (Wu, 1991). A pixel belongs to the line if its
     * middle is at or past the lower end and before the upper one, so that the joints of a curve are not drawn twice.
     */
    void line(double x0, double y0, double x1, double y1, boolean far, int colour, int opacity) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double along0 = steep ? y0 : x0;
        double along1 = steep ? y1 : x1;
        double across0 = steep ? x0 : y0;
        double slope = ((steep ? x1 : y1) - across0) / (along1 - along0);
        int first = (int) Math.ceil(Math.max(0, Math.min(along0, along1) - 0.5));
        int end = (int) Math.ceil(Math.min(steep ? height : width, Math.max(along0, along1) - 0.5));
        int breadth = steep ? width : height;
        for (int along = first; along < end; along++) {
            double across = across0 + slope * (along + 0.5 - along0) - 0.5;
            if (across >= 0 && across < breadth - 1) {
                int lower = (int) across;
                int x = steep ? lower : along;
                int y = steep ? along : lower;
                if (!far || !isBehindSphere(x, y)) {
                    int share = (int) ((across - lower) * opacity);
                    int index = y * width + x;
                    int neighbour = index + (steep ? 1 : width);
                    pixels[index] = blend(pixels[index], colour, opacity - share);
                    pixels[neighbour] = blend(pixels[neighbour], colour, share);
                }
            }
        }
    }

    /** Lays a colour over one pixel. */
    void plot(int x, int y, int colour, int opacity) {
        pixels[y * width + x] = blend(pixels[y * width + x], colour, opacity);
    }

    private boolean isBehindSphere(int x, int y) {
        double dx = x + 0.5 - sphereX;
        double dy = y + 0.5 - sphereY;
        return dx * dx + dy * dy < sphereRadiusSquared;
    }

    /** Red and blue are mixed in one multiplication, as neither can overflow into the other. */
    static int blend(int under, int over, int opacity) {
        int rest = OPAQUE - opacity;
        int redBlue = ((under & 0xFF00FF) * rest + (over & 0xFF00FF) * opacity) >>> 8;
        int green = ((under & 0x00FF00) * rest + (over & 0x00FF00) * opacity) >>> 8;
        return (redBlue & 0xFF00FF) | (green & 0x00FF00);
    }
}
