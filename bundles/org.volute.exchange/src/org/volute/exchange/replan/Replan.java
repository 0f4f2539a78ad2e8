package org.volute.exchange.replan;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Effort;
import org.volute.core.Environment;
import org.volute.core.Estimate;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.OrbitMiss;
import org.volute.core.Progress;
import org.volute.core.ReplanRecord;
import org.volute.core.Spacecraft;
import org.volute.core.Status;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.text.Numbers;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.SavedRun;
import org.volute.exchange.ScenarioCopy;
import org.volute.exchange.orbit.ImportException;
import org.volute.flight.FlightState;
import org.volute.flight.ForceException;
import org.volute.flight.ForceModels;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.planner.Plan;
import org.volute.planner.PlanInFlight;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.replan.RemainingTransfer;
import org.volute.planner.replan.ThrustFit;

/** One replan of a saved run, checked and ready to solve. It never changes the parent. */
public final class Replan {
    /** A plan with less time left than this (s) is over. */
    private static final double OVER = 1;

    /** A mass further from the plan's than this share of it is doubtful. */
    private static final double DOUBTFUL_MASS = 0.05;

    private final ReplanRequest request;
    private final PlanInFlight old;
    private final TrackedState tracked;
    private final Optional<ThrustFit> fit;
    private final List<String> warnings = new ArrayList<>();
    private final TransferProblem problem;
    private final ScenarioCopy scenario;
    private final Verification box;
    private final boolean arrived;

    private Replan(ReplanRequest request, SavedRun parent, Environment environment)
            throws ImportException, RefusedException, ScenarioException {
        this.request = request;
        ScenarioDocument document =
                ScenarioDocument.read(parent.scenario().bytes(), "The scenario in " + request.parent());
        TransferProblem whole = document.toFlyableProblem(environment);
        Trajectory plan = parent.result().trajectory();
        ForceModels forces = new ForceModels(whole);
        tracked = TrackedState.read(request, forces, plan);
        old = new PlanInFlight(whole, new Plan(parent.result(), Optional.empty()), tracked.flown());
        warnings.addAll(tracked.warnings());
        PVCoordinates state = tracked.orbit().state(whole.body());
        fit = ThrustFit.of(
                forces,
                plan,
                0,
                whole.spacecraft().thrust(),
                FlightState.atEpoch(plan.state(0), whole.spacecraft().mass()),
                new FlightState(
                        state.getPosition(),
                        state.getVelocity(),
                        tracked.planned().mass(),
                        tracked.flown(),
                        0));
        if (request.adoptThrust() && fit.isEmpty()) {
            warnings.add(
                    "There is no thrust to adopt: the engine has hardly fired, or none within half of the plan's explains the state.");
        }
        double thrust = isAdopted()
                ? Numbers.round(fit.orElseThrow().thrust(), 7)
                : whole.spacecraft().thrust();
        RemainingTransfer rest = RemainingTransfer.of(whole, plan, tracked.flown(), tracked.orbit(), mass(), thrust);
        warnings.addAll(rest.warnings());
        box = whole.provenance().box().judge(OrbitMiss.atDeparture(rest.problem()));
        arrived = box.passed()
                && (old.timeLeft() < OVER
                        || rest.overdue()
                        || Estimate.of(rest.problem()).isNoChange());
        if (rest.overdue() && !arrived) {
            throw TrackedState.refusal(
                    request,
                    "it is of day %.3f and outside the arrival box, but the run's maxDays or"
                            + " maxLongitudeDeg has passed. Import the state into a scenario with a later one, and solve.",
                    tracked.flown() / Objective.DAY);
        }
        RestScenario.apply(document.scenario(), whole, rest.problem());
        scenario = new ScenarioCopy("", document.bytes());
        // What is solved is what the folder's scenario says, to the last digit.
        problem = arrived
                ? rest.problem()
                : ScenarioDocument.read(scenario.bytes(), "The rest of " + request.parent())
                        .toFlyableProblem(environment);
    }

