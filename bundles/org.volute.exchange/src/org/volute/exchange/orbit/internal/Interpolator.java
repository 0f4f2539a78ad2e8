package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.volute.core.text.Numbers;
import org.volute.exchange.orbit.ImportException;

/**
 * Finds the state between the rows of an ephemeris, by the polynomial through the nearest: Hermite's of degree 7 if they
 * have velocities, and otherwise Lagrange's of degree 9 with its derivative. It never reaches across a break. The error is
 * estimated from the polynomial of one degree less.
 *
 * @param breaks the dates at which the motion is not smooth, besides any that two rows share
 */
record Interpolator(Table table, List<AbsoluteDate> breaks) {
    private static final int ROWS_WITH_VELOCITY = 4;
    private static final int ROWS_WITHOUT = 10;

    /** An error above this (m) gets a note. */
    private static final double NOTABLE = 50;

    /** An error above this share of the radius is refused. */
    private static final double WORST = 1e-3;

    /** The longest step, as an angle (rad) of a circular orbit. Rows a whole turn apart would look smooth. */
    private static final double LONGEST_STEP = Math.PI / 2;

    /** Makes one for a table with no declared breaks. */
    Interpolator(Table table) {
        this(table, List.of());
    }

    /** {@return the position (m) and velocity (m/s) in the file's frame, at a date within the rows' span} */
    PVCoordinates at(AbsoluteDate date) throws ImportException {
        int before = lastRowUpTo(date);
        double[] state = table.state(before);
        boolean onRow = date.durationFrom(table.date(before)) <= Span.SAME;
        if (before > 0 && table.step(before) == 0 && onRow) {
            table.values().notes().add("Two rows have that date; the second was taken.");
        }
        if (onRow && state.length > 3) {
            return new PVCoordinates(vector(state, 0), vector(state, 3));
        }
        List<Integer> rows = window(before, onRow, date, state.length > 3 ? ROWS_WITH_VELOCITY : ROWS_WITHOUT);
        double radius = vector(state, 0).getNorm();
        double rate = Math.sqrt(
                Constants.WGS84_EARTH_MU / Math.pow(Math.max(radius, Constants.WGS84_EARTH_EQUATORIAL_RADIUS), 3));
        if (rows.size() < 2) {
            throw table.fault(
                    before, "This row has no velocity, and no neighbour in its segment from which to find one.");
        }
        PVCoordinates best = polynomial(rows, date, false);
        PVCoordinates lesser = polynomial(rows, date, true);
        double error = Math.max(
                best.getPosition().distance(lesser.getPosition()),
                best.getVelocity().distance(lesser.getVelocity()) / rate);
        double step = Math.abs(table.date(rows.get(1)).durationFrom(table.date(before)));
        if (!(error < WORST * radius && step * rate < LONGEST_STEP)) {
            throw table.fault(
                    before,
                    "The state at " + Span.text(date, table.values().environment()) + " cannot be interpolated: the "
                            + rows.size() + " rows around it, " + Numbers.format(step, 4)
                            + " s apart, are too few, too far"
                            + " apart or not on one smooth orbit. "
                            + (state.length > 3
                                    ? "Choose the date of a row, such as "
                                            + Span.text(
                                                    table.date(before),
                                                    table.values().environment()) + "."
                                    : "Use a denser ephemeris, or one with velocities."));
        }
        table.values()
                .notes()
                .add((onRow ? "The velocity was" : "The state was") + " interpolated from " + rows.size()
                        + (state.length > 3 ? " rows." : " positions.")
                        + (error > NOTABLE
                                ? " They are sparse or not smooth, so the orbit may be off by "
                                        + Numbers.format(error / 1000, 1) + " km."
                                : ""));
        return best;
    }

    private int lastRowUpTo(AbsoluteDate date) throws ImportException {
        int low = 0;
        int high = table.size() - 1;
        if (table.date(high).durationFrom(date) <= Span.SAME) {
            return high;
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (table.date(middle).durationFrom(date) <= Span.SAME) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The rows to use, from the date outwards. */
    private List<Integer> window(int before, boolean onRow, AbsoluteDate date, int count) throws ImportException {
        List<Integer> rows = new ArrayList<>(List.of(before));
        int first = before;
        int last = before;
        if (before + 1 < table.size() && !broken(table.date(before), table.date(before + 1))) {
            rows.add(++last);
        } else if (!onRow) {
            throw table.fault(
                    before,
                    "A segment ends between this row and the next, so there is no state at "
                            + Span.text(date, table.values().environment()) + ". Choose the date of either row.");
        }
        while (rows.size() < count) {
            boolean back =
                    first > 0 && table.step(first) > Span.SAME && !broken(table.date(first - 1), table.date(last));
            boolean on = last + 1 < table.size()
                    && table.step(last + 1) > Span.SAME
                    && !broken(table.date(first), table.date(last + 1));
            if (back
                    && (!on
                            || date.durationFrom(table.date(first - 1))
                                    <= table.date(last + 1).durationFrom(date))) {
                rows.add(--first);
            } else if (on) {
                rows.add(++last);
            } else {
                break;
            }
        }
        return rows;
    }

    private boolean broken(AbsoluteDate from, AbsoluteDate to) {
        return breaks.stream()
                .anyMatch(date -> date.durationFrom(from) > Span.SAME && to.durationFrom(date) > Span.SAME);
    }

    /** The lesser polynomial leaves out the last condition, which is at the farthest row. */
    private PVCoordinates polynomial(List<Integer> rows, AbsoluteDate date, boolean lesser) throws ImportException {
        HermiteInterpolator polynomial = new HermiteInterpolator();
        for (int i = 0; i < rows.size(); i++) {
            double[] state = table.state(rows.get(i));
            int conditions = state.length / 3 - (lesser && i == rows.size() - 1 ? 1 : 0);
            double[][] parts = {Arrays.copyOf(state, 3), Arrays.copyOfRange(state, 3, 6)};
            if (conditions > 0) {
                polynomial.addSamplePoint(table.date(rows.get(i)).durationFrom(date), Arrays.copyOf(parts, conditions));
            }
        }
        double[][] state = polynomial.derivatives(0, 1);
        return new PVCoordinates(vector(state[0], 0), vector(state[1], 0));
    }

    private static Vector3D vector(double[] values, int first) {
        return new Vector3D(values[first], values[first + 1], values[first + 2]);
    }
}
