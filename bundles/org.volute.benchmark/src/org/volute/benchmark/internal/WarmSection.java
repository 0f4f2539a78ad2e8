package org.volute.benchmark.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Effort;
import org.volute.core.Figures;
import org.volute.core.MeshRecord;
import org.volute.core.TransferProblem;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;

/** Times each case with each solver, once the JVM has compiled the code. */
@Component(property = "service.ranking:Integer=50")
public final class WarmSection implements Section {
    @Override
    public String id() {
        return "warm";
    }

    @Override
    public String title() {
        return "Warm solves, from the guess to the last mesh";
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Table table = new Table(
                "Case", "Solver", "Status", "Days", "Fuel kg", "Revolutions", "Nodes", "Iterations", "Seconds");
        for (String solver : bench.solvers()) {
            double total = 0;
            int finished = 0;
            for (Case one : bench.cases()) {
                bench.progress().stage(one.name() + " with " + solver);
                TransferProblem problem =
                        one.problem().with(one.problem().solver().withId(solver));
                Plan plan = bench.warm(problem, bench.options());
                if (!Bench.finished(plan)) {
                    table.row(one.name(), solver, bench.outcome(plan));
                    continue;
                }
                Figures figures = plan.result().figures().orElseThrow();
                Effort effort = plan.result().effort();
                table.row(
                        one.name(),
                        solver,
                        bench.outcome(plan),
                        Table.number(figures.days(), 3),
                        Table.number(figures.fuel(), 2),
                        Table.number(figures.revolutions(), 1),
                        String.valueOf(nodes(plan)),
                        String.valueOf(effort.iterations()),
                        Table.number(effort.seconds(), 3));
                total += effort.seconds();
                finished++;
            }
            table.row(
                    "Sum",
                    solver,
                    finished + " of " + bench.cases().size(),
                    "",
                    "",
                    "",
                    "",
                    "",
                    Table.number(total, 3));
        }
        return table;
    }

    /** {@return the number of collocation points of the last mesh} */
    static int nodes(Plan plan) {
        List<MeshRecord> meshes = plan.result().effort().meshes();
        return meshes.isEmpty() ? 0 : meshes.get(meshes.size() - 1).nodes();
    }
}
