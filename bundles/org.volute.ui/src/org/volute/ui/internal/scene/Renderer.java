package org.volute.ui.internal.scene;

import java.util.Arrays;
import java.util.List;
import org.volute.core.Orbit;
import org.volute.report.Palette;

/** Draws one picture of a scene. */
public final class Renderer {
    /** How much of a long transfer to draw. */
    public enum Detail {
        /** Evenly spread revolutions, with the first and the last: the cost does not grow with the transfer. */
        QUICK(48),
        /** Every revolution. */
        FULL(Integer.MAX_VALUE);

        private final int most;

        Detail(int most) {
            this.most = most;
        }

        /** {@return how many of a spiral's revolutions are drawn} */
        public int revolutionsOf(Spiral spiral) {
            return Math.min(most, spiral.revolutions());
        }
    }

    /** Revolutions that are closer than this (pixels) are drawn fainter, so that the spiral does not become a disc. */
    private static final double CROWDED = 2.5;

    private static final double FAINTEST = 0.2;

    /** Up to this many revolutions are drawn as boldly as the two orbits. */
    private static final int FEW = 12;

    /** The share of its opacity that a line loses between the nearest and the farthest place. */
    private static final double HAZE = 0.4;

    private final Scene scene;
    private final Projection view;
    private final Raster raster;
    private final int[] colours;

    private Renderer(Scene scene, Camera camera, Palette palette, int width, int height) {
        this.scene = scene;
        view = new Projection(camera, scene.reach(), width, height);
        raster = new Raster(width, height, palette.background());
        colours =
                Arrays.stream(Ink.values()).mapToInt(ink -> ink.colour(palette)).toArray();
    }

    /** {@return the picture, of the given size in pixels} */
    public static Raster draw(Scene scene, Camera camera, Palette palette, int width, int height, Detail detail) {
        Renderer renderer = new Renderer(scene, camera, palette, width, height);
        Globe.draw(renderer.raster, renderer.view, scene.bodyRadius());
        renderer.drawGrid();
        renderer.drawSpiral(detail);
        for (Curve orbit : List.of(scene.initial(), scene.target())) {
            renderer.drawBold(orbit, 0, orbit.size() - 1);
        }
        return renderer.raster;
    }

    /** Range rings in the equator's plane, and the three axes from the surface outwards. */
    private void drawGrid() {
        double spacing = Scene.roundDown(scene.reach() / 2);
        for (double radius = spacing; radius <= scene.reach(); radius += spacing) {
            if (radius > scene.bodyRadius()) {
                Curve ring = Curve.of(new Orbit(radius, 0, 0, 0, 0, 0), Ink.GRID);
                draw(ring, 0, ring.size() - 1, 0.6, 0, 0);
            }
        }
        double near = scene.bodyRadius();
        double far = scene.reach();
        for (double[] axis : new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}) {
            Curve line = new Curve.Builder()
                    .add(near * axis[0], near * axis[1], near * axis[2], Ink.GRID)
                    .add(far * axis[0], far * axis[1], far * axis[2], Ink.GRID)
                    .build();
            draw(line, 0, 1, 1, 0, 0);
        }
    }

    private void drawSpiral(Detail detail) {
        Spiral spiral = scene.spiral();
        int drawn = detail.revolutionsOf(spiral);
        int previous = 0;
        for (int i = 0; i < drawn; i++) {
            int revolution = drawn == 1 ? 0 : (int) ((long) i * (spiral.revolutions() - 1) / (drawn - 1));
            double growth = Math.abs(spiral.reachOf(revolution) - spiral.reachOf(previous));
            double gap = Math.max(growth, scene.reach() / drawn) * view.scale();
            int first = spiral.startOf(revolution);
            int last = spiral.startOf(revolution + 1);
            if (drawn <= FEW) {
                drawBold(spiral.curve(), first, last);
            } else {
                draw(spiral.curve(), first, last, Math.max(FAINTEST, Math.min(1, gap / CROWDED)), 0, 0);
            }
            previous = revolution;
        }
    }

    private void drawBold(Curve curve, int first, int last) {
        draw(curve, first, last, 1, -0.35, -0.35);
        draw(curve, first, last, 1, 0.35, -0.35);
        draw(curve, first, last, 1, 0, 0.35);
    }

    /** Draws the steps between two points, shifted by a part of a pixel. */
    private void draw(Curve curve, int first, int last, double opacity, double shiftX, double shiftY) {
        double deepest = scene.reach() * view.scale();
        double fromColumn = 0;
        double fromRow = 0;
        double fromDepth = 0;
        for (int point = first; point <= last; point++) {
            double x = curve.x(point);
            double y = curve.y(point);
            double z = curve.z(point);
            double column = view.column(x, y, z) + shiftX;
            double row = view.row(x, y, z) + shiftY;
            double depth = view.depth(x, y, z);
            if (point > first) {
                double middle = (depth + fromDepth) / 2;
                int strength = (int) (Raster.OPAQUE * opacity * (1 - HAZE * (1 - middle / deepest) / 2));
                int colour = colours[curve.ink(point - 1).ordinal()];
                raster.line(fromColumn, fromRow, column, row, middle < 0, colour, strength);
            }
            fromColumn = column;
            fromRow = row;
            fromDepth = depth;
        }
    }
}
