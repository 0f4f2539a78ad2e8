package org.volute.collocation.internal.terminal;

import static org.volute.collocation.internal.terminal.TerminalOrbit.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.volute.collocation.internal.terminal.TerminalOrbit.Shape;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Element;
import org.volute.core.Forces;
import org.volute.core.MeanElements;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Region;
import org.volute.core.RotatingEarth;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;
import org.volute.flight.CoastFlight;

/** Turns a problem's target into a {@link TerminalOrbit}, for each face of its {@link Region}. */
public final class TerminalOrbits {
    /** What the target's elements and ranges allow, in the problem's axes. */
    public final Region region;

    /** The initial orbit, in the target's kind of elements. */
    public final Orbit start;

    private final Model model;
    private final TransferProblem problem;
    private final Optional<FollowedOrbit> followed;

    public TerminalOrbits(Model model) {
        this.model = model;
        this.problem = model.problem();
        this.region = new Region(problem.target());
        this.start = problem.target().measure(problem.departure().orbit(), problem.body());
        this.followed = problem.target().conditions().stream()
                .flatMap(condition -> follow(condition).stream())
                .findAny();
    }

    private Optional<FollowedOrbit> follow(Condition condition) {
        CentralBody body = problem.body();
        if (condition instanceof Condition.Geostationary slot) {
            RotatingEarth earth = new RotatingEarth(problem.departure());
            DoubleFunction<Orbit> motion = day ->
                    earth.geostationary(day * Objective.DAY, slot.longitude().orElse(0), body);
            // The true equator is always near enough to be followed as a difference.
            Orbit equator = new Orbit(
                    RotatingEarth.geostationarySize(body),
                    0,
                    0,
                    0,
                    0,
                    motion.apply(0).meanLongitude());
            return Optional.of(FollowedOrbit.of(equator, motion, Forces.NONE, problem));
        } else if (condition instanceof Condition.Moving moving) {
            DoubleFunction<Orbit> coast = CoastFlight.orbits(problem, moving.orbit());
            return Optional.of(FollowedOrbit.of(
                    mean(moving.orbit()),
                    day -> mean(coast.apply(day * Objective.DAY)),
                    problem.forces().gravity(),
                    problem));
        }
        return Optional.empty();
    }

    private Orbit mean(Orbit osculating) {
        return MeanElements.of(model.isMirrored() ? osculating.mirrored() : osculating, problem.body());
    }

    /** {@return the face that is nearest to the initial orbit} */
    public Map<Element, Double> nearestFace() {
        return region.nearest(start).orElseThrow();
    }

    /** {@return the terminal orbit of the nearest face} */
    public TerminalOrbit nearest() {
        return on(nearestFace());
    }

    /** {@return the terminal orbit that holds the elements of a face at their values} */
    public TerminalOrbit on(Map<Element, Double> face) {
        CentralBody body = problem.body();
        Target plain = followed.map(FollowedOrbit::nominal)
                .orElseGet(() ->
                        problem.target().on(face, problem.departure(), body).essential(model.isMirrored()));
        List<Element> held = face.keySet().stream().filter(Element::isShape).toList();
        Shape shape = held.equals(List.of(Element.PERIGEE_RADIUS))
                ? Shape.PERIGEE
                : held.equals(List.of(Element.APOGEE_RADIUS)) ? Shape.APOGEE : Shape.AS_GIVEN;
        return new TerminalOrbit(
                plain.semiMajorAxis().orElse(FREE) / body.radius(),
                plain.eccentricity().orElse(FREE),
                plain.inclination().orElse(FREE),
                plain.node().orElse(FREE),
                plain.argumentOfPeriapsis().orElse(FREE),
                FREE,
                FREE,
                shape,
                conditions(plain));
    }

    private Conditions conditions(Target plain) {
        CentralBody body = problem.body();
        List<ElementMap> maps = new ArrayList<>();
        if (problem.target().isMean()) {
            maps.add(new MeanOrbit(body.j2()));
        }
        followed.ifPresent(maps::add);
        int ySign = model.isMirrored() ? -1 : 1;
        for (Condition condition : problem.target().conditions()) {
            if (condition instanceof Condition.NodeLocalTime) {
                maps.add(new LocalTimeNode(ySign * RotatingEarth.MEAN_SUN_RATE * Objective.DAY));
            } else if (condition instanceof Condition.SunSynchronous) {
                double cosine = Condition.SunSynchronous.cosine(new Orbit(body.radius(), 0, 0, 0, 0, 0), body);
                maps.add(new SunSynchronousTilt(plain.inclination().orElseThrow(), ySign * cosine));
            }
        }
        return new Conditions(maps);
    }

    /** {@return the orbit of a state, in the target's kind of elements and the problem's axes} */
    public Orbit reached(double[] y, double phase) {
        Orbit orbit = Elements.of(y, phase).orbit(problem.body().radius());
        return problem.target().measure(model.isMirrored() ? orbit.mirrored() : orbit, problem.body());
    }
}
