package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.volute.collocation.Optimum;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Departure;
import org.volute.core.Effort;
import org.volute.core.ForceEffect;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.Limits;
import org.volute.core.Progress;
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

/** One solve or one guess, with its threads and its clock. */
final class Run implements AutoCloseable {
    /** A guess counts as having arrived if no more than this share of the delta-v is missing. */
    private static final double CLOSE = 0.1;

    /** What stands for the solver in the effort of a guess. */
    private static final String GUIDANCE = "guidance";

    private final Services services;
    private final TransferProblem problem;
    private final RunOptions options;
    private final Progress progress;
    private final Workers workers;
    private final Solves solves;
    private final long start = System.nanoTime();

    Run(Services services, TransferProblem problem, RunOptions options, Progress progress) {
        this.services = services;
        this.problem = problem;
        this.options = options;
        this.progress = progress;
        this.solves = new Solves(services, problem, progress);
        double limit = problem.solver().maxSeconds();
        this.workers = new Workers(options.threads(), () -> progress.isCancelled() || seconds() > limit);
    }

    private double seconds() {
        return (System.nanoTime() - start - solves.verifyingNanos()) / 1e9;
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
        } catch (CancellationException stopped) {
            boolean asked = progress.isCancelled();
            Status status = asked ? Status.CANCELLED : Status.FAILED;
            return new Plan(without(status, asked ? "Stopped." : outOfTime(), by), Optional.empty());
        } catch (ForceException e) {
            return new Plan(without(Status.FAILED, String.valueOf(e.getMessage()), by), Optional.empty());
        }
    }

    private Plan optimise(NlpSolver solver) {
        Solves.Found found = solves.run(solver, workers, options.warmStart());
        Optimum optimum = found.optimum();
        Effort effort = new Effort(solver.id(), options.threads(), optimum.iterations(), seconds(), optimum.meshes());
        Optional<Verification> verification = found.verification();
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
        return new Plan(result(status, message, effort, found), found.warmStart());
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
        progress.stage("Guessing");
        TransferProblem free = problem.with(Limits.NONE);
        Model model = services.dynamics().model(free);
        Flight flight = services.guidance().guess(model, workers);
        Trajectory table = table(model, flight);
        Effort effort = effort(GUIDANCE);
        Judge judge = new Judge(services.verifier(), free, progress);
        judge.test(table);
        String message = String.format(
                Locale.ROOT,
                "%s. It stops with about %.1f %% of the delta-v still to go, and is not optimised.",
                flight.description(),
                100 * flight.remaining());
        Status status = flight.remaining() <= CLOSE ? Status.GUESS : Status.FAILED;
        String limits = problem.limits().active().stream().map(Limit::key).collect(Collectors.joining(", "));
        List<String> notes = limits.isEmpty()
                ? List.of()
                : List.of("A guess ignores the limits (" + limits + "). Only a solve keeps them.");
        return result(
                status,
                message + blameOnDrag(status, table),
                effort,
                Solves.Found.unsolved(table, judge.of(table), notes));
    }

    /** {@return a result that has no trajectory} */
    private TransferResult without(Status status, String message, String by) {
        return result(
                status, message, effort(by), Solves.Found.unsolved(Trajectory.EMPTY, Optional.empty(), List.of()));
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

    private TransferResult result(Status status, String message, Effort effort, Solves.Found found) {
        Trajectory table = found.optimum().trajectory();
        Optional<Measures> measures = table.size() == 0 ? Optional.empty() : Optional.of(new Measures(problem, table));
        List<String> warnings = new ArrayList<>(problem.provenance().warnings());
        warnings.addAll(found.optimum().warnings());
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
        LimitRecord limits = LimitRecord.NONE;
        if (!problem.limits().isNone()) {
            LimitReview review =
                    found.free().filter(free -> free.isOf(table)).orElseGet(() -> new LimitReview(problem, table));
            limits = review.record(found.free(), found.shaped());
            if (status == Status.OPTIMAL) {
                warnings.addAll(review.warnings());
            }
        }
        return new TransferResult(
                status,
                message,
                table,
                measures.map(Measures::figures),
                found.verification(),
                effort,
                warnings,
                found.optimum().search(),
                forces,
                limits);
    }

    @Override
    public void close() {
        workers.close();
    }
}
