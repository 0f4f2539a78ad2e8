package org.volute.planner.internal;

import static org.volute.core.Trajectory.Column.ANGLE;
import static org.volute.core.Trajectory.Column.MASS;
import static org.volute.core.Trajectory.Column.TIME;
import static org.volute.core.Trajectory.Column.VX;
import static org.volute.core.Trajectory.Column.VY;
import static org.volute.core.Trajectory.Column.VZ;
import static org.volute.core.Trajectory.Column.X;
import static org.volute.core.Trajectory.Column.Y;
import static org.volute.core.Trajectory.Column.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Departure;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;

/** Reads the key figures off a trajectory, and notes where it leaves the ground on which the model stands. */
final class Measures {
    /** Below this altitude (m) drag matters, after this long (s). */
    private static final double DRAG_ALTITUDE = 400e3;

    private static final double DRAG_TIME = Objective.DAY;
    /** Beyond this distance (m) the Moon and the Sun pull noticeably. */
    private static final double THIRD_BODY_RADIUS = 100e6;
    /** The longitude is followed at rows this far apart (rad). */
    private static final double LONGITUDE_STRIDE = 1;

    private final TransferProblem problem;
    private final Trajectory table;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;
    private double timeInAir;
    /** The true longitude less the swept angle. It changes slowly, so it can be followed through every revolution. */
    private double lead;

    Measures(TransferProblem problem, Trajectory table) {
        this.problem = problem;
        this.table = table;
        lead = problem.departure().orbit().trueLongitude();
        double followedAt = 0;
        double lastRadius = 0;
        double lastClimb = 0;
        for (int row = 0; row < table.size(); row++) {
            Vector3D position = new Vector3D(table.get(row, X), table.get(row, Y), table.get(row, Z));
            Vector3D velocity = new Vector3D(table.get(row, VX), table.get(row, VY), table.get(row, VZ));
            double radius = position.getNorm();
            double climb = (position.getX() * velocity.getX()
                            + position.getY() * velocity.getY()
                            + position.getZ() * velocity.getZ())
                    / radius;
            double step = row == 0 ? 0 : table.get(row, TIME) - table.get(row - 1, TIME);
            if (lastClimb < 0 && climb > 0) {
                lowest = Math.min(lowest, lastRadius + lastClimb * step * lastClimb / (lastClimb - climb) / 2);
            }
            lowest = Math.min(lowest, radius);
            highest = Math.max(highest, radius);
            timeInAir += radius - problem.body().radius() < DRAG_ALTITUDE ? step : 0;
            if (table.get(row, ANGLE) > followedAt + LONGITUDE_STRIDE || row == table.size() - 1) {
                followedAt = table.get(row, ANGLE);
                lead += Math.IEEEremainder(trueLongitude(position, velocity) - followedAt - lead, 2 * Math.PI);
            }
            lastRadius = radius;
            lastClimb = climb;
        }
    }

    /** {@return the angle of the position, once the orbit's plane is laid onto the equator} */
    private static double trueLongitude(Vector3D position, Vector3D velocity) {
        Vector3D pole = position.crossProduct(velocity).normalize();
        double lift = position.getZ() / (1 + pole.getZ());
        return Math.atan2(position.getY() - lift * pole.getY(), position.getX() - lift * pole.getX());
    }

    Figures figures() {
        double fuel = problem.spacecraft().mass() - table.last(MASS);
        double longitude = lead + table.last(ANGLE);
        return new Figures(
                table.last(TIME),
                fuel,
                problem.spacecraft().deltaV(fuel),
                (longitude - problem.departure().orbit().trueLongitude()) / (2 * Math.PI),
                longitude,
                lowest - problem.body().radius());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (timeInAir > DRAG_TIME) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The path spends %.1f days below %.0f km, down to %.0f km, and the model has no drag.",
                    timeInAir / Objective.DAY,
                    DRAG_ALTITUDE / 1000,
                    (lowest - problem.body().radius()) / 1000));
        }
        if (highest > THIRD_BODY_RADIUS) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The path reaches %.0f km from the Earth's centre, and the model has no pull of the Moon or the Sun.",
                    highest / 1000));
        }
        Departure departure = problem.departure();
        departure
                .environment()
                .warning(departure.epoch(), departure.epoch().shiftedBy(table.last(TIME)))
                .ifPresent(warnings::add);
        return warnings;
    }
}
