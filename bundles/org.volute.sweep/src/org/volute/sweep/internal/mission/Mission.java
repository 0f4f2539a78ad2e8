package org.volute.sweep.internal.mission;

import static java.lang.Math.toDegrees;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.OrbitMiss;
import org.volute.core.Progress;
import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.text.Numbers;
import org.volute.flight.ClockFlight;
import org.volute.flight.ForceException;
import org.volute.flight.ForceModels;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RunOptions;
import org.volute.planner.replan.GroundControl;
import org.volute.planner.replan.RemainingTransfer;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.Sample.Ending;
import org.volute.report.simulation.Sample.Waypoint;
import org.volute.report.simulation.SampleFigure;

/** One simulated mission: fly, track, plan again, until a plan ends inside the arrival box. */
public final class Mission {
    /** Only so many missions keep their paths, so that memory and the report stay small. */
    private static final int PATHS = 50;

    /** The waypoints in the time of the first plan. */
    private static final int WAYPOINTS = 60;

    /** The ground is content within this share of the box, which leaves room for its tracking errors. */
    private static final double AIM = 0.8;

    /** How often the ground tries again after a plan has ended outside. */
    private static final int MOST_TRIMS = 8;

    /** A mission is given up after so many times the first plan's time, and this much more (s). */
    private static final double PATIENCE = 3;

    private static final double GRACE = 30 * Objective.DAY;

    /** A mission is late from this long (s) after the deadline. */
    private static final double PUNCTUAL = 1;

    private final TransferProblem problem;
    private final Trajectory first;
    private final int number;
    private final Draws draws;
    private final TrueFlight truth;
    private final GroundControl ground;
    private final Map<SampleFigure, Double> figures = new EnumMap<>(SampleFigure.class);

    private int replans;
    private int failures;
    private String lastFailure = "";

    /** Prepares the mission with a number, from 1, given the optimum of the problem. */
    public Mission(Planner planner, TransferProblem problem, Plan plan, long seed, int number) {
        this.problem = problem;
        this.first = plan.result().trajectory();
        this.number = number;
        draws = new Draws(problem.provenance().errors(), seed, number);
        truth = new TrueFlight(problem, draws, first.last(Column.TIME) / WAYPOINTS);
        ground = new GroundControl(planner, problem, plan);
    }

    /** {@return the optimum of a problem, as sample 0} */
    public static Sample ofPlan(TransferProblem problem, TransferResult result) {
        Figures planned = result.figures().orElseThrow();
        ForceModels forces = new ForceModels(problem);
        List<Waypoint> path = IntStream.rangeClosed(0, WAYPOINTS)
                .mapToObj(i -> ClockFlight.stateOf(forces, result.trajectory(), i * (planned.duration() / WAYPOINTS)))
                .map(state -> Waypoint.of(state.time(), Orbit.of(state.coordinates(), problem.body()), problem.body()))
                .toList();
        Map<SampleFigure, Double> known = Map.of(SampleFigure.DAYS, planned.days(), SampleFigure.FUEL, planned.fuel());
        return new Sample(0, Ending.ARRIVED, figure -> known.getOrDefault(figure, Double.NaN), "", path);
    }

    /**
     * {@return the mission, however it ends}
     *
     * @param options gives those of each solve
     * @throws CancellationException if the progress says stop
     */
    public Sample fly(Supplier<RunOptions> options, Progress progress) {
        try {
            return steer(options, progress);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException e) {
            return end(
                    Ending.FAULT,
                    e instanceof ForceException ? String.valueOf(e.getMessage()) : "It could not go on: " + e + ".");
        }
    }

