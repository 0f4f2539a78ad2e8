package org.volute.planner.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Bounds;
import org.volute.core.Condition;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.ProtonFlux;
import org.volute.core.Spacecraft;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.flight.CoastFlight;

/**
 * What is left of a transfer at a tracked state: the same target, axes, forces and limits, with the same dates.
 *
 * @param problem from that state on
 * @param overdue whether the latest arrival, by date or by longitude, has passed. The problem is then the fastest transfer
 * @param warnings each limit that the flight has already broken, and how far it is eased
 */
public record RemainingTransfer(TransferProblem problem, boolean overdue, List<String> warnings) {
    /** The rest may always collect this share of the fluence allowed. The verification's own tolerance is 1.5 %. */
    private static final double LEAST_FLUENCE = 1e-3;

    /** Copies the list. */
    public RemainingTransfer {
        warnings = List.copyOf(warnings);
    }

    /**
     * {@return the rest of a plan's problem}
     *
     * @param orbit the tracked osculating orbit, in the plan's axes
     * @param mass the mass then (kg), above the dry mass
     * @param thrust the thrust to plan with (N)
     */
    public static RemainingTransfer of(
            TransferProblem whole, Trajectory plan, double flown, Orbit orbit, double mass, double thrust) {
        Objective objective = whole.objective();
        Bounds duration = less(objective.duration(), flown);
        Bounds longitude = objective.finalLongitude();
        if (!longitude.isFree()) {
            double counted = MathUtils.normalizeAngle(orbit.trueLongitude(), longitudeAt(whole, plan, flown));
            longitude = less(longitude, counted - orbit.trueLongitude());
        }
        boolean overdue = duration.max() <= 0 || longitude.max() <= orbit.trueLongitude();
        Spacecraft craft = whole.spacecraft();
        List<String> warnings = new ArrayList<>();
        TransferProblem rest = whole.with(whole.departure().later(flown, orbit))
                .with(target(whole, flown))
                .with(new Spacecraft(mass, thrust, craft.specificImpulse(), craft.dryMass()))
                .with(
                        overdue
                                ? Objective.MINIMUM_TIME
                                : new Objective(
                                        objective.alpha(), ahead(duration, 0), ahead(longitude, orbit.trueLongitude())))
                .withMinAltitude(floor(whole, orbit, warnings))
                .with(limits(whole, plan, flown, warnings));
        return new RemainingTransfer(rest, overdue, warnings);
    }

    private static Bounds less(Bounds bounds, double used) {
        return new Bounds(bounds.min() - used, bounds.max() - used);
    }

    /** A lower bound that is already met is dropped. */
    private static Bounds ahead(Bounds bounds, double now) {
        return bounds.min() > now ? bounds : new Bounds(Double.NEGATIVE_INFINITY, bounds.max());
    }

    /** The true longitude (rad) is followed from row to row, since its bounds count the revolutions. */
    private static double longitudeAt(TransferProblem whole, Trajectory plan, double time) {
        int last = plan.rowAtOrBefore(Column.TIME, time);
        Orbit orbit = whole.departure().orbit();
        double longitude = orbit.trueLongitude();
        for (int row = 1; row <= last; row++) {
            orbit = Orbit.of(plan.state(row), whole.body());
            longitude = MathUtils.normalizeAngle(orbit.trueLongitude(), longitude);
        }
        return longitude + 2 * Math.PI * (time - plan.get(last, Column.TIME)) / orbit.period(whole.body());
    }

    /** A moving target is given at the epoch, so it coasts to the new one. */
    private static Target target(TransferProblem whole, double flown) {
        return whole.target().conditions(Condition.Moving.class).stream()
                .map(moving -> Target.FREE.and(new Condition.Moving(
                        CoastFlight.orbits(whole, moving.orbit()).apply(flown), moving.slot())))
                .findAny()
                .orElse(whole.target());
    }

    private static double floor(TransferProblem whole, Orbit orbit, List<String> warnings) {
        double perigee = orbit.periapsisRadius() - whole.body().radius();
        if (perigee >= whole.minAltitude()) {
            return whole.minAltitude();
        }
        double eased = Math.max(0, Math.floor(perigee));
        warnings.add(String.format(
                Locale.ROOT,
                "The tracked perigee is at %.3f km, below minAltitudeKm, %s. The rest keeps above %.3f km instead.",
                perigee / 1000,
                Numbers.format(whole.minAltitude() / 1000, 9),
                eased / 1000));
        return eased;
    }

    /** The dose so far is that of the plan's own path. Outages that are over are dropped. */
    private static Limits limits(TransferProblem whole, Trajectory plan, double flown, List<String> warnings) {
        AbsoluteDate now = whole.departure().epoch().shiftedBy(flown);
        Limits limits = new Limits(
                whole.limits().values(),
                whole.limits().outages().stream()
                        .filter(outage -> Double.isFinite(outage.period())
                                || now.durationFrom(outage.start()) < outage.duration())
                        .toList());
        Limit dose = Limit.MAX_PROTON_FLUENCE;
        if (!limits.has(dose)) {
            return limits;
        }
        double allowed = limits.get(dose);
        double taken = fluenceUntil(whole, plan, flown);
        double least = Math.max(LEAST_FLUENCE * allowed, ProtonFlux.fluence(whole, plan) - taken);
        if (taken > allowed) {
            warnings.add("The flight has collected " + Numbers.format(taken / dose.unitSize(), 5)
                    + " protons per cm2, which is all of maxProtonFluence. The rest may add "
                    + Numbers.format(least / dose.unitSize(), 3) + ".");
        }
        return limits.with(dose, Math.max(allowed - taken, least));
    }

    /** {@return the fluence (1/m²) up to a time (s), linear between two rows} */
    private static double fluenceUntil(TransferProblem whole, Trajectory plan, double time) {
        int last = plan.rowAtOrBefore(Column.TIME, time);
        double before = ProtonFlux.fluence(whole, head(plan, last + 1));
        if (last + 1 == plan.size()) {
            return before;
        }
        double start = plan.get(last, Column.TIME);
        double share = (time - start) / (plan.get(last + 1, Column.TIME) - start);
        return before + share * (ProtonFlux.fluence(whole, head(plan, last + 2)) - before);
    }

    private static Trajectory head(Trajectory plan, int rows) {
        Trajectory.Builder head = new Trajectory.Builder();
        Column[] columns = Column.values();
        double[] values = new double[Trajectory.WIDTH];
        for (int row = 0; row < rows; row++) {
            for (Column column : columns) {
                values[column.ordinal()] = plan.get(row, column);
            }
            head.add(values);
        }
        return head.build();
    }
}
