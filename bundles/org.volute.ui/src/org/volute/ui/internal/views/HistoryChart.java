package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.report.History;
import org.volute.report.Palette;
import org.volute.report.Quantity;
import org.volute.report.Track;
import org.volute.report.chart.Charts;
import org.volute.ui.internal.Digits;
import org.volute.ui.internal.Ids;
import org.volute.ui.internal.picture.ChartPicture;
import org.volute.ui.internal.run.Run;
import org.volute.ui.internal.run.Session;

/** One history, which shares its time window with the other histories and its cursor with the trajectory. */
final class HistoryChart extends ChartPicture {
    private static final double ZOOM_STEP = 1.4;

    private final History history;
    private final Session session;
    private final IObservableValue<TimeWindow> window;
    private List<Track> tracks = List.of();
    private double days = 1;
    private int lastColumn;

    HistoryChart(Composite parent, History history, Session session, IObservableValue<TimeWindow> window) {
        super(parent);
        this.history = history;
        this.session = session;
        this.window = window;
        setData(Ids.WIDGET, history.name());
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            lastColumn = event.x;
            drag(event.x, event.stateMask | (event.button == 1 ? SWT.BUTTON1 : SWT.BUTTON3));
        });
        addListener(SWT.MouseMove, event -> drag(event.x, event.stateMask));
        addListener(SWT.MouseDoubleClick, event -> window.setValue(TimeWindow.WHOLE));
        addListener(SWT.MouseWheel, event -> plotted().ifPresent(where -> {
            double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
            window.setValue(window.getValue().zoomed(factor, where.valueAt(event.x) / days));
        }));
    }

    /** Shows the runs over the shared window. */
    void setRuns(List<Run> runs) {
        List<Track> shown =
                runs.stream().filter(run -> run.days() > 0).map(Run::track).toList();
        tracks = shown;
        days = runs.stream().mapToDouble(Run::days).max().orElse(0);
        double from = window.getValue().from() * days;
        double to = window.getValue().to() * days;
        if (shown.isEmpty()) {
            show(null);
        } else {
            showChart(sheet ->
                    titled(Charts.history(history, shown, from, to, sheet.pixels(sheet.width()), sheet.palette())));
        }
    }

    /** Moves the name of the quantity from the side, where a low view would cut it off, to the top, and keeps the time's short. */
    private static JFreeChart titled(JFreeChart chart) {
        ValueAxis axis = chart.getXYPlot().getRangeAxis();
        TextTitle title = new TextTitle(axis.getLabel(), axis.getLabelFont());
        title.setPaint(axis.getLabelPaint());
        chart.setTitle(title);
        axis.setLabel(null);
        ValueAxis time = chart.getXYPlot().getDomainAxis();
        time.setLabel(time.getLabel().replace("showing the ", "").replace("of each", "per"));
        return chart;
    }

    private void drag(int column, int state) {
        plotted().filter(where -> (state & SWT.BUTTON_MASK) != 0).ifPresent(where -> {
            if ((state & (SWT.BUTTON_MASK | SWT.SHIFT)) == SWT.BUTTON1) {
                session.moveCursor(where.x().constrain(where.valueAt(column)));
            } else {
                window.setValue(window.getValue().shifted((where.valueAt(lastColumn) - where.valueAt(column)) / days));
            }
        });
        lastColumn = column;
    }

    @Override
    protected void overlay(GC gc, Plotted where, Palette palette) {
        double day = session.cursor();
        if (!where.x().contains(day)) {
            return;
        }
        int column = where.columnOf(day);

        gc.setForeground(colour(palette.text()));
        gc.setBackground(colour(palette.background()));
        gc.drawLine(
                column, (int) where.area().getMinY(), column, (int) where.area().getMaxY());
        String text = String.join("\n", readings(day));
        Point size = gc.textExtent(text);
        int left = column + size.x + 8 < where.area().getMaxX() ? column + 5 : column - size.x - 5;
        Track first = tracks.get(0);
        boolean curveIsHigh = first.drawn(history.quantities().get(0), first.rowAt(day))
                > where.y().getCentralValue();
        int top = (int)
                (curveIsHigh
                        ? where.area().getMaxY() - size.y - 2
                        : where.area().getMinY());
        gc.setAlpha(210);
        gc.fillRoundRectangle(left - 2, top, size.x + 4, size.y, 4, 4);
        gc.setAlpha(255);
        gc.drawText(text, left, top, true);
    }

    private List<String> readings(double day) {
        List<String> lines = new ArrayList<>();
        for (Track track : tracks) {
            boolean flying = day * Objective.DAY <= Math.ceil(track.trajectory().last(Trajectory.Column.TIME));
            for (Quantity quantity : history.quantities()) {
                double value = flying ? track.drawn(quantity, track.rowAt(day)) : Double.NaN;
                lines.add(Double.isNaN(value) ? "–" : Digits.significant(value, 4, quantity.unit()));
            }
        }
        return lines;
    }
}
