package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.Restart;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Departure;
import org.volute.core.Effort;
import org.volute.core.ForceEffect;
import org.volute.core.Progress;
import org.volute.core.SearchRecord;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.Workers;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;
import org.volute.flight.ForceException;
import org.volute.guidance.Flight;
import org.volute.planner.Plan;
import org.volute.planner.RunOptions;
import org.volute.planner.WarmStart;

/** One solve or one guess, with its threads and its clock. */
final class Run implements AutoCloseable {
    /** A guess counts as having arrived if no more than this share of the delta-v is missing. */
    private static final double CLOSE = 0.1;

    /** What stands for the solver in the effort of a guess. */
    private static final String GUIDANCE = "guidance";

    private record Kept(Restart restart) implements WarmStart {}

    private final Services services;
    private final TransferProblem problem;
    private final RunOptions options;
    private final Progress progress;
    private final Workers workers;
    private final Judge judge;
    private final long start = System.nanoTime();

    Run(Services services, TransferProblem problem, RunOptions options, Progress progress) {
        this.services = services;
        this.problem = problem;
        this.options = options;
        this.progress = progress;
        this.judge = new Judge(services.verifier(), problem, progress);
        double limit = problem.solver().maxSeconds();
        this.workers = new Workers(options.threads(), () -> progress.isCancelled() || seconds() > limit);
    }

    private double seconds() {
        return (System.nanoTime() - start - judge.nanos()) / 1e9;
    }

    Plan solve(NlpSolver solver) {
        return attempt(solver.id(), () -> optimise(solver));
    }

    TransferResult guess() {
        return attempt(GUIDANCE, () -> new Plan(steer(), Optional.empty())).result();
    }

    /** Does the work, unless drag makes it hopeless. A contributed force that fails on the way ends it. */
    private Plan attempt(String by, Supplier<Plan> work) {
        try {
            Optional<String> hopeless =
                    problem.forces().drag().isPresent() ? new DragBalance(problem).defeat() : Optional.empty();
            return hopeless.isPresent()
                    ? new Plan(without(Status.INFEASIBLE, hopeless.get(), by), Optional.empty())
                    : work.get();
        } catch (ForceException e) {
            return new Plan(without(Status.FAILED, String.valueOf(e.getMessage()), by), Optional.empty());
        }
    }

    private Plan optimise(NlpSolver solver) {
        Optional<Restart> restart =
                options.warmStart().filter(Kept.class::isInstance).map(kept -> ((Kept) kept).restart());
        Optimum optimum = services.collocation()
                .optimise(new Job(
                        problem, services.dynamics(), services.guidance(), solver, workers, progress, restart, judge));
        Effort effort = new Effort(solver.id(), options.threads(), optimum.iterations(), seconds(), optimum.meshes());
        Optional<Verification> verification = judge.of(optimum.trajectory());
        Status status = optimum.status();
        String message = optimum.message() + verification.map(Judge::complaints).orElse("");
        if (status == Status.OPTIMAL) {
            message = "A local optimum, confirmed by an independent flight.";
        } else if (status == Status.CANCELLED && !progress.isCancelled()) {
            status = Status.FAILED;
            message = outOfTime()
                    + optimum.search().attempts().stream()
                            .reduce((earlier, later) -> later)
                            .map(last -> " " + last.describe() + " Allow more seconds.")
                            .orElse("");
        }
        if (status == Status.FAILED && optimum.trajectory().size() > 0) {
            message += " The trajectory is the best iterate, and is not to be flown.";
        }
        message += blameOnDrag(status, optimum.trajectory());
        TransferResult result =
                result(status, message, optimum.trajectory(), effort, optimum.warnings(), optimum.search());
        return new Plan(result, optimum.restart().map(Kept::new));
    }

    private String outOfTime() {
        return "No optimum within maxSeconds, which is " + problem.solver().maxSeconds() + ".";
    }