    private Sample steer(Supplier<RunOptions> options, Progress progress) {
        if (truth.isAloft()) {
            noteInjection(truth.orbit(), problem.departure().orbit());
            if (problem.provenance().errors().hasInjection()) {
                ground.track(0, truth.track());
                replan(options.get(), progress);
            }
        }
        int trims = 0;
        while (!progress.isCancelled()) {
            truth.fly(ground.table(), ground.start(), ground.nextTracking());
            if (!truth.isAloft()) {
                return end(Ending.LOST, "The orbit meets the Earth, or is no longer bound.");
            } else if (!truth.hasPropellant()) {
                return end(Ending.OUT_OF_PROPELLANT, "The mass fell below the dry mass.");
            }
            ground.track(truth.time(), truth.track());
            if (ground.isPlanOver() && ground.missOfBox() <= AIM) {
                return judge(Ending.MISSED, "The tracked state was inside the box, but the true one was not.");
            } else if (ground.isPlanOver() && ++trims > MOST_TRIMS) {
                return judge(
                        ground.start() + ground.table().last(Column.TIME) < truth.time()
                                ? Ending.NO_PLAN
                                : Ending.MISSED,
                        MOST_TRIMS + " further tries did not reach the box.");
            } else if (truth.time() > PATIENCE * first.last(Column.TIME) + GRACE) {
                return judge(Ending.MISSED, "It was given up, long after the plan's end.");
            } else if (!replan(options.get(), progress) && ground.isPlanOver() && ground.missOfBox() <= 1) {
                return judge(Ending.NO_PLAN, "The tracked state was just inside the box, but the true one was not.");
            }
        }
        throw new CancellationException();
    }

    private boolean replan(RunOptions options, Progress progress) {
        Optional<String> failure = ground.replan(options, progress);
        if (failure.isPresent()) {
            failures++;
            lastFailure = String.format(
                    Locale.ROOT, "The replan of day %.2f failed: %s", truth.time() / Objective.DAY, failure.get());
        } else {
            replans++;
        }
        return failure.isEmpty();
    }

    private void noteInjection(Orbit real, Orbit planned) {
        figures.put(SampleFigure.INJECTION_SIZE, 0.0);
        figures.put(SampleFigure.INJECTION_ECCENTRICITY, 0.0);
        figures.put(SampleFigure.INJECTION_INCLINATION, 0.0);
        if (problem.provenance().errors().hasInjection()) {
            figures.put(SampleFigure.INJECTION_SIZE, (real.semiMajorAxis() - planned.semiMajorAxis()) / 1000);
            figures.put(SampleFigure.INJECTION_ECCENTRICITY, real.eccentricity() - planned.eccentricity());
            figures.put(SampleFigure.INJECTION_INCLINATION, toDegrees(real.inclination() - planned.inclination()));
        }
    }

    /** The mission has arrived if the true state is inside the box, and otherwise ends as given. */
    private Sample judge(Ending otherwise, String why) {
        Spacecraft craft = problem.spacecraft();
        OrbitMiss miss = OrbitMiss.atDeparture(
                RemainingTransfer.of(problem, first, truth.time(), truth.orbit(), craft.mass(), craft.thrust())
                        .problem());
        double share = problem.provenance().box().share(miss);
        figures.put(SampleFigure.MISS, share);
        figures.put(SampleFigure.MISS_SIZE, miss.semiMajorAxis() / 1000);
        figures.put(SampleFigure.MISS_ECCENTRICITY, miss.eccentricity());
        figures.put(SampleFigure.MISS_PLANE, toDegrees(miss.plane()));
        figures.put(SampleFigure.MISS_LONGITUDE, toDegrees(miss.longitude()));
        return share <= 1
                ? end(Ending.ARRIVED, "")
                : end(otherwise, why + " The miss is " + Numbers.format(share, 3) + " times the box.");
    }

    private Sample end(Ending ending, String why) {
        double late = truth.time() - problem.objective().duration().max();
        figures.put(SampleFigure.DAYS, truth.time() / Objective.DAY);
        figures.put(SampleFigure.FUEL, truth.fuel());
        figures.put(SampleFigure.REPLANS, (double) replans);
        figures.put(SampleFigure.THRUST_FACTOR, draws.thrustFactor);
        figures.put(SampleFigure.LATE, late > PUNCTUAL ? late / Objective.DAY : 0);
        figures.put(SampleFigure.FAILED_REPLANS, (double) failures);
        figures.put(SampleFigure.PITCH, toDegrees(draws.pitch));
        figures.put(SampleFigure.YAW, toDegrees(draws.yaw));
        figures.put(SampleFigure.NOISE, 100 * truth.meanNoise());
        figures.put(SampleFigure.OUTAGE, truth.timeOut() / 3600);
        return new Sample(
                number,
                ending,
                figure -> figures.getOrDefault(figure, Double.NaN),
                (why + " " + lastFailure).strip(),
                number <= PATHS && ending != Ending.FAULT ? truth.path() : List.of());
    }
}
