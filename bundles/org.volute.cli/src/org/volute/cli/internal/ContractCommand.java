package org.volute.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.volute.collocation.solver.NlpSolver;
import org.volute.dynamics.Dynamics;
import org.volute.solver.contract.Clause;
import org.volute.solver.contract.SolverContract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code volute contract}. */
@Command(description = "Runs the checks that every solver must pass on an installed one.")
final class ContractCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "SOLVER", description = "The solver's id.")
    private String id = "";

    ContractCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException {
        NlpSolver solver = solver();
        List<Clause> clauses = new SolverContract(session.service(Dynamics.class)).clauses();
        int failed = 0;
        for (Clause clause : clauses) {
            if (session.isCancelled()) {
                throw new CancellationException();
            }
            try {
                clause.check().accept(solver);
                session.out().println("ok      " + clause.name());
            } catch (AssertionError | RuntimeException e) {
                failed++;
                String why = e instanceof AssertionError ? e.getMessage() : "It threw " + e;
                session.out().println("FAILED  " + clause.name() + ": " + why);
            }
        }
        session.out().println(id + " meets " + (clauses.size() - failed) + " of " + clauses.size() + " clauses.");
        return failed == 0 ? Exit.OK : Exit.NO_SOLUTION;
    }

    private NlpSolver solver() throws BadInputException {
        List<NlpSolver> solvers = session.services(NlpSolver.class);
        List<String> ids = solvers.stream().map(NlpSolver::id).toList();
        if (!ids.contains(id)) {
            throw new BadInputException("SOLVER is '" + id + "', but must be one of the installed solvers: "
                    + String.join(", ", ids) + ".");
        }
        NlpSolver solver = solvers.get(ids.indexOf(id));
        Optional<String> obstacle = solver.prepare();
        if (obstacle.isPresent()) {
            throw new BadInputException("The solver " + id + " cannot run. " + obstacle.get());
        }
        return solver;
    }
}
