package org.volute.ui.internal.scene;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.Phase;

/**
 * A trajectory made ready to draw: points at even angles and at every change of phase, counted off in revolutions.
 * Immutable.
 */
public final class Spiral {
    /** The longest step (rad). Its chord leaves a circle by 0.05 % of the radius. */
    private static final double STEP = 2 * Math.PI / 96;

    private final Curve curve;
    private final double[] times;
    private final int[] revolutionStarts;
    private final double[] reaches;
    private final Set<Ink> inks = EnumSet.noneOf(Ink.class);

    /** Resamples a trajectory, which may be empty. */
    public Spiral(Trajectory trajectory) {
        Curve.Builder points = new Curve.Builder();
        DoubleStream.Builder pointTimes = DoubleStream.builder();
        IntStream.Builder starts = IntStream.builder();
        int revolutions = 0;
        double drawnAngle = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < trajectory.size(); row++) {
            int next = Math.min(row + 1, trajectory.size() - 1);
            double angle = trajectory.get(row, Column.ANGLE);
            double sweep = trajectory.get(next, Column.ANGLE) - angle;
            Ink ink = phase(trajectory, row);
            boolean endsPhase = row == 0 || row == next || ink != phase(trajectory, row - 1);
            if (!endsPhase && angle + sweep - drawnAngle < STEP) {
                continue;
            }
            if (angle - trajectory.get(0, Column.ANGLE) >= 2 * Math.PI * revolutions && row < next) {
                starts.add(points.size());
                revolutions++;
            }
            int parts = Math.max(1, (int) Math.ceil(sweep / STEP));
            double start = trajectory.get(row, Column.TIME);
            double span = trajectory.get(next, Column.TIME) - start;
            for (int part = 0; part < parts; part++) {
                double share = (double) part / parts;
                points.add(
                        hermite(trajectory, row, next, Column.X, Column.VX, share),
                        hermite(trajectory, row, next, Column.Y, Column.VY, share),
                        hermite(trajectory, row, next, Column.Z, Column.VZ, share),
                        ink);
                pointTimes.add(start + share * span);
                drawnAngle = angle + share * sweep;
            }
            inks.add(ink);
        }
        curve = points.build();
        times = pointTimes.build().toArray();
        revolutionStarts = starts.add(Math.max(0, curve.size() - 1)).build().toArray();
        reaches = IntStream.range(0, revolutions)
                .mapToDouble(turn -> curve.reach(startOf(turn), startOf(turn + 1)))
                .toArray();
    }

    private static Ink phase(Trajectory trajectory, int row) {
        return switch (Phase.at(trajectory, row)) {
            case THRUST -> Ink.THRUST;
            case COAST -> Ink.COAST;
            case ECLIPSE -> Ink.ECLIPSE;
        };
    }

    /** The cubic that has the position and the velocity of both rows. */
    private static double hermite(Trajectory table, int row, int next, Column place, Column speed, double s) {
        double span = table.get(next, Column.TIME) - table.get(row, Column.TIME);
        double from = table.get(row, place);
        double chord = table.get(next, place) - from;
        double bend = (1 - s) * (span * table.get(row, speed) - chord) - s * (span * table.get(next, speed) - chord);
        return from + s * chord + s * (1 - s) * bend;
    }

    /** {@return the points} */
    public Curve curve() {
        return curve;
    }

    /** {@return the number of revolutions begun} */
    public int revolutions() {
        return revolutionStarts.length - 1;
    }

    /** {@return the first point of a revolution, counted from 0; for one past the last, the last point} */
    public int startOf(int revolution) {
        return revolutionStarts[revolution];
    }

    /** {@return the greatest distance from the centre (m) in a revolution} */
    double reachOf(int revolution) {
        return reaches[revolution];
    }

    /** {@return whether any step has the ink} */
    public boolean uses(Ink ink) {
        return inks.contains(ink);
    }

    /** {@return the last point at or before a time (s), or -1 if the time is outside the transfer} */
    public int pointAt(double time) {
        if (times.length == 0 || !(time >= times[0] && time <= times[times.length - 1])) {
            return -1;
        }
        return floor(Arrays.binarySearch(times, time));
    }

    /** {@return the revolution, counted from 0, that a point is in} */
    public int revolutionOf(int point) {
        return Math.max(0, Math.min(revolutions() - 1, floor(Arrays.binarySearch(revolutionStarts, point))));
    }

    /** {@return the time (s) of the point that is seen nearest to a pixel, if one is within the distance (pixels)} */
    public OptionalDouble timeNear(Projection projection, double column, double row, double within) {
        OptionalDouble nearest = OptionalDouble.empty();
        double least = within * within;
        for (int point = 0; point < curve.size(); point++) {
            double dx = projection.column(curve.x(point), curve.y(point), curve.z(point)) - column;
            double dy = projection.row(curve.x(point), curve.y(point), curve.z(point)) - row;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                nearest = OptionalDouble.of(times[point]);
            }
        }
        return nearest;
    }

    private static int floor(int searched) {
        return searched >= 0 ? searched : -searched - 2;
    }
}
