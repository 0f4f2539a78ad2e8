package org.volute.exchange.export.internal;

import java.io.IOException;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.flight.CartesianFlight;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.flight.Shadow;
import org.volute.flight.ThrustLaw;

/**
 * Turns the plan, which steers by swept angle, into thrust against time.
 *
 * <p>The plan's own times will not do. A table flown blind by the clock slips along the orbit, the slip spoils the
 * steering, and that feeds the slip. So the table is flown as it is made, exactly as a reader will interpolate it, and
 * each new entry is the plan's thrust for the angle that this flight has really reached.
 */
final class ThrustHistory {
    /** How a reader fills in the thrust between two times. */
    enum Hold {
        /** Linear in inertial axes, which shortens even a steady thrust by step²/12, as it turns with the orbit. */
        INERTIAL_RAMP(0.0125, 2.5e-7),
        /** Constant in radial, transverse and normal axes, at the mean over the step. */
        LOCAL_STEP(0.04, 1e-6);

        /** The longest step (rad). */
        private final double step;

        /** The most that a step may depart from the plan: the share of full thrust, times the angle (rad). */
        private final double tolerance;

        Hold(double step, double tolerance) {
            this.step = step;
            this.tolerance = tolerance;
        }
    }

    /** Takes the stretches with thrust, in order. Times are in ms from the start, and thrusts in N. */
    interface Sink {
        void accept(long from, long to, Vector3D first, Vector3D last) throws IOException;
    }

    /** The share of full thrust below which the engine is off. The logistic shadow never quite reaches 0. */
    private static final double OFF = 1e-5;

    private static final double TICK = 1e-3;

    /** A flight by the clock magnifies its errors, so it samples the small forces twice as often as the verifier does. */
    static final double SAMPLING = 0.5;

    private final Job job;
    private final Trajectory plan;
    private final Hold hold;
    private final CartesianFlight flight;
    private final Shadow shadow;
    private final double lead;
    private long millis;
    /** The thrust at the present time, in the axes of the hold. */
    private Vector3D thrust;

    /** Prepares a history that starts so many seconds, less than a millisecond, after the epoch. */
    ThrustHistory(Job job, Hold hold, double lead) {
        this.job = job;
        this.plan = job.plan;
        this.hold = hold;
        this.lead = lead;
        this.shadow = new Shadow(job.problem.eclipse(), job.problem.body().radius());
        FlightState first = FlightState.atEpoch(job.state(0), plan.get(0, Column.MASS));
        this.flight = new CartesianFlight(new ForceModels(job.problem), first, plan.last(Column.ANGLE), SAMPLING);
        flight.flyUntil(lead, ThrustLaw.COAST);
        this.thrust = entry(0, state());
    }

    /** {@return the state of the flight so far} */
    FlightState state() {
        return flight.state();
    }

    /** {@return the length of the flight so far (ms)} */
    long millis() {
        return millis;
    }

    /** {@return the time since the epoch (s), so long (ms) after the history's start} */
    double time(long elapsed) {
        return lead + elapsed * TICK;
    }

    /** Flies the whole plan, and notes where it arrives. */
    void fly(Sink sink) throws IOException {
        double step = hold.step;
        for (int row = 0; row + 1 < plan.size(); row++) {
            job.checkCancelled();
            boolean reached = false;
            while (!reached) {
                double goal = plan.get(row + 1, Column.ANGLE);
                double left = Math.max(0, goal - state().angle());
                double pieces = Math.max(1, Math.ceil(left / step));
                if (advance(row, pieces == 1 ? goal : state().angle() + left / pieces, sink)) {
                    reached = pieces == 1;
                    step = Math.min(hold.step, 1.5 * step);
                } else {
                    step = left / pieces / 2;
                }
            }
        }
        noteArrival();
    }

