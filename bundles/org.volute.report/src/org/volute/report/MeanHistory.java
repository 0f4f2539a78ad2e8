package org.volute.report;

import java.util.Arrays;
import java.util.List;
import org.volute.core.CentralBody;
import org.volute.core.Element;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.report.internal.Extremes;

/**
 * The mean elements along a trajectory. One mean orbit takes tens of microseconds, so they are computed at some rows and
 * taken as linear in time between those.
 */
final class MeanHistory {
    /** The quantities that have a mean. */
    static final List<Quantity> ELEMENTS = List.of(
            Quantity.SEMI_MAJOR_AXIS,
            Quantity.ECCENTRICITY,
            Quantity.INCLINATION,
            Quantity.NODE,
            Quantity.ARGUMENT_OF_PERIGEE,
            Quantity.PERIGEE_ALTITUDE,
            Quantity.APOGEE_ALTITUDE);

    /** A ripple shows from this share of a chart's range on, which is some three pixels. */
    private static final double VISIBLE = 0.02;

    /** Samples further apart than this (rad) cannot follow what the thrust does within a revolution. */
    private static final double COARSE = 0.8;

    private static final double TURN = 2 * Math.PI;

    private MeanHistory() {}

    /**
     * {@return whether J2's ripple would show in the chart of the semi-major axis, the eccentricity or the inclination} Its
     * amplitudes are rough ones of first order, taken where the perigee is lowest.
     */
    static boolean rippleShows(Track track) {
        CentralBody body = track.body();
        Extremes size = range(track, Quantity.SEMI_MAJOR_AXIS);
        Extremes tilt = range(track, Quantity.INCLINATION);
        double perigee =
                body.radius() / 1000 + range(track, Quantity.PERIGEE_ALTITUDE).min();
        double share = 1.5 * body.j2() * Math.pow(body.radius() / 1000 / perigee, 2);
        double lean = Math.abs(Math.sin(Math.toRadians(tilt.min() + tilt.max())));
        return share * size.min() * size.min() / perigee > VISIBLE * size.width() && !size.isEmpty()
                || share
                        > VISIBLE * Math.abs(range(track, Quantity.ECCENTRICITY).width())
                || Math.toDegrees(share * lean / 4) > VISIBLE * tilt.width();
    }

    private static Extremes range(Track track, Quantity quantity) {
        Extremes range = new Extremes();
        for (int row = 0; row < track.trajectory().size(); row++) {
            range.include(track.value(quantity, row));
        }
        return range;
    }

    /** {@return the values of {@link #ELEMENTS} by row, from at most about so many mean orbits; NaN where there is none} */
    static float[][] of(Trajectory table, CentralBody body, int samples) {
        float[][] values = new float[ELEMENTS.size()][table.size()];
        double step = (table.last(Column.ANGLE) - table.get(0, Column.ANGLE)) / samples;
        // Sparse samples keep to one place in the orbit, or they would beat against the revolutions.
        step = step > COARSE ? TURN * Math.ceil(step / TURN) : step;
        int from = 0;
        double[] before = at(table, 0, body);
        for (int sample = 1; from < table.size() - 1; sample++) {
            double angle = table.get(0, Column.ANGLE) + sample * step;
            int to = sample < samples ? table.rowAtOrBefore(Column.ANGLE, angle) : table.size() - 1;
            if (to > from) {
                double[] after = at(table, to, body);
                for (int i = 0; i < values.length; i++) {
                    fill(
                            values[i],
                            table,
                            from,
                            to,
                            before[i],
                            after[i],
                            ELEMENTS.get(i).wraps());
                }
                from = to;
                before = after;
            }
        }
        return values;
    }

    private static void fill(
            float[] values, Trajectory table, int from, int to, double first, double last, boolean wraps) {
        double start = table.get(from, Column.TIME);
        double change = wraps ? Math.IEEEremainder(last - first, 360) : last - first;
        double rate = change / (table.get(to, Column.TIME) - start);
        for (int row = from; row <= to; row++) {
            double value =
                    row == from ? first : row == to ? last : first + rate * (table.get(row, Column.TIME) - start);
            float rounded = (float) (wraps ? value - 360 * Math.rint(value / 360) : value);
            values[row] = Float.isFinite(rounded) ? rounded : Float.NaN;
        }
    }

    private static double[] at(Trajectory table, int row, CentralBody body) {
        try {
            Orbit mean = MeanElements.of(Orbit.of(table.state(row), body), body);
            boolean inclined = Math.sin(mean.inclination()) > Track.EQUATORIAL;
            boolean eccentric = mean.eccentricity() > OrbitFigure.DEGENERATE;
            return new double[] {
                mean.semiMajorAxis() / 1000,
                mean.eccentricity(),
                Math.toDegrees(mean.inclination()),
                inclined ? Math.toDegrees(mean.node()) : Double.NaN,
                inclined && eccentric ? Math.toDegrees(mean.argumentOfPeriapsis()) : Double.NaN,
                Element.PERIGEE_RADIUS.shown(mean.periapsisRadius(), body),
                Element.APOGEE_RADIUS.shown(mean.apoapsisRadius(), body)
            };
        } catch (IllegalArgumentException noEllipse) {
            double[] none = new double[ELEMENTS.size()];
            Arrays.fill(none, Double.NaN);
            return none;
        }
    }
}
