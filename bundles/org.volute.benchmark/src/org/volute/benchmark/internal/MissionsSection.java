package org.volute.benchmark.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Missions;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Attempt;
import org.volute.core.Environment;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RefusedException;

/** Solves the generated missions, one a thread, and counts those that end optimal and verified. */
@Component(property = "service.ranking:Integer=1")
public class MissionsSection implements Section {
    /** What is kept of a mission; its trajectory is not. The complaint is empty if it ended optimal. */
    private record Ending(
            int number, double seconds, double revolutions, String route, boolean weaker, String complaint) {}

    @Override
    public String id() {
        return "missions";
    }

    @Override
    public String title() {
        return "Generated missions, one a thread";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) {
        Environment environment = Environment.builtIn();
        List<Ending> all = bench.seeds().map(bench, number -> solve(bench, number, environment));
        Table table = new Table("Kind", "Optimal", "Revolutions", "Median s", "Longest s");
        for (Missions.Kind kind : Missions.Kind.values()) {
            addRow(table, kind.label(), all, ending -> Missions.kind(ending.number()) == kind);
        }
        addRow(table, "All", all, ending -> true);
        Map<String, Long> wins = all.stream()
                .filter(ending -> ending.complaint().isEmpty())
                .collect(Collectors.groupingBy(Ending::route, TreeMap::new, Collectors.counting()));
        table.note("Missions " + bench.seeds() + ". Won by each route: " + wins + ". With a weaker test: "
                + all.stream().filter(Ending::weaker).count() + ".");
        all.stream()
                .filter(ending -> !ending.complaint().isEmpty())
                .forEach(ending -> table.note("Mission " + ending.number() + ": " + ending.complaint()));
        return table;
    }

    /** {@return the mission with a number} */
    TransferProblem mission(Bench bench, int number, Environment environment) {
        return Missions.mission(number, environment);
    }

    private Ending solve(Bench bench, int number, Environment environment) {
        try {
            TransferResult result = bench.solve(mission(bench, number, environment), bench.options().withThreads(1))
                    .result();
            return new Ending(
                    number,
                    result.effort().seconds(),
                    result.figures().map(figures -> figures.revolutions()).orElse(0.0),
                    result.search().winner().map(Attempt::route).orElse(""),
                    !result.search().weakerTests().isEmpty(),
                    result.status() == Status.OPTIMAL ? "" : result.status().label() + ". " + result.message());
        } catch (RefusedException refused) {
            return new Ending(number, 0, 0, "", false, "refused. " + refused.getMessage());
        }
    }

    private static void addRow(Table table, String label, List<Ending> all, Predicate<Ending> filter) {
        List<Ending> chosen = all.stream().filter(filter).toList();
        if (chosen.isEmpty()) {
            return;
        }
        List<Ending> optimal =
                chosen.stream().filter(ending -> ending.complaint().isEmpty()).toList();
        List<Double> seconds =
                new ArrayList<>(chosen.stream().map(Ending::seconds).toList());
        Collections.sort(seconds);
        double fewest = optimal.stream().mapToDouble(Ending::revolutions).min().orElse(0);
        double most = optimal.stream().mapToDouble(Ending::revolutions).max().orElse(0);
        table.row(
                label,
                optimal.size() + " of " + chosen.size(),
                Table.number(fewest, 0) + " to " + Table.number(most, 0),
                Table.number(seconds.get(seconds.size() / 2), 2),
                Table.number(seconds.get(seconds.size() - 1), 1));
    }
}
