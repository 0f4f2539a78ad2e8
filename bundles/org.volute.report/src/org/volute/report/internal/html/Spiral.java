package org.volute.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Rows;
import org.volute.core.table.Vector;
import org.volute.report.Phase;

/**
 * The path in space as a few cubic Bézier arcs a revolution.
 *
 * <p>Revolutions closer together than a line is wide would merge into a blot that hides their colours. So a revolution
 * is drawn only once the orbit has moved far enough from the last one drawn, which keeps every turn where the spiral is
 * open. The first and the last are always drawn.
 *
 * @param arcs the pieces, in order
 * @param drawn the number of revolutions drawn, counting a part as one
 * @param revolutions the number there are, counted likewise
 */
record Spiral(List<Arc> arcs, int drawn, int revolutions) {
    /** A Bézier arc: its ends and two control points (m). */
    record Arc(Phase phase, Vector start, Vector leave, Vector reach, Vector end) {}

    private static final int ABOUT_DRAWN = 100;
    private static final double TURN = 2 * Math.PI;

    /** The most that an arc sweeps, or that the velocity turns along it (rad). */
    private static final double ARC_ANGLE = 0.45;

    static Spiral of(Trajectory table, double mu) {
        List<Arc> arcs = new ArrayList<>();
        if (table.size() < 2) {
            return new Spiral(arcs, 0, 0);
        }
        int count = (int) Math.max(1, Math.min(table.size(), Math.ceil(table.last(Column.ANGLE) / TURN)));
        int[] starts = new int[count + 1];
        double[] moved = new double[count + 1];
        for (int k = 1; k <= count; k++) {
            starts[k] = k == count ? table.size() - 1 : table.rowAtOrBefore(Column.ANGLE, k * TURN);
            moved[k] = displacement(table, starts[k - 1], starts[k], mu);
        }
        double spacing = spacing(moved);
        int drawn = 0;
        for (int k = 0; k < count; k++) {
            // Strides that are powers of two stay in step with each other, so they leave no streaks.
            int stride = Integer.highestOneBit((int) Math.max(1, Math.sqrt(2) * spacing / moved[k + 1]));
            // The very last revolution may be a mere stub, so the one before it is drawn too.
            if (k % stride == 0 || k >= count - 2) {
                addArcs(arcs, table, starts[k], starts[k + 1]);
                drawn++;
            }
        }
        return new Spiral(arcs, drawn, count);
    }

    /** {@return the distance (m) between the revolutions drawn at which their number comes to the number wanted} */
    private static double spacing(double[] moved) {
        if (moved.length <= ABOUT_DRAWN + 1) {
            return 0;
        }
        double spacing = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 20; pass++) {
            double total = 0;
            for (double distance : moved) {
                total += Math.min(distance, spacing);
            }
            spacing = total / ABOUT_DRAWN;
        }
        return spacing;
    }

    /** {@return roughly how far the orbit's points move between two rows (m); at least a metre} */
    private static double displacement(Trajectory table, int from, int to, double mu) {
        Vector[] poles = new Vector[2];
        Vector[] centres = new Vector[2];
        for (int i = 0; i < 2; i++) {
            Vector r = Rows.position(table, i == 0 ? from : to);
            Vector v = Rows.velocity(table, i == 0 ? from : to);
            double a = 1 / (2 / r.norm() - v.dot(v) / mu);
            poles[i] = r.cross(v).unit().times(a);
            centres[i] = v.cross(r.cross(v)).times(a / mu).plus(-a, r.unit());
        }
        double distance = poles[1].plus(-1, poles[0]).norm()
                + centres[1].plus(-1, centres[0]).norm();
        return distance > 1 ? distance : 1;
    }

    private static void addArcs(List<Arc> arcs, Trajectory table, int first, int last) {
        int from = first;
        while (from < last) {
            Phase phase = Phase.at(table, from);
            Vector heading = Rows.velocity(table, from).unit();
            int to = from + 1;
            while (to < last
                    && Phase.at(table, to) == phase
                    && table.get(to + 1, Column.ANGLE) - table.get(from, Column.ANGLE) < ARC_ANGLE
                    && Rows.velocity(table, to + 1).unit().plus(-1, heading).norm() < ARC_ANGLE) {
                to++;
            }
            double third = (table.get(to, Column.TIME) - table.get(from, Column.TIME)) / 3;
            Vector start = Rows.position(table, from);
            Vector end = Rows.position(table, to);
            arcs.add(new Arc(
                    phase,
                    start,
                    start.plus(third, Rows.velocity(table, from)),
                    end.plus(-third, Rows.velocity(table, to)),
                    end));
            from = to;
        }
    }
}
