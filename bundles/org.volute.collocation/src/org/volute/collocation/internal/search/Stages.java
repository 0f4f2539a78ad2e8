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
        return settle(remesh(from, setup, layout, Seeding.COSTATES, accuracy, Rescaling.NONE), accuracy, leash);
    }

    /** Solves on a new mesh, from the solution of another problem. */
    Optional<Solved> carry(Solved foreign, Setup setup, Layout layout, Accuracy accuracy, Rescaling change) {
        return settle(remesh(foreign, setup, layout, Seeding.COSTATES, accuracy, change), accuracy, Bounds.FREE);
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
            solved = remesh(solved, solved.setup(), sameKind(solved), Seeding.CONTROLS, accuracy, Rescaling.NONE);
        }
        return solved.ifConverged().map(converged -> Pins.settle(this, converged, accuracy));
    }

    private Solved remesh(
            Solved from, Setup wanted, Layout layout, Seeding seeding, Accuracy accuracy, Rescaling given) {
        Setup setup = from.dip() > DEEP_DIP ? wanted.stiffer(3) : wanted;
        Rescaling change = given;
        if (seeding == Seeding.COSTATES
                && from.mesh().isVirtual()
                && (setup.holds(Limit.DURATION) || setup.holds(Limit.MASS))) {
            Prices prices = Prices.of(engine, Legacy.of(from, given).costate());
            change = given.withCostTimes(1 / prices.total());
            setup = setup.withTimePrice(prices.timeShare());
        }
        Source source = from.mesh().source().on(layout.schedule(), change);
        Mesh mesh = Mesher.build(
                source, seeding, layout, accuracy.precision(from.scale().residual()), engine.shop(setup));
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
        if (compressed && Math.abs(angle / old.schedule().angle() - 1) < REFIT) {
            return Layout.virtual(old.schedule().endingAt(phase), angle, old.plan());
        }
        return virtual(from.mesh().source(), angle, phase, old.plan(), compressed || angle > 1.3 * phase);
    }

    Layout virtual(Source path, double angle, double phase, ThrottlePlan plan, boolean compress) {
        Schedule plain = Schedule.plain(angle < 2 * TURN ? angle : phase + TURN * Math.rint((angle - phase) / TURN));
        Schedule schedule = compress && angle > 50 * TURN ? compressed(path, angle, phase) : plain;
        return Layout.virtual(schedule.end() < 0.7 * angle ? schedule : plain, angle, plan);
    }

    /** Spends the revolutions where the time is spent, and wherever the Sun or J2 would otherwise move too far in one. */
    private Schedule compressed(Source path, double angle, double phase) {
        Source.Reader reader = path.reader();
        double[] y = new double[State.SIZE];
        reader.state(path.schedule().end(), y);
        TransferProblem problem = engine.model.problem();
        double longestDays = Math.min(
                y[State.TIME] / Knob.get("pt", 14), problem.eclipse().enabled() ? 10 : Double.POSITIVE_INFINITY);
        return Schedule.compressed(angle, phase, share -> {
            reader.state(path.schedule().tauAtShare(share), y);
            double period = TURN * Math.pow(State.semiMajorAxis(y, 0), 1.5) * engine.model.timeUnit();
            double turn = 1.5 * TURN * Math.abs(problem.body().j2()) / (y[State.RHO] * y[State.RHO]);
            return Math.min(Math.min(longestDays / period, angle / TURN / 8), Knob.get("pturn", 0.25) / turn);
        });
    }
}
