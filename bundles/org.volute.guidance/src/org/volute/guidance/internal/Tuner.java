package org.volute.guidance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.volute.core.GuidanceSettings;
import org.volute.core.Objective;
import org.volute.core.Target;
import org.volute.core.Workers;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.guidance.Flight;

/** Chooses the parameters that the user left out, by sketching a grid of flights. */
final class Tuner {
    private static final List<Double> AZIMUTHS_DEG = List.of(3.0, 7.0, 20.0, 45.0, 70.0);
    private static final List<Double> ELEVATIONS_DEG = List.of(12.0, 30.0, 45.0, 65.0, 80.0);
    private static final double PLAIN_DEG = 30;
    private static final int CUTOFFS = 18;
    private static final double CUTOFF_STEP = 0.05;

    private final Model model;
    private final Workers workers;
    private final GuidanceSettings given;
    private final Target target;

    Tuner(Model model, Workers workers) {
        this.model = model;
        this.workers = workers;
        this.given = model.problem().guidance();
        this.target = model.target();
    }

    /**
     * Ranks the weights by time of flight.
     *
     * @param mayWait whether to consider coasting until J2 has brought the node, or else the periapsis, round
     * @return the sketches, best first
     */
    List<Trial> rankWeights(boolean mayWait) {
        boolean shape = target.eccentricity().isPresent()
                || target.argumentOfPeriapsis().isPresent();
        boolean plane = target.inclination().isPresent() || target.node().isPresent();
        List<Tuning> grid = new ArrayList<>();
        for (double azimuth : choices(given.azimuth(), shape, AZIMUTHS_DEG)) {
            for (double elevation : choices(given.elevation(), plane, ELEVATIONS_DEG)) {
                grid.add(new Tuning(azimuth, elevation, given.cutoff().orElse(0)));
            }
        }
        List<Tuning> tunings = new ArrayList<>(grid);
        if (model.precession(model.initialState()) != 0
                && (target.node().isPresent() || target.argumentOfPeriapsis().isPresent())) {
            Trial free = sketchWithFreeAngles(grid);
            grid.forEach(tuning -> tunings.add(tuning.withForecast(free.drift(), 0)));
            double delay = delay(free.flight());
            if (mayWait && Double.isFinite(delay)) {
                grid.forEach(tuning -> tunings.add(tuning.withForecast(free.drift(), delay)));
            }
        }
        return byTime(sketch(target, tunings));
    }

    private static double[] choices(OptionalDouble fixed, boolean matters, List<Double> degrees) {
        if (fixed.isPresent()) {
            return new double[] {fixed.getAsDouble()};
        }
        return (matters ? degrees : List.of(PLAIN_DEG))
                .stream().mapToDouble(Math::toRadians).toArray();
    }

    private Trial sketchWithFreeAngles(List<Tuning> grid) {
        OptionalDouble free = OptionalDouble.empty();
        Target shape = new Target(target.semiMajorAxis(), target.eccentricity(), target.inclination(), free, free);
        return byTime(sketch(shape, grid)).get(0);
    }

    /** {@return the days on the initial orbit after which a flight with free angles would end at the given one} */
    private double delay(Flight free) {
        double[] end = new double[State.SIZE];
        Arrays.setAll(end, free::finalState);
        Drift.Turn rates = Drift.rates(model, model.initialState());
        double lag = target.node().isPresent()
                ? target.node().getAsDouble() - State.node(end)
                : target.argumentOfPeriapsis().orElse(0) - State.periapsisLongitude(end) + State.node(end);
        double rate = target.node().isPresent() ? rates.node() : rates.periapsis();
        double cycle = 2 * Math.PI / Math.abs(rate);
        return lag / rate - cycle * Math.floor(lag / rate / cycle);
    }

    /** {@return sketches with a range of cutoffs, cheapest first; none if the cutoff is given or fuel costs nothing} */
    List<Trial> rankCutoffs(Tuning weights) {
        Objective objective = model.problem().objective();
        if (given.cutoff().isPresent() || objective.alpha() == 0) {
            return List.of();
        }
        List<Tuning> tunings = IntStream.rangeClosed(1, CUTOFFS)
                .mapToObj(i ->
                        weights.withCutoff(i * CUTOFF_STEP, objective.duration().max() / Objective.DAY))
                .toList();
        return sketch(target, tunings).stream()
                .sorted(Comparator.comparingDouble(this::cost))
                .toList();
    }

    double cost(Trial trial) {
        return model.problem()
                .objective()
                .cost(
                        trial.days() * Objective.DAY,
                        trial.fuel() * model.problem().spacecraft().mass());
    }

    private List<Trial> sketch(Target aim, List<Tuning> tunings) {
        Trial[] trials = new Trial[tunings.size()];
        workers.forEach(
                trials.length,
                (index, worker) ->
                        trials[index] = new Pilot(model, aim, tunings.get(index), Fidelity.SKETCH).fly(workers));
        return List.of(trials);
    }

    private static List<Trial> byTime(List<Trial> trials) {
        return trials.stream().sorted(Comparator.comparingDouble(Trial::days)).toList();
    }
}
