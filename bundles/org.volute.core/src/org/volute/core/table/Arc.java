package org.volute.core.table;

import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * The path from one row to the next, by the share of the angle between them. The time and the inverse of the radius are
 * cubic Hermite interpolants in that angle, which over 0.2 rad holds the apogee of a GTO within 0.5 km.
 */
final class Arc {
    /** Each pass gains about a digit, as the angle is nearly linear in the time. */
    private static final int PASSES = 6;

    private final Vector firstPosition;
    private final Vector lastPosition;
    private final Vector firstMomentum;
    private final Vector lastMomentum;
    private final double sweep;
    private final double start;
    private final double span;
    private final Cubic time;
    private final Cubic inverseRadius;

    /** A cubic on [0, 1] by its values and slopes at both ends. */
    private record Cubic(double first, double last, double firstSlope, double lastSlope) {
        double at(double u) {
            double rise = last - first;
            return first + u * (rise + (1 - u) * ((1 - u) * (firstSlope - rise) - u * (lastSlope - rise)));
        }
    }

    /** Makes the arc that starts at a row. */
    Arc(Trajectory table, int row) {
        firstPosition = Rows.position(table, row);
        lastPosition = Rows.position(table, row + 1);
        Vector firstVelocity = Rows.velocity(table, row);
        Vector lastVelocity = Rows.velocity(table, row + 1);
        firstMomentum = firstPosition.cross(firstVelocity);
        lastMomentum = lastPosition.cross(lastVelocity);
        sweep = table.get(row + 1, Column.ANGLE) - table.get(row, Column.ANGLE);
        start = table.get(row, Column.TIME);
        span = table.get(row + 1, Column.TIME) - start;
        double first = firstPosition.norm();
        double last = lastPosition.norm();
        double firstScale = sweep / firstMomentum.norm();
        double lastScale = sweep / lastMomentum.norm();
        time = new Cubic(0, span, firstScale * first * first, lastScale * last * last);
        inverseRadius = new Cubic(
                1 / first,
                1 / last,
                -firstScale * firstPosition.dot(firstVelocity) / first,
                -lastScale * lastPosition.dot(lastVelocity) / last);
    }

    /** {@return the time since the epoch (s)} */
    double time(double share) {
        return start + Math.max(0, Math.min(span, time.at(share)));
    }

    /** {@return the share at a time since the epoch (s)} */
    double shareAt(double seconds) {
        double share = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            share = Math.max(0, Math.min(1, share + (seconds - time(share)) / span));
        }
        return share;
    }

    /** {@return the distance from the centre (m)} */
    double radius(double share) {
        return 1 / inverseRadius.at(share);
    }

    /** {@return the direction of the position} */
    Vector radial(double share) {
        return firstPosition
                .unit()
                .times(Math.sin((1 - share) * sweep))
                .plus(Math.sin(share * sweep), lastPosition.unit())
                .unit();
    }

    /** {@return the direction of the angular momentum} */
    Vector normal(double share) {
        return firstMomentum.towards(lastMomentum, share).unit();
    }
}
