package org.volute.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.StaticTransform;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.volute.core.Axes;
import org.volute.core.Departure;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.exchange.export.ExportFormat;

/** How far exported files are from a trajectory. */
final class ExportChecks {
    private ExportChecks() {}

    /** The worst miss (m) of the file's interpolation at any row of the truth, with and without its velocities. */
    static double interpolationMiss(TransferProblem problem, Trajectory truth, ExportFormat format, Path file)
            throws IOException {
        var segment = ReadBack.states(format, file);
        List<TimeStampedPVCoordinates> states = segment.getCoordinates();
        Departure start = problem.departure();
        assertEquals(0, segment.getStart().durationFrom(start.epoch()), 1e-9);
        assertEquals(truth.last(Column.TIME), segment.getStop().durationFrom(start.epoch()), 1e-6);
        assertTrue(states.size() >= 90 * truth.last(Column.ANGLE) / (2 * Math.PI), "90 points a revolution, for STK");
        StaticTransform toEme2000 = start.frame()
                .getStaticTransformTo(start.environment().frame(Axes.EME2000, start.epoch()), start.epoch());
        double worst = 0;
        for (int row = 0; row < truth.size(); row++) {
            AbsoluteDate date = start.epoch().shiftedBy(truth.get(row, Column.TIME));
            Vector3D expected = toEme2000.transformPosition(
                    Pilot.coordinates(state(truth, row)).getPosition());
            for (boolean velocities : new boolean[] {false, true}) {
                Vector3D read = ReadBack.interpolate(states, segment.getInterpolationSamples(), date, velocities);
                worst = Math.max(worst, read.distance(expected));
            }
        }
        return worst;
    }

    /**
     * The worst miss of the final orbit in relative size, eccentricity vector or plane (rad), as a share of the delta-v
     * spent over the orbital speed; or that of the fuel, as a share of it.
     */
    static double arrivalMiss(TransferProblem problem, Trajectory plan, Pilot pilot) {
        double mu = problem.body().mu();
        Orbit reached = pilot.orbit();
        Orbit planned = new CartesianOrbit(
                Pilot.coordinates(state(plan, plan.size() - 1)), reached.getFrame(), reached.getDate(), mu);
        double size = Math.abs(reached.getA() / planned.getA() - 1);
        double shape = Math.hypot(
                reached.getEquinoctialEx() - planned.getEquinoctialEx(),
                reached.getEquinoctialEy() - planned.getEquinoctialEy());
        double plane = Vector3D.angle(
                reached.getPVCoordinates().getMomentum(),
                planned.getPVCoordinates().getMomentum());
        double fuel = problem.spacecraft().mass() - plan.last(Column.MASS);
        double effort = problem.spacecraft().deltaV(fuel) / Math.sqrt(mu / planned.getA());
        return Math.max(
                Math.max(size, Math.max(shape, plane)) / effort,
                Math.abs(pilot.mass() - plan.last(Column.MASS)) / fuel);
    }

    private static double[] state(Trajectory table, int row) {
        return List.of(Column.X, Column.Y, Column.Z, Column.VX, Column.VY, Column.VZ).stream()
                .mapToDouble(column -> table.get(row, column))
                .toArray();
    }
}
