package org.volute.report;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Axes;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Effort;
import org.volute.core.Environment;
import org.volute.core.Figures;
import org.volute.core.GuidanceSettings;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.SolverSettings;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;

/** Tables on a circular equatorial orbit under a Sun that stands on the x axis, where everything has a closed form. */
final class Circle {
    static final CentralBody BODY = CentralBody.EARTH;
    static final double RADIUS = 8e6;
    static final double RATE = Math.sqrt(BODY.mu() / Math.pow(RADIUS, 3));
    static final double SUN_DISTANCE = 1.496e11;
    static final double ROW_ANGLE = 0.1;
    static final Spacecraft CRAFT = new Spacecraft(1000, 0.2, 1800, 0);

    /** Half the arc in the penumbra, from the cone that touches the Earth and the Sun on opposite sides. */
    static final double HALF_ECLIPSE =
            Math.asin(BODY.radius() / RADIUS) + Math.asin((BODY.radius() + Eclipse.SUN_RADIUS) / SUN_DISTANCE);

    private static final Environment ENVIRONMENT = Environment.builtIn();

    private Circle() {}

    /** The epoch is an hour before a leap second. */
    static TransferProblem problem(String name) {
        return problem(name, Eclipse.DEFAULT);
    }

    static TransferProblem shadowless() {
        return problem("", new Eclipse(false, 1));
    }

    private static TransferProblem problem(String name, Eclipse eclipse) {
        AbsoluteDate epoch = new AbsoluteDate(2016, 12, 31, 23, 0, 0, ENVIRONMENT.utc());
        Orbit orbit = Orbit.keplerian(RADIUS, 0, 0, 0, 0, 0);
        return new TransferProblem(
                name,
                new Departure(epoch, Axes.EME2000, orbit, ENVIRONMENT),
                Target.of(orbit),
                CRAFT,
                BODY,
                eclipse,
                Objective.MINIMUM_TIME,
                100e3,
                GuidanceSettings.AUTOMATIC,
                SolverSettings.DEFAULT);
    }

    /** Makes a table from the throttle and the in-plane angle as functions of the swept angle. */
    static Trajectory table(double revolutions, DoubleUnaryOperator throttle, DoubleUnaryOperator inPlane) {
        Trajectory.Builder rows = new Trajectory.Builder();
        double mass = CRAFT.mass();
        for (int i = 0; i * ROW_ANGLE <= 2 * Math.PI * revolutions; i++) {
            double s = i * ROW_ANGLE;
            Vector3D r = new Vector3D(RADIUS * Math.cos(s), RADIUS * Math.sin(s), 0);
            double depth = HALF_ECLIPSE - Vector3D.angle(r, Vector3D.MINUS_I);
            double light = 1 / (1 + Math.exp(Eclipse.DEFAULT.gain() * depth));
            double eta = throttle.applyAsDouble(s);
            double angle = inPlane.applyAsDouble(s);
            rows.add(new double[] {
                s / RATE,
                r.getX(),
                r.getY(),
                0,
                -RATE * r.getY(),
                RATE * r.getX(),
                0,
                mass,
                eta,
                light,
                Math.sin(angle),
                Math.cos(angle),
                0,
                SUN_DISTANCE,
                0,
                0,
                s
            });
            mass -= CRAFT.massFlow() * eta * light * ROW_ANGLE / RATE;
        }
        return rows.build();
    }

    static Trajectory table(double revolutions) {
        return table(revolutions, s -> 1, s -> 0);
    }

    /** Makes a table whose shadow column is 1, with rows so far apart and the Sun so far above the plane (rad). */
    static Trajectory sunlit(double revolutions, double radius, double rowAngle, double declination) {
        Trajectory.Builder rows = new Trajectory.Builder();
        for (double s = 0; s <= 2 * Math.PI * revolutions; s += rowAngle) {
            Orbit orbit = new Orbit(radius, 0, 0, 0, 0, s);
            rows.add(row(s * orbit.period(BODY) / (2 * Math.PI), s, orbit.state(BODY), declination));
        }
        return rows.build();
    }

    /** Makes a sunlit row at full throttle. */
    static double[] row(double time, double angle, PVCoordinates state, double declination) {
        return MathArrays.concatenate(
                new double[] {time},
                state.getPosition().toArray(),
                state.getVelocity().toArray(),
                new double[] {CRAFT.mass(), 1, 1, 0, 1, 0},
                new Vector3D(0, declination).scalarMultiply(SUN_DISTANCE).toArray(),
                new double[] {angle});
    }

    static TransferResult result(Status status, Trajectory table, String text) {
        Miss miss = new Miss("semiMajorAxisKm", text, status == Status.OPTIMAL ? 1 : Double.NaN, 20, "km");
        return new TransferResult(
                status,
                text,
                table,
                table.size() == 0 ? Optional.empty() : Optional.of(new Figures(1e7, 169.334, 2685, 161, 1000, 185e3)),
                Optional.of(new Verification(List.of(miss))),
                new Effort(text, 2, 30, 0.8, List.of(new MeshRecord(text, 10, 40, 130_117, 4.76e-6, 30, 0.8))),
                List.of(text));
    }
}
