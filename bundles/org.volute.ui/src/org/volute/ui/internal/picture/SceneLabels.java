package org.volute.ui.internal.picture;

import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.picture.Picture.Sheet;
import org.volute.ui.internal.scene.Camera;
import org.volute.ui.internal.scene.Curve;
import org.volute.ui.internal.scene.Ink;
import org.volute.ui.internal.scene.Projection;
import org.volute.ui.internal.scene.Scene;
import org.volute.ui.internal.scene.Spiral;

/** The text and the marks that lie over a drawn scene. */
final class SceneLabels {
    private static final int MARGIN = 8;
    private static final int SWATCH = 14;
    private static final int DOT = 4;

    private final Scene scene;
    private final Sheet sheet;
    private final Projection view;

    SceneLabels(Scene scene, Camera camera, Sheet sheet) {
        this.scene = scene;
        this.sheet = sheet;
        view = new Projection(camera, scene.reach(), sheet.width(), sheet.height());
    }

    void drawCaption(GC gc, String caption) {
        gc.setForeground(Picture.colour(sheet.palette().text()));
        gc.drawText(caption, MARGIN, MARGIN / 2, true);
    }

    /** Names each axis at its tip, unless it points at the viewer. */
    void drawAxisNames(GC gc) {
        gc.setForeground(Picture.colour(sheet.palette().muted()));
        double reach = scene.reach();
        for (int axis = 0; axis < 3; axis++) {
            double x = axis == 0 ? reach : 0;
            double y = axis == 1 ? reach : 0;
            double z = axis == 2 ? reach : 0;
            if (Math.abs(view.depth(x, y, z)) < 0.95 * reach * view.scale()) {
                int above = gc.getFontMetrics().getHeight();
                int top = (int) view.row(x, y, z) - (axis == 2 ? DOT : above);
                int left = (int) view.column(x, y, z) + DOT;
                boolean inside = left < sheet.width() + above && top > -above;
                gc.drawString(
                        "xyz".substring(axis, axis + 1),
                        inside ? Math.min(left, sheet.width() - above * 2 / 3) : left,
                        inside ? Math.max(0, top) : top,
                        true);
            }
        }
    }

    /** The legend along the bottom, on two lines if one is too short, and the scale above its right end. */
    void drawKey(GC gc) {
        int line = gc.getFontMetrics().getHeight();
        List<Ink> inks = scene.legend();
        ToIntFunction<Ink> width = ink -> SWATCH + 2 * DOT + MARGIN + gc.stringExtent(ink.label()).x;
        boolean fits = inks.stream().mapToInt(width).sum() <= sheet.width();
        int top = sheet.height() - (fits ? 1 : 2) * line - MARGIN / 2;
        int x = MARGIN;
        int y = top;
        gc.setLineWidth(3);
        for (Ink ink : inks) {
            if (!fits && ink == Ink.INITIAL) {
                x = MARGIN;
                y += line;
            }
            gc.setForeground(Picture.colour(ink.colour(sheet.palette())));
            gc.drawLine(x, y + line / 2, x + SWATCH, y + line / 2);
            gc.setForeground(Picture.colour(sheet.palette().muted()));
            gc.drawString(ink.label(), x + SWATCH + DOT, y, true);
            x += width.applyAsInt(ink);
        }
        double length = Scene.roundDown(sheet.width() / 5.0 / view.scale());
        String label = Digits.significant(length / 1000, 1, "km");
        int right = sheet.width() - MARGIN;
        int left = right - (int) (length * view.scale());
        int bar = top - DOT;
        gc.setLineWidth(1);
        gc.drawPolyline(new int[] {left, bar - DOT, left, bar, right, bar, right, bar - DOT});
        gc.drawString(label, right - gc.stringExtent(label).x, bar - DOT - line, true);
    }

    /** Picks out the revolution that holds the time (s), and the spacecraft on it. */
    void drawCursor(GC gc, double time) {
        Spiral spiral = scene.spiral();
        int here = spiral.pointAt(time);
        if (here < 0) {
            return;
        }
        Curve curve = spiral.curve();
        int revolution = spiral.revolutionOf(here);
        gc.setForeground(Picture.colour(sheet.palette().text()));
        gc.setLineWidth(1);
        Path path = new Path(gc.getDevice());
        boolean lifted = true;
        for (int point = spiral.startOf(revolution); point <= spiral.startOf(revolution + 1); point++) {
            float column = (float) view.column(curve.x(point), curve.y(point), curve.z(point));
            float row = (float) view.row(curve.x(point), curve.y(point), curve.z(point));
            if (lifted) {
                path.moveTo(column, row);
            } else {
                path.lineTo(column, row);
            }
            lifted = view.hides(scene.bodyRadius(), curve.x(point), curve.y(point), curve.z(point));
        }
        gc.drawPath(path);
        path.dispose();
        Point craft = place(curve, here);
        gc.setBackground(Picture.colour(sheet.palette().background()));
        gc.fillOval(craft.x - DOT, craft.y - DOT, 2 * DOT, 2 * DOT);
        gc.setLineWidth(2);
        gc.drawOval(craft.x - DOT, craft.y - DOT, 2 * DOT, 2 * DOT);
    }

    private Point place(Curve curve, int point) {
        return new Point((int) view.column(curve.x(point), curve.y(point), curve.z(point)), (int)
                view.row(curve.x(point), curve.y(point), curve.z(point)));
    }
}
