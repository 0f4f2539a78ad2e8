package org.volute.ui.internal.picture;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.volute.report.Palette;
import org.volute.ui.internal.VoluteJob;

/**
 * A canvas that shows the latest finished {@link Frame}. After a change, a job draws a quick frame at once and, if that
 * left something out and nothing changes for a moment, a complete one. Changes that come faster than frames are merged.
 */
public abstract class Picture extends Canvas {
    private static final long REST_MILLIS = 150;

    /**
     * The size and colours of a frame.
     *
     * @param width in points
     * @param height in points
     * @param zoom the screen's pixels to 100 points
     * @param palette the theme's colours
     */
    public record Sheet(int width, int height, int zoom, Palette palette) {
        /** {@return a length in points as pixels} */
        public int pixels(int points) {
            return Math.max(1, Math.round(points * zoom / 100f));
        }
    }

    /**
     * One drawn picture.
     *
     * @param pixels as 0xRRGGBB, row after row
     * @param complete whether a second, slower drawing would add nothing
     * @param overlay draws what changes more often than the pixels, in points, on the display's thread
     */
    public record Frame(int[] pixels, boolean complete, Consumer<GC> overlay) {}

    /** Draws a frame off the display's thread, from values that do not change. */
    public interface Painter {
        /** {@return the frame; if not {@code complete}, it may leave out detail to be quick} */
        Frame paint(Sheet sheet, boolean complete);
    }

    private record Order(Painter painter, Sheet sheet, boolean complete) {}

    private final AtomicReference<@Nullable Order> pending = new AtomicReference<>();
    private final Job job = VoluteJob.system("Drawing", monitor -> draw());
    private @Nullable Painter painter;
    private @Nullable Sheet ordered;
    private @Nullable Image image;
    private Consumer<GC> overlay = gc -> {};

    /** Makes an empty picture. */
    protected Picture(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        job.setPriority(Job.INTERACTIVE);
        addPaintListener(event -> {
            if (!sheet().equals(ordered)) {
                order();
            }
            paint(event.gc);
        });
        addDisposeListener(event -> {
            job.cancel();
            replace(null, gc -> {});
        });
    }

    /** {@return the palette that goes with the background that the theme gave a control} */
    public static Palette paletteOf(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    /** {@return a colour given as 0xRRGGBB} */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Draws anew with this painter, as soon as the picture can be seen; with null, shows nothing. */
    protected final void show(@Nullable Painter next) {
        painter = next;
        ordered = null;
        if (next == null) {
            replace(null, gc -> {});
        }
        if (next != null && isVisible()) {
            order();
        } else {
            redraw();
        }
    }

    /** Paints the latest frame, on the screen or into a file's image. */
    final void paint(GC gc) {
        gc.setBackground(colour(paletteOf(this).background()));
        gc.fillRectangle(getClientArea());
        if (image != null) {
            gc.drawImage(image, 0, 0);
            gc.setAntialias(SWT.ON);
            gc.setFont(getFont());
            overlay.accept(gc);
        }
    }

    private Sheet sheet() {
        return new Sheet(getSize().x, getSize().y, getMonitor().getZoom(), paletteOf(this));
    }

    private void order() {
        Painter current = painter;
        Sheet sheet = sheet();
        ordered = sheet;
        if (current != null && sheet.width() > 0 && sheet.height() > 0) {
            pending.set(new Order(current, sheet, false));
            job.schedule();
            job.wakeUp();
        }
    }

    private void draw() {
        Order order = pending.getAndSet(null);
        if (order == null) {
            return;
        }
        Sheet sheet = order.sheet();
        Frame frame = order.painter().paint(sheet, order.complete());
        int width = sheet.pixels(sheet.width());
        ImageData data =
                new ImageData(width, sheet.pixels(sheet.height()), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, frame.pixels().length, frame.pixels(), 0);
        VoluteJob.onDisplay(() -> {
            if (isDisposed() || painter == null) {
                return;
            }
            replace(new Image(getDisplay(), (ImageDataProvider) zoom -> atZoom(data, sheet, zoom)), frame.overlay());
            redraw();
            if (!frame.complete()
                    && order.painter() == painter
                    && pending.compareAndSet(null, new Order(order.painter(), sheet, true))) {
                job.schedule(REST_MILLIS);
            }
        });
    }

    private static ImageData atZoom(ImageData data, Sheet drawn, int zoom) {
        Sheet wanted = new Sheet(drawn.width(), drawn.height(), zoom, drawn.palette());
        return zoom == drawn.zoom() ? data : data.scaledTo(wanted.pixels(drawn.width()), wanted.pixels(drawn.height()));
    }

    private void replace(@Nullable Image next, Consumer<GC> nextOverlay) {
        if (image != null) {
            image.dispose();
        }
        image = next;
        overlay = nextOverlay;
    }
}
