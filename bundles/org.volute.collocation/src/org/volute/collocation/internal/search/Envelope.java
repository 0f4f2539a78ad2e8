package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.volute.collocation.internal.mesh.FlightReader;
import org.volute.collocation.internal.mesh.Layout;
import org.volute.collocation.internal.mesh.Source;
import org.volute.collocation.internal.mesh.ThrottlePlan;
import org.volute.core.Bounds;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/** The first part of the search: from a guess to the optimum with a soft shadow and a relaxed throttle. */
final class Envelope {
    /** A softer shadow biases the number of revolutions; a sharper one moves off its segments while the guess is poor. */
    static final double SOFT_GAIN = 30;

    /** A guess that misses by more than this many times its own size is not worth a walk. */
    private static final double FARTHEST = 10;

    private static final double FIRST_BARRIER = 0.1;
    /** The barrier at which the throttle's structure is clear enough to choose the revolutions. */
    static final double ROUGH_BARRIER = 3e-3;

    private static final double BARRIER_STEP = 3.3;

    private final Stages stages;
    private final Engine engine;
    private final Aim aim;
    private final ActiveSet limits;

    Envelope(Stages stages, Aim aim) {
        this.stages = stages;
        this.engine = stages.engine;
        this.aim = aim;
        this.limits = new ActiveSet(stages, aim);
    }

    /** How the first mesh treats the number of revolutions. */
    enum Start {
        COMPRESSED,
        VIRTUAL,
        REAL
    }

    /** Solves from a guess, with the barrier still high. */
    Optional<Solved> start(Seed seed, Start kind) {
        Flight flight = seed.flight();
        double[] end = new double[State.SIZE];
        Arrays.setAll(end, flight::finalState);
        double size = engine.size(end);
        double days = end[State.TIME] / (1 - Math.min(0.5, flight.remaining()));
        double gain = Math.min(SOFT_GAIN, engine.model.problem().eclipse().gain());
        Setup setup = new Setup(seed.goal().pinnedBelow(0.05 * size + 0.003, end), aim.timePrice(), gain);
        if (aim.throttled() && (aim.isFuelOnly() || aim.days().min() > 0.9 * days)) {
            // Never less time than the guess needs: a tight bound is approached from above.
            setup = setup.holding(
                    Limit.DURATION,
                    Math.max(
                            0.95 * days,
                            new Bounds(0, 1.05 * days)
                                    .clamp(
                                            aim.isFuelOnly()
                                                    ? aim.days().max()
                                                    : aim.days().min())));
            setup = setup.withTimePrice(0);
        } else if (aim.lowestMass() > 0) {
            setup = setup.withTimePrice(0.5).holding(Limit.MASS, 1 - (1 - end[State.MASS]) * days / end[State.TIME]);
        }
        setup = setup.holding(Limit.LONGITUDE, seed.longitude())
                .withBarrier(FIRST_BARRIER
                        * barrierUnit(end, setup.holding(Limit.MASS, Double.NaN).withTimePrice(0)));
        Source source = FlightReader.source(flight, seed.thrustShare());
        double angle = source.schedule().end();
        ThrottlePlan plan = aim.throttled() ? ThrottlePlan.FREE : ThrottlePlan.FULL;
        Layout layout = kind == Start.REAL
                ? Layout.real(angle, plan)
                : stages.virtual(source, angle, angle, plan, kind == Start.COMPRESSED);
        Optional<Solved> direct = stages.start(setup, source, layout, size);
        // Given angles under J2 have a walk of their own.
        boolean drifts =
                Precession.applies(seed.goal()) && engine.model.problem().body().j2() != 0 && angle > 30 * TURN;
        return direct.isPresent() || kind == Start.REAL || drifts ? direct : approach(setup, source, layout, end);
    }

    /** For a guess that ends too far from the target: solves for where it does end, then walks that to the target. */
    private Optional<Solved> approach(Setup setup, Source guess, Layout layout, double[] end) {
        List<Double> misses = Arrival.misses(setup.goal(), end);
        double size = engine.size(end);
        if (misses.stream().anyMatch(miss -> Math.abs(miss) > FARTHEST * size)) {
            return Optional.empty();
        }
        return stages.start(setup.withSlack(misses), guess, layout, size)
                .flatMap(first -> Walk.of(first, 1, 0, new Walk.Stride(0.15, 0.4), (solved, share) -> {
                            List<Double> slack = share == 0
                                    ? List.of()
                                    : misses.stream().map(miss -> share * miss).toList();
                            return stages.move(solved, solved.setup().withSlack(slack))
                                    .map(moved -> isShort(moved) ? moved : choosePhase(moved));
                        })
                        .ifArrived());
    }

