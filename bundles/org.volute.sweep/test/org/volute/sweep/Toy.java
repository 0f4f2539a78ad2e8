package org.volute.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.volute.core.Effort;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.model.ScenarioDocument;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RunOptions;
import org.volute.planner.SolverInfo;
import org.volute.planner.WarmStart;

/**
 * A planner with a closed form: in d days the best transfer burns (100 + 1000 / d) kg for each 1000 kg. The last digits
 * depend on every start that led to a solve, as a real solver's do, so a change of route shows in the table.
 */
class Toy implements Planner {
    static final String SCENARIO = """
            <scenario xmlns="urn:volute:scenario:1" name="Toy" epoch="2030-03-01T00:00:00Z">
              <!-- Kept as typed. -->
              <spacecraft massKg="1000" thrustN="0.5" ispS="1800"/>
              <initial><keplerian aKm="24000" e="0.7" iDeg="7"/></initial>
              <target><keplerian aKm="42164" e="0" iDeg="0"/></target>
              <objective alpha="1" maxDays="150"/>
            </scenario>
            """;

    record Start(double days, double excess, int trail) implements WarmStart {}

    /** The days of every solve, negative for a fresh one. */
    final List<Double> solves = new CopyOnWriteArrayList<>();

    static Study study(String... ranges) throws Exception {
        return studyOf(SCENARIO, ranges);
    }

    static Study studyOf(String scenario, String... ranges) throws Exception {
        List<Range> parsed = new ArrayList<>();
        for (String range : ranges) {
            parsed.add(Range.parse(range));
        }
        return Study.of(ScenarioDocument.parse(scenario, "toy.volute"), parsed, Optional.empty());
    }

    static double best(double days) {
        return 100 + 1000 / days;
    }

    /** The share by which a solve misses the best transfer; NaN if it fails. */
    double excess(double days, Optional<Start> start) {
        return 0;
    }

    /** The table of a transfer that is found. */
    Trajectory table(TransferProblem problem) {
        return Trajectory.EMPTY;
    }

    List<Point> run(Path folder, Study study, int threads) throws Exception {
        return run(folder, study, new SweepOptions(threads, false), SweepListener.SILENT);
    }

    List<Point> run(Path folder, Study study, SweepOptions options, SweepListener listener) throws Exception {
        try (Sweep sweep = Sweep.start(folder, study, false)) {
            return sweep.run(this, options, listener);
        }
    }

    @Override
    public Plan solve(TransferProblem problem, RunOptions options, Progress progress) {
        double days = Math.min(1000, problem.objective().duration().max() / Objective.DAY);
        Optional<Start> start = options.warmStart().map(Start.class::cast);
        solves.add(start.isPresent() ? days : -days);
        double excess = excess(days, start);
        Effort effort = new Effort("toy", options.threads(), 1, 0, List.of());
        if (days < 100 || Double.isNaN(excess)) {
            Status status = days < 100 ? Status.INFEASIBLE : Status.FAILED;
            String why = days < 100 ? "It takes 100 days, \"at least\"." : "=Lost\n<b>it</b>.";
            return new Plan(
                    new TransferResult(
                            status, why, Trajectory.EMPTY, Optional.empty(), Optional.empty(), effort, List.of()),
                    Optional.empty());
        }
        int trail = (31 * start.map(Start::trail).orElse(7)
                        + (int) (days + problem.spacecraft().mass()))
                % 1009;
        double fuel = best(days) * problem.spacecraft().mass() / 1000 * (1 + excess + 1e-13 * trail);
        TransferResult result = new TransferResult(
                Status.OPTIMAL,
                "",
                table(problem),
                Optional.of(new Figures(days * Objective.DAY, fuel, 2000, 200, 1200, 5e5)),
                Optional.of(new Verification(List.of(new Verification.Miss("aKm", "a", 0, 1, "km")))),
                effort,
                List.of());
        return new Plan(result, Optional.of(new Start(days, excess, trail)));
    }

    @Override
    public TransferResult guess(TransferProblem problem, RunOptions options, Progress progress) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<SolverInfo> solvers() {
        return List.of();
    }
}
