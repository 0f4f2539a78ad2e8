package org.volute.planner.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.volute.collocation.Collocation;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Departure;
import org.volute.core.ForceProvider;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.volute.core.Progress;
import org.volute.core.SolverSettings;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.dynamics.Dynamics;
import org.volute.guidance.Guidance;
import org.volute.planner.Plan;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import org.volute.planner.SolverInfo;
import org.volute.verification.Verifier;

/** Ties the services together. Of each kind it takes the one with the highest ranking, and it takes every solver and force. */
@Component
public final class DefaultPlanner implements Planner {
    private final Services services;
    private final List<NlpSolver> solvers = new CopyOnWriteArrayList<>();
    private final List<ForceProvider> forces = new CopyOnWriteArrayList<>();

    /** Makes a planner that has no solver yet. */
    @Activate
    public DefaultPlanner(
            @Reference(name = "dynamics", policyOption = ReferencePolicyOption.GREEDY) Dynamics dynamics,
            @Reference(name = "guidance", policyOption = ReferencePolicyOption.GREEDY) Guidance guidance,
            @Reference(name = "collocation", policyOption = ReferencePolicyOption.GREEDY) Collocation collocation,
            @Reference(name = "verifier", policyOption = ReferencePolicyOption.GREEDY) Verifier verifier) {
        services = new Services(dynamics, guidance, collocation, verifier);
    }

    /** Offers a solver. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addSolver(NlpSolver solver) {
        solvers.add(solver);
    }

    /** Withdraws a solver. */
    public void removeSolver(NlpSolver solver) {
        solvers.remove(solver);
    }

    /** Offers a force. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addForce(ForceProvider force) {
        forces.add(force);
    }

    /** Withdraws a force. */
    public void removeForce(ForceProvider force) {
        forces.remove(force);
    }

    @Override
    public Plan solve(TransferProblem asked, RunOptions options, Progress progress) throws RefusedException {
        NlpSolver solver = solver(asked.solver().id(), asked.limits());
        TransferProblem problem = withForces(asked);
        Admission.check(problem);
        try (Run run = new Run(services, problem, options, progress)) {
            return run.solve(solver);
        }
    }

    @Override
    public TransferResult guess(TransferProblem asked, RunOptions options, Progress progress) throws RefusedException {
        TransferProblem problem = withForces(asked);
        Admission.check(problem);
        try (Run run = new Run(services, problem, options, progress)) {
            return run.guess();
        }
    }

    @Override
    public List<SolverInfo> solvers() {
        return ordered().stream()
                .map(solver -> new SolverInfo(solver.id(), solver.description(), solver.obstacle()))
                .toList();
    }

    @Override
    public List<ForceProvider> forces() {
        return forces.stream().sorted(Comparator.comparing(ForceProvider::id)).toList();
    }

    private TransferProblem withForces(TransferProblem problem) {
        if (problem.forces().contributed().isEmpty()) {
            return problem;
        }
        Departure departure = problem.departure();
        List<ForceProvider> all = new ArrayList<>(departure.environment().forces());
        all.addAll(forces());
        return problem.with(new Departure(
                departure.epoch(),
                departure.axes(),
                departure.orbit(),
                departure.environment().withForces(all),
                departure.axesEpoch()));
    }

    private List<NlpSolver> ordered() {
        return solvers.stream()
                .sorted(Comparator.<NlpSolver, Boolean>comparing(
                                solver -> !solver.id().equals(SolverSettings.DEFAULT.id()))
                        .thenComparing(NlpSolver::id))
                .toList();
    }

    private NlpSolver solver(String id, Limits limits) throws RefusedException {
        for (NlpSolver solver : solvers) {
            if (solver.id().equals(id)) {
                requireSupport(solver, limits);
                Optional<String> obstacle = solver.prepare();
                if (obstacle.isPresent()) {
                    throw new RefusedException("The solver \"" + id + "\" cannot run. " + obstacle.get());
                }
                return solver;
            }
        }
        throw new RefusedException("The solver \"" + id + "\" is not installed. Installed are: "
                + ordered().stream().map(NlpSolver::id).collect(Collectors.joining(", "))
                + ". Others come as features of an update site, through Help > Install New Software.");
    }

    private void requireSupport(NlpSolver solver, Limits limits) throws RefusedException {
        List<String> beyond = limits.active().stream()
                .filter(limit -> !solver.supports(limit))
                .map(Limit::key)
                .toList();
        if (!beyond.isEmpty()) {
            String able = ordered().stream()
                    .filter(other -> limits.active().stream().allMatch(other::supports))
                    .map(NlpSolver::id)
                    .collect(Collectors.joining(", "));
            throw new RefusedException("The solver \"" + solver.id() + "\" does not support the limit"
                    + (beyond.size() > 1 ? "s " : " ") + String.join(", ", beyond) + ". Plan without "
                    + (beyond.size() > 1 ? "them" : "it")
                    + (able.isEmpty() ? "." : ", or choose a solver that does: " + able + "."));
        }
    }
}
