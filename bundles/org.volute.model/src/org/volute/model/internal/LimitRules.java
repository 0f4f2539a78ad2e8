package org.volute.model.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.Estimate;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding.Severity;
import org.volute.model.scenario.OperationsElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage.Literals;

/** The rules that set a scenario's limits against its mission. They run on a scenario with no other error. */
final class LimitRules {
    /** An apogee may be this far (m) above the highest altitude: other forces than J2 move it by as much. */
    private static final double APOGEE_SLACK = 3e3;

    /** Low orbit ends at this altitude (m). */
    private static final double LOW_ORBIT = 2000e3;

    /** A time (s) between outages that is shorter than this is none. */
    private static final double SHORTEST_ROOM = 10;

    /** The longest flight (s) that a scenario can ask for. */
    private static final double CENTURY = 36_525 * Objective.DAY;

    private final Validator validator;
    private final Scenario scenario;
    private final OperationsElement operations;
    private final TransferProblem problem;
    private final Estimate estimate;
    private final Limits limits;

    LimitRules(Validator validator, Scenario scenario, TransferProblem problem, Estimate estimate) {
        this.validator = validator;
        this.scenario = scenario;
        this.problem = problem;
        this.estimate = estimate;
        operations = LimitReader.operations(scenario);
        limits = problem.limits();
    }

    void check() {
        double longest = problem.objective().duration().max();
        if (limits.get(Limit.MIN_BURN) > longest) {
            refuseShortestBurn(longest, "s, the whole of maxDays. Shorten it, or allow more days.");
        } else {
            checkDutyCycle();
            checkOutages(longest);
        }
        if (limits.has(Limit.MAX_ALTITUDE)) {
            checkAltitude();
        }
        warnOfIdleLimits();
    }

    /** A burn may take the share of one revolution at its end, and that of the next at its start. */
    private void checkDutyCycle() {
        double period =
                Math.max(estimate.from().period(problem.body()), estimate.to().period(problem.body()));
        double longest = 2 * limits.get(Limit.DUTY_CYCLE) * period;
        if (limits.has(Limit.DUTY_CYCLE) && limits.get(Limit.MIN_BURN) > longest) {
            refuseShortestBurn(
                    longest,
                    "s: all that dutyCycle=" + Numbers.format(operations.getDutyCycle())
                            + " allows in two revolutions of " + Numbers.format(period, 5)
                            + " s, the slowest on the way. Shorten it, or raise dutyCycle.");
        }
    }

    private void refuseShortestBurn(double allowed, String reason) {
        validator.error(
                operations,
                Literals.OPERATIONS_ELEMENT__MIN_BURN_S,
                "minBurnS is " + Numbers.format(operations.getMinBurnS()) + ", but must be at most "
                        + Numbers.format(Math.floor(allowed)) + " " + reason);
    }

    private void checkOutages(double longest) {
        double horizon = Math.min(longest, CENTURY);
        double burn = limits.get(Limit.MIN_BURN);
        double room = Math.min(horizon, SHORTEST_ROOM);
        OutageCalendar calendar =
                new OutageCalendar(limits.outages(), problem.departure().epoch());
        OptionalDouble none = calendar.blockedUntil(room, horizon);
        if (none.isPresent()) {
            validator.error(
                    operations,
                    Literals.OPERATIONS_ELEMENT__OUTAGE,
                    "the outages leave no time to thrust " + within(none.getAsDouble(), longest)
                            + ". Shorten or remove one" + (Double.isFinite(longest) ? ", or allow more days." : "."));
        } else if (burn > room) {
            calendar.blockedUntil(burn, horizon)
                    .ifPresent(end -> validator.error(
                            operations,
                            Literals.OPERATIONS_ELEMENT__MIN_BURN_S,
                            "minBurnS is " + Numbers.format(burn) + ", but the outages leave no time that long "
                                    + within(end, longest) + ". Shorten it, or an outage."));
        }
    }

    private static String within(double end, double longest) {
        String days = Numbers.format(end / Objective.DAY, 6);
        return end == longest
                ? "within maxDays, " + days
                : end == CENTURY ? "in a century" : "in the first " + days + " days";
    }

    private void checkAltitude() {
        double initial = Apogees.of(problem.departure().orbit(), problem.body());
        double target = lowestOfTarget();
        double needed = Math.max(initial, target) - problem.body().radius();
        if (limits.get(Limit.MAX_ALTITUDE) < needed - APOGEE_SLACK) {
            validator.error(
                    scenario.getLimits(),
                    Literals.LIMITS_ELEMENT__MAX_ALTITUDE_KM,
                    "maxAltitudeKm is " + Numbers.format(scenario.getLimits().getMaxAltitudeKm())
                            + ", but must be at least " + Math.round(needed / 1000) + " km, the height of "
                            + (initial >= target
                                    ? "the initial orbit's apogee."
                                    : "the lowest apogee that the target allows."));
        }
    }

    private double lowestOfTarget() {
        try {
            return Apogees.lowestOfTarget(problem, estimate.to());
        } catch (IllegalArgumentException noMeanElementsThere) {
            return 0;
        }
    }

    private void warnOfIdleLimits() {
        if (limits.has(Limit.ECLIPSE_MARGIN) && !problem.eclipse().enabled()) {
            warn(
                    operations,
                    Literals.OPERATIONS_ELEMENT__ECLIPSE_MARGIN_S,
                    "does nothing, because <eclipse enabled=\"false\"/> lets the engine run through the shadow.");
        }
        if (limits.has(Limit.MAX_BURN) && limits.get(Limit.MIN_COAST) < Limits.LEAST_GAP) {
            warn(
                    operations,
                    Literals.OPERATIONS_ELEMENT__MAX_BURN_S,
                    "lets the engine start again after only " + Numbers.format(Limits.LEAST_GAP)
                            + " s. Give minCoastS for the rest that it needs.");
        }
        for (int i = 0; i < limits.outages().size(); i++) {
            Outage outage = limits.outages().get(i);
            if (Double.isInfinite(outage.period())
                    && problem.departure().epoch().durationFrom(outage.start()) >= outage.duration()) {
                warn(
                        operations.getOutage().get(i),
                        Literals.OUTAGE_ELEMENT__START,
                        "puts the whole outage before the epoch, so it does nothing. Check the date, or give everyDays.");
            }
        }
        double top = Math.max(estimate.from().apoapsisRadius(), estimate.to().apoapsisRadius());
        if (limits.has(Limit.MAX_PROTON_FLUENCE) && top < problem.body().radius() + LOW_ORBIT) {
            warn(
                    scenario.getLimits(),
                    Literals.LIMITS_ELEMENT__MAX_PROTON_FLUENCE,
                    "means little on a transfer that stays below " + Math.round(LOW_ORBIT / 1000)
                            + " km. The fluence is that of a dipole field, which misses the South Atlantic Anomaly.");
        }
    }

    private void warn(EObject owner, EAttribute attribute, String doubt) {
        validator.add(
                Severity.WARNING,
                owner,
                Optional.of(attribute),
                attribute.getName() + "=" + Words.oneLine(new Field(attribute).format(owner)) + " " + doubt);
    }
}