    /** Tries one step to an angle within a row's interval, and returns whether it was short enough to take. */
    private boolean advance(int row, double aim, Sink sink) throws IOException {
        FlightState start = state();
        double angle = Math.max(0, aim - start.angle());
        ThrustLaw planned = at -> ThrustLaw.Thrust.of(inertial(at, localThrust(row, at)));
        FlightState middle = flight.preview(start, start.angle() + angle / 2, planned);
        FlightState end = flight.preview(middle, start.angle() + angle, planned);
        double seconds = end.time() - start.time();
        if (!(seconds < Integer.MAX_VALUE && end.mass() > 0)
                || !(end.position().getNorm() > job.problem.body().radius() / 2)) {
            throw new IOException(
                    "the thrust plan cannot be flown past day " + Spelling.fixed(job.time(row) / 86_400, 2));
        }
        // The aim is taken exactly, so that rounding cannot blur the two sides of a switch.
        Vector3D last = entry(row, new FlightState(end.position(), end.velocity(), end.mass(), end.time(), aim));
        double share = seconds > 0 ? (middle.time() - start.time()) / seconds : 0.5;
        Vector3D bulge = entry(row, middle).subtract(new Vector3D(1 - share, thrust, share, last));
        if (bulge.getNorm() * angle > hold.tolerance * job.problem.spacecraft().thrust() && seconds > 2 * TICK) {
            return false;
        }
        long ticks = Math.max(1, Math.round(seconds / TICK));
        Vector3D first = thrust;
        thrust = last;
        if (hold == Hold.LOCAL_STEP) {
            // The mean of the parabola through the three values.
            Vector3D mean = new Vector3D(0.5, first, 0.5, last, 1 / (6 * share * (1 - share)), bulge);
            take(ticks, mean, mean, at -> ThrustLaw.Thrust.of(inertial(at, mean)), sink);
        } else {
            take(ticks, first, last, new Ramp(first, last, time(millis), time(millis + ticks)), sink);
        }
        return true;
    }

    private void take(long ticks, Vector3D first, Vector3D last, ThrustLaw law, Sink sink) throws IOException {
        if (first.getNormSq() + last.getNormSq() > 0) {
            sink.accept(millis, millis + ticks, first, last);
        }
        millis += ticks;
        flight.flyUntil(time(millis), law);
    }

    private Vector3D entry(int row, FlightState at) {
        Vector3D local = localThrust(row, at);
        return hold == Hold.LOCAL_STEP ? local : inertial(at, local);
    }

    /** The plan's thrust (N) at a state, in radial, transverse and normal axes. */
    private Vector3D localThrust(int row, FlightState at) {
        double from = plan.get(row, Column.ANGLE);
        double span = plan.get(row + 1, Column.ANGLE) - from;
        double u = span > 0 ? Math.max(0, Math.min(1, (at.angle() - from) / span)) : 1;
        double throttle = (1 - u) * plan.get(row, Column.THROTTLE) + u * plan.get(row + 1, Column.THROTTLE);
        // The Sun is the plan's own, as the export may lack the data folder that the plan was made with.
        double level = Math.min(1, throttle)
                * shadow.light(between(row, u, Column.SUN_X, Column.SUN_Y, Column.SUN_Z), at.position());
        Vector3D direction = between(row, u, Column.Q_RADIAL, Column.Q_TRANSVERSE, Column.Q_NORMAL);
        return level < OFF || direction.getNormSq() == 0
                ? Vector3D.ZERO
                : direction.scalarMultiply(level * job.problem.spacecraft().thrust() / direction.getNorm());
    }

    private Vector3D between(int row, double u, Column x, Column y, Column z) {
        return job.vector(row, x, y, z)
                .scalarMultiply(1 - u)
                .add(job.vector(row + 1, x, y, z).scalarMultiply(u));
    }

    private static Vector3D inertial(FlightState at, Vector3D local) {
        return at.fromLocal(local.getX(), local.getY(), local.getZ());
    }

    private void noteArrival() {
        double late = time(millis) - job.time(plan.size() - 1);
        job.note(String.format(
                Locale.ROOT,
                "Flown as written under the scenario's forces, the thrust ends %.1f s %s the plan, and misses it by %s.",
                Math.abs(late),
                late < 0 ? "before" : "after",
                Miss.of(job, state())));
    }
}
