package org.volute.benchmark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Missions;
import org.volute.benchmark.Remainder;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Environment;
import org.volute.core.Figures;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;

/** Solves the {@link Remainder} of each generated plan afresh, from points along it, and counts those that cost more. */
@Component(property = "service.ranking:Integer=0")
public final class RemainderSection implements Section {
    /** An optimum that costs this share more than the plan's own rest is a wrong one. */
    private static final double DEARER = 0.005;
    /** One point is drawn between each of these shares of a plan's time and the next. */
    private static final double[] SHARES = {0.2, 0.7, 0.95};
    /** A rest that costs less than this share of the whole is a coast, and a ratio to it says nothing. */
    private static final double COAST = 0.01;

    /** One solve of a rest. The excess is NaN if it did not end optimal. */
    private record Again(int number, double share, double excess, String outcome) {}

    @Override
    public String id() {
        return "remainder";
    }

    @Override
    public String title() {
        return "The rest of each generated plan, solved again";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) {
        Environment environment = Environment.builtIn();
        List<Again> all = bench.seeds().map(bench, number -> solve(bench, number, environment)).stream()
                .flatMap(List::stream)
                .toList();
        Table table = new Table("Kind", "Solved again", "Not optimal", "Dearer by over 0.5 %", "Worst excess, %");
        for (Missions.Kind kind : Missions.Kind.values()) {
            addRow(
                    table,
                    kind.label(),
                    all.stream()
                            .filter(again -> Missions.kind(again.number()) == kind)
                            .toList());
        }
        addRow(table, "All", all);
        table.note("Missions " + bench.seeds() + ".");
        all.stream()
                .filter(again -> !(again.excess() <= DEARER))
                .forEach(again -> table.note("Mission " + again.number() + ", from "
                        + Table.number(100 * again.share(), 0) + " % of its time: " + again.outcome()));
        return table;
    }

    private static List<Again> solve(Bench bench, int number, Environment environment) {
        TransferProblem mission = Missions.mission(number, environment);
        RunOptions options = bench.options().withThreads(1);
        SplittableRandom random = new SplittableRandom(number).split();
        List<Again> all = new ArrayList<>();
        double share = 0;
        try {
            TransferResult plan = bench.solve(mission, options).result();
            for (int i = 1; i < SHARES.length && plan.status() == Status.OPTIMAL; i++) {
                share = Math.rint(100 * random.nextDouble(SHARES[i - 1], SHARES[i])) / 100;
                Remainder rest = Remainder.of(mission, plan.trajectory(), share);
                Figures whole = plan.figures().orElseThrow();
                if (rest.cost() > COAST * mission.objective().cost(whole.duration(), whole.fuel())) {
                    all.add(compare(
                            number,
                            share,
                            rest,
                            bench.solve(rest.problem(), options).result()));
                }
            }
        } catch (RefusedException refused) {
            all.add(new Again(number, share, Double.NaN, "refused. " + refused.getMessage()));
        }
        return all;
    }

    private static Again compare(int number, double share, Remainder rest, TransferResult result) {
        if (result.status() != Status.OPTIMAL) {
            return new Again(number, share, Double.NaN, result.status().label() + ". " + result.message());
        }
        double excess = rest.excess(result.figures().orElseThrow());
        return new Again(number, share, excess, "optimal, but " + Table.number(100 * excess, 2) + " % dearer.");
    }

    private static void addRow(Table table, String label, List<Again> chosen) {
        double[] excesses = chosen.stream()
                .mapToDouble(Again::excess)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (!chosen.isEmpty()) {
            table.row(
                    label,
                    Integer.toString(chosen.size()),
                    Integer.toString(chosen.size() - excesses.length),
                    Long.toString(chosen.stream()
                            .filter(again -> again.excess() > DEARER)
                            .count()),
                    excesses.length == 0 ? "" : Table.number(100 * excesses[excesses.length - 1], 2));
        }
    }
}
