package org.volute.ui.internal.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.volute.report.Palette;

/** Shows a chart, and tells where its values are on the screen. */
public class ChartPicture extends Picture {
    /**
     * Where a drawn chart's data lie.
     *
     * @param area the inside of the axes, in points
     * @param x the values at its left and right edges
     * @param y the values at its bottom and top edges
     */
    public record Plotted(Rectangle2D area, Range x, Range y) {
        /** {@return the value on a linear x axis at a column} */
        public double valueAt(double column) {
            return x.getLowerBound() + (column - area.getX()) / area.getWidth() * x.getLength();
        }

        /** {@return the column of a value on a linear x axis} */
        public int columnOf(double value) {
            return (int) Math.round(area.getX() + (value - x.getLowerBound()) / x.getLength() * area.getWidth());
        }

        /** {@return the row of a value on a linear y axis} */
        public int rowOf(double value) {
            return (int) Math.round(area.getMaxY() - (value - y.getLowerBound()) / y.getLength() * area.getHeight());
        }
    }

    private @Nullable Plotted plotted;

    /** Makes an empty chart. */
    public ChartPicture(Composite parent) {
        super(parent);
    }

    /** Shows the chart that the function makes, off the display's thread, for a size and a palette. */
    public final void showChart(Function<Sheet, JFreeChart> maker) {
        show((sheet, complete) -> draw(maker.apply(sheet), sheet));
    }

    /** {@return where the data of the chart on the screen lie} */
    public final Optional<Plotted> plotted() {
        return Optional.ofNullable(plotted);
    }

    /** Draws over the chart. Nothing by default. */
    protected void overlay(GC gc, Plotted where, Palette palette) {}

    private Frame draw(JFreeChart chart, Sheet sheet) {
        BufferedImage image = new BufferedImage(
                sheet.pixels(sheet.width()), sheet.pixels(sheet.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(sheet.zoom() / 100.0, sheet.zoom() / 100.0);
        chart.setPadding(new RectangleInsets(chart.getTitle() == null ? 8 : 2, 2, 0, 6));
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()), info);
        graphics.dispose();
        XYPlot plot = chart.getXYPlot();
        Plotted where = new Plotted(
                info.getPlotInfo().getDataArea(),
                plot.getDomainAxis().getRange(),
                plot.getRangeAxis().getRange());
        return new Frame(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), true, gc -> {
            plotted = where.area().isEmpty() ? null : where;
            plotted().ifPresent(drawn -> overlay(gc, drawn, sheet.palette()));
        });
    }
}
