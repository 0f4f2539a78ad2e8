package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;
import org.volute.flight.ForceModels;

/**
 * Checks the columns that our flight does not read but someone else's may: where the table starts, its Sun, and the
 * angle between its positions.
 */
final class TableMisses {
    /** Twice the widest step that a table promises (rad). */
    private static final double WIDEST_STEP = 0.5;

    /** The Sun is smooth, so a few hundred rows tell as much as all of them. */
    private static final int SUN_SAMPLES = 256;

    private static final double THROTTLE_ROUNDING = 1e-6;

    private TableMisses() {}

    /** {@return the number of rows that are not finite, out of order or out of range; 1 for a table with none} */
    static int faultyRows(Trajectory plan) {
        Column[] columns = Column.values();
        int faults = plan.size() == 0 ? 1 : 0;
        for (int row = 0; row < plan.size(); row++) {
            if (!isSound(plan, row, columns)) {
                faults++;
            }
        }
        return faults;
    }

    private static boolean isSound(Trajectory plan, int row, Column[] columns) {
        double sum = 0;
        for (Column column : columns) {
            sum += plan.get(row, column);
        }
        if (!Double.isFinite(sum)
                || plan.get(row, Column.MASS) <= 0
                || Math.abs(plan.get(row, Column.THROTTLE) - 0.5) > 0.5 + THROTTLE_ROUNDING) {
            return false;
        }
        if (row == 0) {
            return Math.abs(plan.get(0, Column.ANGLE)) < 1e-9 && Math.abs(plan.get(0, Column.TIME)) < 1e-6;
        }
        double step = plan.get(row, Column.ANGLE) - plan.get(row - 1, Column.ANGLE);
        return step > 0 && step <= WIDEST_STEP && plan.get(row, Column.TIME) > plan.get(row - 1, Column.TIME);
    }

    static List<Miss> of(TransferProblem problem, Trajectory plan, ForceModels forces) {
        List<Miss> misses = new ArrayList<>();
        double start =
                position(plan, 0).distance(PlanFlight.initialState(problem).getPosition());
        misses.add(new Miss("startKm", "Plan's first position", start / 1000, Tolerances.START / 1000, "km"));
        double gap = Math.toDegrees(sweptAngleGap(plan));
        misses.add(new Miss("sweptAngleDeg", "Plan's swept angle", gap, Math.toDegrees(Tolerances.SWEPT_ANGLE), "deg"));
        if (problem.eclipse().enabled()) {
            double error = Math.toDegrees(sunError(plan, forces));
            misses.add(new Miss("sunDeg", "Plan's Sun", error, Math.toDegrees(Tolerances.SUN), "deg"));
        }
        return misses;
    }

    private static double sweptAngleGap(Trajectory plan) {
        double swept = 0;
        double gap = 0;
        for (int row = 1; row < plan.size(); row++) {
            swept += smallAngle(position(plan, row - 1), position(plan, row));
            gap = Math.max(gap, Math.abs(swept - plan.get(row, Column.ANGLE)));
        }
        return gap;
    }

    /** The series of 2 asin(chord / 2), far quicker than an arc function; good to 1e-15 rad at a quarter radian. */
    private static double smallAngle(Vector3D from, Vector3D to) {
        double u = 1 / from.getNorm();
        double v = 1 / to.getNorm();
        double x = to.getX() * v - from.getX() * u;
        double y = to.getY() * v - from.getY() * u;
        double z = to.getZ() * v - from.getZ() * u;
        double square = (x * x + y * y + z * z) / 4;
        double series = 1;
        for (int n = 13; n > 0; n -= 2) {
            series = 1 + series * square * (n * n / ((n + 1.0) * (n + 2)));
        }
        return 2 * Math.sqrt(square) * series;
    }

    private static double sunError(Trajectory plan, ForceModels forces) {
        int last = plan.size() - 1;
        double worst = 0;
        for (int sample = 0; sample <= SUN_SAMPLES; sample++) {
            int row = (int) ((long) last * sample / SUN_SAMPLES);
            Vector3D ours = forces.sun(plan.get(row, Column.TIME));
            Vector3D theirs =
                    new Vector3D(plan.get(row, Column.SUN_X), plan.get(row, Column.SUN_Y), plan.get(row, Column.SUN_Z));
            worst = Math.max(worst, theirs.distance(ours) / ours.getNorm());
        }
        return worst;
    }

    private static Vector3D position(Trajectory plan, int row) {
        return new Vector3D(plan.get(row, Column.X), plan.get(row, Column.Y), plan.get(row, Column.Z));
    }
}
