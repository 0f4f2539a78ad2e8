package org.volute.benchmark;

import java.util.OptionalDouble;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Condition.Range;
import org.volute.core.Departure;
import org.volute.core.Element;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.RotatingEarth;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/** Restates a generated mission as an operator would give it: in mean elements, by ranges, with a slot or a moving plane. */
final class OperatorForms {
    /** A mission, and about the same flight with a plain target. */
    record Pair(TransferProblem stated, TransferProblem plain) {}

    private static final double TURN = 2 * Math.PI;

    private final Missions draw;
    private final TransferProblem plain;
    private final CentralBody body;

    /** The plain mission's orbits, which are now taken as mean ones. */
    private final Orbit from;

    private final Orbit to;

    OperatorForms(Missions draw, TransferProblem plain) {
        this.draw = draw;
        this.plain = plain;
        this.body = plain.body();
        this.from = plain.departure().orbit();
        this.to = plain.target().completedBy(from);
    }

    Pair restate(Missions.Kind kind) {
        return switch (kind) {
            case MEAN_RAISING, MEAN_TRIM -> pair(mean(plain.target()));
            case SUN_SYNCHRONOUS -> sunSynchronous();
            case PERIGEE_BELOW -> pair(perigeeBelow());
            case DISPOSAL_RANGES -> pair(to.semiMajorAxis() < from.semiMajorAxis() ? perigeeBelow() : graveyard());
            case INTO_SLOT -> intoSlot();
            case SLOT_TO_SLOT -> pair(relocation());
            case DRIFTING_PLANE, PLACE_IN_PLANE -> driftingPlane(kind == Missions.Kind.PLACE_IN_PLANE);
            case PLACE_IN_ORBIT -> pair(phasing());
            default -> pair(plain);
        };
    }

    private Pair pair(TransferProblem stated) {
        return new Pair(stated, plain);
    }

    private TransferProblem mean(Target target) {
        // With no ripple to ride, a mean orbit needs longer than the plain mission allows.
        TransferProblem longer = allowing(
                plain.objective().alpha() == 1 ? plain.objective().duration().max() / 4 : 0);
        return leaving(longer, MeanElements.osculating(from, body)).with(target.and(new Condition.Mean()));
    }

    private static TransferProblem leaving(TransferProblem problem, Orbit orbit) {
        Departure old = problem.departure();
        return problem.with(new Departure(old.epoch(), old.axes(), orbit, old.environment()));
    }

    private TransferProblem perigeeBelow() {
        return mean(Target.FREE.and(new Range(Element.PERIGEE_RADIUS, atMost(to.periapsisRadius()))));
    }

    private TransferProblem graveyard() {
        Bounds above = new Bounds(to.periapsisRadius(), Double.POSITIVE_INFINITY);
        return mean(Target.FREE
                .and(new Range(Element.PERIGEE_RADIUS, above))
                .and(new Range(Element.ECCENTRICITY, atMost(draw.uniform(0.001, 0.003)))));
    }

    private static Bounds atMost(double value) {
        return new Bounds(Double.NEGATIVE_INFINITY, value);
    }

    /** From one sun-synchronous orbit to a higher, frozen one. Half of them also move the local time, by up to 30 s. */
    private Pair sunSynchronous() {
        double low = Condition.SunSynchronous.inclination(from, body);
        double high = Condition.SunSynchronous.inclination(to, body);
        double turn = draw.chance(0.5) ? draw.uniform(-30, 30) / Objective.DAY * TURN : 0;
        Orbit start = Orbit.keplerian(
                from.semiMajorAxis(),
                from.eccentricity(),
                low,
                from.node(),
                from.argumentOfPeriapsis(),
                from.trueAnomaly());
        double speed = Math.sqrt(body.mu() / from.semiMajorAxis());
        TransferProblem longer = allowing(burnTime(Math.PI / 2 * speed * (high - low + Math.abs(turn))));
        Target frozen = Target.FREE
                .with(Element.SEMI_MAJOR_AXIS, to.semiMajorAxis())
                .with(Element.ECCENTRICITY, to.eccentricity())
                .with(Element.ARGUMENT_OF_PERIAPSIS, Math.PI / 2);
        Target stated = frozen.and(new Condition.Mean()).and(new Condition.SunSynchronous());
        if (turn != 0) {
            double time = new RotatingEarth(plain.departure()).localTime(0, from.node() + turn);
            stated = stated.and(new Condition.NodeLocalTime(time));
        }
        return new Pair(
                leaving(longer, MeanElements.osculating(start, body)).with(stated),
                leaving(longer, start).with(frozen.with(Element.INCLINATION, high)));
    }

