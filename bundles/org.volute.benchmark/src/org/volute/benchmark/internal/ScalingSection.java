package org.volute.benchmark.internal;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.IterationRecord;
import org.volute.core.Objective;
import org.volute.core.Progress;
import org.volute.core.Spacecraft;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;

/** Checks that cost grows in step with the length of the transfer, by cutting the thrust to a tenth. */
@Component(property = "service.ranking:Integer=20")
public final class ScalingSection implements Section {
    @Override
    public String id() {
        return "scaling";
    }

    @Override
    public String title() {
        return "Ten times the revolutions: time and memory";
    }

    /** The length of the shorter transfer that is looked for. */
    private static final double REVOLUTIONS = 250;

    @Override
    public Table run(Bench bench) throws RefusedException {
        Case base = choose(bench);
        Table table = new Table(base.name(), "Status", "Revolutions", "Nodes", "Iterations", "Seconds", "Live heap MB");
        List<double[]> rows = new ArrayList<>();
        for (int divisor : new int[] {1, 10}) {
            Spacecraft craft = base.problem().spacecraft();
            TransferProblem problem = base.problem().with(craft.withThrust(craft.thrust() / divisor));
            String name = divisor == 1 ? "Full thrust" : "A tenth of it";
            bench.progress().stage(base.name() + ": " + name);
            Plan plan = bench.warm(problem, bench.options());
            if (!Bench.finished(plan)) {
                table.row(name, bench.outcome(plan));
                return table;
            }
            double[] row = {
                plan.result().figures().orElseThrow().revolutions(),
                WarmSection.nodes(plan),
                plan.result().effort().iterations(),
                Bench.seconds(plan),
                liveHeap(bench, problem) / 1e6
            };
            rows.add(row);
            table.row(
                    name,
                    bench.outcome(plan),
                    Table.number(row[0], 1),
                    Table.number(row[1], 0),
                    Table.number(row[2], 0),
                    Table.number(row[3], 3),
                    Table.number(row[4], 0));
        }
        String[] ratios = {"Ratio", "", "", "", "", "", ""};
        for (int i = 0; i < rows.get(0).length; i++) {
            ratios[2 + i] = Table.number(rows.get(1)[i] / rows.get(0)[i], 1);
        }
        table.row(ratios);
        return table;
    }

    /** {@return the minimum-time case, free of bounds, whose guess is nearest to the length looked for} */
    private static Case choose(Bench bench) throws RefusedException {
        Optional<Case> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Case one : bench.cases()) {
            if (one.problem().objective().equals(Objective.MINIMUM_TIME)) {
                TransferResult guess = bench.planner().guess(one.problem(), bench.options(), Progress.SILENT);
                double distance = guess.figures()
                        .map(figures -> Math.abs(Math.log(figures.revolutions() / REVOLUTIONS)))
                        .orElse(Double.POSITIVE_INFINITY);
                if (distance < least) {
                    least = distance;
                    best = Optional.of(one);
                }
            }
        }
        return best.orElseThrow(() -> new RefusedException("It needs a minimum-time case without bounds."));
    }

    /** {@return the most bytes that a solve holds on to, from a run of its own with a collection at every report} */
    private static long liveHeap(Bench bench, TransferProblem problem) throws RefusedException {
        long before = collect();
        long[] peak = {before};
        bench.planner().solve(problem, bench.options(), new Progress() {
            @Override
            public boolean isCancelled() {
                return bench.progress().isCancelled();
            }

            @Override
            public void iteration(IterationRecord iteration) {
                peak[0] = Math.max(peak[0], collect());
            }

            @Override
            public void candidate(Trajectory trajectory) {
                peak[0] = Math.max(peak[0], collect());
            }
        });
        bench.stopIfCancelled();
        return peak[0] - before;
    }

    private static long collect() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
