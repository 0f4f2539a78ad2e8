package org.volute.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.Quantity;
import org.volute.report.Track;

/**
 * Reduces one quantity over a window of time to a few points a pixel, without losing a peak.
 *
 * <p>While revolutions can be told apart, each pixel column keeps its first, lowest, highest and last point (Jugel et
 * al., 2014, "M4"). Beyond that a line would be a smear with moiré, so the curve becomes the band between the extremes
 * of each revolution, and the thrust, which only swings between off and on, its mean.
 */
final class Thinning {
    /** The narrowest that a revolution is drawn as a line (pixels). */
    private static final int PIXELS_PER_REVOLUTION = 16;

    private static final double TURN = 2 * Math.PI;

    private final Track track;
    private final Trajectory table;
    private final Quantity quantity;
    private final int first;
    private final int last;
    private final double daysPerPixel;
    private final int width;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> areas = new ArrayList<>();

    /** Takes the rows in a window of days, and one on either side. The track must have rows. */
    Thinning(Track track, Quantity quantity, double fromDay, double toDay, int width) {
        this.track = track;
        this.table = track.trajectory();
        this.quantity = quantity;
        this.first = table.rowAtOrBefore(Column.TIME, fromDay * Objective.DAY);
        this.last = Math.min(table.size() - 1, table.rowAtOrBefore(Column.TIME, toDay * Objective.DAY) + 1);
        this.daysPerPixel = (toDay - fromDay) / width;
        this.width = width;
    }

    /** {@return whether there are too many revolutions to draw each} A mean element has no swing to hide. */
    boolean isCrowded() {
        return !track.drawsMean(quantity) && (angle(last) - angle(first)) / TURN * PIXELS_PER_REVOLUTION > width;
    }

    Curve curve(String label, int colour) {
        if (!isCrowded()) {
            traceRows();
        } else if (quantity == Quantity.THRUST) {
            traceMeans();
        } else {
            traceBand();
        }
        return new Curve(label, colour, lines, areas);
    }

    private void traceRows() {
        Line line = new Line();
        int row = first;
        while (row <= last) {
            if (Double.isNaN(value(row))) {
                row++;
                continue;
            }
            int end = row;
            double edge = day(row) + daysPerPixel;
            while (joins(end) && day(end + 1) < edge) {
                end++;
            }
            int low = extreme(row, end, -1);
            int high = extreme(row, end, 1);
            extend(line, row);
            extend(line, Math.min(low, high));
            extend(line, Math.max(low, high));
            extend(line, end);
            if (!joins(end)) {
                lines.add(line);
                line = new Line();
            }
            row = end + 1;
        }
    }

    /** {@return whether the line goes on from a row to the next} */
    private boolean joins(int row) {
        return row < last
                && Math.abs(value(row + 1) - value(row)) < (quantity.wraps() ? 270 : Double.POSITIVE_INFINITY);
    }

    /** Each edge passes through the extremes at their own times, so a steady climb stays a thin line. */
    private void traceBand() {
        Line upper = new Line();
        Line lower = new Line();
        double group = group();
        for (double start = angle(first); start < angle(last); start += group) {
            int from = row(Math.min(start, angle(last) - group));
            int to = row(start + group);
            int high = extreme(from, to, 1);
            if (high < 0) {
                closeBand(upper, lower);
                upper = new Line();
                lower = new Line();
                continue;
            }
            int low = extreme(from, to, -1);
            if (from == first) {
                extend(upper, first);
                extend(lower, first);
            }
            extend(upper, high);
            extend(lower, low);
        }
        extend(upper, last);
        extend(lower, last);
        closeBand(upper, lower);
    }

    private void closeBand(Line upper, Line lower) {
        if (upper.size() == 0) {
            return;
        }
        Line area = new Line();
        for (int i = 0; i < upper.size(); i++) {
            area.add(upper.x(i), upper.y(i));
        }
        for (int i = lower.size() - 1; i >= 0; i--) {
            area.add(lower.x(i), lower.y(i));
        }
        lines.add(upper);
        lines.add(lower);
        areas.add(area);
    }

    private void traceMeans() {
        Line line = new Line();
        double group = group();
        for (double start = angle(first); start < angle(last); start += group) {
            double from = Math.min(start, angle(last) - group);
            double mean = mean(from, from + group);
            if (Double.isNaN(mean)) {
                continue;
            }
            if (line.size() == 0) {
                line.add(day(first), mean);
            }
            line.add((day(row(from)) + day(row(from + group))) / 2, mean);
        }
        if (line.size() > 0) {
            line.add(day(last), line.y(line.size() - 1));
            Line area = new Line();
            area.add(day(first), 0);
            for (int i = 0; i < line.size(); i++) {
                area.add(line.x(i), line.y(i));
            }
            area.add(day(last), 0);
            lines.add(line);
            areas.add(area);
        }
    }

    /** {@return the mean over time between two swept angles} */
    private double mean(double from, double to) {
        double area = 0;
        double days = 0;
        for (int row = row(from); row < last && angle(row) < to; row++) {
            double inside = Math.min(to, angle(row + 1)) - Math.max(from, angle(row));
            double span = (day(row + 1) - day(row)) * inside / (angle(row + 1) - angle(row));
            area += span * (value(row) + value(row + 1)) / 2;
            days += span;
        }
        return area / days;
    }

    /** {@return the angle of as many whole revolutions as fill about two pixels} */
    private double group() {
        return TURN * Math.ceil(2 * (angle(last) - angle(first)) / TURN / width);
    }

    /** {@return the row with the highest value times the sign; -1 if no value is defined} */
    private int extreme(int from, int to, int sign) {
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = from; row <= to; row++) {
            double signed = sign * value(row);
            if (signed > highest) {
                highest = signed;
                best = row;
            }
        }
        return best;
    }

    /** Adds a row that is defined and later than the line's end. */
    private void extend(Line line, int row) {
        if (!Double.isNaN(value(row)) && (line.size() == 0 || day(row) > line.x(line.size() - 1))) {
            line.add(day(row), value(row));
        }
    }

    private int row(double angle) {
        return Math.max(first, Math.min(last, table.rowAtOrBefore(Column.ANGLE, angle)));
    }

    private double value(int row) {
        return track.drawn(quantity, row);
    }

    private double day(int row) {
        return table.get(row, Column.TIME) / Objective.DAY;
    }

    private double angle(int row) {
        return table.get(row, Column.ANGLE);
    }
}
