package org.volute.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.volute.core.text.Words;
import org.volute.planner.Planner;
import org.volute.planner.SolverInfo;

/** Refuses a solver once, before a command that would meet the same refusal in each of many solves. */
final class SolverCheck {
    private SolverCheck() {}

    static void require(String id, Planner planner) throws BadInputException {
        List<SolverInfo> solvers = planner.solvers();
        SolverInfo found = solvers.stream()
                .filter(solver -> solver.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The solver " + Words.quote(id) + " is not installed. Installed are: "
                                + solvers.stream().map(SolverInfo::id).collect(Collectors.joining(", ")) + "."));
        if (found.obstacle().isPresent()) {
            throw new BadInputException(
                    "The solver " + id + " cannot run. " + found.obstacle().get());
        }
    }
}
