package org.volute.verification.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Bounds;
import org.volute.core.Objective;
import org.volute.core.ProtonFlux;
import org.volute.core.RotatingEarth;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.flight.FlightState;

/** Integrals over the time of a flight, by the midpoint rule in the swept angle. */
final class FlownSums {
    /** The widest panel (rad) in the proton belt, where the flux changes tenfold in about 0.1 rad. */
    private static final double FLUX_PANEL = 0.03;

    /** The Earth's axes are turned about its pole for this long (s), and then looked up again. */
    private static final double AXES_LIFE = 30 * Objective.DAY;

    private FlownSums() {}

    /** {@return the proton fluence (1/m²)} */
    static double fluence(TransferProblem problem, FlownPath path) {
        RotatingEarth earth = new RotatingEarth(problem.departure());
        double since = Double.NEGATIVE_INFINITY;
        Rotation toFixed = Rotation.IDENTITY;
        double sum = 0;
        for (FlownStep step : path.steps()) {
            if (step.from().time() > since + AXES_LIFE) {
                since = step.from().time();
                toFixed = new Rotation(
                        Vector3D.PLUS_I,
                        Vector3D.PLUS_K,
                        earth.fixed(since, Vector3D.PLUS_I),
                        earth.fixed(since, Vector3D.PLUS_K));
            }
            double panels = Math.ceil(step.sweep() / FLUX_PANEL);
            for (int k = 0; k < panels; k++) {
                double middle = (k + 0.5) / panels;
                Rotation spin = new Rotation(
                        Vector3D.PLUS_K,
                        RotatingEarth.SPIN * (step.time(middle) - since),
                        RotationConvention.FRAME_TRANSFORM);
                double flux = ProtonFlux.at(spin.applyTo(toFixed.applyTo(step.position(middle))));
                sum += flux * (step.time((k + 1) / panels) - step.time(k / panels));
            }
        }
        return sum;
    }

    /**
     * {@return the largest share of any turn's time that the engine fires} The propellant burnt tells it for whole steps.
     * The last turn lasts at least the period of the final orbit.
     *
     * @param light the flight's shadow at a swept angle (rad)
     */
    static double dutyCycle(TransferProblem problem, Trajectory plan, FlownPath path, DoubleUnaryOperator light) {
        double[] turns = path.turns();
        double largest = 0;
        double before = 0;
        for (int k = 1; k < turns.length; k++) {
            FlightState state = path.stateBefore(turns[k]);
            double fired = (problem.spacecraft().mass() - state.mass())
                            / problem.spacecraft().massFlow()
                    + fired(plan, path, light, new Bounds(state.angle(), turns[k]));
            double seconds = path.time(turns[k]) - path.time(turns[k - 1]);
            double a = 1
                    / (2 / state.radius()
                            - state.velocity().getNormSq() / problem.body().mu());
            double period =
                    2 * Math.PI * Math.sqrt(Math.abs(a * a * a) / problem.body().mu());
            largest =
                    Math.max(largest, (fired - before) / (k + 1 < turns.length ? seconds : Math.max(seconds, period)));
            before = fired;
        }
        return largest;
    }

    /** {@return the integral (s) of throttle times shadow over part of a step, in panels that end at the rows} */
    private static double fired(Trajectory plan, FlownPath path, DoubleUnaryOperator light, Bounds angles) {
        double sum = 0;
        for (int row = plan.rowAtOrBefore(Column.ANGLE, angles.min());
                row + 1 < plan.size() && plan.get(row, Column.ANGLE) < angles.max();
                row++) {
            double start = plan.get(row, Column.ANGLE);
            double end = plan.get(row + 1, Column.ANGLE);
            double middle = (angles.clamp(start) + angles.clamp(end)) / 2;
            double throttle = (plan.get(row, Column.THROTTLE) * (end - middle)
                            + plan.get(row + 1, Column.THROTTLE) * (middle - start))
                    / (end - start);
            sum += throttle
                    * light.applyAsDouble(middle)
                    * (path.time(angles.clamp(end)) - path.time(angles.clamp(start)));
        }
        return sum;
    }
}
