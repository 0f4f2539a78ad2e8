package org.volute.solver.contract.internal;

import static org.volute.solver.contract.internal.Trials.DEAF;
import static org.volute.solver.contract.internal.Trials.atMost;
import static org.volute.solver.contract.internal.Trials.require;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.NlpSolver;
import org.volute.dynamics.State;
import org.volute.solver.contract.Sample;

/** The clauses on how a solver behaves towards its caller. */
public record Manners(Samples samples) {
    private record Step(Thread thread, double days, double mass, double infeasibility, double optimality) {}

    /** The id must be fit for a scenario file and a command line. */
    public void names(NlpSolver solver) {
        require(
                solver.id().matches("[a-z0-9][a-z0-9._-]*"),
                "The id '%s' must be lower case, without spaces.",
                solver.id());
        require(
                !solver.description().isBlank() && solver.description().lines().count() == 1,
                "The description must be one line.");
    }

    /** Neither a guess nor an earlier result may change, since the search goes back to them. */
    public void keepsArguments(NlpSolver solver) {
        Iterate start = samples.coasting(1.025).start();
        for (double ratio : new double[] {1.025, 1.027}) {
            double[] before = numbers(start);
            Iterate next = Trials.solve(solver, samples.coasting(ratio).problem(), start)
                    .iterate();
            require(Arrays.equals(before, numbers(start)), "The solve changed its start.");
            start = next;
        }
    }

    /** The last step that the listener hears must be the one to the result. */
    public void reports(NlpSolver solver) {
        Sample sample = samples.eclipsed();
        List<Step> steps = new CopyOnWriteArrayList<>();
        double[] end = Trials.solve(
                        solver,
                        sample.problem(),
                        sample.start(),
                        2,
                        () -> false,
                        (days, mass, infeasibility, optimality) ->
                                steps.add(new Step(Thread.currentThread(), days, mass, infeasibility, optimality)))
                .iterate()
                .finalState();
        require(!steps.isEmpty(), "The listener heard of no step.");
        for (Step step : steps) {
            require(step.thread() == Thread.currentThread(), "The listener was called on another thread.");
            require(step.infeasibility() >= 0 && step.optimality() >= 0, "A step's measures are negative or NaN.");
        }
        Step last = steps.get(steps.size() - 1);
        atMost("The error of the last step's days", Math.abs(last.days() - end[State.TIME]), 1e-6);
        atMost("The error of the last step's mass", Math.abs(last.mass() - end[State.MASS]), 1e-6);
    }

    /** This sees Java's streams, but not what native code writes. */
    public void isQuiet(NlpSolver solver) {
        Sample sample = samples.spiral(1.05);
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            Trials.solve(solver, sample);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        require(
                printed.size() == 0,
                "It printed: %.60s",
                printed.toString(StandardCharsets.UTF_8).strip());
    }

    /** Once before the solve begins, and once after its first step. */
    public void stops(NlpSolver solver) {
        Sample sample = samples.mixed();
        double[] before = numbers(Trials.solve(solver, sample).iterate());
        for (boolean atOnce : new boolean[] {true, false}) {
            AtomicBoolean stop = new AtomicBoolean(atOnce);
            try {
                Trials.solve(
                        solver, sample.problem(), sample.start(), 1, stop::get, (days, mass, c, g) -> stop.set(true));
            } catch (CancellationException expected) {
                continue;
            }
            throw new AssertionError("It was told to stop, but threw no CancellationException.");
        }
        same(before, Trials.solve(solver, sample).iterate(), "after a solve that was stopped");
    }

    /** To the last bit. */
    public void ignoresWorkers(NlpSolver solver) {
        Sample sample = samples.mixed();
        double[] alone = numbers(Trials.solve(solver, sample).iterate());
        same(
                alone,
                Trials.solve(solver, sample.problem(), sample.start(), 3, () -> false, DEAF)
                        .iterate(),
                "with three workers");
    }

    /** All samples at once, each on a thread of its own, must give what they give in turn. */
    public void isThreadSafe(NlpSolver solver) {
        List<Sample> all = samples.all();
        List<double[]> inTurn = all.stream()
                .map(sample -> numbers(Trials.solve(solver, sample).iterate()))
                .toList();
        List<CompletableFuture<Iterate>> atOnce = all.stream()
                .map(sample -> CompletableFuture.supplyAsync(
                        () -> Trials.solve(solver, sample).iterate(),
                        job -> new Thread(job, "Volute contract").start()))
                .toList();
        List<Iterate> results = atOnce.stream().map(CompletableFuture::join).toList();
        for (int i = 0; i < all.size(); i++) {
            same(inTurn.get(i), results.get(i), "while other solves ran");
        }
    }

    private static void same(double[] expected, Iterate found, String when) {
        require(Arrays.equals(expected, numbers(found)), "The same problem gave another result %s.", when);
    }

    private static double[] numbers(Iterate iterate) {
        Stream<double[]> segments = iterate.values().stream()
                .flatMap(values ->
                        Stream.of(values.states(), values.directions(), values.throttles(), values.costates()));
        return Stream.concat(segments, Stream.of(iterate.multipliers(), new double[] {iterate.stretch()}))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