    /** A transfer of few revolutions may need some days more to meet its slot. */
    private Pair intoSlot() {
        TransferProblem longer = allowing(3 * Objective.DAY);
        OptionalDouble longitude =
                draw.chance(0.8) ? OptionalDouble.of(draw.uniform(-Math.PI, Math.PI)) : OptionalDouble.empty();
        return new Pair(longer.with(Target.FREE.and(new Condition.Geostationary(longitude))), longer);
    }

    private TransferProblem relocation() {
        double longitude = draw.uniform(-Math.PI, Math.PI);
        Orbit start =
                MeanElements.osculating(new RotatingEarth(plain.departure()).geostationary(0, longitude, body), body);
        return leaving(plain, start)
                .with(Target.FREE.and(new Condition.Geostationary(OptionalDouble.of(longitude + move()))))
                .with(withinItsDays());
    }

    private TransferProblem phasing() {
        Orbit object = MeanElements.osculating(from.atMeanLongitude(from.meanLongitude() + move()), body);
        return leaving(plain, MeanElements.osculating(from, body))
                .with(Target.FREE.and(new Condition.Moving(object, true)))
                .with(withinItsDays());
    }

    /** {@return the angle (rad) that the plain mission moves along its orbit} */
    private double move() {
        Objective objective = plain.objective();
        return objective.finalLongitude().min()
                - from.trueLongitude()
                - Missions.longitudeRate(from) * objective.duration().max();
    }

    /** {@return the fastest move, or else the cheapest within the plain one's days} */
    private Objective withinItsDays() {
        return draw.chance(0.3)
                ? Objective.MINIMUM_TIME
                : new Objective(1, atMost(plain.objective().duration().max()), Bounds.FREE);
    }

    /** The plane is one that the lower orbit's faster drift comes to after a wait of up to 30 days. */
    private Pair driftingPlane(boolean slot) {
        double raise =
                burnTime(Math.sqrt(body.mu() / from.semiMajorAxis()) - Math.sqrt(body.mu() / to.semiMajorAxis()));
        double wait = draw.uniform(0, 30) * Objective.DAY;
        double node = from.node() + (nodeRate(from, body) - nodeRate(to, body)) * (wait + raise / 2);
        double synodic = 1 / (1 / from.period(body) - 1 / to.period(body));
        double days = wait + 1.2 * raise + 2 * synodic;
        Objective drawn = plain.objective();
        TransferProblem timed = plain.with(
                drawn.alpha() < 1
                        ? drawn
                        : new Objective(
                                1,
                                new Bounds(drawn.duration().isFixed() ? days : Double.NEGATIVE_INFINITY, days),
                                Bounds.FREE));
        Orbit object = Orbit.keplerian(to.semiMajorAxis(), 0, to.inclination(), node, 0, draw.uniform(0, TURN));
        return new Pair(
                leaving(timed, MeanElements.osculating(from, body))
                        .with(Target.FREE.and(new Condition.Moving(MeanElements.osculating(object, body), slot))),
                timed.with(plain.target().with(Element.NODE, node + nodeRate(to, body) * (wait + raise))));
    }

    /** {@return J2's mean rate (rad/s) of an orbit's node} */
    static double nodeRate(Orbit orbit, CentralBody body) {
        return -1.5
                * body.j2()
                * Math.pow(body.radius() / orbit.p(), 2)
                * Math.cos(orbit.inclination())
                * TURN
                / orbit.period(body);
    }

    /** {@return a generous time (s) for a delta-v (m/s), with the shadow} */
    private double burnTime(double deltaV) {
        return deltaV * plain.spacecraft().mass() / plain.spacecraft().thrust() / 0.55;
    }

    /** {@return the plain mission with more time (s) allowed} */
    private TransferProblem allowing(double more) {
        Objective objective = plain.objective();
        Bounds duration = objective.duration();
        return plain.with(new Objective(
                objective.alpha(),
                new Bounds(duration.min() + more, duration.max() + more),
                objective.finalLongitude()));
    }
}
