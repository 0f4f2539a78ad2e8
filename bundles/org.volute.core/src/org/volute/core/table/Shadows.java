package org.volute.core.table;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Eclipse;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * Finds where the Earth's disc touches the Sun's, from a table's positions and its Sun. A place in the table is a row's
 * number plus a share of the time to the next row.
 */
final class Shadows {
    /** Narrows an interval of an hour to a millisecond. */
    private static final int HALVINGS = 22;

    /** Narrows two intervals between rows to a three-hundredth, each time by a third. */
    private static final int NARROWINGS = 14;

    private final Trajectory table;
    private final double earthRadius;

    /** Takes the table and the Earth's radius (m). */
    Shadows(Trajectory table, double earthRadius) {
        this.table = table;
        this.earthRadius = earthRadius;
    }

    /** {@return the time (s) of the shadow's edge between two places, of which one is dark} */
    double edge(double from, double to, boolean startsDark) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (depth(middle) > 0 == startsDark) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double place = (low + high) / 2;
        return Rows.between(table, rowOf(place), Column.TIME, place - rowOf(place));
    }

    /**
     * {@return the eclipses, without reading the shadow column} A plan that ignores them has no rows at their edges, and a
     * high orbit's may fall wholly between two rows, so the darkest point of each revolution is looked for as well.
     */
    List<Interval> eclipses() {
        List<Interval> spans = new ArrayList<>();
        int last = table.size() - 1;
        if (last < 1) {
            return spans;
        }
        double start = table.get(0, Column.TIME);
        double before = Double.NEGATIVE_INFINITY;
        double here = depthAt(0);
        for (int row = 0; row <= last; row++) {
            double after = row < last ? depthAt(row + 1) : Double.NEGATIVE_INFINITY;
            if (here > 0 && !(after > 0)) {
                spans.add(new Interval(start, row < last ? edge(row, row + 1, true) : table.last(Column.TIME)));
            } else if (!(here > 0) && after > 0) {
                start = edge(row, row + 1, false);
            } else if (here <= 0 && here > before && here >= after) {
                addGraze(spans, Math.max(0, row - 1), Math.min(last, row + 1));
            }
            before = here;
            here = after;
        }
        return spans;
    }

    /** Adds the eclipse that lies between two sunlit rows, if there is one. */
    private void addGraze(List<Interval> spans, int from, int to) {
        double low = from;
        double high = to;
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (high - low) / 3;
            if (depth(low + third) > depth(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        double darkest = (low + high) / 2;
        if (depth(darkest) > 0) {
            spans.add(new Interval(edge(from, darkest, false), edge(darkest, to, true)));
        }
    }

    private int rowOf(double place) {
        return Math.min((int) place, table.size() - 2);
    }

    private double depthAt(int row) {
        return depth(Rows.position(table, row), Rows.sun(table, row));
    }

    /** The position is the cubic Hermite interpolant in time. */
    private double depth(double place) {
        int row = rowOf(place);
        double u = place - row;
        double span = table.get(row + 1, Column.TIME) - table.get(row, Column.TIME);
        Vector first = Rows.position(table, row);
        Vector chord = Rows.position(table, row + 1).plus(-1, first);
        Vector firstExcess = Rows.velocity(table, row).times(span).plus(-1, chord);
        Vector lastExcess = Rows.velocity(table, row + 1).times(span).plus(-1, chord);
        Vector position =
                first.plus(u, chord).plus(u * (1 - u) * (1 - u), firstExcess).plus(-u * u * (1 - u), lastExcess);
        return depth(position, Rows.sun(table, row).towards(Rows.sun(table, row + 1), u));
    }

    /** {@return the cosine of the angle between the discs' centres, less that of their radii: positive in eclipse} */
    private double depth(Vector position, Vector sun) {
        Vector toSun = sun.plus(-1, position);
        double height = position.norm();
        double distance = toSun.norm();
        double sinEarth = Math.min(1, earthRadius / height);
        double sinSun = Eclipse.SUN_RADIUS / distance;
        double cosRadii = Math.sqrt((1 - sinEarth * sinEarth) * (1 - sinSun * sinSun)) - sinEarth * sinSun;
        return -position.dot(toSun) / (height * distance) - cosRadii;
    }
}
