package org.volute.benchmark.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Missions;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Environment;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;

/** Times the generated missions whose targets have conditions against their plain counterparts, one pair a thread. */
@Component(property = "service.ranking:Integer=1")
public final class FormsSection implements Section {
    /** The seconds of one pair, if both ended optimal. */
    private record Pair(Missions.Kind kind, double stated, double plain) {}

    @Override
    public String id() {
        return "forms";
    }

    @Override
    public String title() {
        return "Targets with conditions, against plain ones";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) {
        Environment environment = Environment.builtIn();
        List<Pair> all = bench.seeds().map(bench, number -> time(bench, number, environment)).stream()
                .flatMap(Optional::stream)
                .toList();
        Table table = new Table("Kind", "Pairs", "As stated, s", "Plain, s", "Ratio", "Highest ratio");
        for (Missions.Kind kind : Missions.Kind.values()) {
            addRow(
                    table,
                    kind.label(),
                    all.stream().filter(pair -> pair.kind() == kind).toList());
        }
        addRow(table, "All", all);
        table.note("Missions " + bench.seeds() + ". A pair counts if both end optimal. The seconds are sums.");
        return table;
    }

    private static Optional<Pair> time(Bench bench, int number, Environment environment) {
        if (!Missions.kind(number).hasConditions()) {
            return Optional.empty();
        }
        try {
            RunOptions options = bench.options().withThreads(1);
            Plan stated = bench.solve(Missions.mission(number, environment), options);
            Plan plain = bench.solve(Missions.counterpart(number, environment), options);
            return Bench.finished(stated) && Bench.finished(plain)
                    ? Optional.of(new Pair(Missions.kind(number), Bench.seconds(stated), Bench.seconds(plain)))
                    : Optional.empty();
        } catch (RefusedException refused) {
            return Optional.empty();
        }
    }

    private static void addRow(Table table, String label, List<Pair> pairs) {
        if (!pairs.isEmpty()) {
            double stated = pairs.stream().mapToDouble(Pair::stated).sum();
            double plain = pairs.stream().mapToDouble(Pair::plain).sum();
            double highest = pairs.stream()
                    .mapToDouble(pair -> pair.stated() / pair.plain())
                    .max()
                    .orElse(0);
            table.row(
                    label,
                    Integer.toString(pairs.size()),
                    Table.number(stated, 1),
                    Table.number(plain, 1),
                    Table.number(stated / plain, 2),
                    Table.number(highest, 1));
        }
    }
}
