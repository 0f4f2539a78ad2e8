package org.volute.ui.internal.study;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.volute.report.Palette;
import org.volute.report.Phase;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Figure.Heat;
import org.volute.sweep.figure.Figure.Mark;
import org.volute.sweep.figure.Figure.Series;
import org.volute.sweep.figure.Scale;
import org.volute.ui.internal.picture.Picture.Sheet;

/** Turns a study's figure into a JFreeChart. */
final class StudyChart {
    private static final int SHADES = 64;

    private final Figure figure;
    private final Sheet sheet;
    private final Palette palette;
    private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    StudyChart(Figure figure, Sheet sheet) {
        this.figure = figure;
        this.sheet = sheet;
        this.palette = sheet.palette();
    }

    JFreeChart create() {
        XYPlot plot =
                new XYPlot(null, axis(figure.x(), sheet.width() / 80), axis(figure.y(), sheet.height() / 30), null);
        plot.setBackgroundPaint(new Color(palette.background()));
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(4, 4, 2, 18));
        plot.setDomainGridlinePaint(new Color(palette.grid()));
        plot.setRangeGridlinePaint(new Color(palette.grid()));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        JFreeChart chart = new JFreeChart(null, font, plot, figure.series().size() > 1);
        chart.setBackgroundPaint(new Color(palette.background()));
        if (chart.getLegend() != null) {
            chart.getLegend().setFrame(BlockBorder.NONE);
            chart.getLegend().setBackgroundPaint(null);
            chart.getLegend().setItemPaint(new Color(palette.text()));
            chart.getLegend().setItemFont(font);
        }
        figure.heat().ifPresentOrElse(heat -> addCells(chart, heat), () -> addLines(plot));
        addMisses(plot);
        return chart;
    }

    private void addLines(XYPlot plot) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (Series series : figure.series()) {
            int index = data.getSeriesCount();
            double radius = series.marks().size() > sheet.width() / 6 ? 1.5 : 2.5;
            data.addSeries(line(series.label(), series.marks()));
            renderer.setSeriesPaint(index, new Color(palette.series(index)));
            renderer.setSeriesStroke(index, new BasicStroke(1.3f));
            renderer.setSeriesShape(index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        plot.setDataset(data);
        plot.setRenderer(renderer);
    }

    private static XYSeries line(String label, List<Mark> marks) {
        XYSeries line = new XYSeries(label, false, true);
        for (Mark mark : marks) {
            if (!mark.joined()) {
                line.add(mark.x(), Double.NaN, false);
            }
            line.add(mark.x(), mark.y(), false);
        }
        return line;
    }

    private void addMisses(XYPlot plot) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesPaint(0, new Color(palette.of(Phase.THRUST)));
        renderer.setSeriesShape(0, ShapeUtils.createDiagonalCross(4, 0.5f));
        renderer.setSeriesVisibleInLegend(0, false);
        plot.setDataset(1, new XYSeriesCollection(line("No transfer", figure.misses())));
        plot.setRenderer(1, renderer);
    }

    private void addCells(JFreeChart chart, Heat heat) {
        List<Mark> cells = figure.series().get(0).marks();
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("", new double[][] {
            cells.stream().mapToDouble(Mark::x).toArray(),
            cells.stream().mapToDouble(Mark::y).toArray(),
            cells.stream().mapToDouble(Mark::value).toArray()
        });
        Scale scale = heat.scale();
        LookupPaintScale shades = new LookupPaintScale(scale.min(), scale.max(), Color.GRAY);
        double band = (scale.max() - scale.min()) / SHADES;
        for (int i = 0; i < SHADES; i++) {
            shades.add(scale.min() + i * band, new Color(heat.colour(scale.min() + (i + 0.5) * band)));
        }
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(heat.width());
        renderer.setBlockHeight(heat.height());
        renderer.setPaintScale(shades);
        chart.getXYPlot().setDataset(data);
        chart.getXYPlot().setRenderer(renderer);

        PaintScaleLegend key = new PaintScaleLegend(shades, axis(scale, sheet.height() / 30));
        key.setPosition(RectangleEdge.RIGHT);
        key.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        key.setMargin(8, 0, 38, 4);
        key.setBackgroundPaint(null);
        chart.addSubtitle(key);
    }

    /** An axis with the scale's own ticks, which know about dates. */
    private NumberAxis axis(Scale scale, int ticks) {
        NumberAxis axis = new NumberAxis(scale.label()) {
            @Override
            @NonNullByDefault({})
            public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                TextAnchor anchor = edge == RectangleEdge.BOTTOM
                        ? TextAnchor.TOP_CENTER
                        : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
                return scale.ticks(ticks).stream()
                        .map(tick -> new NumberTick(tick.value(), tick.label(), anchor, anchor, 0))
                        .toList();
            }
        };
        axis.setRange(scale.min(), scale.max());
        axis.setLabelFont(font);
        axis.setTickLabelFont(font);
        axis.setLabelPaint(new Color(palette.text()));
        axis.setTickLabelPaint(new Color(palette.muted()));
        axis.setAxisLinePaint(new Color(palette.muted()));
        axis.setTickMarkPaint(new Color(palette.muted()));
        return axis;
    }
}