    /** {@return the unit of the barrier} What it costs is in proportion to the time; what it may cost, to the fuel. */
    private double barrierUnit(double[] y, Setup setup) {
        // With the mass held, time is what is minimised, however small its price has become.
        double price = setup.holds(Limit.MASS)
                ? Math.min(1 - setup.timePrice(), 4 * setup.timePrice())
                : 1 - setup.timePrice();
        return Math.min(1, 2 * engine.burnDays(y) / y[State.TIME]) * Math.max(0.1, price);
    }

    /** {@return the barrier of a solution, in its unit} */
    double relativeBarrier(Solved solved) {
        return solved.setup().barrier() / barrierUnit(solved.state(), solved.setup());
    }

    /** {@return the solution's setup with the given barrier, in its unit} */
    Setup withBarrier(Solved solved, double relative) {
        return solved.setup().withBarrier(relative * barrierUnit(solved.state(), solved.setup()));
    }

    /** Brings a first solution to its bounds, and its barrier down. */
    Optional<Solved> develop(Solved first) {
        Solved solved = first;
        if (!solved.setup().held().isEmpty()) {
            solved = limits.enforce(solved);
        }
        return lowerBarrier(solved, ROUGH_BARRIER).map(limits::enforce).map(this::stiffenFloor);
    }

    /** Lowers the barrier to the given value, in its unit. */
    Optional<Solved> lowerBarrier(Solved from, double relative) {
        if (!aim.throttled() || relativeBarrier(from) < 1.3 * relative) {
            return Optional.of(from);
        }
        return Walk.of(
                        from,
                        Math.log(relativeBarrier(from)),
                        Math.log(relative),
                        new Walk.Stride(Math.log(BARRIER_STEP), 1.5 * Math.log(BARRIER_STEP)),
                        (solved, x) -> {
                            Setup setup = withBarrier(solved, Math.exp(x));
                            return stages.adjust(solved, setup, Accuracy.LOOSE);
                        })
                .ifArrived();
    }

    /** Stiffens the floor until it nearly holds. That may take more revolutions, so it is done while they are free. */
    Solved stiffenFloor(Solved from) {
        Solved solved = from;
        double allowed = from.mesh().layout().schedule().isPlain() ? 4 * Floor.MARGIN : 10 * Floor.MARGIN;
        int stalls = 0;
        for (int i = 0; i < 8 && stalls < 2 && solved.dip() > allowed; i++) {
            Optional<Solved> next = stages.adjust(solved, solved.setup().stiffer(2.5), Accuracy.LOOSE);
            if (next.isEmpty()) {
                break;
            }
            stalls = next.get().dip() > 0.9 * solved.dip() ? stalls + 1 : 0;
            solved = next.get();
        }
        return solved;
    }

    /** Moves the end of a virtual solution to the cheapest phase. */
    Solved choosePhase(Solved from) {
        Solved solved = Math.abs(from.mesh().stretch()) < Stages.REFIT
                ? from
                : stages.move(from, from.setup()).orElse(from);
        for (int i = 0; i < 4 && !aim.longitude().isFixed(); i++) {
            Ripple.Candidate best = new Ripple(engine, solved).bestPhase();
            if (-best.change() < 5e-5 * solved.scale().cost()) {
                break;
            }
            Solved old = solved;
            Optional<Solved> next = toPhase(old, best.angle())
                    .or(() -> toPhase(old, (2 * old.mesh().phase() + best.angle()) / 3));
            if (next.isEmpty()) {
                break;
            }
            solved = next.get();
        }
        return solved;
    }

    private Optional<Solved> toPhase(Solved from, double phase) {
        Layout layout = stages.virtual(from, from.mesh().angle(), phase);
        return stages.move(
                        from,
                        from.setup(),
                        layout,
                        Accuracy.LOOSE,
                        new Bounds(0, from.mesh().angle()))
                .filter(moved -> limits.cost(moved) < 1.001 * limits.cost(from));
    }

    /** {@return whether the revolutions are too few for their phase to be chosen by a formula} */
    static boolean isShort(Solved solved) {
        return solved.mesh().angle() < 30 * TURN;
    }
}
