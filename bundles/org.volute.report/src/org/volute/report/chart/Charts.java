package org.volute.report.chart;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.report.History;
import org.volute.report.Palette;
import org.volute.report.Track;
import org.volute.report.internal.plot.ChartPainter;
import org.volute.report.internal.plot.Plots;

/** Makes charts. Each has one {@code XYPlot}, no title, and a legend only if it has several curves. */
public final class Charts {
    private Charts() {}

    /**
     * Charts a history against days. The chart holds a few points a pixel however long the transfer, so ask again after
     * a zoom. Where revolutions are too many to tell apart, it shows the range of each, or for the throttle its mean.
     *
     * @param history what to show
     * @param tracks one result, or several to compare
     * @param fromDay the start of the window, in days since the epoch
     * @param toDay its end
     * @param width the width it will be drawn at (pixels)
     * @param palette the colours
     * @return a new chart
     */
    public static JFreeChart history(
            History history, List<Track> tracks, double fromDay, double toDay, int width, Palette palette) {
        return new ChartPainter(palette).paint(Plots.history(history, tracks, fromDay, toDay, width));
    }

    /** {@return infeasibility and optimality against the iteration, on a logarithmic axis} */
    public static JFreeChart convergence(List<IterationRecord> iterations, Palette palette) {
        return new ChartPainter(palette).paint(Plots.convergence(iterations));
    }

    /** {@return the error of each mesh, on a logarithmic axis} */
    public static JFreeChart meshes(List<MeshRecord> meshes, Palette palette) {
        return new ChartPainter(palette).paint(Plots.meshes(meshes));
    }
}
