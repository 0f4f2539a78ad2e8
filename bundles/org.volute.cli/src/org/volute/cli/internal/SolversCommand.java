package org.volute.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.volute.core.SolverSettings;
import org.volute.planner.SolverInfo;
import picocli.CommandLine.Command;

/** {@code volute solvers}. */
@Command(description = "Lists the installed solvers, one a line, the default one first.")
final class SolversCommand implements Callable<Integer> {
    private final Session session;

    SolversCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<SolverInfo> solvers = session.planner().solvers();
        int width =
                solvers.stream().mapToInt(solver -> solver.id().length()).max().orElse(0);
        for (SolverInfo solver : solvers) {
            String padding = " ".repeat(width - solver.id().length() + 2);
            String obstacle = solver.obstacle()
                    .map(why -> " [cannot run: " + why.replace('\n', ' ') + "]")
                    .orElse("");
            String standard = solver.id().equals(SolverSettings.DEFAULT.id()) ? " (default)" : "";
            session.out().println(solver.id() + padding + solver.description() + standard + obstacle);
        }
        return Exit.OK;
    }
}
