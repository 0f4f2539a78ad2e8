package org.volute.flight;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.table.Rows;

/**
 * A flight that follows a plan by the clock, with no feedback. The throttle and the direction in the local orbital frame
 * are those of the plan at the same time, and the shadow is that of the real position. Not thread-safe.
 */
public final class ClockFlight {
    /** The longest step (rad) between two looks at the shadow. */
    private static final double LONGEST_STEP = 0.25;

    private final ForceModels forces;
    private final Shadow shadow;
    private final CartesianFlight flight;

    /** Starts from a state, whose time counts from the epoch of the forces. */
    public ClockFlight(ForceModels forces, FlightState start) {
        this.forces = forces;
        this.shadow =
                new Shadow(forces.problem().eclipse(), forces.problem().body().radius());
        this.flight = new CartesianFlight(forces, start, Double.POSITIVE_INFINITY, 1);
    }

    /** {@return a plan's own state at a time (s) from 0 on; after its end it coasts} The forces are its problem's. */
    public static FlightState stateOf(ForceModels forces, Trajectory plan, double time) {
        int row = plan.rowAtOrBefore(Column.TIME, time);
        PVCoordinates state = plan.state(row);
        ClockFlight flight = new ClockFlight(
                forces,
                new FlightState(
                        state.getPosition(),
                        state.getVelocity(),
                        plan.get(row, Column.MASS),
                        plan.get(row, Column.TIME),
                        plan.get(row, Column.ANGLE)));
        flight.follow(plan, 0, Thruster.aligned(forces.problem().spacecraft().thrust()), time);
        return flight.state();
    }

    /** {@return where the flight is} */
    public FlightState state() {
        return flight.state();
    }

    /** {@return whether the state is sound, and above the ground} */
    public boolean isAloft() {
        return state().isSound() && state().radius() > forces.problem().body().radius();
    }

    /**
     * Flies on to a time (s), or until it is no longer aloft. After the plan's end it coasts.
     *
     * @param start the time (s) of the plan's first row, at or before the present
     * @throws ForceException if a contributed force fails
     */
    public void follow(Trajectory plan, double start, Thruster thruster, double until) {
        for (int row = plan.rowAtOrBefore(Column.TIME, state().time() - start);
                row + 1 < plan.size() && state().time() < until && isAloft();
                row++) {
            double end = Math.min(until, start + plan.get(row + 1, Column.TIME));
            boolean fires = thruster.thrust() > 0
                    && (plan.get(row, Column.THROTTLE) > 0 || plan.get(row + 1, Column.THROTTLE) > 0);
            flyUntil(end, fires ? law(plan, row, start, thruster) : ThrustLaw.COAST);
        }
        flyUntil(until, ThrustLaw.COAST);
    }

    private void flyUntil(double end, ThrustLaw law) {
        while (state().time() < end && isAloft()) {
            FlightState now = state();
            double step = law != ThrustLaw.COAST && forces.problem().eclipse().enabled()
                    ? Math.min(LONGEST_STEP, shadow.longestStep(forces.sun(now.time()), now))
                    : LONGEST_STEP;
            flight.flyUntil(Math.min(end, now.time() + step * now.secondsPerRadian()), law);
        }
    }

    /** The controls are linear in the plan's swept angle, which is Hermite's cubic in the time between two rows. */
    private ThrustLaw law(Trajectory plan, int row, double start, Thruster thruster) {
        double from = start + plan.get(row, Column.TIME);
        double span = plan.get(row + 1, Column.TIME) - plan.get(row, Column.TIME);
        double meanRate = (plan.get(row + 1, Column.ANGLE) - plan.get(row, Column.ANGLE)) / span;
        double first = slope(plan, row, meanRate);
        double last = slope(plan, row + 1, meanRate);
        return at -> {
            double u = Math.max(0, Math.min(1, (at.time() - from) / span));
            double share = u * u * (3 - 2 * u) + u * (1 - u) * (first * (1 - u) - last * u);
            Vector3D commanded = new Vector3D(
                    Rows.between(plan, row, Column.Q_RADIAL, share),
                    Rows.between(plan, row, Column.Q_TRANSVERSE, share),
                    Rows.between(plan, row, Column.Q_NORMAL, share));
            if (commanded.getNormSq() == 0) {
                return ThrustLaw.Thrust.NONE;
            }
            double thrust = thruster.thrust()
                    * Rows.between(plan, row, Column.THROTTLE, share)
                    * shadow.light(forces.sun(at.time()), at.position());
            Vector3D local = thruster.direction(commanded).scalarMultiply(thrust);
            return new ThrustLaw.Thrust(at.fromLocal(local.getX(), local.getY(), local.getZ()), thrust);
        };
    }

    /** A row's angular rate over the mean. Up to 3 the cubic is monotonic; the two rows of a jump may give anything. */
    private static double slope(Trajectory plan, int row, double meanRate) {
        double rate = 1 / FlightState.atEpoch(plan.state(row), 1).secondsPerRadian();
        return meanRate > 0 ? Math.min(3, rate / meanRate) : 1;
    }
}
