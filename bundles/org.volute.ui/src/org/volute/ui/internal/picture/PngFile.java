package org.volute.ui.internal.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.volute.core.text.PendingFile;

/** Saves the pictures inside a control as one PNG file. */
public final class PngFile {
    private PngFile() {}

    /** Asks for a file, suggesting the name, and saves to it. */
    public static void ask(Composite pictures, String name) {
        FileDialog dialog = new FileDialog(pictures.getShell(), SWT.SAVE);
        dialog.setText("Save Picture");
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFileName(name + ".png");
        dialog.setOverwrite(true);
        String file = dialog.open();
        if (file != null) {
            try {
                save(pictures, Path.of(file));
            } catch (IOException e) {
                MessageDialog.openError(pictures.getShell(), "Save Picture", e.getMessage());
            }
        }
    }

    /** Replaces the file, whole or not at all, with the pictures as they are on the screen. */
    public static void save(Composite pictures, Path file) throws IOException {
        Image image = new Image(pictures.getDisplay(), pictures.getSize().x, pictures.getSize().y);
        ImageLoader loader = new ImageLoader();
        GC gc = new GC(image);
        try {
            gc.setBackground(Picture.colour(Picture.paletteOf(pictures).background()));
            gc.fillRectangle(image.getBounds());
            paint(pictures, gc, 0, 0);
        } finally {
            gc.dispose();
        }
        loader.data = new ImageData[] {image.getImageData(pictures.getMonitor().getZoom())};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        try (PendingFile pending = PendingFile.write(file, bytes::writeTo)) {
            pending.commit();
        }
    }

    private static void paint(Composite composite, GC gc, int x, int y) {
        if (composite instanceof Picture picture) {
            Transform shift = new Transform(gc.getDevice(), 1, 0, 0, 1, x, y);
            gc.setTransform(shift);
            picture.paint(gc);
            shift.dispose();
        }
        for (Control child : composite.getChildren()) {
            if (child instanceof Composite inner && inner.getVisible()) {
                paint(inner, gc, x + inner.getLocation().x, y + inner.getLocation().y);
            }
        }
    }
}
