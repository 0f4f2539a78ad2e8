package org.volute.verification.internal;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.ode.AbstractIntegrator;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Departure;
import org.volute.core.Orbit;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;

/**
 * One open-loop flight of a sound table, by Orekit's numerical propagator in Cartesian coordinates. The integrator that
 * the propagator is given advances in swept angle, so the flight ends exactly on the last row with no event to locate.
 */
final class Flight {
    /** A flight that takes this many times as long as its plan has diverged. */
    private static final double OVERDUE = 2;

    private final TransferProblem problem;
    private final Trajectory plan;
    private final Shadow shadow;
    private final Perturbations forces;

    Flight(TransferProblem problem, Trajectory plan, SunTable sun) {
        this.problem = problem;
        this.plan = plan;
        this.shadow = new Shadow(problem.eclipse(), problem.body().radius(), sun);
        this.forces = new Perturbations(problem.body());
    }

    /** {@return the position and velocity at the epoch} */
    static PVCoordinates initialState(TransferProblem problem) {
        Departure departure = problem.departure();
        Orbit orbit = departure.orbit();
        return new EquinoctialOrbit(
                        orbit.semiMajorAxis(),
                        orbit.f(),
                        orbit.g(),
                        orbit.h(),
                        orbit.k(),
                        orbit.trueLongitude(),
                        PositionAngleType.TRUE,
                        departure.frame(),
                        departure.epoch(),
                        problem.body().mu())
                .getPVCoordinates();
    }

    /**
     * Flies until the last row, an impact or divergence.
     *
     * @param stepScale 1, or less to shorten every step and so measure the flight's own error
     * @param cancelled polled at every step
     */
    FlightEnd fly(double stepScale, BooleanSupplier cancelled) {
        Frame frame = problem.departure().frame();
        AbsoluteDate epoch = problem.departure().epoch();
        PVCoordinates start = initialState(problem);
        double[] initial = new double[FlightState.SIZE];
        System.arraycopy(start.getPosition().toArray(), 0, initial, FlightState.X, 3);
        System.arraycopy(start.getVelocity().toArray(), 0, initial, FlightState.VX, 3);
        initial[FlightState.MASS] = problem.spacecraft().mass();
        PathLog log = new PathLog(problem, initial);

        NumericalPropagator propagator =
                new NumericalPropagator(new AngleIntegrator(stepScale, cancelled, log), new FixedAttitude(frame));
        propagator.setOrbitType(null);
        propagator.addForceModel(forces);
        propagator.addForceModel(new NewtonianAttraction(problem.body().mu()));
        propagator.setInitialState(new SpacecraftState(new AbsolutePVCoordinates(frame, epoch, start))
                .withMass(problem.spacecraft().mass()));
        propagator.propagate(epoch.shiftedBy(OVERDUE * plan.last(Column.TIME)));
        return log.arrival();
    }

    /** Steps through the table's angle. It handles no events, and reads its final time as the latest allowed. */
    @NonNullByDefault({}) // The inherited methods have no null annotations.
    private final class AngleIntegrator extends AbstractIntegrator {
        private final double stepScale;
        private final BooleanSupplier cancelled;
        private final PathLog log;

        AngleIntegrator(double stepScale, BooleanSupplier cancelled, PathLog log) {
            super("Dormand-Prince 8 in swept angle");
            this.stepScale = stepScale;
            this.cancelled = cancelled;
            this.log = log;
        }

        @Override
        public ODEStateAndDerivative integrate(ExpandableODE inTime, ODEState initial, double latest) {
            double[] y = Arrays.copyOf(initial.getPrimaryState(), FlightState.SIZE);
            inTime.init(initial, latest);
            ControlFit control = new ControlFit(plan);
            AngleEquations equations =
                    new AngleEquations(inTime.getPrimary(), problem.spacecraft(), control, shadow, forces, latest);
            double end = plan.last(Column.ANGLE);
            StepRule rule = new StepRule(problem, plan, shadow);
            DormandPrinceStep method = new DormandPrinceStep(equations);
            double ground = problem.body().radius() - Limits.FLOOR;

            double angle = 0;
            while (angle < end && log.lowestRadius() > ground) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                double next = Math.min(end, angle + stepScale * rule.step(y));
                control.fit(angle, next);
                double[] stepped = method.step(angle, y, next);
                if (!equations.isSound(stepped)) {
                    break;
                }
                y = stepped;
                angle = next;
                log.add(angle, y);
            }
            double[] last = Arrays.copyOf(y, FlightState.TIME);
            double time = y[FlightState.TIME];
            return new ODEStateAndDerivative(time, last, inTime.computeDerivatives(time, last));
        }
    }
}
