package org.volute.ui.internal.scene;

/** The Earth: a ball lit from over the viewer's shoulder, with parallels and meridians every 30°. */
final class Globe {
    private static final int LIT = 0x8CC4F2;
    private static final int SHADED = 0x16406E;
    private static final int LINES = 0xFFFFFF;
    private static final int STEPS = 48;
    private static final double SPACING = Math.PI / 6;

    /** Below this radius (pixels), lines would only smudge the ball. */
    private static final double SMALLEST_WITH_LINES = 14;

    private Globe() {}

    /** Draws the ball, and makes it hide whatever is drawn behind it later. */
    static void draw(Raster raster, Projection view, double bodyRadius) {
        double centreX = view.column(0, 0, 0);
        double centreY = view.row(0, 0, 0);
        double radius = bodyRadius * view.scale();
        int right = (int) Math.min(raster.width(), centreX + radius + 2);
        int bottom = (int) Math.min(raster.height(), centreY + radius + 2);
        for (int y = (int) Math.max(0, centreY - radius - 1); y < bottom; y++) {
            for (int x = (int) Math.max(0, centreX - radius - 1); x < right; x++) {
                double u = (x + 0.5 - centreX) / radius;
                double v = (y + 0.5 - centreY) / radius;
                double squared = u * u + v * v;
                double cover = Math.min(1, (1 - Math.sqrt(squared)) * radius + 0.5);
                if (cover > 0) {
                    double light = Math.max(0, -0.45 * u - 0.5 * v + 0.73 * Math.sqrt(Math.max(0, 1 - squared)));
                    int colour = Raster.blend(SHADED, LIT, (int) (light * light * Raster.OPAQUE));
                    raster.plot(x, y, colour, (int) (cover * Raster.OPAQUE));
                }
            }
        }
        if (radius >= SMALLEST_WITH_LINES) {
            drawLines(raster, view, bodyRadius);
        }
        raster.occlude(centreX, centreY, radius);
    }

    private static void drawLines(Raster raster, Projection view, double radius) {
        double step = 2 * Math.PI / STEPS;
        for (int i = 0; i < STEPS; i++) {
            for (int parallel = -2; parallel <= 2; parallel++) {
                arc(raster, view, radius, i * step, parallel * SPACING, step, 0);
            }
            for (int meridian = 0; meridian < 6; meridian++) {
                arc(raster, view, radius, meridian * SPACING, i * step, 0, step);
            }
        }
    }

    private static void arc(
            Raster raster, Projection view, double radius, double lon, double lat, double east, double north) {
        double x0 = radius * Math.cos(lat) * Math.cos(lon);
        double y0 = radius * Math.cos(lat) * Math.sin(lon);
        double z0 = radius * Math.sin(lat);
        double x1 = radius * Math.cos(lat + north) * Math.cos(lon + east);
        double y1 = radius * Math.cos(lat + north) * Math.sin(lon + east);
        double z1 = radius * Math.sin(lat + north);
        if (view.depth(x0 + x1, y0 + y1, z0 + z1) > 0) {
            raster.line(
                    view.column(x0, y0, z0),
                    view.row(x0, y0, z0),
                    view.column(x1, y1, z1),
                    view.row(x1, y1, z1),
                    false,
                    LINES,
                    lat == 0 && north == 0 ? 120 : 50);
        }
    }
}
