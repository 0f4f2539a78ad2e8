package org.volute.report.chart;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.report.History;
import org.volute.report.Palette;
import org.volute.report.Track;

/** Makes charts. Each has one {@code XYPlot}, no title, and a legend only if it has several curves. */
public final class Charts {
    private Charts() {}

    /** {@return a history of one or more tracks against days, thinned for the window and the width in pixels} */
    public static JFreeChart history(
            History history, List<Track> tracks, double fromDay, double toDay, int width, Palette palette) {
        throw new UnsupportedOperationException();
    }

    /** {@return infeasibility and optimality against the iteration, on a logarithmic axis} */
    public static JFreeChart convergence(List<IterationRecord> iterations, Palette palette) {
        throw new UnsupportedOperationException();
    }

    /** {@return the error of each mesh, on a logarithmic axis} */
    public static JFreeChart meshes(List<MeshRecord> meshes, Palette palette) {
        throw new UnsupportedOperationException();
    }
}
