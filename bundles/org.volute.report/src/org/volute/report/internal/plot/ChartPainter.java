package org.volute.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.volute.report.Palette;
import org.volute.report.internal.plot.Axis.Scale;

/** Turns a plot into a JFreeChart. */
public final class ChartPainter {
    private static final int TICKS = 6;
    private static final int TINT = 0x38;

    private final Palette palette;
    private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    /** Paints in these colours. */
    public ChartPainter(Palette palette) {
        this.palette = palette;
    }

    /** {@return a new chart} */
    public JFreeChart paint(Plot plot) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, plot.dots());
        LegendItemCollection legend = new LegendItemCollection();
        for (Curve curve : plot.curves()) {
            int index = data.getSeriesCount();
            Color colour = new Color(palette.series(curve.colour()));
            data.addSeries(series(index, curve));
            renderer.setSeriesPaint(index, colour);
            renderer.setSeriesStroke(index, new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
            Color tint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), TINT);
            for (Line area : curve.areas()) {
                renderer.addAnnotation(new XYPolygonAnnotation(area.interleaved(), null, null, tint), Layer.BACKGROUND);
            }
            legend.add(new LegendItem(curve.label(), null, null, null, new Rectangle2D.Double(-6, -1, 12, 3), colour));
        }
        renderer.setDrawSeriesLineAsPath(true);

        XYPlot area = new XYPlot(data, axis(plot.x(), plot.note()), axis(plot.y(), ""), renderer);
        area.setFixedLegendItems(legend);
        area.setBackgroundPaint(new Color(palette.background()));
        area.setOutlineVisible(false);
        area.setInsets(new RectangleInsets(10, 4, 2, 14));
        // Room around the labels is what keeps automatic ticks apart.
        area.getDomainAxis().setTickLabelInsets(new RectangleInsets(3, 18, 3, 18));
        area.getRangeAxis().setTickLabelInsets(new RectangleInsets(6, 4, 6, 4));
        area.setAxisOffset(RectangleInsets.ZERO_INSETS);
        area.setDomainGridlinePaint(new Color(palette.grid()));
        area.setRangeGridlinePaint(new Color(palette.grid()));
        area.setDomainGridlineStroke(new BasicStroke(1));
        area.setRangeGridlineStroke(new BasicStroke(1));

        JFreeChart chart = new JFreeChart(null, font, area, plot.curves().size() > 1);
        chart.setBackgroundPaint(new Color(palette.background()));
        if (chart.getLegend() != null) {
            chart.getLegend().setFrame(BlockBorder.NONE);
            chart.getLegend().setBackgroundPaint(new Color(palette.background()));
            chart.getLegend().setItemPaint(new Color(palette.text()));
            chart.getLegend().setItemFont(font);
        }
        return chart;
    }

    /** One series for a whole curve, with a gap between its pieces. */
    private static XYSeries series(int key, Curve curve) {
        XYSeries series = new XYSeries(key, false, true);
        for (Line line : curve.lines()) {
            if (!series.isEmpty()) {
                series.add(line.x(0), Double.NaN, false);
            }
            for (int i = 0; i < line.size(); i++) {
                series.add(line.x(i), line.y(i), false);
            }
        }
        return series;
    }

    private ValueAxis axis(Axis axis, String note) {
        ValueAxis result = axis.scale() == Scale.LOGARITHMIC ? logarithmic(axis) : linear(axis);
        result.setLabel(note.isEmpty() ? axis.label() : axis.label() + " (showing the " + note + ")");
        result.setLabelFont(font);
        result.setTickLabelFont(font);
        result.setLabelPaint(new Color(palette.text()));
        result.setTickLabelPaint(new Color(palette.muted()));
        result.setAxisLinePaint(new Color(palette.muted()));
        result.setTickMarkPaint(new Color(palette.muted()));
        return result;
    }

    private static ValueAxis logarithmic(Axis axis) {
        LogAxis result = new LogAxis();
        result.setTickUnit(new NumberTickUnit(axis.tickStep(TICKS)));
        result.setNumberFormatOverride(format("0E0"));
        // Rounding would drop the marks at the very ends.
        result.setRange(0.99 * axis.min(), 1.01 * axis.max());
        return result;
    }

    private static ValueAxis linear(Axis axis) {
        NumberAxis result = new NumberAxis();
        result.setRange(axis.min(), axis.max());
        result.setStandardTickUnits(new NumberTickUnitSource(axis.scale() == Scale.COUNT, format("0.########")));
        if (axis.scale() == Scale.DEGREES && axis.max() - axis.min() > 100) {
            result.setTickUnit(new NumberTickUnit(axis.tickStep(TICKS - 2), format("0")));
        }
        return result;
    }

    private static DecimalFormat format(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }
}
