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

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Figures;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;

/** Reads the key figures off a trajectory. */
final class Measures {
    /** The longitude is followed at rows this far apart (rad). */
    private static final double LONGITUDE_STRIDE = 1;

    private final TransferProblem problem;
    private final Trajectory table;

    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;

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

    /** {@return the greatest distance from the Earth's centre (m)} */
    double highest() {
        return highest;
    }
}
