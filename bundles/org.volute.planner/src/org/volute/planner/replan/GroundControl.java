package org.volute.planner.replan;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Limit;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.OrbitMiss;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.table.Rows;
import org.volute.flight.FlightState;
import org.volute.flight.ForceModels;
import org.volute.planner.Plan;
import org.volute.planner.PlanInFlight;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;

/**
 * The team that flies one simulated mission. It is given tracked positions and velocities and nothing else, and estimates the
 * thrust and the mass from them. Times are seconds since the mission's epoch. Not thread-safe.
 */
public final class GroundControl {
    /** A plan is flown to its end once it has no more than so many revolutions left, or this share of the time between plans. */
    private static final double LAST_REVOLUTIONS = 1.5;

    private static final double LAST_SHARE = 0.125;

    /** With no plan left to fly, the next try comes after this share of a revolution. */
    private static final double WAIT = 0.3;

    private final Planner planner;
    private final TransferProblem whole;
    private final ForceModels forces;
    private final ThrustFilter filter;

    /** The problem at the start of the plan in flight, as the scenario has it. The plan may have solved an easier one. */
    private TransferProblem asked;

    private TransferProblem solved;
    private Plan plan;
    private double start;
    private FlightState tracked;

    /** Starts at the epoch, with the optimum of the whole problem. */
    public GroundControl(Planner planner, TransferProblem whole, Plan first) {
        this.planner = planner;
        this.whole = whole;
        forces = new ForceModels(whole);
        filter =
                new ThrustFilter(whole.provenance().errors(), whole.spacecraft().thrust());
        asked = whole;
        solved = whole;
        plan = first;
        tracked = FlightState.atEpoch(
                whole.departure().orbit().state(whole.body()),
                whole.spacecraft().mass());
    }

    /** {@return the table of the plan in flight} */
    public Trajectory table() {
        return plan.result().trajectory();
    }

    /** {@return the time of its first row} */
    public double start() {
        return start;
    }

    private double end() {
        return start + table().last(Column.TIME);
    }

    /** {@return whether the plan had been flown to its end at the last tracking} */
    public boolean isPlanOver() {
        return tracked.time() >= end();
    }

    /** {@return when to track next} That is half way to the plan's end, so that plans come more often there. */
    public double nextTracking() {
        double period = orbit().period(whole.body());
        if (isPlanOver()) {
            return tracked.time() + WAIT * period;
        }
        double interval = whole.provenance().errors().replanInterval();
        double left = end() - tracked.time();
        boolean last = left <= Math.max(LAST_REVOLUTIONS * period, LAST_SHARE * interval);
        return Math.min(tracked.time() + interval, last ? end() : tracked.time() + left / 2);
    }

    /** Takes a tracked position (m) and velocity (m/s), no earlier than the one before. */
    public void track(double time, PVCoordinates state) {
        FlightState now = new FlightState(state.getPosition(), state.getVelocity(), tracked.mass(), time, 0);
        Optional<ThrustFit> fit = ThrustFit.of(forces, table(), start, filter.thrust(), tracked, now);
        double planned = Rows.atTime(table(), Column.MASS, tracked.time() - start)
                - Rows.atTime(table(), Column.MASS, time - start);
        double mass = fit.map(ThrustFit::mass).orElse(tracked.mass() - planned);
        fit.ifPresent(found -> filter.add(found, now));
        tracked = new FlightState(now.position(), now.velocity(), mass, time, 0);
    }

    /** {@return how far the last tracked state is from the target, as a share of the arrival box} */
    public double missOfBox() {
        return whole.provenance().box().share(OrbitMiss.atDeparture(rest()));
    }

    /**
     * Plans from the last tracked state. If the deadline or the dose can no longer be kept, it plans the fastest transfer
     * without them. If no plan is found, the old one stays.
     *
     * @return why no plan was found; empty if one was
     * @throws CancellationException if the progress says stop
     */
    public Optional<String> replan(RunOptions options, Progress progress) {
        TransferProblem rest = rest();
        TransferProblem eased =
                rest.with(Objective.MINIMUM_TIME).with(rest.limits().without(Limit.MAX_PROTON_FLUENCE));
        PlanInFlight old = new PlanInFlight(solved, plan, tracked.time() - start);
        try {
            TransferProblem tried = rest;
            Plan next = planner.replan(tried, old, options, progress);
            Status status = next.result().status();
            if (!eased.equals(rest) && (status == Status.INFEASIBLE || status == Status.FAILED && isPlanOver())) {
                tried = eased;
                next = planner.replan(tried, old, options, progress);
            }
            if (next.result().status() == Status.CANCELLED) {
                throw new CancellationException();
            } else if (next.result().status() != Status.OPTIMAL) {
                return Optional.of(next.result().message());
            }
            asked = rest;
            solved = tried;
            plan = next;
            start = tracked.time();
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private Orbit orbit() {
        return Orbit.of(tracked.coordinates(), whole.body());
    }

    private TransferProblem rest() {
        double mass = Math.max(tracked.mass(), Math.nextUp(whole.spacecraft().dryMass()));
        return RemainingTransfer.of(asked, table(), tracked.time() - start, orbit(), mass, filter.thrust())
                .problem();
    }
}
