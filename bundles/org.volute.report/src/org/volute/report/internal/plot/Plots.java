package org.volute.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.volute.core.IterationRecord;
import org.volute.core.MeshRecord;
import org.volute.report.History;
import org.volute.report.Quantity;
import org.volute.report.Track;
import org.volute.report.internal.Extremes;
import org.volute.report.internal.plot.Axis.Scale;

/** Defines every chart. */
public final class Plots {
    /** The room above and below the curves, as a share of their range. */
    private static final double MARGIN = 0.05;

    /** A curve that varies by less than this share of its size, or of 1, is drawn flat and not as rounding noise. */
    private static final double FLAT = 1e-4;

    /** The least width that a chart is thinned for (pixels). */
    private static final int PIXELS_AT_LEAST = 32;

    private Plots() {}

    /** {@return a history over a window of days, thinned for a width in pixels} */
    public static Plot history(History history, List<Track> tracks, double fromDay, double toDay, int width) {
        double end = toDay > fromDay ? toDay : fromDay + 1;
        List<Curve> curves = new ArrayList<>();
        boolean crowded = false;
        boolean allMean = !tracks.isEmpty();
        for (Track track : tracks) {
            allMean &= track.drawsMean(history.quantities().get(0));
        }
        for (Track track : tracks) {
            if (track.trajectory().size() == 0) {
                continue;
            }
            for (Quantity quantity : history.quantities()) {
                Thinning thinning = new Thinning(track, quantity, fromDay, end, Math.max(PIXELS_AT_LEAST, width));
                crowded |= thinning.isCrowded();
                String label = label(history, quantity, track, tracks.size());
                boolean marked = track.drawsMean(quantity) && !allMean;
                curves.add(thinning.curve(marked ? label.concat(" (mean)") : label, curves.size()));
            }
        }
        String note = history == History.THROTTLE ? "mean of each revolution" : "range of each revolution";
        Axis time = new Axis("Days", fromDay, end, Scale.LINEAR);
        return new Plot(time, valueAxis(history, curves, allMean), curves, false, crowded ? note : "");
    }

    /** {@return infeasibility and optimality against the iteration} */
    public static Plot convergence(List<IterationRecord> iterations) {
        Line infeasibility = new Line();
        Line optimality = new Line();
        int last = 0;
        for (IterationRecord iteration : iterations) {
            addPositive(infeasibility, iteration.number(), iteration.infeasibility());
            addPositive(optimality, iteration.number(), iteration.optimality());
            last = iteration.number();
        }
        List<Curve> curves = List.of(curve("Infeasibility", 0, infeasibility), curve("Optimality", 1, optimality));
        Axis x = new Axis("Iteration", 0, Math.max(10, last + 1), Scale.COUNT);
        return new Plot(x, decades("Residual", curves), curves, false, "");
    }

    /** {@return the error of each mesh} */
    public static Plot meshes(List<MeshRecord> meshes) {
        Line errors = new Line();
        for (int i = 0; i < meshes.size(); i++) {
            addPositive(errors, i + 1, meshes.get(i).error());
        }
        List<Curve> curves = List.of(curve("Mesh error", 0, errors));
        Axis x = new Axis("Mesh", 0.5, Math.max(1, meshes.size()) + 0.5, Scale.COUNT);
        return new Plot(x, decades("Mesh error", curves), curves, true, "");
    }

    private static String label(History history, Quantity quantity, Track track, int tracks) {
        if (tracks == 1) {
            return quantity.title();
        }
        return history.quantities().size() == 1 ? track.label() : quantity.title() + ", " + track.label();
    }

    private static Axis valueAxis(History history, List<Curve> curves, boolean mean) {
        Extremes range = range(curves);
        if (history == History.THROTTLE) {
            range.include(0);
            range.include(100);
        } else if (range.isEmpty()) {
            range.include(0);
            range.include(1);
        }
        double least = FLAT * Math.max(1, Math.max(Math.abs(range.min()), Math.abs(range.max())));
        double margin = Math.max(MARGIN * range.width(), least - range.width() / 2);
        Scale scale = history.quantities().get(0).unit().equals("deg") ? Scale.DEGREES : Scale.LINEAR;
        String label = mean ? "Mean ".concat(history.label().toLowerCase(Locale.ROOT)) : history.label();
        return new Axis(label, range.min() - margin, range.max() + margin, scale);
    }

    private static Axis decades(String label, List<Curve> curves) {
        Extremes range = range(curves);
        double low = range.isEmpty() ? -6 : Math.floor(Math.log10(range.min()));
        double high = range.isEmpty() ? 0 : Math.floor(Math.log10(range.max())) + 1;
        return new Axis(label, Math.pow(10, low), Math.pow(10, high), Scale.LOGARITHMIC);
    }

    private static Extremes range(List<Curve> curves) {
        Extremes range = new Extremes();
        for (Curve curve : curves) {
            for (Line line : curve.lines()) {
                for (int i = 0; i < line.size(); i++) {
                    range.include(line.y(i));
                }
            }
        }
        return range;
    }

    /** Leaves out what a logarithmic axis cannot show, and keeps the rest within reach of it. */
    private static void addPositive(Line line, double x, double y) {
        if (y > 0 && Double.isFinite(y)) {
            line.add(x, Math.max(1e-16, Math.min(1e16, y)));
        }
    }

    private static Curve curve(String label, int colour, Line line) {
        return new Curve(label, colour, line.size() == 0 ? List.of() : List.of(line), List.of());
    }
}
