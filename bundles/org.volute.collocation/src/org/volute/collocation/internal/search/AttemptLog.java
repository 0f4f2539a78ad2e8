package org.volute.collocation.internal.search;

import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.collocation.Job;
import org.volute.collocation.internal.program.Failure;
import org.volute.core.Attempt;
import org.volute.core.Attempt.Ending;
import org.volute.core.Objective;
import org.volute.core.SearchRecord;
import org.volute.dynamics.State;

/** The record of a run's attempts, and where the present one has got to. */
final class AttemptLog {
    /** The stages of an attempt, in order. */
    enum Stage {
        GUESS("Guessing"),
        RELAXED_SOLVE("Optimising"),
        DRIFT("Waiting for the drift"),
        FINAL_ANGLE("Choosing the revolutions"),
        SWITCHES("Placing the switches"),
        REFINEMENT("Refining the mesh");

        private final String label;

        Stage(String label) {
            this.label = label;
        }
    }

    private final Job job;
    private final List<Attempt> attempts = new ArrayList<>();
    /** The place in that list of each failure, and of each finished transfer's solution. */
    private final Map<Object, Integer> places = new IdentityHashMap<>();

    private Optional<Stage> stage = Optional.empty();
    private String route = "";
    private String guess = "";

    AttemptLog(Job job) {
        this.job = job;
    }

    void route(String name) {
        route = name;
    }

    void guess(String description) {
        guess = description;
    }

    void stage(Stage next) {
        if (!stage.equals(Optional.of(next))) {
            stage = Optional.of(next);
            job.progress().stage(next.label);
        }
    }

    Stage stage() {
        return stage.orElse(Stage.GUESS);
    }

    /** Records the end of an attempt, unless that is done already, and returns the record. */
    Attempt ended(Failure failure) {
        return attempts.get(places.computeIfAbsent(failure, key -> add(failure)));
    }

    /** Records a transfer, which counts as set aside until it is {@linkplain #accepted accepted}. */
    void finished(Transfer transfer) {
        places.put(transfer.solution(), add(new Failure(Ending.SET_ASIDE).after(transfer.solution())));
    }

    private int add(Failure end) {
        double mass = job.problem().spacecraft().mass();
        Optional<Attempt.Reached> reached = end.reached.map(last -> new Attempt.Reached(
                last.days() * Objective.DAY,
                (1 - last.state()[State.MASS]) * mass,
                last.mesh().angle() / TURN));
        attempts.add(new Attempt(route, guess, stage().label, end.ending, end.figure, end.threshold, reached));
        return attempts.size() - 1;
    }

    /** {@return the record of a run without a result} */
    SearchRecord record() {
        return new SearchRecord(attempts, OptionalDouble.empty(), List.of());
    }

    /** {@return the record of a run whose result is a finished transfer, as last certified} */
    SearchRecord accepted(Transfer winner, Optimality.Certificate certificate) {
        int place = places.getOrDefault(winner.solution(), -1);
        Attempt was = attempts.get(place);
        double gain = certificate.gain();
        attempts.set(
                place,
                new Attempt(
                        was.route(),
                        was.guess(),
                        was.stage(),
                        Ending.ACCEPTED,
                        100 * gain,
                        100 * Optimality.MOST_GAIN,
                        was.reached()));
        return new SearchRecord(attempts, OptionalDouble.of(gain), certificate.weakerTests());
    }
}