    /**
     * Reads the run and the state, and writes nothing.
     *
     * @param environment the data, with the installed forces
     * @throws RefusedException with a message for the user, if the two do not make a problem to solve
     * @throws IOException if the run cannot be read
     */
    public static Replan prepare(ReplanRequest request, Environment environment) throws IOException, RefusedException {
        SavedRun parent = RunFolder.read(request.parent());
        Status status = parent.result().status();
        if (Files.exists(request.out()) && Files.isSameFile(request.out(), request.parent())) {
            throw new RefusedException(
                    request.out() + " is the run that was flown. Name another folder for the new plan.");
        } else if (status != Status.OPTIMAL) {
            throw new RefusedException(request.parent() + ": the status is " + status.label()
                    + ", not optimal, so this is not a plan that was flown.");
        } else if (parent.result().trajectory().size() == 0) {
            throw new RefusedException(
                    request.parent() + " was already at its target, and has no plan. Replan its parent.");
        }
        try {
            return new Replan(request, parent, environment);
        } catch (ImportException | ScenarioException | ForceException e) {
            throw new RefusedException(String.valueOf(e.getMessage()));
        }
    }

    private boolean isAdopted() {
        return request.adoptThrust() && fit.isPresent();
    }

    private double mass() throws RefusedException {
        Spacecraft craft = old.problem().spacecraft();
        double planned = tracked.planned().mass();
        double mass = tracked.mass()
                .orElse(Numbers.round(isAdopted() ? fit.orElseThrow().mass() : planned, 12));
        if (!(mass > craft.dryMass() && mass <= (1 + DOUBTFUL_MASS) * craft.mass())) {
            throw TrackedState.refusal(
                    request,
                    "the mass is %s kg, but must be above the dry mass, %s kg, and at most %.0f %% over the run's first, %s kg.",
                    Numbers.format(mass, 9),
                    Numbers.format(craft.dryMass(), 9),
                    100 * DOUBTFUL_MASS,
                    Numbers.format(craft.mass(), 9));
        } else if (Math.abs(mass / planned - 1) > DOUBTFUL_MASS) {
            warnings.add(String.format(
                    Locale.ROOT, "The mass is %.2f kg, but the plan has %.2f kg at that date.", mass, planned));
        }
        return mass;
    }

    /** {@return the rest of the transfer} */
    public TransferProblem problem() {
        return problem;
    }

    /** {@return a writer of the new run folder, which must be closed} */
    public RunWriter openWriter() throws IOException {
        return RunWriter.open(request.out(), problem, scenario);
    }

    /**
     * {@return the new plan} One that is optimal and has no trajectory says that the state is at the target.
     *
     * @throws RefusedException as {@link Planner#solve} does
     */
    public TransferResult solve(Planner planner, RunOptions options, Progress progress) throws RefusedException {
        if (arrived) {
            return atTarget(options);
        }
        TransferResult result = planner.replan(problem, old, options, progress).result();
        if (box.passed() && (result.status() == Status.FAILED || result.status() == Status.INFEASIBLE)) {
            return atTarget(options);
        }
        return result.withWarnings(
                Stream.concat(warnings.stream(), result.warnings().stream()).toList());
    }

    private TransferResult atTarget(RunOptions options) {
        Orbit orbit = problem.departure().orbit();
        double altitude = orbit.state(problem.body()).getPosition().getNorm()
                - problem.body().radius();
        return new TransferResult(
                Status.OPTIMAL,
                "The state is already at the target, inside the arrival box. There is nothing left to fly.",
                Trajectory.EMPTY,
                Optional.of(new Figures(0, 0, 0, 0, orbit.trueLongitude(), altitude)),
                Optional.of(box),
                new Effort(problem.solver().id(), options.threads(), 0, 0, List.of()),
                warnings);
    }

    /** {@return how a result of {@link #solve} relates to the parent} */
    public ReplanRecord compare(TransferResult result) {
        Optional<Figures> figures = result.figures().filter(any -> result.status() == Status.OPTIMAL);
        double finalMass =
                problem.spacecraft().mass() - figures.map(Figures::fuel).orElse(Double.NaN);
        return new ReplanRecord(
                request.parent().toString(),
                tracked.flown(),
                tracked.orbit()
                        .state(problem.body())
                        .getPosition()
                        .distance(tracked.planned().position()),
                tracked.orbitMiss(),
                old.problem().spacecraft().thrust(),
                fit.stream().mapToDouble(ThrustFit::thrust).findAny(),
                isAdopted(),
                figures.map(Figures::duration).orElse(Double.NaN) - old.timeLeft(),
                old.table().last(Column.MASS) - finalMass);
    }
}
