package org.volute.verification.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.errors.OrekitException;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.RotatingEarth;
import org.volute.core.Target;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification.Miss;
import org.volute.flight.CoastFlight;

/**
 * Judges each condition of a target its own way, at the time when the flight arrives. Most give elements, which
 * {@link TargetMisses} then compares like fixed ones.
 */
final class ConditionMisses {
    private final TransferProblem problem;
    private final FlightEnd end;
    private final double limit;
    private final RotatingEarth earth;
    private final List<Miss> misses = new ArrayList<>();

    /** The orbit reached, in the target's kind of elements, and the elements that it must have. */
    private Orbit reached;

    private Target wanted;

    private ConditionMisses(TransferProblem problem, FlightEnd end, double limit) {
        this.problem = problem;
        this.end = end;
        this.limit = limit;
        this.earth = new RotatingEarth(problem.departure());
        this.wanted = problem.target();
        this.reached = wanted.isMean() ? MeanOrbit.of(end.state(), problem) : Orbit.of(end.state(), problem.body());
    }

    static List<Miss> of(TransferProblem problem, Trajectory plan, FlightEnd end) {
        double limit = TargetMisses.limit(problem, plan, end);
        if (problem.target().conditions().isEmpty()) {
            return TargetMisses.of(problem.target(), end.state(), problem.body(), limit);
        }
        try {
            return new ConditionMisses(problem, end, limit).judge();
        } catch (IllegalArgumentException | MathRuntimeException | OrekitException noEllipse) {
            return List.of(new Miss("noFinalOrbit", "No final orbit to judge", 1, 0, ""));
        }
    }

    private List<Miss> judge() {
        for (Condition condition : problem.target().conditions()) {
            if (condition instanceof Condition.Range range) {
                judge(range.element());
            } else if (condition instanceof Condition.NodeLocalTime local) {
                wanted = wanted.with(Element.NODE, earth.nodeAtLocalTime(end.time(), local.time()));
            } else if (condition instanceof Condition.SunSynchronous) {
                wanted =
                        wanted.with(Element.INCLINATION, Condition.SunSynchronous.inclination(reached, problem.body()));
            } else if (condition instanceof Condition.Geostationary slot) {
                judge(slot);
            } else if (condition instanceof Condition.Moving moving) {
                judge(moving);
            }
        }
        misses.addAll(0, TargetMisses.of(wanted, reached.state(problem.body()), problem.body(), limit));
        return misses.stream().distinct().toList();
    }

    /** An angle counts for as much as it moves the pole, or the eccentricity vector. */
    private void judge(Element element) {
        double lever = element == Element.NODE
                ? Math.sin(reached.inclination())
                : element == Element.ARGUMENT_OF_PERIAPSIS ? reached.eccentricity() : 1;
        double unit =
                element.isLength() ? element.of(reached) / 1000 : element.unit().isEmpty() ? 1 : Math.toDegrees(1);
        misses.add(new Miss(
                key(element),
                element.label() + ", outside its range",
                unit * Math.abs(new Region(problem.target()).excess(element, reached)),
                unit * Math.min(Math.PI, limit / lever),
                element.unit()));
    }

    private static String key(Element element) {
        return switch (element) {
            case SEMI_MAJOR_AXIS -> "outsideSemiMajorAxisKm";
            case ECCENTRICITY -> "outsideEccentricity";
            case PERIGEE_RADIUS -> "outsidePerigeeKm";
            case APOGEE_RADIUS -> "outsideApogeeKm";
            case INCLINATION -> "outsideInclinationDeg";
            case NODE -> "outsideNodeDeg";
            case ARGUMENT_OF_PERIAPSIS -> "outsidePeriapsisDeg";
        };
    }

    private void judge(Condition.Geostationary slot) {
        PVCoordinates state = reached.state(problem.body());
        reached = Orbit.of(
                new PVCoordinates(
                        earth.fixed(end.time(), state.getPosition()), earth.fixed(end.time(), state.getVelocity())),
                problem.body());
        wanted = slot.atDeparture(wanted, problem.departure(), problem.body());
        double east = earth.fixed(end.time(), end.state().getPosition()).getAlpha();
        slot.longitude()
                .ifPresent(longitude ->
                        addPlace("longitudeDeg", "East longitude", Math.IEEEremainder(east - longitude, 2 * Math.PI)));
    }

    private void judge(Condition.Moving moving) {
        PVCoordinates object = new CoastFlight(problem, moving.orbit().state(problem.body())).at(end.time());
        wanted = Target.of(MeanOrbit.of(object, problem));
        if (moving.slot()) {
            addPlace(
                    "slotDeg",
                    "Place in the orbit",
                    Vector3D.angle(object.getPosition(), end.state().getPosition()));
        }
    }

    private void addPlace(String key, String label, double miss) {
        misses.add(new Miss(key, label, Math.toDegrees(Math.abs(miss)), Tolerances.SLOT_DEG, "deg"));
    }
}
