package com.example.fallback;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;

/** Gives each mesh to the default solver, and where that fails, to each other installed solver in turn. */
@Component(name = "fallback")
public final class FallbackSolver implements NlpSolver {
    private final List<NlpSolver> others = new CopyOnWriteArrayList<>();

    /** Called for every solver but this one, whenever its bundle starts. */
    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            target = "(!(component.name=fallback))")
    void addSolver(NlpSolver solver) {
        others.add(solver);
    }

    void removeSolver(NlpSolver solver) {
        others.remove(solver);
    }

    @Override
    public String id() {
        return "fallback";
    }

    @Override
    public String description() {
        return "The default solver, then each other one where it fails";
    }

    @Override
    public Optional<String> obstacle() {
        return others.stream().anyMatch(solver -> solver.obstacle().isEmpty())
                ? Optional.empty()
                : Optional.of("It needs another solver that can run.");
    }

    @Override
    public Outcome solve(MeshProblem problem, Iterate start, Request request) {
        // Failing is an outcome, not an exception. A CancellationException passes through.
        Outcome outcome = new Outcome(Outcome.Ending.FAILED, start, Optional.empty());
        for (NlpSolver solver : inOrder()) {
            if (outcome.ending() == Outcome.Ending.FAILED && solver.prepare().isEmpty()) {
                outcome = solver.solve(problem, start, request);
            }
        }
        return outcome;
    }

    /** The order in which bundles start must not change a result. */
    private List<NlpSolver> inOrder() {
        return others.stream()
                .sorted(Comparator.comparing((NlpSolver solver) -> !solver.id().equals("riccati"))
                        .thenComparing(NlpSolver::id))
                .toList();
    }
}
