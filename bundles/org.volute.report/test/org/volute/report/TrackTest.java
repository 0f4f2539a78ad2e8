package org.volute.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.volute.core.Departure;
import org.volute.core.IterationRecord;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.chart.Charts;
import org.volute.report.internal.plot.Line;
import org.volute.report.internal.plot.Plot;
import org.volute.report.internal.plot.Plots;

class TrackTest {
    private static Track track(Trajectory table) {
        return new Track("A", Circle.BODY, table);
    }

    private static Plot whole(History history, Trajectory table) {
        return Plots.history(history, List.of(track(table)), 0, table.last(Column.TIME) / Objective.DAY, 400);
    }

    private static double[] values(Plot plot) {
        return plot.curves().get(0).lines().stream()
                .flatMapToDouble((Line line) ->
                        java.util.stream.IntStream.range(0, line.size()).mapToDouble(line::y))
                .sorted()
                .toArray();
    }

    @Property(tries = 50, seed = "1")
    void elementsAreThoseThatOrekitMadeTheStateFrom(
            @ForAll @DoubleRange(min = 0.01, max = 0.9) double e,
            @ForAll @DoubleRange(min = 0.01, max = 3.1) double i,
            @ForAll @DoubleRange(min = 0, max = 6.2) double node,
            @ForAll @DoubleRange(min = 0, max = 6.2) double argument) {
        Departure departure = Circle.problem("").departure();
        var state = new KeplerianOrbit(
                        7e7,
                        e,
                        i,
                        argument,
                        node,
                        1,
                        PositionAngleType.TRUE,
                        departure.frame(),
                        departure.epoch(),
                        Circle.BODY.mu())
                .getPVCoordinates();
        double[] row = new double[Trajectory.WIDTH];
        System.arraycopy(state.getPosition().toArray(), 0, row, Column.X.ordinal(), 3);
        System.arraycopy(state.getVelocity().toArray(), 0, row, Column.VX.ordinal(), 3);
        Track track = track(new Trajectory.Builder().add(row).build());

        assertEquals(70_000, track.value(Quantity.SEMI_MAJOR_AXIS, 0), 0.01);
        assertEquals(70_000 * (1 - e) - 6378.137, track.value(Quantity.PERIGEE_ALTITUDE, 0), 0.01);
        assertEquals(70_000 * (1 + e) - 6378.137, track.value(Quantity.APOGEE_ALTITUDE, 0), 0.01);
        assertEquals(Math.toDegrees(i), track.value(Quantity.INCLINATION, 0), 1e-4);
        assertEquals(0, Math.IEEEremainder(track.value(Quantity.NODE, 0) - Math.toDegrees(node), 360), 1e-4);
        assertEquals(
                0,
                Math.IEEEremainder(track.value(Quantity.ARGUMENT_OF_PERIGEE, 0) - Math.toDegrees(argument), 360),
                1e-4);
    }

    @Test
    void theCursorFindsTheNearestRow() {
        Track track = track(Circle.table(1));
        double daysPerRow = Circle.ROW_ANGLE / Circle.RATE / Objective.DAY;
        assertEquals(
                List.of(0, 7, 8, 62),
                List.of(-1.0, 7.4, 7.6, 1e9).stream()
                        .map(at -> track.rowAt(at * daysPerRow))
                        .toList());
    }

    @Property(tries = 20, seed = "2")
    void thinningKeepsAPeakOfOneRowAndFewPoints(
            @ForAll @IntRange(min = 1, max = 900) int revolutions,
            @ForAll @DoubleRange(min = 0, max = 0.99) double where) {
        // The peak is at noon, so the engine is on.
        double peak = Circle.ROW_ANGLE * Math.round(2 * Math.PI * (int) (where * revolutions) / Circle.ROW_ANGLE);
        Trajectory table = Circle.table(revolutions, s -> 1, s -> Math.abs(s - peak) < 0.01 ? 1 : 0.1 * Math.sin(s));
        double[] drawn = values(whole(History.IN_PLANE_ANGLE, table));
        assertEquals(Math.toDegrees(1), drawn[drawn.length - 1], 1e-4);
        assertTrue(drawn.length <= 4 * 400, drawn.length + " points");
    }

    @Test
    void aLongThrottleHistoryShowsTheSunlitShareOfEachRevolution() {
        double[] drawn = values(whole(History.THROTTLE, Circle.table(1000.3)));
        double sunlit = 100 * (1 - Circle.HALF_ECLIPSE / Math.PI);
        assertEquals(sunlit, drawn[0], 1);
        assertEquals(sunlit, drawn[drawn.length - 1], 1);
    }

    @Test
    void brakingIsDrawnAroundHalfATurn() {
        double[] drawn =
                values(whole(History.IN_PLANE_ANGLE, Circle.table(3, s -> 1, s -> Math.PI + 0.1 * Math.sin(s))));
        assertEquals(180 - Math.toDegrees(0.1), drawn[0], 0.01);
        assertEquals(180 + Math.toDegrees(0.1), drawn[drawn.length - 1], 0.01);
    }

    @Test
    void aChartComparesTracksOverItsWindow() {
        List<Track> tracks =
                List.of(track(Circle.table(50)), track(Trajectory.EMPTY), new Track("B", Circle.BODY, Circle.table(9)));
        XYPlot plot = Charts.history(History.ALTITUDES, tracks, 0.2, 0.4, 500, Palette.DARK)
                .getXYPlot();
        assertEquals(4, plot.getDataset().getSeriesCount());
        assertEquals("Perigee, B", plot.getLegendItems().get(3).getLabel());
        assertEquals(0.2, plot.getDomainAxis().getRange().getLength(), 1e-12);
        assertEquals(8000 - 6378.137, plot.getDataset().getYValue(0, 0), 0.01);
    }

    @Test
    void convergenceLeavesOutWhatHasNoLogarithm() {
        List<IterationRecord> log =
                List.of(new IterationRecord(1, 1, 1, 0.3, Double.NaN), new IterationRecord(2, 1, 1, 0, 2e-5));
        XYPlot plot = Charts.convergence(log, Palette.LIGHT).getXYPlot();
        assertEquals(1, plot.getDataset().getItemCount(0));
        assertEquals(1e-5, plot.getRangeAxis().getLowerBound(), 2e-7);
        assertEquals(1, plot.getRangeAxis().getUpperBound(), 0.02);
    }
}
