package org.volute.swt.svg.internal;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.internal.image.SVGRasterizer;

/** Turns SVG into pixels for SWT, with JSVG. */
@SuppressWarnings("restriction")
public final class Rasterizer implements SVGRasterizer {
    @Override
    public ImageData rasterizeSVG(@Nullable InputStream in, int percent) {
        SVGDocument svg = read(in);
        return draw(svg, Math.round(svg.size().width * percent / 100), Math.round(svg.size().height * percent / 100));
    }

    @Override
    public ImageData rasterizeSVG(@Nullable InputStream in, int width, int height) {
        return draw(read(in), width, height);
    }

    private static SVGDocument read(@Nullable InputStream in) {
        SVGDocument svg = new SVGLoader().load(in, null, LoaderContext.createDefault());
        if (svg == null) {
            throw new SWTException(SWT.ERROR_INVALID_IMAGE);
        }
        return svg;
    }

    private static ImageData draw(SVGDocument svg, int width, int height) {
        BufferedImage canvas = new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = canvas.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(
                    canvas.getWidth() / svg.size().getWidth(),
                    canvas.getHeight() / svg.size().getHeight());
            svg.render(null, graphics);
        } finally {
            graphics.dispose();
        }
        ImageData pixels =
                new ImageData(canvas.getWidth(), canvas.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < pixels.height; y++) {
            for (int x = 0; x < pixels.width; x++) {
                int argb = canvas.getRGB(x, y);
                pixels.setPixel(x, y, argb & 0xFFFFFF);
                pixels.setAlpha(x, y, argb >>> 24);
            }
        }
        return pixels;
    }
}