    private String blameOnDrag(Status status, Trajectory best) {
        boolean lost = status == Status.FAILED || status == Status.INFEASIBLE;
        if (!lost || problem.forces().drag().isEmpty()) {
            return "";
        }
        DragBalance balance = new DragBalance(problem);
        return balance.doubt()
                .or(() -> best.size() == 0
                        ? Optional.empty()
                        : balance.dive(new Measures(problem, best).figures().lowestAltitude()))
                .map(" "::concat)
                .orElse("");
    }

    private TransferResult steer() {
        try {
            progress.stage("Guessing");
            Model model = services.dynamics().model(problem);
            Flight flight = services.guidance().guess(model, workers);
            Trajectory table = table(model, flight);
            Effort effort = effort(GUIDANCE);
            judge.test(table);
            String message = String.format(
                    Locale.ROOT,
                    "%s. It stops with about %.1f %% of the delta-v still to go, and is not optimised.",
                    flight.description(),
                    100 * flight.remaining());
            Status status = flight.remaining() <= CLOSE ? Status.GUESS : Status.FAILED;
            return result(status, message + blameOnDrag(status, table), table, effort, List.of(), SearchRecord.NONE);
        } catch (CancellationException stopped) {
            boolean asked = progress.isCancelled();
            Status status = asked ? Status.CANCELLED : Status.FAILED;
            String message = asked ? "Stopped." : outOfTime();
            return without(status, message, GUIDANCE);
        }
    }

    /** {@return a result that has no trajectory} */
    private TransferResult without(Status status, String message, String by) {
        return result(status, message, Trajectory.EMPTY, effort(by), List.of(), SearchRecord.NONE);
    }

    private Effort effort(String by) {
        return new Effort(by, options.threads(), 0, seconds(), List.of());
    }

    private Trajectory table(Model model, Flight flight) {
        Equations equations = model.equations(problem.eclipse().gain());
        Trajectory.Builder table = new Trajectory.Builder();
        double[] y = new double[State.SIZE];
        double[] direction = new double[3];
        double[] row = new double[Trajectory.WIDTH];
        for (int i = 0; i < flight.size(); i++) {
            for (int r = 0; r < State.SIZE; r++) {
                y[r] = flight.state(i, r);
                direction[r % 3] = flight.direction(i, r % 3);
            }
            equations.setState(y, 0, Math.cos(flight.angle(i)), Math.sin(flight.angle(i)));
            equations.setControl(direction, 0, flight.throttle(i));
            equations.describe(row);
            row[Trajectory.Column.ANGLE.ordinal()] = flight.angle(i);
            table.add(row);
        }
        return table.build();
    }

    private TransferResult result(
            Status status, String message, Trajectory table, Effort effort, List<String> notes, SearchRecord search) {
        Optional<Measures> measures = table.size() == 0 ? Optional.empty() : Optional.of(new Measures(problem, table));
        List<String> warnings = new ArrayList<>(problem.provenance().warnings());
        warnings.addAll(notes);
        if (measures.isPresent()) {
            if (status == Status.OPTIMAL || status == Status.GUESS) {
                MissingForces.warning(problem, table).ifPresent(warnings::add);
            }
            if (measures.get().highest() > MoonPassage.POSSIBLE) {
                MoonPassage.warning(problem.departure(), table).ifPresent(warnings::add);
            }
            Departure departure = problem.departure();
            departure
                    .environment()
                    .warning(
                            departure.epoch(),
                            departure.epoch().shiftedBy(table.last(Trajectory.Column.TIME)),
                            problem.forces())
                    .ifPresent(warnings::add);
        }
        List<ForceEffect> forces = problem.forces().isNone() ? List.of() : ForceBudget.of(problem, table);
        if (status == Status.OPTIMAL) {
            warnings.addAll(ForceBudget.warnings(
                    problem, forces, measures.orElseThrow().figures().deltaV()));
        }
        return new TransferResult(
                status,
                message,
                table,
                measures.map(Measures::figures),
                judge.of(table),
                effort,
                warnings,
                search,
                forces);
    }

    @Override
    public void close() {
        workers.close();
    }
}
