package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Mesh;
import org.volute.collocation.internal.mesh.Mesher;
import org.volute.collocation.internal.mesh.Rescaling;
import org.volute.collocation.internal.mesh.Rounding;
import org.volute.collocation.internal.mesh.Schedule;
import org.volute.collocation.internal.mesh.Seeding;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.collocation.internal.search.Engine.Legacy;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.SegmentValues;
import org.volute.collocation.solver.Throttle;
import org.volute.core.Bounds;
import org.volute.core.TransferProblem;
import org.volute.dynamics.State;

/** The moves of the search. Each goes from one solution to that of a nearby setup or layout, or fails. */
final class Stages {
    private static final double MAX_ANGLE = 1.5 * TURN * TransferProblem.MAX_REVOLUTIONS;
    /** A compressed schedule is made anew when its angle is off by this share. */
    static final double REFIT = 0.08;

    /** The factor by which one stage lowers the pace. */
    private static final double EXPANSION = 3.5;
    /** The most that J2 may turn the orbit in one compressed revolution (rad). */
    private static final double MOST_TURN = 0.25;
    /** The wobble (m) that compression may add to a path on the floor. */
    private static final double WOBBLE = 15e3;

    private static final int MAX_SLIDES = 12;
    /** A dip below the floor (m) that makes every move stiffen it. */
    private static final double DEEP_DIP = 20e3;

    final Engine engine;

    Stages(Engine engine) {
        this.engine = engine;
    }

    /** Solves from a guess. */
    Optional<Solved> start(Setup setup, Source guess, Layout layout, double size) {
        Source source = guess.on(layout.schedule(), Rescaling.NONE);
        Mesh mesh = Mesher.build(source, Seeding.CONTROLS, layout, Accuracy.LOOSE.precision(size), engine.shop(setup));
        return settle(engine.solve(setup, mesh, Legacy.GUESS, Accuracy.LOOSE), Accuracy.LOOSE, Bounds.FREE);
    }

    /** Solves on a new mesh of the same kind. */
    Optional<Solved> move(Solved from, Setup setup) {
        return move(from, setup, sameKind(from));
    }

    Optional<Solved> move(Solved from, Setup setup, Layout layout) {
        return move(from, setup, layout, Accuracy.LOOSE, Bounds.FREE);
    }

    /**
     * Solves on a new mesh.
     *
     * @param leash the move fails if the angle (rad) slides out of these bounds
     */
    Optional<Solved> move(Solved from, Setup setup, Layout layout, Accuracy accuracy, Bounds leash) {
        return settle(remesh(from, setup, layout, accuracy, Rescaling.NONE), accuracy, leash);
    }

    /** Solves on a new mesh, from the solution of another problem. */
    Optional<Solved> carry(Solved foreign, Setup setup, Layout layout, Accuracy accuracy, Rescaling change) {
        return settle(remesh(foreign, setup, layout, accuracy, change), accuracy, Bounds.FREE);
    }

    /**
     * Gives a compressed solution all its revolutions. Compression magnifies the ripple of the thrust, so a path that leans
     * on the floor changes a good deal on the way, and is let out in stages.
     */
    Optional<Solved> expand(Solved from) {
        Mesh mesh = from.mesh();
        if (mesh.layout().schedule().isPlain()) {
            return Optional.of(from);
        }
        Layout plain =
                virtual(mesh.source(), mesh.angle(), mesh.phase(), mesh.layout().plan(), false);
        Optional<Solved> direct = from.dip() < 0 ? move(from, from.setup(), plain) : Optional.empty();
        if (direct.isPresent()) {
            return direct;
        }
        double pace = mesh.angle() / mesh.end() / EXPANSION;
        Layout next = pace < 2
                ? plain
                : Layout.virtual(
                        Schedule.compressed(mesh.angle(), mesh.phase(), share -> pace), mesh.angle(), plain.plan());
        Setup setup = from.setup().stiffer(1 / from.setup().stiffness());
        Source source = mesh.source().on(next.schedule(), Rescaling.NONE);
        Mesh built = Mesher.build(
                source,
                from.seeding(),
                next,
                Accuracy.LOOSE.precision(from.scale().residual()),
                engine.shop(setup));
        Legacy legacy = new Legacy(from.state(), from.costate(), 0.1, from.pushes());
        // Gaps can make a path on the floor take wild steps, and flying it open loop can make it drift: both are tried.
        return settle(engine.solve(setup, built, legacy, Accuracy.LOOSE), Accuracy.LOOSE, Bounds.FREE)
                .or(() -> settle(
                        engine.solve(setup, Mesher.flown(built, engine.shop(setup)), legacy, Accuracy.LOOSE),
                        Accuracy.LOOSE,
                        Bounds.FREE))
                .flatMap(this::expand);
    }

    /** Solves on the same mesh. When the barrier changes, the switching function is kept rather than the throttle. */
    Optional<Solved> adjust(Solved from, Setup setup, Accuracy accuracy) {
        return settle(again(from, setup, accuracy), accuracy, Bounds.FREE);
    }

    Solved again(Solved from, Setup setup, Accuracy accuracy) {
        Mesh mesh = from.mesh();
        double factor = from.setup().barrier() / setup.barrier();
        if (factor != 1) {
            List<SegmentValues> values = new ArrayList<>();
            for (SegmentValues old : mesh.values()) {
                double[] throttles = old.throttles().clone();
                for (int i = 0; i < throttles.length; i++) {
                    throttles[i] = Throttle.ofSlope(factor * Throttle.slope(throttles[i]));
                }
                values.add(new SegmentValues(old.states(), old.directions(), throttles, old.costates()));
            }
            mesh = mesh.with(values, mesh.stretch());
        }
        return engine.solve(setup, mesh, Legacy.of(from, Rescaling.NONE), accuracy);
    }

    /** Follows θ from mesh to mesh until it comes to rest, then moves the goal's pins. */
    Optional<Solved> settle(Solved first, Accuracy accuracy, Bounds leash) {
        Solved solved = first;
        for (int i = 0; i < MAX_SLIDES && solved.outcome().ending() == Outcome.Ending.STRETCH_AT_LIMIT; i++) {
            double angle = solved.mesh().angle();
            if (leash.clamp(angle) != angle || angle > MAX_ANGLE) {
                return Optional.empty();
            }
            solved = remesh(solved, solved.setup(), sameKind(solved), accuracy, Rescaling.NONE);
        }
        return solved.ifConverged().map(converged -> Pins.settle(this, converged, accuracy));
    }

    private Solved remesh(Solved from, Setup wanted, Layout layout, Accuracy accuracy, Rescaling given) {
        Setup setup = from.dip() > DEEP_DIP && from.converged() ? wanted.stiffer(3) : wanted;
        Rescaling change = given;
        // With the longitude held too, the multiplier of time mostly balances that of the longitude, and is no price.
        if ((from.converged() && from.mesh().isVirtual() && (setup.holds(Limit.DURATION) || setup.holds(Limit.MASS)))
                && !(setup.holds(Limit.DURATION) && setup.holds(Limit.LONGITUDE))) {
            Prices prices = Prices.of(engine, Legacy.of(from, given).costate());
            change = given.withCostTimes(1 / prices.total());
            setup = setup.withTimePrice(prices.timeShare());
        }
        Source source = from.mesh().source().on(layout.schedule(), change);
        Mesh mesh = Mesher.build(
                source, from.seeding(), layout, accuracy.precision(from.scale().residual()), engine.shop(setup));
        return engine.solve(setup, mesh, Legacy.of(from, change), accuracy);
    }

    /** {@return a layout like that of the solution, centred on where θ has got to} */
    Layout sameKind(Solved from) {
        Mesh mesh = from.mesh();
        ThrottlePlan plan = mesh.layout().plan();
        if (!mesh.isVirtual()) {
            return Layout.real(
                    mesh.angle(),
                    plan.isSwitched() ? Rounding.plan(mesh, Switching.MIDDLE, 0, engine.shop(from.setup())) : plan);
        }
        return virtual(from, mesh.angle(), mesh.end());
    }

    /**
     * {@return a virtual layout for the given angle and final phase} A compressed schedule is kept while it fits, since
     * another one samples the eclipse seasons differently, and that is noise in the cost.
     */
    Layout virtual(Solved from, double angle, double phase) {
        Layout old = from.mesh().layout();
        boolean compressed = !old.schedule().isPlain();
        if (compressed && Math.abs(angle / old.schedule().angle() - 1) < REFIT && from.dip() < DEEP_DIP) {
            return Layout.virtual(old.schedule().endingAt(phase), angle, old.plan());
        }
        return virtual(from.mesh().source(), angle, phase, old.plan(), compressed || angle > 1.3 * phase);
    }

    Layout virtual(Source path, double angle, double phase, ThrottlePlan plan, boolean compress) {
        Schedule plain = Schedule.plain(angle < 2 * TURN ? angle : phase + TURN * Math.rint((angle - phase) / TURN));
        Schedule schedule = compress && angle > 50 * TURN ? compressed(path, angle, phase) : plain;
        return Layout.virtual(schedule.end() < 0.7 * angle ? schedule : plain, angle, plan);
    }

    /** Thrust makes a circular orbit wobble, and the pace magnifies that. It must not shake the path off the floor. */
    private double paceAboveFloor(double[] y) {
        double radius = engine.model.problem().body().radius();
        double e = State.eccentricity(y, 0);
        double periapsis = y[State.RHO] / (1 + e);
        double clearance = Math.max(0, periapsis - 1 - engine.model.problem().minAltitude() / radius);
        double wobble = 2 * engine.model.thrust() / y[State.MASS] * Math.pow(periapsis, 3);
        return (clearance + WOBBLE / radius + e / 10) / wobble;
    }

    /** Spends the revolutions where the time is spent, and wherever the Sun or J2 would otherwise move too far in one. */
    private Schedule compressed(Source path, double angle, double phase) {
        Source.Reader reader = path.reader();
        double[] y = new double[State.SIZE];
        reader.state(path.schedule().end(), y);
        TransferProblem problem = engine.model.problem();
        double longestDays = Math.min(y[State.TIME] / 14, problem.eclipse().enabled() ? 10 : Double.POSITIVE_INFINITY);
        return Schedule.compressed(angle, phase, share -> {
            reader.state(path.schedule().tauAtShare(share), y);
            double period = TURN * Math.pow(State.semiMajorAxis(y, 0), 1.5) * engine.model.timeUnit();
            double turn = 1.5 * TURN * Math.abs(problem.body().j2()) / (y[State.RHO] * y[State.RHO]);
            double byMotion = Math.min(Math.min(longestDays / period, angle / TURN / 8), MOST_TURN / turn);
            return Math.min(byMotion, paceAboveFloor(y));
        });
    }
}
